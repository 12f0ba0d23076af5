import * as v from 'valibot';
import { fromNamed } from '../core/automaton/named';
import type { Nfa } from '../core/automaton/nfa';
import { type Side, SIDES } from '../core/automaton/reverse';
import { InputError, type Diagnostic, diagnosticOf } from '../core/errors';
import { fold, isVoid, type Regex } from '../core/regex/expression';
import { writeRegex } from '../core/regex/print';
import { SYNTAX_CHOICES } from '../core/regex/syntax';
import { DOCUMENT_LIMITS } from '../formats/document/fields';
import { READINGS } from '../formats/document/readings';
import { nfaToJson } from '../formats/export/json';
import type { Choices } from '../formats/import/common/source';
import { readRegex } from '../formats/import/expression/read';
import { quoted } from '../text/english';
import { QuotientError } from './data/error';
import type { Automaton, Direction, ReadOptions, RegularExpression } from './data/types';

// The library's callers may not use TypeScript, so all that comes in is checked here.

/** Runs some work, and turns what it refuses into a `QuotientError`. `text` is what the refusal's place is in. */
export function guarded<Result>(work: () => Result, text?: string): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? errorOf(diagnosticOf(error, text)) : error;
  }
}

export function errorOf({ code = 'bad-input', message, line, column }: Diagnostic): QuotientError {
  return new QuotientError(code, message, line, column);
}

export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  what: string,
  code: QuotientError['code'] = 'bad-option',
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  throw new QuotientError(
    code,
    `${path ? `In ${what}, ${path}` : what[0].toUpperCase() + what.slice(1)} ${faultOf(issue)}.`,
  );
}

function faultOf({ kind, type, expected, received, message, input }: v.BaseIssue<unknown>): string {
  if (expected === 'never') return 'is not known';
  if (input === undefined) return 'is missing';
  // A check that is more than a type has words of its own.
  return `should be ${kind === 'validation' || type === 'union' ? message : expected}, not ${kind === 'validation' ? JSON.stringify(input) : received}`;
}

/** valibot takes a list for an object, and would then complain of its indices. */
export function optionsIn<Entries extends v.ObjectEntries>(
  entries: Entries,
  options: unknown,
): v.InferOutput<v.StrictObjectSchema<Entries, undefined>> {
  if (Array.isArray(options)) throw new QuotientError('bad-option', 'The options should be an object, not a list.');
  return checked(v.strictObject(entries), options, 'the options');
}

export const READ_OPTIONS = {
  automaton: v.optional(
    v.pipe(
      v.number(),
      v.check((number) => Number.isInteger(number) && number > 0, 'a whole number from 1'),
    ),
  ),
  syntax: v.optional(v.picklist(SYNTAX_CHOICES), 'auto'),
  read: v.optional(v.array(v.picklist(READINGS)), []),
  alphabet: v.optional(
    v.pipe(
      v.array(v.pipe(v.string(), v.nonEmpty('a letter'))),
      v.nonEmpty('a list of letters'),
      v.maxLength(DOCUMENT_LIMITS.letters, `at most ${DOCUMENT_LIMITS.letters} letters`),
    ),
  ),
};

export function choicesOf(options: ReadOptions): Choices {
  const { syntax, read, alphabet, automaton } = optionsIn(READ_OPTIONS, options);
  return { syntax, readings: read, alphabet, automaton };
}

export function textIn(text: string): string {
  return checked(v.string(), text, 'the text', 'bad-input');
}

export function sideIn(direction: Direction): Side {
  return checked(v.picklist(SIDES), direction, 'the direction');
}

const names = v.array(v.string());
const AUTOMATON = v.object({
  kind: v.literal('nfa'),
  states: names,
  initial: names,
  final: names,
  transitions: v.array(
    v.strictTuple([v.string(), v.nullable(v.pipe(v.string(), v.nonEmpty('a letter, or null for ε'))), v.string()]),
  ),
});

export function importNfa(automaton: Automaton): Nfa {
  const given: unknown = automaton;
  if (v.is(v.object({ kind: v.literal('pushdown') }), given))
    throw new QuotientError('unsupported', 'This is a pushdown automaton. End the steps with unfold to get an NFA.');
  if (v.is(v.object({ automaton: v.object({}) }), given))
    throw new QuotientError('bad-input', 'This is a result that holds an automaton. Pass its field “automaton”.');
  const named = checked(AUTOMATON, given, 'the automaton', 'bad-input');
  const seen = new Set<string>();
  const repeated = named.states.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined)
    throw new QuotientError('bad-input', `The automaton lists the state ${quoted(repeated)} twice.`);
  const nfa = guarded(() => fromNamed(named));
  const stray = nfa.names.at(seen.size);
  if (stray !== undefined)
    throw new QuotientError(
      'bad-input',
      `The automaton uses the state ${quoted(stray)}, which is not among its states.`,
    );
  return nfa;
}

export function exportNfa(nfa: Nfa): Automaton {
  const automaton = nfaToJson(nfa);
  return { ...automaton, states: [...automaton.states] };
}

const EXPRESSION = v.object({
  kind: v.literal('expression'),
  text: v.string(),
  syntax: v.picklist(['textbook', 'programmer']),
});

export function importRegex(expression: RegularExpression | string): Regex {
  const { text, syntax } =
    typeof expression === 'string'
      ? { text: expression, syntax: 'auto' as const }
      : checked(EXPRESSION, expression, 'the expression', 'bad-input');
  const { regex, notes } = guarded(() => readRegex(text, syntax), text);
  // These functions have no notes to warn in, and must not build another language in silence.
  const doubt = typeof expression === 'string' && notes.find(({ isSuspect, isSlight }) => isSuspect && !isSlight);
  if (doubt && !fold(regex.tree, isVoid))
    throw new QuotientError('bad-input', `${doubt.text} Use parse() to choose a reading.`);
  return regex;
}

export function exportRegex(regex: Regex): RegularExpression {
  return { kind: 'expression', text: writeRegex(regex), syntax: regex.syntax };
}
