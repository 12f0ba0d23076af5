import type { Nfa, Size } from '../../core/automaton/nfa';
import { removeEpsilon } from '../../core/automaton/remove-epsilon';
import { sizeOfMachine } from '../../core/pushdown/machine';
import { exact } from '../../core/reduce/exact/exact';
import type { Rule, SizeMeasure } from '../../formats/document/rules';
import { handStateOf } from './judge';
import { plan } from './plan';

/** The search for the minimum runs unasked, so it is kept short. */
const EXACT_STEPS = 1e8;

/** The size that allowed moves are known to reach. */
export function parOf(nfa: Nfa, allowed: readonly Rule[], measure: SizeMeasure): Size {
  return sizeOfMachine(plan(handStateOf(nfa), allowed, measure).end.machine);
}

/** The fewest states that any NFA for the language has, if that can be proved. */
export function provedMinimum(nfa: Nfa): number | undefined {
  const { nfa: smallest, lowerBound } = exact(removeEpsilon(nfa), { steps: EXACT_STEPS });
  return smallest.names.length === lowerBound ? lowerBound : undefined;
}
