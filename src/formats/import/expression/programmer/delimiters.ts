import type { Span } from '../../../../core/errors';

/** A pattern's place in the text, and its flags if it stands between slashes. */
export interface Delimited extends Span {
  readonly flags?: string;
}

/** JavaScript's other flags, and those that Snort adds to say where in a packet to look. None changes which words match. */
export const IDLE_FLAGS = 'gydAEGRUIPHDMCKSYBO';

const SLASHES = new RegExp(String.raw`^(\s*/)([^]+)/([imsuvx${IDLE_FLAGS}]*)\s*$`);

export function delimited(text: string): Delimited {
  const [, opening, pattern, flags] = SLASHES.exec(text) ?? [];
  if (pattern !== undefined && !endsInEscape(pattern))
    return { start: opening.length, end: opening.length + pattern.length, flags };

  // Line ends around a pattern come from the editor or the clipboard, and are not part of it.
  let [start, end] = [0, text.length];
  while (start < end && '\r\n\uFEFF'.includes(text[start])) start++;
  while (start < end && '\r\n'.includes(text[end - 1])) end--;
  return { start, end };
}

function endsInEscape(pattern: string): boolean {
  let backslashes = 0;
  while (pattern[pattern.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}
