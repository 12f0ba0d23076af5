import { shortened } from '../text/english';
import type { Extent } from './geometry';

export const LABEL_SIZE = 22;
/** For a label of several lines, in ems. */
export const LINE_HEIGHT = 1.15;
export const BADGE_RADIUS = 12;
export const BADGE_SIZE = 18;
export const START_ARROW_LENGTH = 36;

/** A longer name gives way to a label, or is set smaller. */
export const LONGEST_AT_FULL_SIZE = 4;
const LONGEST_LABEL = 22;
const LONGEST_NAME = 30;
/** A name is broken only if that makes its circle this much smaller. */
const WORTH_A_LINE = 5;
const LEAST_RADIUS = 24;
/** Between the name and the rim, where a final state has its second ring. */
const RIM = 9;

/** How a state's name is set, and the circle that it needs. */
export interface Nameplate {
  readonly lines: readonly string[];
  readonly fontSize: number;
  readonly radius: number;
}

/** A slight overestimate for the Inter typeface. A worker and Node have no fonts to measure with. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ ,.:;'|!ijlI′]/.test(character)) ems += 0.3;
    else if (/[1ftr(){}[\]\\/"-]/.test(character)) ems += 0.44;
    else if (/[①-⑳]/.test(character)) ems += 1.15;
    else if (/[mwMW@%…\u2003]|[\u2190-\u{10FFFF}]/u.test(character)) ems += 1;
    else ems += /\p{Lu}/u.test(character) ? 0.74 : 0.63;
  }
  return ems * fontSize;
}

/** A line ends after a comma, a space or a union sign if its second half has one, and else where it is full. */
export function brokenIntoLines(text: string, width: number, fontSize: number): string[] {
  const lines: string[] = [];
  let [line, used] = ['', 0];
  for (const character of text) {
    const wide = textWidth(character, fontSize);
    if (line !== '' && used + wide > width && !/[*⁺?, ]/.test(character)) {
      const pause = 1 + Math.max(...[...', +'].map((sign) => line.lastIndexOf(sign)));
      const end = pause > line.length / 2 ? pause : line.length;
      lines.push(line.slice(0, end).trimEnd());
      line = line.slice(end);
      used = textWidth(line, fontSize);
    }
    [line, used] = [line + character, used + wide];
  }
  return [...lines, line];
}

export function labelText(label: string): string {
  return shortened(label, LONGEST_LABEL);
}

export function labelExtent(label: string): Extent {
  const lines = label.split('\n');
  const width = Math.max(...lines.map((line) => textWidth(line, LABEL_SIZE))) + 2;
  return { width, height: LABEL_SIZE * (1 + LINE_HEIGHT * (lines.length - 1)) };
}

/** Sets a name in the smallest circle, on up to three lines. */
export function nameplate(name: string): Nameplate {
  const text = shortened(name.replace(/\s+/g, ' '), LONGEST_NAME);
  const fontSize = [...text].length <= LONGEST_AT_FULL_SIZE ? LABEL_SIZE : 18;
  const words = text.split(/(?<=[, _|])/);
  const plates = [1, 2, 3].slice(0, words.length).map((count): Nameplate => {
    const perLine = Math.ceil(words.length / count);
    const lines = Array.from({ length: Math.ceil(words.length / perLine) }, (_, line) =>
      words.slice(line * perLine, (line + 1) * perLine).join(''),
    );
    const reach = lines.map((line, index) =>
      Math.hypot(textWidth(line, fontSize) / 2, (Math.abs(index - (lines.length - 1) / 2) + 0.35) * fontSize),
    );
    return { lines, fontSize, radius: Math.max(LEAST_RADIUS, Math.ceil(Math.max(...reach) + RIM)) };
  });
  return plates.reduce((best, plate) => (plate.radius < best.radius - WORTH_A_LINE ? plate : best));
}
