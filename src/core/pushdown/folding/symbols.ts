import { statesOf, type State } from '../../automaton/nfa';
import { ints } from '../../collections/ints';
import { partitionBy } from '../../collections/partition';
import { EMPTY_STACK, type Placement, type StackSymbol } from '../pushdown';
import type { Folding, Host } from './folding';

/** The sets of states that shared transitions join. Those of a thread need the same symbol, and no others do. */
function threadsOf(folding: Folding): State[][] {
  const neighbours = new Array<State[] | undefined>(folding.hostOf.length);
  for (const arrow of folding.arrows) {
    if (folding.isAlone(arrow.source) || !folding.isBonded(arrow)) continue;
    (neighbours[arrow.source] ??= []).push(arrow.target);
    (neighbours[arrow.target] ??= []).push(arrow.source);
  }
  folding.budget.spend(20 * folding.arrows.length);
  const isTaken = new Uint8Array(neighbours.length);
  const threads: State[][] = [];
  neighbours.forEach((_, first) => {
    if (isTaken[first]) return;
    const thread = new Set([first]);
    for (const state of thread) for (const next of neighbours[state] ?? []) thread.add(next);
    for (const state of thread) isTaken[state] = 1;
    threads.push([...thread]);
  });
  return threads;
}

/** Gives each thread a symbol of its own, so that none blocks another, and sets free the states that are on none. */
export function separateThreads(folding: Folding): void {
  const threads = threadsOf(folding);
  const threaded = new Set(threads.flat());
  for (const state of statesOf(folding.nfa)) if (!threaded.has(state)) folding.release(state);
  for (const thread of threads) folding.separate(thread);
  folding.commit();
}

/** The folding as it stands. `numberOf` names the symbol of each state that is not alone. */
export function placementOf(folding: Folding, numberOf: (state: State) => StackSymbol): Placement {
  const { classOf, count } = partitionBy(folding.hostOf);
  return {
    hostOf: classOf,
    hostCount: count,
    symbolOf: classOf.map((_, state) => (folding.isAlone(state) ? EMPTY_STACK : numberOf(state))),
  };
}

/** Numbers the symbols so that those which never meet in a host share a number: a greedy colouring, large hosts first. */
export function withFewSymbols(folding: Folding): Placement {
  const { hostOf, symbolOf, members, bearers } = folding;
  const numbers = ints(bearers.length);
  const taken = members.map(() => new Set<StackSymbol>());
  const lowestFree = ints(members.length).fill(1);
  const sizeOfHost = (state: State): number => members[hostOf[state]].length;

  for (const state of statesOf(folding.nfa).sort((a, b) => sizeOfHost(b) - sizeOfHost(a))) {
    if (folding.isAlone(state) || numbers[symbolOf[state]] !== EMPTY_STACK) continue;
    const hosts: Host[] = bearers[symbolOf[state]].map((bearer) => hostOf[bearer]);
    let number = hosts.reduce((least, host) => Math.max(least, lowestFree[host]), 1);
    while (hosts.some((host) => taken[host].has(number))) number++;
    numbers[symbolOf[state]] = number;
    for (const host of hosts) {
      taken[host].add(number);
      while (taken[host].has(lowestFree[host])) lowestFree[host]++;
    }
  }
  return placementOf(folding, (state) => numbers[symbolOf[state]]);
}

/** Numbers the symbols as an earlier placement did, as far as can be, and the new ones after those. */
export function numberedLike(folding: Folding, earlier: Placement): Placement {
  const numbers = new Map<number, StackSymbol>();
  const taken = new Set([EMPTY_STACK]);
  const folded = statesOf(folding.nfa).filter((state) => !folding.isAlone(state));
  const give = (state: State, number: StackSymbol): void => {
    if (numbers.has(folding.symbolOf[state]) || taken.has(number)) return;
    numbers.set(folding.symbolOf[state], number);
    taken.add(number);
  };
  for (const state of folded) give(state, earlier.symbolOf[state]);
  let free = 1;
  for (const state of folded) {
    while (taken.has(free)) free++;
    give(state, free);
  }
  return placementOf(folding, (state) => numbers.get(folding.symbolOf[state]) ?? EMPTY_STACK);
}
