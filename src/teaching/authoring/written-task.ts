import { withEpsilonAsLetter } from '../../core/automaton/epsilon-as-letter';
import { type Nfa, sizeOf } from '../../core/automaton/nfa';
import { removeEpsilon } from '../../core/automaton/remove-epsilon';
import { renameStates } from '../../core/automaton/rename';
import { SIDES } from '../../core/automaton/reverse';
import { widened } from '../../core/automaton/widen';
import { completed } from '../../core/closure/complete';
import { compareLanguages, QUICK_BUDGETS } from '../../core/language/compare';
import { LimitError } from '../../core/limits';
import { InputError } from '../../core/problem';
import type { Value } from '../../core/pushdown/machine';
import { mergeEquivalentInTurn } from '../../core/reduce/equivalence/equivalent';
import { minimalDfa } from '../../core/reduce/equivalence/minimal-dfa';
import { exact } from '../../core/reduce/exact/exact';
import { trim } from '../../core/reduce/trim';
import { printRegex } from '../../core/regex/print';
import { equivalenceOf } from '../../core/relation/equivalence';
import { DRAWING_LIMITS, isDrawable } from '../../drawing/drawable';
import { DOCUMENT_LIMITS } from '../../formats/document/fields';
import { type Goal, type Permission, PERMISSIONS } from '../../formats/document/goal';
import { type AnswerKind, SET_LIMITS, type StoredLanguage, type Task } from '../../formats/document/problem-set';
import { readAny } from '../../formats/import';
import { readAlphabet } from '../../formats/notation/letter-list';
import { inQuotes } from '../../formats/notation/tokens';
import { plainText } from '../../playback/caption';
import { counted, quoted } from '../../text/english';
import { shortestAnswer } from '../judging/word-answer';
import { parOf } from '../moves/par';
import { rulesAmong } from '../moves/permissions';
import { unmetCondition } from '../problems/conditions';
import { KINDS } from '../sets/kinds';
import { automatonIn, boundedAutomaton, storedAutomaton, valueOfStored } from '../sets/languages';
import { worksheetOf } from '../worksheets/worksheets';
import { YamlFields } from './yaml-fields';

/** As a set's file names the moves that `reduce` allows. */
export const MOVE_NAMES: Record<Permission, string> = {
  'equivalent-right': 'equiv-right',
  'equivalent-left': 'equiv-left',
  right: 'sim-right',
  left: 'sim-left',
  dominated: 'rule-iii',
  prune: 'prune',
  saturate: 'saturate',
  trim: 'trim',
  fold: 'fold',
  any: 'any',
};

/** A problem that the lecturer wrote. It is refused unless it can be solved, and there is something to do. */
export function taskOf(fields: YamlFields, kind: AnswerKind): Task {
  const { form, needs, ask } = KINDS[kind];
  const lacking = needs.find((name) => !fields.has(name));
  if (lacking) throw fields.error('answer', `A problem with “answer: ${kind}” needs a line “${lacking}:”.`);
  const alphabet = alphabetIn(fields);
  const [given, second, solution] = ['given', 'second', 'solution'].map((name) => valueIn(fields, name, alphabet));
  const task: Task = {
    kind,
    ask: fields.text('ask', DOCUMENT_LIMITS.note) ?? ask,
    alphabet,
    given: given && fields.within('given', () => shownAs(given, form === 'moves', alphabet)),
    second: second && fields.within('second', () => shownAs(second, false, alphabet)),
    isDeterministic: kind === 'dfa' || fields.flag('deterministic'),
    isComplete: fields.flag('complete'),
    hasNoEpsilon: fields.flag('no-epsilon'),
    isShortest: fields.flag('shortest'),
    operation: fields.choice('operation', ['intersect', 'union', 'difference']),
  };
  switch (form) {
    case 'drawing':
    case 'expression':
      return withSolution(
        fields,
        { ...task, mostStates: fields.number('max-states', 1, DRAWING_LIMITS.states) },
        solution ?? given,
      );
    case 'moves':
      return { ...task, goal: goalOf(fields, task) };
    case 'cut-words':
      return { ...task, rows: foolingRows(fields, automatonIn(task, 'given')) };
    case 'word':
      if (typeof shortestAnswer(task) === 'string')
        throw fields.error('given', 'No word answers this problem, as far as a search can tell.');
      return task;
    case 'worksheet':
      fields.within('given', () => worksheetOf(task));
      return task;
  }
}

function alphabetIn(fields: YamlFields): string[] | undefined {
  const letters = fields.texts('alphabet', readAlphabet);
  return (
    letters &&
    fields.within('alphabet', () =>
      readAlphabet(letters.map((letter) => (letter === 'ε' ? letter : inQuotes(letter))).join()),
    )
  );
}

function valueIn(fields: YamlFields, name: string, alphabet: string[] | undefined): Value | undefined {
  const text = fields.text(name, SET_LIMITS.text);
  if (text === undefined) return undefined;
  return fields.within(name, () => {
    const { value, notes } = readAny(text, { alphabet });
    const doubt = notes.find(({ isSuspect, isSlight }) => isSuspect && !isSlight);
    if (doubt && text !== '∅')
      throw new InputError(`It may be misread, so students would be marked wrongly. ${doubt.text}`);
    boundedAutomaton(value);
    return value;
  });
}

