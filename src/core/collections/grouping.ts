import { copyOf, ints } from './ints';

/** Indices sorted by a small integer key: those with key k are `items[start[k]]` up to `items[start[k + 1] - 1]`. */
export interface Grouping {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** A stable counting sort. Indices with a negative key are left out. O(keys + keyCount). */
export function groupBy(keys: ArrayLike<number>, keyCount: number): Grouping {
  const start = startsOf(keys, keyCount);
  const next = copyOf(start);
  const items = ints(start[keyCount]);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) items[next[keys[i]]++] = i;
  return { start, items };
}

/** The `start` of a grouping alone. */
export function startsOf(keys: ArrayLike<number>, keyCount: number): Int32Array {
  const start = ints(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  return start;
}

export function group({ start, items }: Grouping, key: number): Int32Array {
  return items.subarray(start[key], start[key + 1]);
}

/** Below this length, insertion is quicker than the built-in sort, which needs a view of its own. */
const SHORT_RANGE = 24;

export function sortRange(values: Int32Array | Float64Array, from: number, to: number): void {
  if (to - from > SHORT_RANGE) return void values.subarray(from, to).sort();
  for (let i = from + 1; i < to; i++) {
    const value = values[i];
    let place = i;
    for (; place > from && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

export function appendTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function sortedSet(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** The first index in a sorted range whose value is at least `least`, or `to` if there is none. */
export function firstAtLeast(values: Int32Array, least: number, from = 0, to = values.length): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** 0, 1, …, count − 1. */
export function upTo(count: number): number[] {
  const numbers: number[] = [];
  for (let number = 0; number < count; number++) numbers.push(number);
  return numbers;
}

/** The first of the items that cost least. There must be one. */
export function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.indexOf(costs.reduce((a, b) => Math.min(a, b), Infinity))];
}
