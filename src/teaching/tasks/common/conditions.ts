import * as v from 'valibot';
import { EPSILON, lettersOf } from '../../../core/automaton/alphabet';
import { hasEpsilon, type Nfa, statesOf, successors } from '../../../core/automaton/nfa';
import { isDeterministic } from '../../../core/automaton/properties';
import { widened } from '../../../core/automaton/widen';
import { sortedSet } from '../../../core/collections/grouping';
import { FLAG, INDEX } from '../../../formats/document/fields';
import { type Caption, letter, named, nameList, say, statesCalled } from '../../../playback/caption';
import { counted, quoted } from '../../../text/english';

export const CONDITIONS = {
  isDeterministic: FLAG,
  isComplete: FLAG,
  hasNoEpsilon: FLAG,
  mostStates: v.optional(INDEX),
};

export type Conditions = v.InferOutput<v.ObjectSchema<typeof CONDITIONS, undefined>> & { alphabet?: string[] };

export interface UnmetCondition {
  readonly remark: Caption;
  /** Whether the automaton is not even of the kind that was asked for. */
  readonly isOfKind?: boolean;
}

/** The gravest of the conditions that an automaton doesn't meet. */
export function unmetCondition(nfa: Nfa, conditions: Conditions): UnmetCondition | undefined {
  const { alphabet, mostStates = Infinity } = conditions;
  const { source, letter: read } = nfa.transitions;
  if (conditions.isDeterministic && !isDeterministic(nfa))
    return { isOfKind: true, remark: say`This is not a DFA: ${whyNondeterministic(nfa)}.` };
  if (conditions.hasNoEpsilon && hasEpsilon(nfa))
    return {
      isOfKind: true,
      remark: say`State ${named(nfa, source[read.indexOf(EPSILON)])} has an ε-transition, but none is allowed.`,
    };
  const stray = alphabet && usedLetters(nfa).find((written) => !alphabet.includes(written));
  if (stray !== undefined)
    return { remark: say`The letter ${quoted(stray)} is not in the alphabet {${alphabet?.join(', ') ?? ''}}.` };
  const gap = conditions.isComplete ? gapIn(widened(nfa, alphabet ?? [])) : undefined;
  if (gap) return { remark: say`The automaton must be complete, but ${gap}.` };
  return nfa.names.length > mostStates
    ? { remark: say`The automaton has ${counted(nfa.names.length, 'state')}, but it may have at most ${mostStates}.` }
    : undefined;
}

export function usedLetters({ alphabet, transitions }: Nfa): string[] {
  return sortedSet(transitions.letter).flatMap((read) => alphabet[read]);
}

function gapIn(nfa: Nfa): Caption | undefined {
  for (const state of statesOf(nfa)) {
    const missing = lettersOf(nfa.alphabet).find((read) => successors(nfa, state, read).length === 0);
    if (missing !== undefined) return say`state ${named(nfa, state)} has no transition for ${letter(nfa, missing)}`;
  }
  return nfa.initial.length === 0 ? say`it has no initial state` : undefined;
}

export function conditionsInWords({
  isDeterministic,
  isComplete,
  hasNoEpsilon,
  mostStates,
}: Conditions): (string | false | undefined)[] {
  return [
    isDeterministic &&
      (isComplete ? 'It must be a complete DFA.' : 'It must be a DFA. You may leave out the dead state.'),
    isComplete && !isDeterministic && 'Every state needs a transition for every letter.',
    hasNoEpsilon && 'It may have no ε-transition.',
    mostStates !== undefined && `It may have at most ${counted(mostStates, 'state')}.`,
  ];
}

function whyNondeterministic(nfa: Nfa): Caption {
  if (nfa.initial.length > 1) return say`${statesCalled(nfa, nfa.initial, 'state')} are all initial`;
  const { source, letter: read } = nfa.transitions;
  const t = source.findIndex((from, at) => read[at] === EPSILON || successors(nfa, from, read[at]).length > 1);
  return read[t] === EPSILON
    ? say`state ${named(nfa, source[t])} has an ε-transition`
    : say`from ${named(nfa, source[t])}, the letter ${letter(nfa, read[t])} leads to ${nameList(nfa, successors(nfa, source[t], read[t]))}`;
}
