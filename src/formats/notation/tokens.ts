import { InputError, type Span } from '../../core/errors';

export interface Token extends Span {
  readonly text: string;
  readonly isQuoted: boolean;
}

export interface Dialect {
  /** Whether a comma is a token of its own. */
  readonly commas?: boolean;
  /** Whether a backslash at the end of a line joins it to the next. */
  readonly continuation?: boolean;
  /** Whether a # starts a comment even inside a token. */
  readonly tightComments?: boolean;
}

const [LF, CR, QUOTE, HASH, COMMA, BACKSLASH] = Array.from('\n\r"#,\\', (character) => character.charCodeAt(0));
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

/**
 * Splits a line-based format into tokens, and skips blank lines. A # that starts a token starts a comment.
 * Double quotes hold any text, with \" \\ \n \r \t and \uXXXX as escapes.
 */
export function* tokenLines(
  text: string,
  { commas = false, continuation = false, tightComments = false }: Dialect = {},
): Generator<Token[]> {
  const joinsLines = (at: number): boolean =>
    continuation && text.charCodeAt(at) === BACKSLASH && text.slice(at + 1, endOfLine(text, at)).trim() === '';
  const endsToken = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return (
      isSpace(code) ||
      (commas && code === COMMA) ||
      (tightComments && code === HASH) ||
      (code === BACKSLASH && joinsLines(at))
    );
  };

  let line: Token[] = [];
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === LF || code === CR) {
      if (line.length > 0) yield line;
      line = [];
      at++;
    } else if (isSpace(code)) {
      at++;
    } else if (code === HASH) {
      at = endOfLine(text, at);
    } else if (code === BACKSLASH && joinsLines(at)) {
      at = endOfLine(text, at);
      at += text.startsWith('\r\n', at) ? 2 : 1;
    } else if (code === QUOTE) {
      const token = quotedToken(text, at);
      line.push(token);
      at = token.end;
    } else {
      const start = at++;
      if (!commas || code !== COMMA) while (at < text.length && !endsToken(at)) at++;
      line.push({ text: composed(text.slice(start, at)), isQuoted: false, start, end: at });
    }
  }
  if (line.length > 0) yield line;
}

export function spanOf(tokens: readonly Token[]): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}

/** The inverse of reading a quoted token. */
export function inQuotes(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replace(/[\p{Cc}\p{Cs}\uFEFF]/gu, (control) => {
    const named = Object.keys(ESCAPES).find((key) => ESCAPES[key] === control);
    return `\\${named ?? `u${control.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
  return `"${escaped}"`;
}

function isSpace(code: number): boolean {
  return code <= 32 || (code >= 0x85 && /[\s\u0085\u200B]/.test(String.fromCharCode(code)));
}

/** An accent typed as a separate mark gives the same letter as the one that has it built in. */
export function composed(text: string): string {
  return /[\u0300-\u036F]/.test(text) ? text.normalize('NFC') : text;
}

function endOfLine(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) !== LF && text.charCodeAt(at) !== CR) at++;
  return at;
}

function quotedToken(text: string, start: number): Token {
  let at = start + 1;
  for (; text[at] !== '"'; at++) {
    if (text[at] === '\\') at++;
    if (at >= text.length || text[at] === '\n' || text[at] === '\r') {
      throw new InputError('This " is never closed.', { start, end: start + 1 });
    }
  }
  return { text: unquoted(text.slice(start, at + 1)), isQuoted: true, start, end: at + 1 };
}

/** What a text in double quotes holds. Any other text stays as it is. */
export function unquoted(text: string): string {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text;
  return text
    .slice(1, -1)
    .replace(/\\(u[0-9a-fA-F]{4}|.)/g, (whole, escape: string) =>
      escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? whole),
    );
}

/** The matches in a token, each with its own place. One in quotes stays whole. */
export function cutInto(token: Token, piece: RegExp): Token[] {
  if (token.isQuoted) return [token];
  return Array.from(token.text.matchAll(piece), ({ 0: text, index }) => {
    const start = token.start + index;
    return { ...token, text, start, end: start + text.length };
  });
}
