import type { State } from '../../automaton/nfa';
import type { Folding, Host, HostArrow } from './folding';

/** Two hosts that are to become one. If they are the same host, only the bonds need their symbols aligned. */
export interface HostPair {
  readonly left: Host;
  readonly right: Host;
  /** The bonds between this pair and earlier ones, of both sides. */
  readonly bonds: HostArrow[];
}

/** The pairs of a procedure to be, each joined by bonds to one before it. */
export type Candidate = readonly HostPair[];

/** Merges the pairs in turn, and tells after each how many transitions have been saved so far. */
export function* zipping(folding: Folding, candidate: Candidate): Generator<number> {
  const before = folding.saving;
  const renamed = new Map<number, number>();
  // The other bonds are shared already, so their ends have the same symbols.
  const unaligned = candidate.map(({ bonds }) => bonds.filter(({ source }) => folding.isAlone(source)));
  for (const [index, { left, right }] of candidate.entries()) {
    if (left !== right) folding.join(left, right, renamed);
    for (const { source, target } of unaligned[index]) folding.align(source, target);
    yield folding.saving - before;
  }
}

/** Merges all the pairs, and gives the true gain. */
export function zip(folding: Folding, candidate: Candidate): number {
  return [...zipping(folding, candidate)].at(-1) ?? 0;
}

/** A candidate as it can be shown later: a member of each host stands for it. */
export function pairsOf({ members }: Folding, candidate: Candidate): (readonly [State, State])[] {
  return candidate.flatMap(({ left, right }) =>
    left === right ? [] : [[members[left][0], members[right][0]] as const],
  );
}
