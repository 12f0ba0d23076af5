import type { Letter } from '../../automaton/alphabet';
import { flags, successors, statesOf, type Nfa } from '../../automaton/nfa';
import { facing, asSeen, type Side } from '../../automaton/reverse';
import { reachableSubsets } from '../../automaton/subsets';
import type { Transition } from '../../automaton/transitions';
import { Budget } from '../../budget';
import type { Inference } from '../../certificate/certificate';
import { upTo, firstAtLeast, sortRange, group, groupBy } from '../../collections/grouping';
import { ints } from '../../collections/ints';
import { ScratchSet } from '../../collections/scratch-set';
import { SequenceTable } from '../../collections/sequence-table';
import { sideBySide } from '../../language/side-by-side';
import type { Trace } from '../../trace';
import { minimalDfa } from '../equivalence/minimal-dfa';
import { withoutTransitions, type TransitionEdit } from '../transitions/transition-edit';

// Removes transitions that no word needs, whatever that does to the languages of single states. Each subset that a word
// reaches is paired with the state that the word reaches in the minimal DFA.
// Invariant: the pairs agree on finality, and are closed under reading a letter, so the language is that of the DFA. A
// removal is kept if the pairs can be closed again, and otherwise undone.
// With 0 a 0, 0 a 1, 1 a 2, where 0 is initial and 0 and 2 are final, {0} alone can stand for a*. Only 0 a 0 stays.

export type ThinningAim = 'states' | 'transitions';

/** Tries all the transitions into a state at once, or one at a time. It takes a trim automaton with few subsets on this side. */
export function thin(automaton: Nfa, side: Side, aim: ThinningAim, budget: Budget, trace?: Trace<TransitionEdit>): Nfa {
  const nfa = facing(automaton, side);
  const { source, letter, target } = nfa.transitions;
  const invariant = new SubsetInvariant(nfa, budget);
  const entries = groupBy(target, nfa.names.length);
  const entryCount = (state: number): number => entries.start[state + 1] - entries.start[state];
  const states = statesOf(nfa).sort((a, b) => entryCount(b) - entryCount(a));
  const tries =
    aim === 'states'
      ? states.filter((state) => !nfa.initial.includes(state)).map((state) => [...group(entries, state)])
      : states.flatMap((state) => Array.from(group(entries, state), (t) => [t]));
  for (const removed of tries) {
    if (budget.isSpent || !invariant.holdsWithout(removed)) continue;
    for (const t of trace ? removed : []) {
      const [from, to] = asSeen(side, source[t], target[t]);
      trace?.({ kind: 'remove', rule: 'needless', from, letter: letter[t], to, because: [] });
    }
  }
  return facing(withoutTransitions(nfa, invariant.isRemoved), side);
}

/** A removal is given up once it has made this many new subsets. */
const MOST_NEW = 2_000;

/** Subsets of states, closed under reading letters, each with the state of the minimal DFA whose language it has. */
class SubsetInvariant {
  readonly isRemoved: Uint8Array;
  private readonly dfa: Nfa;
  private readonly isFinal: Uint8Array;
  private readonly isFinalInDfa: Uint8Array;
  private readonly seen: ScratchSet;
  private readonly members: Int32Array;
  private subsets = new SequenceTable();
  private residualOf: (number | undefined)[] = [];
  /** For each state, the subsets that hold it. */
  private holders: number[][] = [];
  private sizeWhenFresh = 0;
  private size = 0;

  constructor(
    private readonly nfa: Nfa,
    private readonly budget: Budget,
  ) {
    this.isRemoved = new Uint8Array(nfa.transitions.source.length);
    this.dfa = minimalDfa({ ...nfa, origins: undefined }, { complete: false });
    [this.isFinal, this.isFinalInDfa] = [flags(nfa, nfa.final), flags(this.dfa, this.dfa.final)];
    [this.seen, this.members] = [new ScratchSet(nfa.names.length), ints(nfa.names.length)];
    this.refresh();
  }

  /** Removes the transitions if every subset keeps its language. Only the subsets that used them need a look. */
  holdsWithout(removed: readonly Transition[]): boolean {
    const { source, letter } = this.nfa.transitions;
    const added: number[] = [];
    for (const t of removed) this.isRemoved[t] = 1;
    const holds =
      removed.every((t) => this.holders[source[t]].every((subset) => this.follow(subset, letter[t], added))) &&
      this.close(added, MOST_NEW);
    if (!holds) {
      for (const t of removed) this.isRemoved[t] = 0;
      for (const subset of added) this.residualOf[subset] = undefined;
    }
    // Subsets that no word reaches any longer cost time, and stand in the way of removals.
    if (this.size > 1.2 * this.sizeWhenFresh || this.subsets.size > 20 * this.size + MOST_NEW) this.refresh();
    return holds;
  }

  private refresh(): void {
    this.subsets = new SequenceTable();
    this.residualOf = [this.dfa.initial[0]];
    this.holders = this.nfa.names.map(() => []);
    this.size = 0;
    this.close([this.subsets.numberOf(this.nfa.initial)], Infinity);
    this.sizeWhenFresh = this.size;
  }

  private close(added: number[], most: number): boolean {
    const { start, letter } = this.dfa.transitions;
    for (const subset of added) {
      const residual = this.residualOf[subset] ?? 0;
      for (let t = start[residual]; t < start[residual + 1]; t++)
        if (added.length > most || !this.follow(subset, letter[t], added)) return false;
    }
    for (const subset of added) for (const state of this.subsets.get(subset)) this.holders[state].push(subset);
    this.size += added.length;
    return true;
  }

  /** Whether a letter leads to a subset that may have the right language. A new one is still to be closed. */
  private follow(subset: number, read: Letter, added: number[]): boolean {
    const { start, letter, target } = this.nfa.transitions;
    const { members, seen } = this;
    const from = this.subsets.get(subset);
    let [count, isFinal] = [0, 0];
    seen.clear();
    for (const state of from) {
      const end = start[state + 1];
      for (let t = firstAtLeast(letter, read, start[state], end); t < end && letter[t] === read; t++)
        if (!this.isRemoved[t] && seen.add(target[t])) isFinal |= this.isFinal[(members[count++] = target[t])];
    }
    this.budget.spend(60 + 10 * (from.length + count));
    const [wanted] = successors(this.dfa, this.residualOf[subset] ?? 0, read);
    if (count === 0 || isFinal !== this.isFinalInDfa[wanted]) return false;
    sortRange(members, 0, count);
    const next = this.subsets.numberOf(members, count);
    if (this.residualOf[next] === undefined) added.push(next);
    return (this.residualOf[next] ??= wanted) === wanted;
  }
}

/** For any move that keeps the language, if the two automata together have few subsets on this side. */
export function pairedInference(before: Nfa, after: Nfa, side: Side): Inference {
  const count = before.names.length;
  const { nfa, first, second } = sideBySide(facing(before, side), facing(after, side));
  const subsets = reachableSubsets({ ...nfa, initial: [...first, ...second] }, false);
  const pairs = upTo(subsets.size).map((subset) => {
    const states = [...subsets.get(subset)];
    return [
      states.filter((state) => state < count),
      states.flatMap((state) => (state < count ? [] : state - count)),
    ] as const;
  });
  return { kind: 'paired-subsets', after, side, pairs };
}
