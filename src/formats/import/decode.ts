import { InputError } from '../../core/errors';
import { enforceTextLimit } from '../limits';

export interface Decoded {
  readonly text: string;
  /** Says which encoding was assumed, when the bytes don't tell. */
  readonly note?: string;
}

/** Turns a file's bytes into text with \n line ends. */
export function decodeFile(bytes: Uint8Array): Decoded {
  enforceTextLimit('fileBytes', bytes.length);
  const encoding = unicodeEncodingOf(bytes);
  let decoded: Decoded;
  try {
    decoded = { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    if (encoding !== 'utf-8') throw new InputError('The file starts as UTF-16, but is cut off or damaged.');
    decoded = asDeclared(bytes) ?? {
      text: new TextDecoder('windows-1252').decode(bytes),
      note: 'The file is not Unicode, so it was read as Windows-1252 (Western). If letters look wrong, save it as UTF-8.',
    };
  }
  if (decoded.text.includes('\0')) throw new InputError('This is not a text file in UTF-8 or UTF-16.');
  // Old editors end a file with Ctrl-Z, and joined files have byte-order marks inside.
  return {
    ...decoded,
    text: decoded.text
      .replace(/(?<!\r)\r+\n/g, '\n')
      .replaceAll('\r', '\n')
      // eslint-disable-next-line no-control-regex
      .replace(/\uFEFF|\x1A\s*$/g, ''),
  };
}

/** An XML declaration or a DOT attribute may name the code page. */
function asDeclared(bytes: Uint8Array): Decoded | undefined {
  const name = /\b(?:encoding|charset)\s*=\s*["']?((?!utf)[\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 500)),
  )?.[1];
  try {
    return name ? { text: new TextDecoder(name, { fatal: true }).decode(bytes) } : undefined;
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 puts beside ASCII. */
function unicodeEncodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
