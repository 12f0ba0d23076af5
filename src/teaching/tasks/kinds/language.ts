import * as v from 'valibot';
import type { Nfa } from '../../../core/automaton/nfa';
import { removeEpsilon } from '../../../core/automaton/remove-epsilon';
import { renameStates } from '../../../core/automaton/rename';
import { widened } from '../../../core/automaton/widen';
import { Budget } from '../../../core/budget';
import { completed } from '../../../core/closure/complete';
import { agreementOf } from '../../../core/language/agreement';
import { compareLanguages } from '../../../core/language/compare';
import type { Value } from '../../../core/pushdown/machine';
import { mergeEquivalentInTurn } from '../../../core/reduce/equivalence/equivalent';
import { minimalDfa } from '../../../core/reduce/equivalence/minimal-dfa';
import { trim } from '../../../core/reduce/trim';
import { isOneCharacter } from '../../../core/regex/char-set';
import { printRegex } from '../../../core/regex/print';
import { DRAWING_LIMITS } from '../../../drawing/drawable';
import { LONG_TEXT } from '../../../formats/document/fields';
import { BLANK, newHand } from '../../../formats/document/hand';
import { plainText, say, theWord } from '../../../playback/caption';
import { quoted } from '../../../text/english';
import {
  type Conditions,
  CONDITIONS,
  conditionsInWords,
  unmetCondition,
  type UnmetCondition,
  usedLetters,
} from '../common/conditions';
import { describedLanguage } from '../common/described-languages';
import { GROUPS, type Kind, type OwnTask, taskKind, type Written } from '../common/kind';
import { automatonIn, boundedAutomaton, smallestFound, storedAutomaton } from '../common/languages';
import { flaggedMark, fullMark, type Mark, partialMark, WITH_BROKEN_CONDITION } from '../common/mark';

// The student describes a language: by a DFA, an NFA or an expression.

const ENTRIES = { ...CONDITIONS, /** The text that the answer begins with. */ start: v.optional(LONG_TEXT) };

type LanguageTask = OwnTask<typeof ENTRIES>;
type LanguageKind = 'dfa' | 'nfa' | 'expression';

/** Elementary steps for one answer: some hundredths of a second. */
const STEPS = 2e6;
const LONGEST_COUNTED = 100;

export const DFA_KIND = languageKind('dfa', 'Draw a DFA', 'Draw a DFA', ['complete', 'max-states']);
export const NFA_KIND = languageKind('nfa', 'Draw an NFA', 'Draw an NFA', [
  'deterministic',
  'complete',
  'no-epsilon',
  'max-states',
]);
export const EXPRESSION_KIND = languageKind('expression', 'Write an expression', 'Write a regular expression', []);

function languageKind<Name extends LanguageKind>(
  name: Name,
  title: string,
  order: string,
  takes: string[],
): Kind<Name, typeof ENTRIES> {
  const isExpression = name === 'expression';
  return taskKind(name, ENTRIES, {
    control: isExpression ? 'expression' : 'drawing',
    setting: {
      title,
      group: GROUPS.language,
      ask: `${order} for this language.`,
      needs: [],
      takes: ['solution', 'given', ...takes],
      read: (written) => withSolution(written, name),
      generate: (level, random) => describedLanguage(name, level, random),
    },
    start: ({ start }) =>
      isExpression ? { kind: 'text', value: start ?? '' } : { kind: 'hand', value: newHand(start ?? BLANK, true) },
    demands: conditionsInWords,
    shownOn: (example, { kind, value }) =>
      kind === 'text' ? { ...example, second: { source: value, readings: ['expression'] } } : example,
    judge: (task, value) => markLanguage(task, value, isExpression),
    checkForm(task, value) {
      const fault = faultInForm(task, value, isExpression);
      if (fault) return partialMark(0, fault.remark);
      return value.kind === 'expression'
        ? `Your expression is read as ${printRegex(value.regex)}.`
        : 'Your automaton meets the conditions.';
    },
  });
}

