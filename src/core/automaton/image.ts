import { group, groupBy, sortRange, upTo, type Grouping } from '../collections/grouping';
import { copyOf, ints } from '../collections/ints';
import { EPSILON } from './alphabet';
import { distinctNames, inheritedOrigins, mergedName } from './names';
import { keepingTransitions, flagged, type Nfa, type State } from './nfa';
import type { Transitions } from './transitions';

export const REMOVED = -1;

export interface Reduction {
  readonly nfa: Nfa;
  /** The new state for each old one, or `REMOVED`. */
  readonly map: Int32Array;
}

/** Carries an automaton along a map onto the states 0, …, count − 1. States with the same image merge. O(n + m). */
export function image(nfa: Nfa, map: Int32Array, count: number): Reduction {
  if (count === map.length && map.every((target, state) => target === state)) return { nfa, map };
  const mapped = (states: readonly State[]): State[] => {
    const isImage = new Uint8Array(count);
    for (const state of states) if (map[state] !== REMOVED) isImage[map[state]] = 1;
    return flagged(isImage);
  };

  const members = groupBy(map, count);
  const nameOf = (state: State): string => {
    const first = members.start[state];
    if (members.start[state + 1] === first + 1) return nfa.names[members.items[first]];
    return mergedName(upTo(members.start[state + 1] - first).map((index) => nfa.names[members.items[first + index]]));
  };
  const names = upTo(count).map(nameOf);

  return {
    map,
    nfa: {
      alphabet: nfa.alphabet,
      names: count === members.items.length ? names : distinctNames(names),
      initial: mapped(nfa.initial),
      final: mapped(nfa.final),
      transitions: mappedTransitions(nfa, map, members),
      origins: inheritedOrigins(nfa, count, (state) => group(members, state)),
    },
  };
}

/** Keeps the states that pass the test, and the transitions between them. */
export function restrict(nfa: Nfa, keeps: (state: State) => boolean): Reduction {
  let count = 0;
  const map = copyOf(nfa.names.map((_, state) => (keeps(state) ? count++ : REMOVED)));
  return image(nfa, map, count);
}

/** Merging the ends of an ε-transition leaves a loop that does nothing. */
export function withoutEpsilonLoops(nfa: Nfa): Nfa {
  return keepingTransitions(nfa, (from, letter, to) => letter !== EPSILON || from !== to);
}

/** The transitions after a map, in which a negative number removes a state. `members` groups the states by their image. */
function mappedTransitions({ transitions, alphabet }: Nfa, map: Int32Array, members: Grouping): Transitions {
  const count = members.start.length - 1;
  const total = transitions.target.length;
  /** A move is the number letter · count + target. */
  const moves = alphabet.length * count < 2 ** 31 ? ints(total) : new Float64Array(total);
  const mapped = { start: ints(count + 1), source: ints(total), letter: ints(total), target: ints(total) };
  /** The last new state that had each move, plus one. Without this table, repeats go only after the sort. */
  const lastOwner = ints(alphabet.length * count <= 8 * total ? alphabet.length * count : 0);
  for (let state = 0; state < count; state++) {
    let length = 0;
    for (let i = members.start[state]; i < members.start[state + 1]; i++)
      length = addMoves(transitions, members.items[i], map, count, lastOwner, moves, length);
    sortRange(moves, 0, length);
    mapped.start[state + 1] = writeMoves(mapped, state, moves, length);
  }
  const end = mapped.start[count];
  const cut = (column: Int32Array): Int32Array => (end < total ? copyOf(column.subarray(0, end)) : column);
  return { start: mapped.start, source: cut(mapped.source), letter: cut(mapped.letter), target: cut(mapped.target) };
}

type Moves = Int32Array | Float64Array;

function addMoves(
  { start, letter, target }: Transitions,
  old: State,
  map: Int32Array,
  count: number,
  lastOwner: Int32Array,
  moves: Moves,
  length: number,
): number {
  const owner = map[old] + 1;
  const hasTable = lastOwner.length > 0;
  let end = length;
  for (let t = start[old], last = start[old + 1]; t < last; t++) {
    const to = map[target[t]];
    const move = letter[t] * count + to;
    if (to < 0 || (hasTable && lastOwner[move] === owner)) continue;
    if (hasTable) lastOwner[move] = owner;
    moves[end++] = move;
  }
  return end;
}

function writeMoves(
  { start, source, letter, target }: Transitions,
  state: State,
  moves: Moves,
  length: number,
): number {
  const count = start.length - 1;
  let end = start[state];
  for (let i = 0, previous = -1; i < length; previous = moves[i++]) {
    if (moves[i] === previous) continue;
    const to = (target[end] = moves[i] % count);
    letter[end++] = (moves[i] - to) / count;
  }
  source.fill(state, start[state], end);
  return end;
}
