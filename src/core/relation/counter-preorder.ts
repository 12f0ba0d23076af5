import type { Letter } from '../automaton/alphabet';
import { flags, forEachTransition, statesOf, type Nfa, type State } from '../automaton/nfa';
import { facing, reverse, type Side } from '../automaton/reverse';
import { appendTo } from '../collections/grouping';
import { holds, respecting, unrelate, type Relation } from '../collections/relation';
import type { Algorithm, Trace, Watch } from '../trace';
import { simulation } from './simulation';

/** Why `state` ⊆ `other` fails. For `counter`: `state` can read the letter into `target`, and all `answers` of `other` fail. */
export type Objection =
  | { readonly reason: 'final' }
  | { readonly reason: 'no-move'; readonly letter: Letter }
  | { readonly reason: 'counter'; readonly letter: Letter; readonly target: State; readonly answers: number };

export type Strike = { readonly kind: 'strike'; readonly state: State; readonly other: State } & Objection;

export type PreorderEvent =
  { readonly kind: 'start' } | Strike | { readonly kind: 'started' | 'order'; readonly relation: Relation };

export const COUNTER_PREORDER: Algorithm<{ nfa: Nfa; side: Side }, PreorderEvent> = { name: 'counter-preorder' };

/** ⊆R or ⊆L: by the paper's algorithm if it is watched, and otherwise by the faster one. */
export function preorderOf(nfa: Nfa, side: Side, watch?: Watch): Relation {
  const trace = watch?.(COUNTER_PREORDER, { nfa, side });
  return trace ? preorderByCounters(facing(nfa, side), trace) : simulation(nfa, side);
}

/**
 * ⊆R by the algorithm PREORDER(M), Figure 3 of Ilie, Navarro and Yu, “On NFA reductions”. O(mn) time.
 *
 * It finds the complement of ⊆R: the pairs (i, j) in which j does not simulate i. The comments give the figure's line
 * numbers, and its symbols have these names here:
 *
 *     ω         `omega`, the pairs that are known to fail
 *     𝒞         `queue`, those of them whose consequences are still to be drawn
 *     δ(k, a)   `delta[k].get(a)`, and δʳ is `deltaReversed`
 *     N(a)ᵢₖ    `counters`: how many a-successors of k fail to simulate i
 *
 * When N(a)ᵢₖ reaches card(δ(k, a)), no a-move of k can match a move into i. So k simulates no state with an a-move into i.
 * Invariant: every pair in ω fails, and the counters have counted just those pairs of ω that the loop has passed.
 *
 * With 0 a 1, 1 a 2, 2 a 2 and 2 final, ω starts as (2, 0) and (2, 1). The pair (2, 1) fills N(a)₂₀, as 1 is the only
 * a-successor of 0. That adds (1, 0), and nothing follows from it.
 */
export function preorderByCounters(nfa: Nfa, trace?: Trace<PreorderEvent>): Relation {
  trace?.({ kind: 'start' });
  const states = statesOf(nfa);
  const isFinal = flags(nfa, nfa.final);

  // Lines 1–5.
  const [delta, deltaReversed] = [transitionFunction(nfa), transitionFunction(reverse(nfa))];
  const counters = new FailureCounters(delta);
  const omega = new FailedPairs(states.length);
  const queue: [State, State][] = [];
  const addToOmega = (i: State, j: State, objection: Objection): void => {
    if (!omega.add(i, j)) return;
    queue.push([i, j]);
    trace?.({ kind: 'strike', state: i, other: j, ...objection });
  };

  // Lines 6–9.
  for (const i of states) {
    const letters = [...delta[i].keys()];
    for (const j of states) {
      if (isFinal[i] && !isFinal[j]) addToOmega(i, j, { reason: 'final' });
      // The figure lacks this. If δ(j, a) is empty, no counter ever reaches card(δ(j, a)), and the pair would stay.
      const a = letters.find((letter) => !delta[j].has(letter));
      if (a !== undefined) addToOmega(i, j, { reason: 'no-move', letter: a });
    }
  }
  trace?.({ kind: 'started', relation: omega.complement() });

  // Lines 10–19. The loop also reaches the pairs that are pushed while it runs.
  for (const [i, j] of queue) {
    for (const [a, predecessors] of deltaReversed[j]) {
      for (const k of predecessors) {
        const answers = delta[k].get(a)?.length ?? 0;
        if (counters.increase(a, i, k) < answers) continue;
        // The figure calls this state j again.
        for (const h of deltaReversed[i].get(a) ?? [])
          addToOmega(h, k, { reason: 'counter', letter: a, target: i, answers });
      }
    }
  }

  // Line 20 returns ω. The preorder is all the other pairs.
  const relation = omega.complement();
  trace?.({ kind: 'order', relation });
  return relation;
}

/** For each state, the letters that it can read, in ascending order, with the states that they lead to. */
type TransitionFunction = readonly ReadonlyMap<Letter, readonly State[]>[];

function transitionFunction(nfa: Nfa): TransitionFunction {
  const delta = nfa.names.map(() => new Map<Letter, State[]>());
  forEachTransition(nfa, (source, letter, target) => appendTo(delta[source], letter, target));
  return delta;
}

class FailedPairs {
  private readonly others: Relation;

  constructor(stateCount: number) {
    this.others = respecting(new Uint8Array(stateCount));
  }

  /** Tells whether the pair is new. */
  add(i: State, j: State): boolean {
    const isNew = holds(this.others, i, j);
    if (isNew) unrelate(this.others, i, j);
    return isNew;
  }

  complement(): Relation {
    return { ...this.others, bits: this.others.bits.slice() };
  }
}

/** The matrices N(a). Only a state k that can read a needs a column in N(a), which keeps them within O(mn) cells. */
class FailureCounters {
  /** For each state, its column for each letter. */
  private readonly columns: Map<Letter, number>[];
  private readonly counts: Uint16Array;
  private width = 0;

  constructor(delta: TransitionFunction) {
    this.columns = delta.map((moves) => new Map([...moves.keys()].map((a) => [a, this.width++])));
    this.counts = new Uint16Array(delta.length * this.width);
  }

  /** Adds one to N(a)ᵢₖ, and gives the new count. */
  increase(a: Letter, i: State, k: State): number {
    return ++this.counts[i * this.width + (this.columns[k].get(a) ?? 0)];
  }
}