/** What is wrong with the form of an answer. It needs no solution. */
function faultInForm(task: Conditions, value: Value, wantsExpression: boolean): UnmetCondition | undefined {
  if ((value.kind === 'expression') !== wantsExpression)
    return {
      isOfKind: true,
      remark: say`The answer must be ${wantsExpression ? 'a regular expression' : 'an automaton, and not an expression'}.`,
    };
  const nfa = boundedAutomaton(value);
  if (value.kind !== 'expression' && nfa.initial.length === 0)
    return { isOfKind: true, remark: say`The automaton has no initial state.` };
  return unmetCondition(nfa, task);
}

/** Judges an automaton or an expression against the solution. */
export function markLanguage(task: Omit<LanguageTask, 'ask'>, value: Value, wantsExpression = false): Mark {
  const [nfa, solution] = [boundedAutomaton(value), automatonIn(task, 'solution')];
  const unmet = faultInForm(task, value, wantsExpression);
  // Where the automaton is given, copying it must earn nothing.
  const factor = !unmet ? 1 : unmet.isOfKind || task.given ? 0 : WITH_BROKEN_CONDITION;
  const letters = task.alphabet ?? usedLetters(solution);
  const longest = Math.min(LONGEST_COUNTED, 2 * solution.names.length + 4);
  const agreement = agreementOf(nfa, solution, letters, longest, new Budget(STEPS));
  if (!agreement && compareLanguages(nfa, solution, [STEPS]).kind !== 'same')
    return flaggedMark('The answer is too large to be judged within its budget.');
  const { wronglyAccepted, wronglyRejected, likeness = 1 } = agreement ?? {};
  const [it, verb] = value.kind === 'expression' ? ['expression', 'matches'] : ['automaton', 'accepts'];
  if (!wronglyAccepted && !wronglyRejected)
    return unmet
      ? { outcome: 'wrong', share: factor, remark: say`The language is right. ${unmet.remark}` }
      : fullMark(say`The ${it} ${verb} exactly the right words.`);
  const alphabet = [...nfa.alphabet, ...solution.alphabet];
  const long = nfa.alphabet.flat().find((written) => !isOneCharacter(written) && !letters.includes(written));
  const sentences = [
    unmet?.remark,
    wronglyAccepted && say`The ${it} ${verb} ${theWord(wronglyAccepted, alphabet)}, which is not in the language.`,
    wronglyRejected &&
      say`The ${it} ${value.kind === 'expression' ? 'doesn’t match' : 'rejects'} ${theWord(wronglyRejected, alphabet)}, which is in the language.`,
    long !== undefined && say`The label ${quoted(long)} counts as one letter. Put commas between letters.`,
  ].flatMap((sentence) => (sentence ? [' ', ...sentence] : []));
  return { ...partialMark(factor * likeness, say`${sentences.slice(1)}`), wronglyAccepted, wronglyRejected };
}

function withSolution({ fields, basics, values }: Written, kind: LanguageKind): LanguageTask {
  const task = {
    ...basics,
    isDeterministic: kind === 'dfa' || fields.flag('deterministic'),
    isComplete: fields.flag('complete'),
    hasNoEpsilon: fields.flag('no-epsilon'),
    mostStates: fields.number('max-states', 1, DRAWING_LIMITS.states),
  };
  const value = values.solution ?? values.given;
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
    value.kind !== 'expression' && name === 'solution' && kind !== 'expression' && unmetCondition(nfa, task);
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

export function statesNeeded(nfa: Nfa, { isDeterministic, isComplete = false }: Conditions): number {
  if (isDeterministic) return minimalDfa(nfa, { complete: isComplete }).names.length;
  const smallest = smallestFound(nfa).nfa;
  return Math.min(
    (isComplete ? completed(smallest) : smallest).names.length,
    isComplete ? minimalDfa(nfa, { complete: true }).names.length : Infinity,
  );
}
