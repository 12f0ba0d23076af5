import { EPSILON, exampleLetter, type Letter } from '../automaton/alphabet';
import { flags, hasEpsilon, type State } from '../automaton/nfa';
import { epsilonClosure } from '../automaton/reachable';
import type { Budget } from '../budget';
import { appendTo, sortedSet } from '../collections/grouping';
import type { Trace } from '../trace';
import { Congruence } from './congruence';
import type { Pairing } from './side-by-side';

// Bisimulation up to congruence (Bonchi and Pous 2013) runs both subset constructions in step, and skips a pair of sets
// that follows from earlier pairs. The paper's R is `proved`, and its todo is `queue`.
// Invariant: each pair in `proved` agrees on finality, and its successors are in `queue`. So if the queue is gone
// through, the languages are the same. The search is breadth-first, and skips a pair only on the strength of pairs that
// are no deeper, so the first difference that it meets is a shortest one.
// Take 0 a 1, 1 a 0, 1 a 1 against 2 a 2, with all states final. After {0} ~ {2} and {1} ~ {2} comes {0, 1} ~ {2},
// which is their union, and so the search ends.

export type Comparison =
  | { readonly kind: 'same' }
  | { readonly kind: 'different'; readonly word: readonly string[]; readonly acceptedBy: 'first' | 'second' }
  | { readonly kind: 'undecided' };

/** The states that each automaton is in after some word, and how that word ends. */
interface Pair {
  readonly x: readonly State[];
  readonly y: readonly State[];
  readonly after?: { readonly pair: Pair; readonly letter: Letter };
}

/** The sets of states that a word leads to in the two automata. An `implied` pair follows from those before it. */
export interface PairVisit {
  readonly kind: 'new' | 'implied' | 'different';
  readonly x: readonly State[];
  readonly y: readonly State[];
  readonly letters: readonly Letter[];
}

/** Following a transition takes a map, a set and a sort: about this many of the congruence's steps. */
const MOVE_COST = 8;

export function bisimulateUpToCongruence(
  { nfa, first, second }: Pairing,
  budget: Budget,
  trace?: Trace<PairVisit>,
): Comparison {
  const { start, letter, target } = nfa.transitions;
  const isFinal = flags(nfa, nfa.final);
  const accepts = (states: readonly State[]): boolean => states.some((state) => isFinal[state]);
  const needsClosure = hasEpsilon(nfa);
  const closed = (states: readonly State[] = []): State[] => {
    const closure = needsClosure ? epsilonClosure(nfa, states) : sortedSet(states);
    budget.spend(MOVE_COST * (1 + closure.length));
    return closure;
  };
  const moves = (states: readonly State[]): Map<Letter, State[]> => {
    const targets = new Map<Letter, State[]>();
    for (const state of states) {
      for (let t = start[state]; t < start[state + 1]; t++) appendTo(targets, letter[t], target[t]);
      budget.spend(MOVE_COST * (start[state + 1] - start[state]));
    }
    targets.delete(EPSILON);
    return targets;
  };

  const proved = new Congruence(nfa.names.length, budget);
  const queue: Pair[] = [{ x: closed(first), y: closed(second) }];
  for (const pair of queue) {
    const { x, y } = pair;
    if (accepts(x) !== accepts(y)) {
      trace?.({ kind: 'different', x, y, letters: lettersTo(pair) });
      const word = lettersTo(pair).map((read) => exampleLetter(nfa.alphabet, read));
      return { kind: 'different', word, acceptedBy: accepts(x) ? 'first' : 'second' };
    }
    if (budget.isSpent) return { kind: 'undecided' };
    const isImplied = proved.relates(x, y);
    trace?.({ kind: isImplied ? 'implied' : 'new', x, y, letters: lettersTo(pair) });
    if (isImplied) continue;
    proved.add(x, y);
    const [fromX, fromY] = [moves(x), moves(y)];
    for (const read of sortedSet([...fromX.keys(), ...fromY.keys()])) {
      queue.push({ x: closed(fromX.get(read)), y: closed(fromY.get(read)), after: { pair, letter: read } });
    }
  }
  return { kind: 'same' };
}

function lettersTo(pair: Pair): Letter[] {
  const letters: Letter[] = [];
  for (let step = pair.after; step; step = step.pair.after) letters.push(step.letter);
  return letters.reverse();
}
