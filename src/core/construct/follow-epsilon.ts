import { EPSILON } from '../automaton/alphabet';
import { image, withoutEpsilonLoops } from '../automaton/image';
import { forEachTransition, successors, type Done, type Nfa, type State } from '../automaton/nfa';
import { stronglyConnectedComponents } from '../collections/components';
import { sortedSet } from '../collections/grouping';
import { partitionBy } from '../collections/partition';
import { isVoid, nodesThat, walk, type Expression, type Regex } from '../regex/expression';
import type { Algorithm, Trace, Watch } from '../trace';
import { Assembly, type AssemblyEvent } from './assembly';

// The ε-automaton of Ilie and Yu. Each node of the expression spells its words on paths from a given start to a given
// end. It adds nothing into its start or out of its end, so nodes can share them. Only a star's body has one state for
// both, which is new. Then the ε-transitions that offer no choice are contracted.
// a*b gives 0 ε 3, 3 a 3, 3 ε 2, 2 b 1. The only way out of 0 is to 3, and the only way into 2 is from 3, so the three
// merge.

export interface Contraction {
  readonly kind: 'merge';
  readonly reason: 'cycle' | 'same-ways' | 'only-way-out' | 'only-way-in';
  /** For the last two reasons, the first state is the one that the reason is about. */
  readonly states: readonly State[];
}

export type FollowEpsilonEvent = AssemblyEvent | Contraction | Done;

export const FOLLOW_EPSILON: Algorithm<{ regex: Regex }, FollowEpsilonEvent> = { name: 'follow-epsilon' };

interface Part {
  readonly node: Expression;
  readonly from: State;
  readonly to: State;
  /** Where the next child starts, and where the children end. */
  inner: State;
  readonly innerEnd: State;
  readonly isUsed: boolean;
}

/** `targets` has the state that each position leads to. */
export function followEpsilonAutomaton(regex: Regex, watch?: Watch): { nfa: Nfa; targets: State[] } {
  const trace = watch?.(FOLLOW_EPSILON, { regex });
  const assembly = new Assembly(regex, trace);
  const hasNoWord = nodesThat(regex.tree, isVoid);
  const final = assembly.newState();
  let unused: State | undefined;

  // The options of a sum share both their ends. A product needs a state between its factors, and a star one to loop on.
  const enter = (node: Expression, parent: Part | undefined, index: number): Part => {
    const isUsed = (parent?.isUsed ?? true) && !hasNoWord.has(node);
    const hasNext = parent?.isUsed && parent.node.kind === 'concat' && index < parent.node.parts.length - 1;
    const from = parent?.inner ?? 0;
    const to = hasNext ? (parent.inner = assembly.newState()) : (parent?.innerEnd ?? final);
    const inner = isUsed && (node.kind === 'star' || node.kind === 'plus') ? assembly.newState() : from;
    const innerEnd = node.kind === 'star' ? inner : isUsed && node.kind === 'plus' ? assembly.newState() : to;
    return { node, from, to, inner, innerEnd, isUsed };
  };

  const leave = ({ node, from, to, inner, innerEnd, isUsed }: Part): void => {
    if (node.kind === 'atom')
      assembly.nextPosition(
        isUsed ? from : undefined,
        isUsed ? to : (unused ??= hasNoWord.has(regex.tree) ? 0 : assembly.newState()),
      );
    if (!isUsed) return;
    if (node.kind === 'epsilon' || node.kind === 'optional') assembly.epsilon(from, to);
    if (node.kind === 'plus') assembly.epsilon(innerEnd, inner);
    if (node.kind === 'star' || node.kind === 'plus') {
      assembly.epsilon(from, inner);
      assembly.epsilon(innerEnd, to);
    }
    assembly.endFragment(node, from, to);
  };

  walk(regex.tree, enter, leave);
  const assembled = assembly.finish(final, 'p');
  const classes = partitionBy(contract(assembled, trace));
  const { nfa: merged, map } = image(assembled, classes.classOf, classes.count);
  const nfa = withoutEpsilonLoops(merged);
  trace?.({ kind: 'done', result: nfa });
  return { nfa, targets: assembly.targets.map((state) => map[state]) };
}

/** Merges the ends of the ε-transitions that make no difference. Gives each state the one that it has merged into. */
function contract(nfa: Nfa, trace?: Trace<Contraction>): Int32Array {
  const { start, letter } = nfa.transitions;
  const components = stronglyConnectedComponents(nfa.names.length, (state) => successors(nfa, state, EPSILON));
  const leader = Int32Array.from(nfa.names.keys());
  /** Between leaders. Each was settled before those that lead to it, and so has a lower rank. */
  const next = new Map<State, Set<State>>();
  const withWays = new Map<string, State>();
  const rank = new Int32Array(leader.length);

  components.forEach((members, index) => {
    const [own] = members;
    for (const state of members) leader[state] = own;
    if (members.length > 1) trace?.({ kind: 'merge', reason: 'cycle', states: members });
    const ways = new Set(
      members.flatMap((state) => Array.from(successors(nfa, state, EPSILON), (target) => leader[target])),
    );
    ways.delete(own);
    next.set(own, ways);
    rank[own] = index;

    const onlyPassesOn = members.every(
      (state) =>
        state !== nfa.final[0] && (start[state] === start[state + 1] || letter[start[state + 1] - 1] === EPSILON),
    );
    if (!onlyPassesOn || ways.size === 0) return;
    const needed = nearestOf(ways, next, rank);
    const twin = needed.length === 1 ? needed[0] : withWays.get(needed.join());
    if (twin === undefined) return void withWays.set(needed.join(), own);
    for (const state of members) leader[state] = twin;
    trace?.({ kind: 'merge', reason: needed.length === 1 ? 'only-way-out' : 'same-ways', states: [own, twin] });
  });

  const onlyEntry = onlyEntries(nfa, leader);
  const absorber = Int32Array.from(nfa.names.keys());
  for (const [state] of components.toReversed()) {
    const entry = onlyEntry.get(state);
    if (entry === undefined) continue;
    absorber[state] = absorber[entry];
    trace?.({ kind: 'merge', reason: 'only-way-in', states: [state, entry] });
  }
  return leader.map((state) => absorber[state]);
}

/** Those of the states that none of the others leads to. */
function nearestOf(
  states: ReadonlySet<State>,
  next: ReadonlyMap<State, ReadonlySet<State>>,
  rank: Int32Array,
): State[] {
  const lowest = [...states].reduce((least, state) => Math.min(least, rank[state]), Infinity);
  const beyond = new Set<State>();
  const goOn = (state: State): void =>
    next.get(state)?.forEach((target) => rank[target] >= lowest && beyond.add(target));
  states.forEach(goOn);
  beyond.forEach(goOn);
  return sortedSet(states).filter((state) => !beyond.has(state));
}

/** The leaders that are entered by ε from one other leader, and in no other way. */
function onlyEntries(nfa: Nfa, leader: Int32Array): Map<State, State | undefined> {
  const entries = new Map<State, State | undefined>([[leader[0], undefined]]);
  forEachTransition(nfa, (source, letter, target) => {
    const [from, to] = [leader[source], leader[target]];
    if (letter === EPSILON && from === to) return;
    entries.set(to, letter === EPSILON && (!entries.has(to) || entries.get(to) === from) ? from : undefined);
  });
  return entries;
}
