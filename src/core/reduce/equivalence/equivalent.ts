import type { Reduction } from '../../automaton/image';
import type { Nfa } from '../../automaton/nfa';
import { byEnteringLetters } from '../../automaton/properties';
import type { Side } from '../../automaton/reverse';
import { type CertifyingWatch, mappedInference } from '../../certificate/certificate';
import { meet, type Partition } from '../../collections/partition';
import { equivalenceOf } from '../../relation/equivalence';
import type { PartitionEvent } from '../../relation/paige-tarjan';
import type { Algorithm } from '../../trace';
import { type MergeEvent, quotient } from '../quotient';

export interface EquivalenceSubject {
  readonly nfa: Nfa;
  readonly side: Side;
  readonly isRestricted?: boolean;
}

export type EquivalenceEvent = PartitionEvent | { readonly kind: 'restrict'; readonly classes: Partition } | MergeEvent;

export const PAIGE_TARJAN: Algorithm<EquivalenceSubject, EquivalenceEvent> = { name: 'paige-tarjan' };

/** Merges the classes of ≡R or ≡L in an ε-free automaton (Ilie, Navarro and Yu, sections 3 and 4). O(m log n). */
export function mergeEquivalent(nfa: Nfa, side: Side, watch?: CertifyingWatch): Reduction {
  const trace = watch?.(PAIGE_TARJAN, { nfa, side });
  const classes = equivalenceOf(nfa, side, trace);
  return certified(quotient(nfa, classes, trace), side, classes, watch);
}

/** Merges the classes of ≡R ∩ ~ℓ, which keeps an automaton homogeneous (Ilie, Navarro and Yu, section 8). */
export function mergeRestricted(nfa: Nfa, watch?: CertifyingWatch): Reduction {
  const trace = watch?.(PAIGE_TARJAN, { nfa, side: 'right', isRestricted: true });
  const equivalence = equivalenceOf(nfa, 'right', trace);
  const classes = meet(equivalence, byEnteringLetters(nfa));
  trace?.({ kind: 'restrict', classes });
  return certified(quotient(nfa, classes, trace), 'right', equivalence, watch);
}

/** Hands over the bisimulation that justifies a merge. */
export function certified(
  reduction: Reduction,
  side: Side,
  { classOf }: Partition,
  watch?: CertifyingWatch,
): Reduction {
  watch?.certify?.(() => mappedInference(reduction.nfa, reduction.map, side, { kind: 'partition', classOf }));
  return reduction;
}

/** ≡R and ≡L in turn. A side that has just merged has nothing left, so the first idle turn after one ends it. */
export function mergeEquivalentInTurn(nfa: Nfa, watch?: CertifyingWatch): Nfa {
  let current = mergeEquivalent(nfa, 'right', watch).nfa;
  for (let turn = 0; ; turn++) {
    const next = mergeEquivalent(current, turn % 2 === 0 ? 'left' : 'right', watch).nfa;
    if (next.names.length === current.names.length) return next;
    current = next;
  }
}
