import type { Nfa, State } from '../../automaton/nfa';
import { asSeen, facing, type Side } from '../../automaton/reverse';
import { endOfTargets, TransitionList, type Transition } from '../../automaton/transitions';
import type { Budget } from '../../budget';
import { clearRow, emptyRelation, isRowWithin, widenRow, type Relation } from '../../collections/relation';
import type { Trace } from '../../trace';
import { withoutTransitions, type TransitionEdit } from '../transitions/transition-edit';
import { LanguageCover } from './language-cover';

// Two ways to give a state fewer targets on a letter, while the targets together accept the same words. Every state
// keeps its language, because the equations of an ε-free automaton have one solution, and the old languages still solve
// them. `languages` are those of the automaton as it faces `side`.
// Let 1 accept a, 2 accept b and 3 accept both. `pruneUnions` takes the targets {1, 2, 3} to {3}, and `retarget` even
// {1, 2}.

/** The new targets need not be among the old. */
export function retarget(
  automaton: Nfa,
  side: Side,
  languages: Relation,
  budget: Budget,
  trace?: Trace<TransitionEdit>,
): Nfa {
  const nfa = facing(automaton, side);
  const { source, letter, target } = nfa.transitions;
  const cover = new LanguageCover(languages, budget);
  const known = new Map<string, readonly State[]>();
  const fewest = (old: readonly State[]): readonly State[] => {
    if (old.length < 2 || budget.isSpent) return old;
    const found = known.get(old.join()) ?? cover.of(old);
    known.set(old.join(), found);
    return found.length < old.length ? found : old;
  };

  const transitions = new TransitionList();
  for (let first = 0, end: number; first < source.length; first = end) {
    end = endOfTargets(nfa.transitions, first);
    const old = [...target.subarray(first, end)];
    const kept = fewest(old);
    for (const state of kept) transitions.add(source[first], letter[first], state);
    if (!trace || kept === old) continue;
    for (const state of kept) if (!old.includes(state)) trace(unionEdit('add', nfa, side, first, state, old));
    for (const state of old) if (!kept.includes(state)) trace(unionEdit('remove', nfa, side, first, state, kept));
  }
  return facing({ ...nfa, transitions: transitions.build(nfa.names.length, nfa.alphabet) }, side);
}

/** Drops a target when the others accept all that it does. The same goes for the initial states. */
export function pruneUnions(
  automaton: Nfa,
  side: Side,
  languages: Relation,
  budget: Budget,
  trace?: Trace<TransitionEdit>,
): Nfa {
  const nfa = facing(automaton, side);
  const { source, target } = nfa.transitions;
  const entries = new Int32Array(nfa.names.length);
  for (const state of target) entries[state]++;
  const union = emptyRelation(1, 32 * languages.stride);

  /** Tries the states with few entries first, since a state that loses them all goes too. */
  const needed = (states: readonly State[], onDrop?: (state: State, kept: ReadonlySet<State>) => void): Set<State> => {
    const kept = new Set(states);
    for (const state of states.length > 1 && !budget.isSpent
      ? states.toSorted((a, b) => entries[a] - entries[b])
      : []) {
      kept.delete(state);
      clearRow(union, 0);
      for (const other of kept) widenRow(union, 0, languages, other);
      budget.spend(kept.size * (languages.stride + 4));
      if (isRowWithin(languages, state, union, 0)) onDrop?.(state, kept);
      else kept.add(state);
    }
    return kept;
  };

  const isRemoved = new Uint8Array(target.length);
  for (let first = 0, end: number; first < source.length; first = end) {
    end = endOfTargets(nfa.transitions, first);
    if (end - first < 2) continue;
    const kept = needed([...target.subarray(first, end)], (state, others) => {
      entries[state]--;
      trace?.(unionEdit('remove', nfa, side, first, state, others));
    });
    for (let t = first; t < end; t++) isRemoved[t] = Number(!kept.has(target[t]));
  }
  const starts = needed(nfa.initial);
  return facing(
    { ...withoutTransitions(nfa, isRemoved), initial: nfa.initial.filter((state) => starts.has(state)) },
    side,
  );
}

/** The source of `t` gains or loses a target on the letter of `t`, because of its `others` on that letter. */
function unionEdit(
  kind: TransitionEdit['kind'],
  nfa: Nfa,
  side: Side,
  t: Transition,
  target: State,
  others: Iterable<State>,
): TransitionEdit {
  const { source, letter } = nfa.transitions;
  const [from, to] = asSeen(side, source[t], target);
  const because = Array.from(others, (other) => asSeen(side, source[t], other));
  return { kind, rule: `union-${side}`, from, letter: letter[t], to, because };
}
