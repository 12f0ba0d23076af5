import { flags, type State, type Nfa } from '../automaton/nfa';
import { reverse } from '../automaton/reverse';
import { Budget } from '../budget';
import { sortedSet } from '../collections/grouping';
import { SequenceTable } from '../collections/sequence-table';
import { bisimulateUpToCongruence, type Comparison } from './hopcroft-karp';
import { sideBySide, type Pairing } from './side-by-side';

export type { Comparison };

/** The steps that each method gets in each direction. Short tries come first, since any one of them may be quick. */
const BUDGETS = [1e6, 2e7, 4e8];

/** For when someone is waiting for the answer. */
export const QUICK_BUDGETS = BUDGETS.slice(0, 2);

/** Whether two automata accept the same words, and if not, a shortest word that only one of them accepts. */
export function compareLanguages(a: Nfa, b: Nfa, budgets: readonly number[] = BUDGETS): Comparison {
  const forwards = sideBySide(a, b);
  let backwards;
  for (const steps of budgets) {
    // After a first try has failed, the shortcut for quotients is the likelier to be quick.
    if (backwards && [forwards, backwards].some((pairing) => areBisimilar(pairing, new Budget(steps))))
      return { kind: 'same' };

    const ahead = bisimulateUpToCongruence(forwards, new Budget(steps));
    if (ahead.kind !== 'undecided') return ahead;

    backwards ??= sideBySide(reverse(a), reverse(b));
    const behind = bisimulateUpToCongruence(backwards, new Budget(steps));
    if (behind.kind === 'different') return { ...behind, word: behind.word.toReversed() };
    if (behind.kind === 'same') return behind;
  }
  return { kind: 'undecided' };
}

/** A signature takes a set, a sort and a look-up: about this many of the congruence's steps for each entry. */
const ENTRY_COST = 8;

/**
 * Whether plain refinement by signatures shows, within the budget, that the two automata start in the same classes.
 * If so their languages are the same; if not, nothing follows. It shares no code with Paige–Tarjan, which it checks.
 */
export function areBisimilar({ nfa, first, second }: Pairing, budget: Budget): boolean {
  const { start, letter, target } = nfa.transitions;
  const stateCount = nfa.names.length;
  let classOf = Int32Array.from(flags(nfa, nfa.final));
  const classesOf = (states: readonly State[]): string => sortedSet(states.map((state) => classOf[state])).join();

  for (let count = 0; !budget.isSpent;) {
    const moves = new SequenceTable();
    const signatures = new SequenceTable();
    const previous = classOf;
    classOf = previous.map((own, state) => {
      const seen: number[] = [];
      for (let t = start[state]; t < start[state + 1]; t++) seen.push(moves.numberOf([letter[t], previous[target[t]]]));
      return signatures.numberOf([own, ...sortedSet(seen)]);
    });
    if (classesOf(first) !== classesOf(second)) return false;
    if (signatures.size === count) return true;
    count = signatures.size;
    budget.spend(ENTRY_COST * (stateCount + target.length));
  }
  return false;
}
