import * as v from 'valibot';
import type { Nfa } from '../../../core/automaton/nfa';
import { removeEpsilon } from '../../../core/automaton/remove-epsilon';
import { widened } from '../../../core/automaton/widen';
import { positionAutomaton } from '../../../core/construct/position';
import { LimitError } from '../../../core/limits';
import { InputError } from '../../../core/errors';
import type { Value } from '../../../core/pushdown/machine';
import { exact } from '../../../core/reduce/exact/exact';
import { atomsOf } from '../../../core/regex/expression';
import { SYNTAX_CHOICES } from '../../../core/regex/syntax';
import { LONG_TEXT } from '../../../formats/document/fields';
import { writeNfaText } from '../../../formats/export/nfa';
import { overAlphabet } from '../../../formats/import/alphabet';
import { readExpression } from '../../../formats/import/expression/read';
import { readNfaText } from '../../../formats/import/written/nfa';
import { formatCount } from '../../../text/english';

/** An expression in the named syntax, or else `.nfa` text. So no later reader can understand it in another way. */
export const LANGUAGE = v.object({ text: LONG_TEXT, syntax: v.optional(v.picklist(SYNTAX_CHOICES)) });

export type StoredLanguage = v.InferOutput<typeof LANGUAGE>;
type Field = 'given' | 'second' | 'solution';

/** A lecturer's or a student's automaton or expression may be this large. */
const MOST = { states: 2_000, letters: 1_000 };

export function valueOfStored(language: StoredLanguage | undefined, alphabet?: readonly string[]): Value {
  if (!language) throw new InputError('This problem lacks its automaton or expression.');
  const { text, syntax } = language;
  if (syntax) return overAlphabet(readExpression(text, { syntax, readings: [], alphabet }), alphabet).value;
  return { kind: 'automaton', nfa: widened(readNfaText(text).nfa, alphabet ?? []) };
}

/** The automaton of a text in a problem or an answer. The limits come first, so a huge text costs little. */
export function boundedAutomaton(value: Value): Nfa {
  if (value.kind === 'expression' && atomsOf(value.regex.tree).length > MOST.letters)
    throw new LimitError(`In a problem set, an expression may have up to ${formatCount(MOST.letters)} letters.`);
  const nfa = value.kind === 'expression' ? positionAutomaton(value.regex) : value.nfa;
  if (nfa.names.length > MOST.states)
    throw new LimitError(`In a problem set, an automaton may have up to ${formatCount(MOST.states)} states.`);
  return nfa;
}

const known = new WeakMap<StoredLanguage, Nfa>();

/** A class's answers all ask for the same few automata, so these are kept. */
export function automatonIn(task: Partial<Record<Field, StoredLanguage>> & { alphabet?: string[] }, field: Field): Nfa {
  const language = task[field];
  const nfa = (language && known.get(language)) ?? boundedAutomaton(valueOfStored(language, task.alphabet));
  if (language) known.set(language, nfa);
  return nfa;
}

export function storedAutomaton(nfa: Nfa): StoredLanguage {
  return { text: writeNfaText(nfa) };
}

/** The search for a smallest NFA runs on every edit of a set, so it is kept short. */
export function smallestFound(nfa: Nfa): ReturnType<typeof exact> {
  return exact(removeEpsilon(nfa), { steps: 1e8 });
}
