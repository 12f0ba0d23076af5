import * as v from 'valibot';
import { InputError } from '../../core/errors';
import { checked, PROSE } from '../../formats/document/fields';
import { FORMAT_VERSION } from '../../formats/document/packing';
import { parseJson } from '../../formats/import/data/parse-json';
import { checksum } from '../../formats/notation/checksum';
import { quoted } from '../../text/english';
import type { ProblemSet, SetProblem } from '../sets/problem-set';

// The lecturer has the last word. A decision is about an answer, and not about a row of the table. So it holds in a later
// marking, covers a late hand-in with the same answer, and lapses if the student hands in another.

const DECISION = v.object({
  /** Of the problem's points. Without it, the judge's mark stands. */ share: v.optional(
    v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  ),
  comment: v.optional(PROSE, ''),
});

export const DECISIONS = v.object({
  /** The problems that don't count. */
  dropped: v.array(v.string()),
  /** By the group of equal answers, or by that and a student, which goes first. */
  changes: v.record(v.string(), DECISION),
});

export type Decision = v.InferOutput<typeof DECISION>;
export type Decisions = v.InferOutput<typeof DECISIONS>;

export const NO_DECISIONS: Decisions = { dropped: [], changes: {} };

/** It stays the same when the key or the wording is mended. */
export function keyOfProblem({ id, variants: [{ kind, given }] }: SetProblem): string {
  return `${id} ${checksum(JSON.stringify([kind, given?.text]))}`;
}

export function keyOfDecision(group: string, studentKey?: string): string {
  return studentKey === undefined ? group : `${group} ${studentKey}`;
}

export function writeDecisions(title: string, decisions: Decisions): string {
  return `${JSON.stringify({ quotientMarks: FORMAT_VERSION, title, ...decisions }, null, 1)}\n`;
}

export function readDecisions(text: string, set: ProblemSet): Decisions {
  const json = parseJson(text);
  if (!v.is(v.object({ quotientMarks: v.number(), title: v.string() }), json))
    throw new InputError('This is not a file of changes to marks.');
  if (json.quotientMarks > FORMAT_VERSION)
    throw new InputError('This file was made by a later version of Quotient. Open it there, or update this copy.');
  if (json.title !== set.title)
    throw new InputError(`These changes are for the set ${quoted(json.title)}, and not for ${quoted(set.title)}.`);
  return checked(DECISIONS, json);
}
