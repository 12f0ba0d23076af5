import { firstAtLeast } from '../collections/grouping';
import { EPSILON, type Alphabet, type Letter } from './alphabet';
import { TransitionList, countTransitions, type State, type Transitions } from './transitions';

export type { State };

/** A nondeterministic finite automaton. It is plain data and is never changed, so it can be shared and posted. */
export interface Nfa {
  readonly alphabet: Alphabet;
  /** One for each state, all different. */
  readonly names: readonly string[];
  /** In ascending order, as is `final`. */
  readonly initial: readonly State[];
  readonly final: readonly State[];
  readonly transitions: Transitions;
  /** For each state, the positions or written states that it stands for. Large automata go without. */
  readonly origins?: readonly (readonly number[])[];
}

export interface Size {
  readonly states: number;
  readonly transitions: number;
}

export function sizeOf(nfa: Nfa): Size {
  return { states: nfa.names.length, transitions: countTransitions(nfa.transitions, nfa.alphabet) };
}

export function statesOf(nfa: Nfa): State[] {
  return nfa.names.map((_, state) => state);
}

/** 1 for each of the given states and 0 for the others. */
export function flags(nfa: Nfa, states: readonly State[]): Uint8Array {
  const isFlagged = new Uint8Array(nfa.names.length);
  for (const state of states) isFlagged[state] = 1;
  return isFlagged;
}

/** The inverse of `flags`. */
export function flagged(isFlagged: Uint8Array): State[] {
  const states: State[] = [];
  for (let state = 0; state < isFlagged.length; state++) if (isFlagged[state]) states.push(state);
  return states;
}

export function hasEpsilon(nfa: Nfa): boolean {
  return nfa.transitions.letter.includes(EPSILON);
}

/** δ(state, letter), in ascending order. */
export function successors({ transitions }: Nfa, state: State, letter: Letter): Int32Array {
  const end = transitions.start[state + 1];
  const first = firstAtLeast(transitions.letter, letter, transitions.start[state], end);
  return transitions.target.subarray(first, firstAtLeast(transitions.letter, letter + 1, first, end));
}

export function forEachTransition(nfa: Nfa, visit: (source: State, letter: Letter, target: State) => void): void {
  const { source, letter, target } = nfa.transitions;
  for (let t = 0; t < source.length; t++) visit(source[t], letter[t], target[t]);
}

/** The automaton with only the transitions that pass the test. */
export function keepingTransitions(nfa: Nfa, keeps: (source: State, letter: Letter, target: State) => boolean): Nfa {
  const transitions = new TransitionList();
  forEachTransition(nfa, (from, letter, to) => keeps(from, letter, to) && transitions.add(from, letter, to));
  return { ...nfa, transitions: transitions.build(nfa.names.length, nfa.alphabet) };
}

/** The automaton with these transitions too. They may use states that so far have only a name. */
export function addingTransitions(nfa: Nfa, added: Iterable<readonly [State, Letter, State]>): Nfa {
  const transitions = new TransitionList();
  forEachTransition(nfa, (from, letter, to) => transitions.add(from, letter, to));
  for (const [from, letter, to] of added) transitions.add(from, letter, to);
  return { ...nfa, transitions: transitions.build(nfa.names.length, nfa.alphabet) };
}

/** The last event of an algorithm that gives an automaton. */
export interface Done {
  readonly kind: 'done';
  readonly result: Nfa;
}
