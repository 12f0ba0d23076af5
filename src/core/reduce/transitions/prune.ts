import { statesOf, type Nfa, type State } from '../../automaton/nfa';
import { opposite, type Side } from '../../automaton/reverse';
import type { Transition } from '../../automaton/transitions';
import type { Budget } from '../../budget';
import type { CertifyingWatch } from '../../certificate/certificate';
import { firstAtLeast } from '../../collections/grouping';
import { above, holds, holdsStrictly, type Relation } from '../../collections/relation';
import type { Trace } from '../../trace';
import { preordersOf, type Preorders } from '../simulation/by-preorder';
import { TRANSITION_EDITS, withoutTransitions, type PruningRule, type TransitionEdit } from './transition-edit';

// Removes each transition that has a better one on the same letter (Šedý, section 3.2): one whose source is at least as
// large in ⊆L, and whose target in ⊆R. Under one rule "better" is a strict order, so the best always stay. A removal
// changes the preorders, so each rule gets fresh ones.
// With 0 a 1, 0 a 2, 1 b 3, 2 b 3, 2 c 3, from 0 to 3, 0 a 1 goes as 1 ⊂R 2. Only then is 1 ⊂L 2, and 1 b 3 goes too.

type Comparison = 'same' | 'strict' | 'weak';

/** How the source and the target of a better transition compare. Without a strict side, two could remove each other. */
const RULES: Record<PruningRule, { readonly sources: Comparison; readonly targets: Comparison }> = {
  target: { sources: 'same', targets: 'strict' },
  source: { sources: 'strict', targets: 'same' },
  'source-strictly': { sources: 'strict', targets: 'weak' },
  'target-strictly': { sources: 'weak', targets: 'strict' },
};

export function prune(input: Nfa, watch?: CertifyingWatch): Nfa {
  let orders = preordersOf(input, watch);
  const trace = watch?.(TRANSITION_EDITS, { nfa: input, method: 'prune' });
  let nfa = input;
  for (const rule of Object.keys(RULES) as PruningRule[]) {
    const pruned = pruneBy(nfa, rule, orders, trace);
    if (pruned === nfa) continue;
    const [strict, used]: [Side, Preorders] = [rule.startsWith('target') ? 'right' : 'left', orders];
    const other = { kind: 'simulation', order: used[opposite(strict)] } as const;
    watch?.certify?.(() => ({ kind: 'pruning', after: pruned, strict, simulation: used[strict], opposite: other }));
    orders = preordersOf(pruned);
    nfa = pruned;
  }
  trace?.({ kind: 'done', result: nfa });
  return nfa;
}

/** One rule, on all transitions at once. A preorder that the rule doesn't use may be left out. */
export function pruneBy(
  nfa: Nfa,
  rule: PruningRule,
  orders: { left?: Relation; right?: Relation },
  trace?: Trace<TransitionEdit>,
  budget?: Budget,
): Nfa {
  const { start, letter, target } = nfa.transitions;
  const { sources, targets } = RULES[rule];
  const isBetter = (how: Comparison, order: Relation | undefined, p: State, q: State): boolean =>
    how === 'same' || !order ? p === q && how !== 'strict' : (how === 'weak' ? holds : holdsStrictly)(order, p, q);
  const betterSources = (p: State): State[] =>
    (sources === 'same' || !orders.left ? [p] : above(orders.left, p)).filter((other) =>
      isBetter(sources, orders.left, p, other),
    );

  const isRemoved = new Uint8Array(target.length);
  /** A better transition that has not been removed. The order is strict and finite, so if there is any there is such a one. */
  const betterThan = (t: Transition, origins: readonly State[]): Transition | undefined => {
    for (const origin of origins) {
      const end = start[origin + 1];
      for (let u = firstAtLeast(letter, letter[t], start[origin], end); u < end && letter[u] === letter[t]; u++) {
        if (!isRemoved[u] && isBetter(targets, orders.right, target[t], target[u])) return u;
      }
    }
    return undefined;
  };

  for (const p of statesOf(nfa)) {
    const origins = betterSources(p);
    budget?.spend(10 * origins.length * (start[p + 1] - start[p]));
    for (let t = start[p]; t < start[p + 1]; t++) {
      const better = betterThan(t, origins);
      if (better === undefined) continue;
      isRemoved[t] = 1;
      trace?.({
        kind: 'remove',
        rule,
        from: p,
        letter: letter[t],
        to: target[t],
        because: [[nfa.transitions.source[better], target[better]]],
      });
    }
  }
  return withoutTransitions(nfa, isRemoved);
}
