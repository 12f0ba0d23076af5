import { sortRange, startsOf } from '../collections/grouping';
import { IntList, copyOf, ints } from '../collections/ints';
import { enforceLimit, LIMITS } from '../limits';
import { weightOf, type Alphabet, type Letter } from './alphabet';

export type State = number;

/** An index into the columns of `Transitions`. */
export type Transition = number;

/** Distinct, and sorted by source, letter and target. Those of state p are `start[p]` up to `start[p + 1] - 1`. */
export interface Transitions {
  readonly start: Int32Array;
  readonly source: Int32Array;
  readonly letter: Int32Array;
  readonly target: Int32Array;
}

/** Collects transitions in any order, repeats included, and refuses to pass the limit. */
export class TransitionList {
  private source = new IntList();
  private letter = new IntList();
  private target = new IntList();
  private stateCount = 0;
  private nextCheck: number = LIMITS.transitions;

  add(source: State, letter: Letter, target: State): void {
    this.source.push(source);
    this.letter.push(letter);
    this.target.push(target);
    this.stateCount = Math.max(this.stateCount, source + 1, target + 1);
    if (this.source.length > this.nextCheck) this.dropRepeats();
  }

  build(stateCount: number, alphabet: Alphabet): Transitions {
    const transitions = sorted(this.source.view(), this.letter.view(), this.target.view(), stateCount);
    enforceLimit('transitions', countTransitions(transitions, alphabet));
    return transitions;
  }

  /** Repeats don't count towards the limit, so they go before the list is judged. */
  private dropRepeats(): void {
    const kept = sorted(this.source.view(), this.letter.view(), this.target.view(), this.stateCount);
    enforceLimit('transitions', kept.source.length);
    this.nextCheck = kept.source.length + LIMITS.transitions;
    [this.source, this.letter, this.target] = [new IntList(), new IntList(), new IntList()];
    kept.source.forEach((source, t) => this.add(source, kept.letter[t], kept.target[t]));
  }
}

/** Counts each written letter. */
export function countTransitions({ letter }: Transitions, alphabet: Alphabet): number {
  let count = 0;
  for (let t = 0; t < letter.length; t++) count += weightOf(alphabet, letter[t]);
  return count;
}

/** Makes `Transitions` of three columns: a counting sort by source, and then a sort of each state's own moves. */
export function sorted(source: Int32Array, letter: Int32Array, target: Int32Array, stateCount: number): Transitions {
  const start = startsOf(source, stateCount);
  if (isInOrder(source, letter, target))
    return { start, source: copyOf(source), letter: copyOf(letter), target: copyOf(target) };
  const next = copyOf(start);
  /** A move is the number letter · stateCount + target. */
  const moves =
    letter.reduce((most, read) => Math.max(most, read + 1), 0) * stateCount < 2 ** 31
      ? ints(source.length)
      : new Float64Array(source.length);
  for (let t = 0; t < source.length; t++) moves[next[source[t]]++] = letter[t] * stateCount + target[t];

  const columns = {
    source: ints(moves.length),
    letter: ints(moves.length),
    target: ints(moves.length),
  };
  let count = 0;
  for (let state = 0; state < stateCount; state++) {
    const from = start[state];
    sortRange(moves, from, next[state]);
    start[state] = count;
    for (let i = from; i < next[state]; i++) {
      if (i > from && moves[i] === moves[i - 1]) continue;
      columns.source[count] = state;
      columns.letter[count] = moves[i] / stateCount;
      columns.target[count] = moves[i] - columns.letter[count] * stateCount;
      count++;
    }
  }
  start[stateCount] = count;
  const cut = (column: Int32Array): Int32Array => (count < column.length ? copyOf(column.subarray(0, count)) : column);
  return { start, source: cut(columns.source), letter: cut(columns.letter), target: cut(columns.target) };
}

function isInOrder(source: Int32Array, letter: Int32Array, target: Int32Array): boolean {
  for (let t = 1; t < source.length; t++) {
    if ((source[t] - source[t - 1] || letter[t] - letter[t - 1] || target[t] - target[t - 1]) <= 0) return false;
  }
  return true;
}

/** The first transition after `first` that has another source or another letter. */
export function endOfTargets({ source, letter }: Transitions, first: Transition): Transition {
  let end = first + 1;
  while (end < source.length && source[end] === source[first] && letter[end] === letter[first]) end++;
  return end;
}
