const SLAB = 16_384;
const LARGEST_FROM_SLAB = 2_048;

let slab = new ArrayBuffer(4 * SLAB);
let used = 0;

/**
 * An array of zeroes. A buffer of its own costs more than all the work on a small automaton, so small arrays are cut
 * from a shared one. No part of it is ever handed out twice.
 */
export function ints(length: number): Int32Array {
  if (length > LARGEST_FROM_SLAB) return new Int32Array(length);
  if (used + length > SLAB) {
    slab = new ArrayBuffer(4 * SLAB);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, 4 * (used - length), length);
}

export function copyOf(values: ArrayLike<number>, length = values.length): Int32Array {
  const copy = ints(length);
  copy.set(values);
  return copy;
}

/** A growing list of 32-bit integers, at four bytes each. */
export class IntList {
  private items = ints(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = copyOf(this.items, 2 * this.length);
    this.items[this.length++] = value;
  }

  at(index: number): number {
    return this.items[index];
  }

  /** Shares its memory with the list. */
  view(from = 0, to = this.length): Int32Array {
    return this.items.subarray(from, to);
  }
}
