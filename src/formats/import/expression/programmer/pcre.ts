import { enforceLimit } from '../../../../core/limits';
import { InputError, type Span } from '../../../../core/errors';
import type { Delimited } from './delimiters';

/** A pattern in JavaScript's spelling. */
export interface Respelled {
  readonly pattern: string;
  /** For each offset of `pattern`, the part of the text that it came from. */
  readonly sources: readonly Span[];
  /** Those given, and those of a leading `(?i)`. */
  readonly flags: string;
  /** Whether it needs the u flag, without which JavaScript sees two letters in a character beyond 16 bits. */
  readonly isUnicode: boolean;
  /** As offsets of `pattern`, in the order of their ends. The outermost have depth 1. */
  readonly groups: readonly (Span & { readonly depth: number })[];
  readonly notes: readonly string[];
}

/** For each character beyond 16 bits, a single code unit to write in its place. */
export type StandIns = ReadonlyMap<string, string>;

/** Constructs that are not regular, or that Quotient can't build. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/\(\?>/y, 'Atomic groups'],
  [/\(\?\(/y, 'Conditional groups'],
  [/\(\?\|/y, 'Branch-reset groups'],
  [/\(\?(R|[+-]?\d+|&|P>)/y, 'Recursive patterns'],
  [/\(\?P=|\\[gk][\d{<']/y, 'Back-references'],
  [/\(\*[A-Z]/y, 'Control verbs'],
  [/([*+?]|\{\d+(,\d*)?\})\+/y, 'Possessive repeats'],
  [/\\[KGX]/y, 'The escapes \\K, \\G and \\X'],
];

/** What both dialects spell alike, whatever the flags. Most of a pattern is this. */
const PLAIN = /([\w:;,.=<>@%&!~'"^$|-]|\\[dswrnt./]|\\x[\da-fA-F]{2}|[*+?](?!\+)){1,500}/y;

const POSIX: Record<string, string> = {
  alpha: 'A-Za-z',
  digit: '0-9',
  alnum: '0-9A-Za-z',
  upper: 'A-Z',
  lower: 'a-z',
  xdigit: '0-9A-Fa-f',
  word: '\\w',
  space: '\\t-\\r ',
  blank: '\\t ',
  punct: '!-\\/:-@\\[-`\\{-~',
  graph: '!-~',
  print: ' -~',
  cntrl: '\\x00-\\x1F\\x7F',
  ascii: '\\x00-\\x7F',
};

/** Escapes that PCRE knows, and that JavaScript would read as plain letters. */
const ESCAPES: Record<string, { readonly means: string; readonly outside: string; readonly inside?: string }> = {
  a: { means: 'the bell', outside: '\\x07', inside: '\\x07' },
  e: { means: 'the escape character', outside: '\\x1B', inside: '\\x1B' },
  h: { means: 'a horizontal space', outside: '[\\t \\xA0]', inside: '\\t \\xA0' },
  H: { means: 'anything but a horizontal space', outside: '[^\\t \\xA0]' },
  N: { means: 'anything but a line feed', outside: '[^\\n]' },
  R: { means: 'a line break', outside: '(?:\\r\\n|[\\n-\\r\\x85])' },
  A: { means: 'the start', outside: '(?-m:^)' },
  z: { means: 'the end', outside: '(?-m:$)' },
  Z: { means: 'the end', outside: '(?-m:$)' },
};

/** Rewrites PCRE's spellings as JavaScript's, for regexpp. What can't be built is refused here, by name and place. */
export function respell(text: string, { start, end, flags = '' }: Delimited, standIns?: StandIns): Respelled {
  return new Respeller(text.slice(0, end), start, flags, standIns).run();
}

class Respeller {
  private pattern = '';
  private readonly sources: Span[] = [];
  private readonly notes = new Set<string>();
  /** Where each open group starts in the pattern. */
  private readonly open: number[] = [];
  private readonly groups: Respelled['groups'][number][] = [];
  /** The last piece of text that was taken. */
  private span: Span = { start: 0, end: 0 };

  constructor(
    private readonly text: string,
    private at: number,
    private flags: string,
    private readonly standIns?: StandIns,
  ) {}

  run(): Respelled {
    this.flags += this.take(/\(\?([imsx]+)\)/y)?.[1] ?? '';
    while (this.at < this.text.length) this.outside();
    const unclosed = this.open.pop();
    if (unclosed !== undefined) throw new InputError('This ( is never closed.', this.sources[unclosed]);
    const isUnicode = /[uv]/.test(this.flags) || /[\u{10000}-\u{10FFFF}]|\\u\{/u.test(this.pattern);
    return {
      pattern: this.pattern,
      sources: this.sources,
      flags: this.flags,
      isUnicode,
      groups: this.groups,
      notes: [...this.notes],
    };
  }

  private outside(): void {
    if (this.take(PLAIN)) return this.copy();
    for (const [construct, name] of REFUSED) if (this.take(construct)) this.refuse(`${name} are not supported.`);
    if (this.take(/\(\?#[^)]*\)/y) || (this.flags.includes('x') && this.take(/\s+|#.*/y))) return;
    if (this.take(/\(\?[imsx]*-?[imsx]+\)/y))
      this.refuse('A change of flags after the start is not supported. Write a group, as in (?i:abc).');
    if (this.take(/\[:[a-z]+:\]/y)) this.refuse('A POSIX class needs brackets around it, as in [[:digit:]].');
    if (this.text[this.at] === '[') return this.characterClass();
    if (this.text[this.at] === '\\') return this.escape('outside');

    const taken = this.take(/\((\?P(?=<))?|[^]/uy)?.[0] ?? '';
    if (taken.startsWith('(')) enforceLimit('nesting', this.open.push(this.pattern.length), this.span);
    if (taken === ')') {
      const start = this.open.pop() ?? this.refuse('This ) was never opened.');
      this.groups.push({ start, end: this.pattern.length + 1, depth: this.open.length + 1 });
    }
    this.write(taken === '(?P' ? '(?' : taken);
  }

  private characterClass(): void {
    this.write(this.take(/\[\^?/y)?.[0] ?? '');
    const opening = this.span;
    if (this.take(/\](?=[^[\]\\]{0,200}(\\.[^[\]\\]{0,200}){0,200}\])/y)) {
      this.notes.add('Reading a ] at the start of a class as a letter, as PCRE does.');
      this.write('\\]');
    }
    while (!this.take(/\]/y)) {
      if (this.at >= this.text.length) throw new InputError('This [ is never closed.', opening);
      if (this.flags.includes('v') && this.take(/\[|--|&&|\\q\{/y))
        this.refuse('Nested classes and operations on classes are not supported.');
      const posix = this.take(/\[:(\^?[a-z]+):\]/y);
      if (posix)
        this.write(
          Object.hasOwn(POSIX, posix[1]) ? POSIX[posix[1]] : this.refuse(`The class ${posix[0]} is not supported.`),
        );
      else if (this.text[this.at] === '\\') this.escape('inside');
      else this.write(this.take(/[^]/uy)?.[0] ?? '');
    }
    this.write(']');
  }

  private escape(place: 'inside' | 'outside'): void {
    if (this.take(/\\[pP](\{[^}]{0,60}\}|[A-Z])/y)) this.refuse('Unicode properties are not supported.');
    const literal = this.take(/\\Q([^]*?)(\\E|$)/y);
    if (literal)
      return this.write(Array.from(literal[1], (character) => spelled(character.codePointAt(0) ?? 0)).join(''));
    const hex = this.take(/\\[xu]\{([\da-fA-F]{1,6})\}|\\x([\da-fA-F])(?![\da-fA-F])/y);
    if (hex) return this.write(spelled(parseInt(hex[1] ?? hex[2], 16)));

    const character = this.take(/\\([^])?/uy)?.[1] ?? this.refuse('This \\ has nothing after it.');
    if (Object.hasOwn(ESCAPES, character)) {
      const { means, [place]: spelling } = ESCAPES[character];
      this.notes.add(`Reading \\${character} as ${means}, as PCRE does.`);
      return this.write(spelling ?? this.refuse(`\\${character} is not supported inside a class.`));
    }
    if (/[ijlmoqyCEFIJLMOTUVY]/.test(character)) this.notes.add(`Reading \\${character} as the letter ${character}.`);
    this.write(
      /[a-zA-Z\d^$\\.*+?()[\]{}|/]/.test(character) ? `\\${character}` : spelled(character.codePointAt(0) ?? 0),
    );
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.span = { start: this.at, end: (this.at += match[0].length) };
    return match;
  }

  /** Writes what was taken as it is, character by character. */
  private copy(): void {
    const { start, end } = this.span;
    this.pattern += this.text.slice(start, end);
    for (let at = start; at < end; at++) this.sources.push({ start: at, end: at + 1 });
  }

  private write(spelling: string): void {
    const { standIns } = this;
    this.pattern += standIns
      ? Array.from(spelling, (character) => standIns.get(character) ?? character).join('')
      : spelling;
    while (this.sources.length < this.pattern.length) this.sources.push(this.span);
  }

  private refuse(message: string): never {
    throw new InputError(message, this.span);
  }
}

/** A character as a pattern that matches it, inside a class or outside. */
export function spelled(code: number): string {
  const hex = code.toString(16).toUpperCase();
  if (code > 0x10ffff) return `\\u{${hex}}`;
  const character = String.fromCodePoint(code);
  if (/[\^$\\.*+?()[\]{}|/]/.test(character)) return `\\${character}`;
  if (code > 0xffff || /[^\p{C}\p{Z}\p{M}-]/u.test(character)) return character;
  return code < 256 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`;
}
