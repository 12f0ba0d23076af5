import type { Reduction } from '../../automaton/image';
import { statesOf, type Nfa, type State } from '../../automaton/nfa';
import { byEnteringLetters } from '../../automaton/properties';
import type { Side } from '../../automaton/reverse';
import { stronglyConnectedComponents } from '../../collections/components';
import { classesOf, meet, type Partition } from '../../collections/partition';
import { above, holds, mutualClasses, type Relation } from '../../collections/relation';
import { randomBelow, type Random } from '../../random';
import { preorderOf } from '../../relation/counter-preorder';
import type { Watch } from '../../trace';
import { MergeSequence } from '../justified-merge';

export interface Preorders {
  readonly right: Relation;
  readonly left: Relation;
}

export interface RuleOptions {
  /** Chooses among the merges that are allowed. Without it, the lowest rule and the first pair are taken. */
  readonly random?: Random;
  /** Merges only states that the same letters enter. */
  readonly isRestricted?: boolean;
}

/** Above this many states, all the merges of rule (i), or of rule (ii), are made before the preorders are found again. */
const MOST_FOR_SINGLE_MERGES = 300;

/** Merges the states that simulate each other. */
export function mergeSimilar(nfa: Nfa, side: Side, watch?: Watch): Reduction {
  return MergeSequence.of(nfa)
    .byClasses(side, mutualClasses(preorderOf(nfa, side, watch)))
    .finish('simulation', watch);
}

/**
 * Merges by the three rules of Champarnaud and Coulon until none applies (Ilie, Navarro and Yu, section 5). Both
 * preorders are found again after each merge, since the paper's update repairs the wrong one.
 * Two states merge (i) if each is ⊆R the other, (ii) if each is ⊆L the other, or (iii) as `dominatedPairs` says.
 */
export function mergeByRules(input: Nfa, { random, isRestricted }: RuleOptions, watch?: Watch): Reduction {
  let merging = MergeSequence.of(input);
  let orders = preordersOf(input, watch);
  for (;;) {
    const current = merging;
    const alike = isRestricted ? byEnteringLetters(current.nfa) : undefined;
    const bySide = (side: Side): (() => MergeSequence)[] => {
      const classes = alike ? meet(mutualClasses(orders[side]), alike) : mutualClasses(orders[side]);
      if (current.size > MOST_FOR_SINGLE_MERGES)
        return classes.count < current.size ? [() => current.byClasses(side, classes)] : [];
      return pairsWithin(classes).map(
        ([p, q]) =>
          () =>
            current.byPair(side, p, q),
      );
    };
    const moves = [...bySide('right'), ...bySide('left')];
    if (random || moves.length === 0) {
      for (const [p, q] of dominatedPairs(current.nfa, orders)) {
        if (alike && alike.classOf[p] !== alike.classOf[q]) continue;
        moves.push(() => current.byPair('dominated', p, q));
        if (moves.length > MOST_FOR_SINGLE_MERGES ** 2) break;
      }
    }
    if (moves.length === 0) return merging.finish('rules', watch);
    merging = moves[random ? randomBelow(random, moves.length) : 0]();
    orders = preordersOf(merging.nfa);
  }
}

export function preordersOf(nfa: Nfa, watch?: Watch): Preorders {
  return { right: preorderOf(nfa, 'right', watch), left: preorderOf(nfa, 'left', watch) };
}

/** Rule (iii): p ⊆R q and p ⊆L q, where p lies on no cycle. Without that last condition the rule is unsound. */
export function* dominatedPairs(nfa: Nfa, { right, left }: Preorders): Generator<[State, State]> {
  const { start, target } = nfa.transitions;
  const next = (state: State): Int32Array => target.subarray(start[state], start[state + 1]);
  const alone = new Set(
    stronglyConnectedComponents(nfa.names.length, next).flatMap((component) =>
      component.length === 1 ? component : [],
    ),
  );
  for (const p of statesOf(nfa)) {
    if (alone.has(p) && !next(p).includes(p))
      for (const q of above(right, p)) if (q !== p && holds(left, p, q)) yield [p, q];
  }
}

function pairsWithin(classes: Partition): [State, State][] {
  return classesOf(classes).flatMap((states) =>
    states.flatMap((p, index) => states.slice(index + 1).map((q): [State, State] => [p, q])),
  );
}
