import { restrict } from './image';
import { keepingTransitions, forEachTransition, type Nfa, type State } from './nfa';

export interface Neighbourhood {
  readonly nfa: Nfa;
  readonly centre: State;
  /** How many neighbours there was no room for. */
  readonly leftOut: number;
}

/** A state with its transitions in and out, and at most `most` states on each side. O(n + m). */
export function neighbourhood(nfa: Nfa, centre: State, most: number): Neighbourhood {
  const before = new Set<State>();
  const after = new Set<State>();
  const star = keepingTransitions(nfa, (source, _, target) => source === centre || target === centre);
  forEachTransition(star, (source, _, target) => (source === centre ? after.add(target) : before.add(source)));
  const kept = new Set([centre, ...[...before].slice(0, most), ...[...after].slice(0, most)]);
  const reduction = restrict(star, (state) => kept.has(state));
  const leftOut = new Set([centre, ...before, ...after]).size - kept.size;
  return { nfa: reduction.nfa, centre: reduction.map[centre], leftOut };
}
