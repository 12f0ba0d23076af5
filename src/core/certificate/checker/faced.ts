import type { Nfa } from '../../automaton/nfa';
import type { Side } from '../../automaton/reverse';
import type { State } from '../../automaton/transitions';
import type { Relation } from '../../collections/relation';

// This folder is the trusted part. It imports only types, so it shares no code with what it checks.

/** An ε-free automaton as one side sees it: for the left side, reversed. */
export interface Faced {
  readonly size: number;
  readonly initial: readonly State[];
  readonly isFinal: readonly boolean[];
  /** For each state, its targets by letter. */
  readonly moves: readonly ReadonlyMap<number, readonly State[]>[];
}

export function faced({ names, initial, final, transitions: { source, letter, target } }: Nfa, side: Side): Faced {
  const [from, to, starts, ends] =
    side === 'right' ? [source, target, initial, final] : [target, source, final, initial];
  const moves = names.map(() => new Map<number, State[]>());
  for (let t = 0; t < from.length; t++) {
    const targets = moves[from[t]].get(letter[t]);
    if (targets) targets.push(to[t]);
    else moves[from[t]].set(letter[t], [to[t]]);
  }
  const accepting = new Set(ends);
  return { size: names.length, initial: starts, isFinal: names.map((_, state) => accepting.has(state)), moves };
}

/** Where the letter leads from any of the states. */
export function post({ moves }: Faced, states: readonly State[], letter: number): readonly State[] {
  return states.length === 1
    ? (moves[states[0]].get(letter) ?? [])
    : [...new Set(states.flatMap((state) => moves[state].get(letter) ?? []))];
}

export function isPair({ bits, stride }: Relation, p: State, q: State): boolean {
  return ((bits[p * stride + (q >> 5)] >>> (q & 31)) & 1) === 1;
}

/** For each of the first `size` states, those that it is related to. */
export function rowsIn(relation: Relation, size: number): State[][] {
  return Array.from({ length: size }, (_, p) => {
    const row: State[] = [];
    for (let first = 0; first < size; first += 32) {
      if (relation.bits[p * relation.stride + (first >> 5)] === 0) continue;
      for (let q = first; q < Math.min(size, first + 32); q++) if (isPair(relation, p, q)) row.push(q);
    }
    return row;
  });
}

export class Unproved extends Error {}

export function demand(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Unproved(`It is not true that ${claim}.`);
}
