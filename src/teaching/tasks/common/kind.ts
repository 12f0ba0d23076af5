import * as v from 'valibot';
import { InputError } from '../../../core/errors';
import type { Value } from '../../../core/pushdown/machine';
import type { Random } from '../../../core/random';
import type { Example } from '../../../formats/document/example';
import { ALPHABET, type CutWords, PROSE } from '../../../formats/document/fields';
import type { Hand } from '../../../formats/document/hand';
import type { Permission } from '../../../formats/document/rules';
import type { Answer, Cells } from './answer';
import { LANGUAGE } from './languages';
import type { Mark } from './mark';
import type { Worksheet } from './worksheet';

/** For each input control of the page, what the judge gets from it. */
export interface Judged {
  drawing: Value;
  expression: Value;
  moves: Hand;
  classes: Hand;
  try: Hand;
  word: string;
  'cut-words': CutWords;
  worksheet: Cells;
  choice: readonly string[];
  order: readonly string[];
  pumping: readonly string[];
}

export type Control = keyof Judged;

const BASICS = v.object({
  /** Markdown, with mathematics between dollar signs. In a lesson, the page's text is the question. */
  ask: v.optional(PROSE, ''),
  given: v.optional(LANGUAGE),
  second: v.optional(LANGUAGE),
  /** The link of a marked set has none. */
  solution: v.optional(LANGUAGE),
  alphabet: v.optional(ALPHABET),
});

/** What every task has. */
export type Basics = v.InferOutput<typeof BASICS>;

/** A problem as the lecturer wrote it. Each way to read a field refuses at that field's place in the file. */
export interface Fields {
  has(name: string): boolean;
  error(name: string, message: string): InputError;
  number(name: string, least: number, most: number): number | undefined;
  choice<Option extends string>(name: string, options: readonly Option[]): Option | undefined;
  flag(name: string): true | undefined;
  texts(name: string, split: (text: string) => string[]): string[] | undefined;
  within<Result>(name: string, work: () => Result): Result;
}

/** What has been read of a problem before its kind reads the rest. `values` are `given` and `solution` as written. */
export interface Written {
  readonly fields: Fields;
  readonly basics: Basics;
  readonly values: { readonly given?: Value; readonly solution?: Value };
  readonly hasTools: boolean;
}

/** How a kind stands in a set's file, and in Practice. */
export interface InSets<Own> {
  readonly title: string;
  /** Its heading in Practice. */
  readonly group: string;
  /** The question, if the set has none. */
  readonly ask: string;
  /** The fields of a set's file that it must have, and the others that it may. */
  readonly needs: readonly string[];
  readonly takes?: readonly string[];
  /** Refuses a problem unless it can be solved, and there is something to do. */
  read(written: Written): Partial<Own>;
  /** Draws one candidate at a level from 0 to 2, and gives nothing if it is not worth doing. */
  generate(level: number, random: Random): Partial<Own> | undefined | false;
}

/** All that is special about one kind of task. */
export interface Behaviour<Own, Input extends Control = Control> {
  readonly control: Input;
  /** Without it, the kind is only for lessons. */
  readonly setting?: InSets<Own>;
  /** What the control holds before the student has done anything, if it isn't empty. */
  start?(task: Own): Answer;
  /** What an answer must be like, beside what the question says. */
  demands?(task: Own): (string | false | undefined)[];
  /** The moves by hand that it is about. By default, all. */
  permissions?(task: Own): readonly Permission[];
  worksheet?(task: Own, cells: Cells): Worksheet;
  /** The example of a lesson's page, changed so that it shows the answer. */
  shownOn?(example: Example, answer: Answer): Example;
  judge(task: Own, answer: Judged[Input]): Mark;
  /** Judges an automaton from a file, where the control takes none. */
  judgeFile?(task: Own, value: Value): Mark;
  /** For a marked set, which has no solution: a sentence on an answer of the right form, or else the fault. */
  checkForm?(task: Own, answer: Judged[Input]): string | Mark;
}

type Schema<Name extends string, Entries extends v.ObjectEntries> = v.ObjectSchema<
  typeof BASICS.entries & { kind: v.LiteralSchema<Name, undefined> } & Entries,
  undefined
>;

export type OwnTask<Entries extends v.ObjectEntries> = Basics & v.InferOutput<v.ObjectSchema<Entries, undefined>>;

export type Kind<Name extends string, Entries extends v.ObjectEntries> = Behaviour<OwnTask<Entries>> & {
  readonly name: Name;
  readonly schema: Schema<Name, Entries>;
};

/** `entries` are the stored fields of its own. They and the name are in links, so they never change. */
export function taskKind<const Name extends string, Entries extends v.ObjectEntries, Input extends Control>(
  name: Name,
  entries: Entries,
  behaviour: Behaviour<OwnTask<Entries>, Input>,
): Kind<Name, Entries> {
  return { ...behaviour, name, schema: v.object({ kind: v.literal(name), ...BASICS.entries, ...entries }) };
}

export const GROUPS = {
  language: 'Describe a language',
  word: 'Find a word',
  size: 'Make it smaller, or prove that you can’t',
  algorithm: 'Do the algorithm yourself',
};
