import type { Span } from '../../../core/errors';

export interface Line extends Span {
  readonly text: string;
}

/** The lines without their outer spaces, but for blank ones and comments. */
export function* linesOf(text: string, comment = /^#/): Generator<Line> {
  for (const { 0: line, index } of text.matchAll(/[^\s][^\r\n]*/g)) {
    const trimmed = line.trimEnd();
    if (!comment.test(trimmed)) yield { text: trimmed, start: index, end: index + trimmed.length };
  }
}

/** Spaces in place of all but the line ends, so that every offset after it stays right. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}
