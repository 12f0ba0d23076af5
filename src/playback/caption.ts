import type { Alphabet, Letter } from '../core/automaton/alphabet';
import { capitals } from '../core/automaton/names';
import type { Nfa, State } from '../core/automaton/nfa';
import { sortedSet } from '../core/collections/grouping';
import { inNaturalOrder } from '../core/collections/natural-order';
import type { Word } from '../core/language/words';
import type { StackSymbol } from '../core/pushdown/pushdown';
import type { Atom, Expression, Syntax } from '../core/regex/expression';
import { piecesOf } from '../core/regex/print';
import { showLetters } from '../formats/notation/letters';
import { showSymbol } from '../formats/notation/stack-moves';
import { showWord } from '../formats/notation/words';
import { shortened } from '../text/english';
import { Labels, LONG_NAMES } from './labels';

export interface Glyph {
  readonly text: string;
  /** The subscript of a marked letter. */
  readonly position?: number;
  readonly inFocus?: boolean;
}

/** `block` gives the colour. */
export interface BlockLabel {
  readonly kind: 'block';
  readonly block: number;
  readonly text: string;
  /** Whether the text is a capital that must give way where a state has it as its label. */
  readonly isLettered?: boolean;
}

/** `isEarlier` is for a state of an algorithm's input, where one of its result may have the same name. */
export interface StatePart {
  readonly kind: 'state';
  readonly name: string;
  readonly isEarlier?: boolean;
}

export type Part =
  | string
  | StatePart
  | { readonly kind: 'letter'; readonly text: string }
  | BlockLabel
  | { readonly kind: 'formula'; readonly glyphs: readonly Glyph[] };

/** A sentence in which the page can tell states, letters and blocks from the words around them. */
export type Caption = readonly Part[];

const MOST_LISTED = 8;

/** A template tag: say`State ${state} can read ${letter}.` */
export function say(words: TemplateStringsArray, ...inserts: (Part | Caption | number)[]): Caption {
  const parts: Part[] = [];
  const add = (part: Part): void => {
    // Neighbouring texts are joined, so that a term is found even if it was written in pieces.
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  };
  words.forEach((text, index) => {
    const insert = inserts[index] ?? '';
    add(text);
    if (typeof insert !== 'object') add(String(insert));
    else if ('kind' in insert) add(insert);
    else insert.forEach(add);
  });
  return parts;
}

/** "1", "1 and 2", "1, 2 and 3". A long list ends in "and 5 more", with the noun if there is one. */
export function list(items: readonly (Part | Caption)[], conjunction = 'and', noun = ''): Caption {
  const shown =
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 2), `${items.length - MOST_LISTED + 2} more ${noun}`.trim()]
      : items;
  return shown.flatMap(
    (item, index) => say`${index === 0 ? '' : index === shown.length - 1 ? ` ${conjunction} ` : ', '}${item}`,
  );
}

export function stateCalled(name: string): Part {
  return { kind: 'state', name };
}

export function named(nfa: Nfa, state: State): Part {
  return stateCalled(nfa.names[state]);
}

export function nameList(nfa: Nfa, states: Iterable<State>, conjunction?: string): Caption {
  return list(
    sortedSet(states).map((state) => named(nfa, state)),
    conjunction,
    'states',
  );
}

/** `{1, 4}`, or `∅`. A large set is cut short unless it is wanted `whole`. */
export function setOfStates(nfa: Nfa, states: Iterable<State>, whole = false): Caption {
  const members = inNaturalOrder(Array.from(states, (state) => nfa.names[state])).map(stateCalled);
  const shown = whole || members.length <= MOST_LISTED ? members : [...members.slice(0, MOST_LISTED - 1), '…'];
  return members.length === 0 ? ['∅'] : say`{${shown.flatMap((member) => [', ', member]).slice(1)}}`;
}

/** `p –a→ q`. */
export function transitionPart(from: Part, read: Part, to: Part): Caption {
  return say`${from}\u00A0–${read}→\u00A0${to}`;
}

