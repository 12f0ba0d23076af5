import type { Nfa } from '../automaton/nfa';
import type { Side } from '../automaton/reverse';
import type { State } from '../automaton/transitions';
import { copyOf, ints } from '../collections/ints';

/** All the transitions from one state to another, as one arrow with its letters as a row of bits. */
export interface ArrowTable {
  /** The numbers that an arrow takes up: one for a state, and the rest for its letters. */
  readonly size: number;
  /** The arrows of state p lie from `outOf[p]` up to `outOf[p + 1]`. Each has its target, and then its letters. */
  readonly outOf: Int32Array;
  readonly outgoing: Int32Array;
  /** The same by target, where each has its source. */
  readonly into: Int32Array;
  readonly incoming: Int32Array;
}

/** One pass over the transitions, and one over the arrows. For the left side, the two directions change places. */
export function arrowTableOf({ transitions: { start, letter, target }, alphabet, names }: Nfa, side: Side): ArrowTable {
  const stateCount = names.length;
  const size = 1 + ((alphabet.length + 31) >> 5);
  const [outOf, into, latest] = [ints(stateCount + 1), ints(stateCount + 1), ints(stateCount).fill(-1)];
  const outgoing = ints(size * Math.min(target.length, stateCount * stateCount));
  let end = 0;
  for (let state = 0; state < stateCount; state++)
    outOf[state + 1] = end = addArrows(
      start[state],
      start[state + 1],
      letter,
      target,
      outgoing,
      end,
      size,
      latest,
      into,
    );
  for (let state = 0; state < stateCount; state++) into[state + 1] += into[state];
  const [incoming, free] = [ints(end), copyOf(into)];
  for (let state = 0; state < stateCount; state++)
    turnArrows(state, outOf[state], outOf[state + 1], outgoing, incoming, size, free);
  return side === 'right'
    ? { size, outOf, outgoing, into, incoming }
    : { size, outOf: into, outgoing: incoming, into: outOf, incoming: outgoing };
}

// The two loops are functions of their own, so that the engine compiles them early in a fresh process.

function addArrows(
  from: number,
  to: number,
  letter: Int32Array,
  target: Int32Array,
  arrows: Int32Array,
  first: number,
  size: number,
  latest: Int32Array,
  counts: Int32Array,
): number {
  let end = first;
  for (let t = from; t < to; t++) {
    const state = target[t];
    let arrow = latest[state];
    if (arrow < first) {
      arrows[(arrow = latest[state] = end)] = state;
      counts[state + 1] += size;
      end += size;
    }
    arrows[arrow + 1 + (letter[t] >> 5)] |= 1 << letter[t];
  }
  return end;
}

function turnArrows(
  source: State,
  from: number,
  to: number,
  arrows: Int32Array,
  turned: Int32Array,
  size: number,
  free: Int32Array,
): void {
  for (let arrow = from; arrow < to; arrow += size) {
    const place = free[arrows[arrow]];
    free[arrows[arrow]] = place + size;
    turned[place] = source;
    for (let word = 1; word < size; word++) turned[place + word] = arrows[arrow + word];
  }
}
