import { EPSILON } from './alphabet';
import { restrict } from './image';
import { flags, successors, type Nfa, type State } from './nfa';

/** The states that some word leads to from `from`, nearest first. */
export function reachable(nfa: Nfa, from: readonly State[]): State[] {
  const { start, target } = nfa.transitions;
  const seen = flags(nfa, from);
  const found = [...from];
  for (const state of found) {
    for (let t = start[state]; t < start[state + 1]; t++) {
      if (seen[target[t]]) continue;
      seen[target[t]] = 1;
      found.push(target[t]);
    }
  }
  return found;
}

/** The states that ε-transitions alone lead to from `from`, those of `from` included. */
export function epsilonClosure(nfa: Nfa, from: Iterable<State>): State[] {
  const closure = new Set(from);
  for (const state of closure) for (const next of successors(nfa, state, EPSILON)) closure.add(next);
  return [...closure].sort((a, b) => a - b);
}

export function reachablePart(nfa: Nfa): Nfa {
  const isReached = flags(nfa, reachable(nfa, nfa.initial));
  return restrict(nfa, (state) => isReached[state] === 1).nfa;
}