/** For a cell of a table: all the names, with spaces between. */
export function spaced(nfa: Nfa, states: Iterable<State>): Caption {
  return sortedSet(states).flatMap((state) => [named(nfa, state), ' ']);
}

/** "State 1" or "States 1 and 4". */
export function statesCalled(nfa: Nfa, states: readonly State[], noun = 'State'): Caption {
  return say`${noun}${byNumber(states, '', 's')} ${nameList(nfa, states)}`;
}

/** The form of a word that agrees with the number of items. */
export function byNumber(items: readonly unknown[], one: string, several: string): string {
  return items.length === 1 ? one : several;
}

/** Letters that behave alike are named together, in brackets. */
export function letter(nfa: Nfa, read: Letter): Part {
  const label = showLetters(nfa.alphabet, [read]);
  return { kind: 'letter', text: nfa.alphabet[read].length > 1 ? `[${label}]` : label };
}

export function stackSymbol(symbol: StackSymbol): Part {
  return { kind: 'letter', text: showSymbol(symbol) };
}

const blockNames = new WeakMap<Nfa, string[]>();

/** Blocks are named by capital letters, leaving out those that name a state. */
export function block(nfa: Nfa, number: number): BlockLabel {
  let names = blockNames.get(nfa);
  if (!names) {
    const taken = new Set(nfa.names);
    names = Array.from({ length: 2 * taken.size + 2 }, (_, index) => capitals(index)).filter(
      (name) => !taken.has(name),
    );
    blockNames.set(nfa, names);
  }
  return { kind: 'block', block: number, text: names[number], isLettered: true };
}

export interface FormulaOptions {
  readonly positions?: ReadonlyMap<Atom, number>;
  readonly focus?: Expression;
  /** The most symbols to show. */
  readonly most?: number;
}

export function formula(tree: Expression, syntax: Syntax, { positions, focus, most = 32 }: FormulaOptions = {}): Part {
  const glyphs: Glyph[] = [];
  for (const { text, atom, inFocus } of piecesOf(tree, syntax, focus)) {
    if (glyphs.length === most) return { kind: 'formula', glyphs: [...glyphs, { text: '…' }] };
    glyphs.push({ text, inFocus, position: atom && positions?.get(atom) });
  }
  return { kind: 'formula', glyphs };
}

export function earlier(caption: Caption): Caption {
  return caption.map((part) =>
    typeof part !== 'string' && part.kind === 'state' ? { ...part, isEarlier: true } : part,
  );
}

/** The states that a sentence names, but for those of an algorithm's input that stand beside its result. */
export function namesCited(caption: Caption): Set<string> {
  return new Set(
    caption.flatMap((part) => (typeof part !== 'string' && part.kind === 'state' && !part.isEarlier ? part.name : [])),
  );
}

export function labelOfPart(part: StatePart | BlockLabel, labels: Labels): string {
  if (part.kind === 'block') return (part.isLettered ? labels.ofBlock(part.block) : undefined) ?? part.text;
  return ((part.isEarlier ? labels.earlier : undefined) ?? labels).of(part.name);
}

export function plainText(caption: Caption, labels: Labels = LONG_NAMES): string {
  const textOf = (part: Part): string => {
    if (typeof part === 'string') return part;
    switch (part.kind) {
      case 'state':
      case 'block':
        return labelOfPart(part, labels);
      case 'letter':
        return part.text;
      case 'formula':
        return part.glyphs.map(({ text, position }) => text + (position ?? '')).join('');
    }
  };
  return caption.map(textOf).join('');
}

export function wordPart(word: Word, alphabet: Alphabet): Part {
  return word.length === 0 ? 'the empty word' : { kind: 'letter', text: shortened(showWord(word, alphabet), 80) };
}

/** For where a word could be mistaken for a part of the sentence, as “by” or “a” can. */
export function theWord(word: Word, alphabet: Alphabet): Caption {
  return say`${word.length > 0 ? 'the word ' : ''}${wordPart(word, alphabet)}`;
}