function shownAs(value: Value, needsAutomaton: boolean, alphabet: string[] | undefined): StoredLanguage {
  const nfa = boundedAutomaton(value);
  if (value.kind !== 'expression' || needsAutomaton) {
    if (!isDrawable(nfa))
      throw new LimitError(`It is too large to draw. The limit is ${DRAWING_LIMITS.states} states.`);
    return storedAutomaton(nfa);
  }
  const stored = { text: printRegex(value.regex), syntax: value.regex.syntax };
  if (compareLanguages(nfa, boundedAutomaton(valueOfStored(stored, alphabet)), QUICK_BUDGETS).kind === 'different')
    throw new InputError('Its meaning depends on the alphabet. Give the problem a line “alphabet:”.');
  return stored;
}

function withSolution(fields: YamlFields, task: Task, value: Value | undefined): Task {
  const name = fields.has('solution') ? 'solution' : 'given';
  if (!value)
    throw fields.error(
      'answer',
      'This problem needs a line “solution:”, or a line “given:” with the language to show.',
    );
  if (!fields.has('ask') && !task.given)
    throw fields.error('answer', 'This problem needs a line “ask:” that describes the language.');
  if (task.isComplete && !task.alphabet)
    throw fields.error('complete', 'To ask for a complete automaton, give the problem a line “alphabet:”.');
  const nfa = widened(boundedAutomaton(value), task.alphabet ?? []);
  // A solution that is an automaton stands for the model answer. Any other only names the language.
  const unmet =
    value.kind !== 'expression' && name === 'solution' && task.kind !== 'expression' && unmetCondition(nfa, task);
  if (unmet) throw fields.error(name, `The solution fails its own conditions. ${plainText(unmet.remark)}`);
  if (task.mostStates !== undefined && (value.kind === 'expression' || name === 'given')) {
    const needed = fields.within(name, () => statesNeeded(nfa, task));
    if (needed > task.mostStates)
      throw fields.error(
        'max-states',
        `The solution fails its own conditions. The smallest automaton found for it has ${needed} states, but at most ${task.mostStates} are allowed.`,
      );
  }
  const small = mergeEquivalentInTurn(trim(removeEpsilon(nfa)).nfa);
  return { ...task, solution: storedAutomaton(renameStates(small)) };
}

/** The search for a smallest NFA runs on every edit, so it is kept short. */
const EXACT_STEPS = 1e8;

function statesNeeded(nfa: Nfa, { isDeterministic, isComplete = false }: Task): number {
  if (isDeterministic) return minimalDfa(nfa, { complete: isComplete }).names.length;
  const smallest = exact(removeEpsilon(nfa), { steps: EXACT_STEPS }).nfa;
  return Math.min(
    (isComplete ? completed(smallest) : smallest).names.length,
    isComplete ? minimalDfa(nfa, { complete: true }).names.length : Infinity,
  );
}

function goalOf(fields: YamlFields, task: Task): Goal {
  const nfa = automatonIn(task, 'given');
  if (task.kind === 'classes') {
    const side = fields.choice('side', SIDES) ?? 'right';
    if (equivalenceOf(withEpsilonAsLetter(nfa), side).count === nfa.names.length)
      throw fields.error('given', `No two states are ${side}-equivalent, so there is nothing to mark.`);
    return { kind: 'classes', side };
  }
  const allowed = fields
    .texts('moves', (text) => text.split(/[\s,]+/))
    ?.map((name) => {
      const permission = PERMISSIONS.find((known) => MOVE_NAMES[known] === name);
      if (!permission)
        throw fields.error(
          'moves',
          `There is no move ${quoted(name)}. The moves are: ${Object.values(MOVE_NAMES).join(', ')}.`,
        );
      return permission;
    }) ?? ['any'];
  if (fields.has('max-transitions') && fields.has('max-states'))
    throw fields.error('max-transitions', 'Give a goal for the states or for the transitions, but not for both.');
  const measure = fields.has('max-transitions') ? 'transitions' : 'states';
  const name = `max-${measure}`;
  const par = parOf(nfa, rulesAmong(allowed), measure)[measure];
  const target = fields.number(name, 0, 1e6) ?? par;
  const least = target < par && measure === 'states' && allowed.includes('any') ? statesNeeded(nfa, task) : par;
  if (target < least) throw fields.error(name, `We know no way to get below ${least} ${measure} with these moves.`);
  if (target >= sizeOf(nfa)[measure])
    throw fields.error(
      fields.has(name) ? name : 'given',
      'The automaton is as small as the goal already, so there is nothing to do.',
    );
  return { kind: 'reduce', measure, target, allowed: [...new Set(allowed)], hasHints: false };
}

function foolingRows(fields: YamlFields, nfa: Nfa): number {
  const largest = exact(removeEpsilon(nfa), { steps: EXACT_STEPS }).foolingSet.length;
  const rows = fields.number('rows', 1, DOCUMENT_LIMITS.cutWords) ?? Math.min(largest, DOCUMENT_LIMITS.cutWords);
  if (rows > largest || rows === 0)
    throw fields.error('rows', `The largest fooling set found for this language has ${counted(largest, 'row')}.`);
  return rows;
}
