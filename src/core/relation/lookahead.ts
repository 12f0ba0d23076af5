import { flags, type Nfa, type State, statesOf } from '../automaton/nfa';
import type { Budget } from '../budget';
import type { Covering, Witness } from '../certificate/certificate';
import { firstAtLeast } from '../collections/grouping';
import { above, closeTransitively, holds, type Relation, unrelate } from '../collections/relation';

// Lookahead simulation (Clemente and Mayr): the defender may wait for several of the attacker's moves before it
// answers, so it holds a set of states. A pair (p, q) stays if every attack from p comes to a state that forms a
// candidate pair with one of that set, or to a standoff that is no harder than one already open. Pairs go until a whole
// pass drops none. Only then do the pairs justify each other, so a pass that is cut short proves nothing.
//
// With 0 a 1, 1 a 3, 1 b 3, 2 a 4, 2 a 5, 4 a 3, 5 b 3 and 3 final, 2 doesn't simulate 0, as it must choose too early.
// Here it holds {4, 5} until the second letter, and (0, 2) stays.

interface Standoff {
  readonly attacker: State;
  readonly defenders: readonly State[];
}

const LOOKAHEAD = 12;
/** The defender gives up a pair whose attacks branch into more positions than this. */
const MOST_POSITIONS = 40;

/** Narrows `candidates` in place, keeps the pairs of `known`, and falls back to those if the budget runs out. */
export function lookaheadSimulation(
  nfa: Nfa,
  candidates: Relation,
  known: Relation,
  budget: Budget,
): { order: Relation; witness: () => Witness } {
  const { start, letter, target } = nfa.transitions;
  const isFinal = flags(nfa, nfa.final);

  const after = (states: readonly State[], read: number): State[] => {
    const reached: State[] = [];
    for (const state of states) {
      for (
        let t = firstAtLeast(letter, read, start[state], start[state + 1]);
        t < start[state + 1] && letter[t] === read;
        t++
      ) {
        if (!reached.includes(target[t])) reached.push(target[t]);
      }
    }
    budget.spend(30 * states.length + reached.length * (30 + states.length));
    return reached;
  };

  /** Follows each attack with all the defender's options, until one of them makes a candidate pair again. */
  const defence = (p: State, q: State): Standoff[] | undefined => {
    const open = [{ attacker: p, defenders: [q], depth: 0 }];
    for (const { attacker, defenders, depth } of open) {
      let options: State[] = [];
      for (let t = start[attacker]; t < start[attacker + 1]; t++) {
        if (t === start[attacker] || letter[t] !== letter[t - 1]) options = after(defenders, letter[t]);
        const next = target[t];
        budget.spend(6 * options.length);
        if (options.some((option) => holds(candidates, next, option))) continue;
        if (options.length === 0 || (isFinal[next] && !options.some((option) => isFinal[option]))) return undefined;
        budget.spend(open.length * (10 + options.length));
        if (
          open.some((seen) => seen.attacker === next && seen.defenders.every((defender) => options.includes(defender)))
        )
          continue;
        if (depth + 1 === LOOKAHEAD || open.length === MOST_POSITIONS) return undefined;
        open.push({ attacker: next, defenders: options, depth: depth + 1 });
      }
    }
    return open;
  };

  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (let p = candidates.rows - 1; p >= 0; p--) {
      for (const q of above(candidates, p)) {
        if (budget.isSpent) return { order: known, witness: () => ({ kind: 'simulation', order: known }) };
        if (holds(known, p, q) || defence(p, q)) continue;
        unrelate(candidates, p, q);
        hasChanged = true;
      }
      budget.spend(candidates.stride);
    }
  }
  const order = { ...candidates, bits: candidates.bits.slice() };
  closeTransitively(order);
  // The positions of all the defences together are an invariant.
  const coversOf = (p: State): Covering[] =>
    above(candidates, p)
      .flatMap((q) => (holds(known, p, q) ? [] : (defence(p, q) ?? []).slice(1)))
      .map(({ attacker, defenders }) => ({ state: attacker, states: defenders }));
  return { order, witness: () => ({ kind: 'simulation', order: candidates, covers: statesOf(nfa).flatMap(coversOf) }) };
}
