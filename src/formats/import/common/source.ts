import type { Nfa } from '../../../core/automaton/nfa';
import type { Span } from '../../../core/errors';
import type { Value } from '../../../core/pushdown/machine';
import type { SyntaxChoice } from '../../../core/regex/syntax';
import type { Reading } from '../../document/readings';
import type { Note } from './notes';

/** What the user has said about how to read a text. */
export interface Choices {
  readonly syntax: SyntaxChoice;
  readonly readings: readonly Reading[];
  /** Declared beside the text. */
  readonly alphabet?: readonly string[];
  /** Which automaton of a text that has several, counted from 1. */
  readonly automaton?: number;
  /** The texts that it is compared with. Formulas over bits must share their minterms with those. */
  readonly beside?: readonly string[];
}

export interface AuthorsPoint {
  readonly x: number;
  readonly y: number;
  /** For a state that spells out a label, and that the author didn't draw. */
  readonly isAdded?: boolean;
}

/** What a text says. */
export interface Source {
  readonly value: Value;
  /** What it was taken for, as in “a transition table”. */
  readonly title: string;
  readonly notes: readonly Note[];
  /** For each state of a written automaton, where the text names it. Only the start of a long text is covered. */
  readonly places: readonly (readonly Span[])[];
  /** Where its author drew each state, by name. */
  readonly positions?: ReadonlyMap<string, AuthorsPoint>;
  /** Whether the alphabet was declared, in the text or beside it. */
  readonly hasAlphabet?: boolean;
  /** The names of all the automata in the text, if it has several. */
  readonly automata?: readonly string[];
  /** Set if the expression's places are not those of the text. */
  readonly isTranslated?: boolean;
}

export interface AutomatonReading extends Pick<Source, 'notes' | 'places' | 'positions' | 'hasAlphabet'> {
  readonly nfa: Nfa;
}

export type Reader = (text: string, choices: Choices) => Source;

export function sourceOf(title: string, { nfa, ...reading }: AutomatonReading): Source {
  return { value: { kind: 'automaton', nfa }, title, ...reading };
}
