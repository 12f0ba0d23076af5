import { EPSILON, type Letter, letterIndex } from '../../../core/automaton/alphabet';
import type { Nfa } from '../../../core/automaton/nfa';
import type { State } from '../../../core/automaton/transitions';
import { inNaturalOrder } from '../../../core/collections/natural-order';
import type { Algorithm, Watch } from '../../../core/trace';
import { showLetter } from '../../../formats/notation/letters';
import { type Caption, type Part, say, stateCalled } from '../../../playback/caption';
import type { Cells } from './answer';

// A worksheet is the tables of an algorithm, for a student to fill. Its rows may grow out of what they have written.

export type CellInput =
  /** Any number of the options, or exactly one. */
  | { readonly kind: 'set' | 'choice'; readonly options: readonly string[] }
  /** For `word`, an empty entry means that there is no such word. */
  | { readonly kind: 'word' | 'expression' };

export type Entry = readonly string[];

export interface Cell {
  readonly key: string;
  /** What belongs in it, in a few words. */
  readonly title: string;
  readonly input: CellInput;
  readonly entry?: Entry;
  /** Why the entry is wrong. */
  readonly mistake?: Caption;
  /** Where nearly all answers are the same, this marks the others, so that guessing earns nothing. */
  readonly isRare?: boolean;
  /** Any entry is right, so it earns nothing. */
  readonly isFree?: boolean;
}

export interface WorksheetTable {
  readonly title?: string;
  /** What the student's entries have made so far. */
  readonly figure?: { readonly title: string; readonly nfa: Nfa };
  readonly head: readonly string[];
  readonly rows: readonly { readonly label: string; readonly cells: readonly (Cell | undefined)[] }[];
}

export interface Worksheet {
  readonly advice: string;
  readonly tables: readonly WorksheetTable[];
  /** The cells that earn points in a finished worksheet, at least, if some are not shown yet. */
  readonly least?: number;
}

/** Makes a cell with what the student has written in it, and judges that. */
export type CellMaker = (
  key: string,
  title: string,
  input: CellInput,
  judge: (entry: Entry) => Caption | undefined,
) => Cell;

export function cellMaker(entries: Cells): CellMaker {
  const written = new Map(entries);
  return (key, title, input, judge) => {
    const stored = written.get(key);
    const known = 'options' in input ? stored && input.options.filter((option) => stored.includes(option)) : stored;
    const entry = input.kind !== 'set' && input.kind !== 'word' && known?.length !== 1 ? undefined : known;
    return { key, title, input, entry, mistake: entry && judge(entry) };
  };
}

export const YES_OR_NO: CellInput = { kind: 'choice', options: ['yes', 'no'] };

export function judgeYesOrNo(isYes: boolean, reason: () => Caption): (entry: Entry) => Caption | undefined {
  return ([answer]) => ((answer === 'yes') === isYes ? undefined : reason());
}

/** Judges a set of names. It may also hold those that are `optional`. */
export function setOf(
  wanted: readonly string[],
  why: { missing: (name: string) => Caption; extra: (name: string) => Caption },
  optional: readonly string[] = [],
): (entry: Entry) => Caption | undefined {
  return (entry) => {
    const extra = entry.find((name) => !wanted.includes(name) && !optional.includes(name));
    const missing = wanted.find((name) => !entry.includes(name));
    if (extra !== undefined) return say`${stateCalled(extra)} doesn’t belong here. ${why.extra(extra)}`;
    return missing === undefined ? undefined : say`${stateCalled(missing)} is missing. ${why.missing(missing)}`;
  };
}

export function setInBraces(names: Entry): string {
  return names.length === 0 ? '∅' : `{${names.join(', ')}}`;
}

export function namesInOrder(nfa: Nfa, states: Iterable<State>): string[] {
  return inNaturalOrder(Array.from(states, (state) => nfa.names[state]));
}

/** Each written letter gets a column of its own. */
export function columnsOf({ alphabet }: Nfa): { shown: string; written: string; read: Letter }[] {
  const index = letterIndex(alphabet);
  return inNaturalOrder([...index.keys()]).map((written) => ({
    shown: showLetter(written),
    written,
    read: index.get(written) ?? EPSILON,
  }));
}

export function letterPart(text: string): Part {
  return { kind: 'letter', text };
}

/** Runs some work, and gives the events that one algorithm reported in it. */
export function eventsOf<Subject, Event>(
  algorithm: Algorithm<Subject, Event>,
  work: (watch: Watch) => unknown,
): Event[] {
  const events: Event[] = [];
  work((started) =>
    started.name === algorithm.name ? (event) => void events.push(event as unknown as Event) : undefined,
  );
  return events;
}

/** A table gets no more rows than this, whatever is written in it. */
export const MOST_ROWS = 40;

export function cellsIn({ tables }: Worksheet): Cell[] {
  return tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.filter((cell) => cell !== undefined)));
}
