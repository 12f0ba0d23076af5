import { IntList, ints } from './ints';

const FREE = -1;

/** Numbers sequences of integers 0, 1, 2, … so that equal sequences get the same number. */
export class SequenceTable {
  private readonly contents = new IntList();
  private readonly ends = new IntList();
  private readonly hashes = new IntList();
  private slots = ints(128).fill(FREE);

  get size(): number {
    return this.ends.length;
  }

  /** The length of all the sequences together. */
  get totalLength(): number {
    return this.contents.length;
  }

  /** Only the first `length` entries count. */
  numberOf(sequence: ArrayLike<number>, length = sequence.length): number {
    const hash = hashOf(sequence, length);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (; this.slots[slot] !== FREE; slot = (slot + 1) & mask) {
      const known = this.slots[slot];
      if (this.hashes.at(known) === hash && this.holds(known, sequence, length)) return known;
    }
    this.slots[slot] = this.size;
    for (let i = 0; i < length; i++) this.contents.push(sequence[i]);
    this.ends.push(this.contents.length);
    this.hashes.push(hash);
    if (2 * this.size > mask) this.grow();
    return this.size - 1;
  }

  get(number: number): Int32Array {
    return this.contents.view(this.startOf(number), this.ends.at(number));
  }

  entry(number: number, index: number): number {
    return this.contents.at(this.startOf(number) + index);
  }

  /** Gives the length. Unlike `get`, it makes no object. */
  copyInto(buffer: Int32Array, number: number): number {
    const start = this.startOf(number);
    const length = this.ends.at(number) - start;
    for (let i = 0; i < length; i++) buffer[i] = this.contents.at(start + i);
    return length;
  }

  some(number: number, holds: (entry: number) => boolean): boolean {
    for (let at = this.startOf(number); at < this.ends.at(number); at++) if (holds(this.contents.at(at))) return true;
    return false;
  }

  private startOf(number: number): number {
    return number === 0 ? 0 : this.ends.at(number - 1);
  }

  private holds(number: number, sequence: ArrayLike<number>, length: number): boolean {
    const start = this.startOf(number);
    if (this.ends.at(number) - start !== length) return false;
    for (let i = 0; i < length; i++) if (this.contents.at(start + i) !== sequence[i]) return false;
    return true;
  }

  private grow(): void {
    this.slots = ints(4 * this.slots.length).fill(FREE);
    const mask = this.slots.length - 1;
    for (let number = 0; number < this.size; number++) {
      let slot = this.hashes.at(number) & mask;
      while (this.slots[slot] !== FREE) slot = (slot + 1) & mask;
      this.slots[slot] = number;
    }
  }
}

function hashOf(sequence: ArrayLike<number>, length: number): number {
  let hash = length;
  for (let i = 0; i < length; i++) {
    hash = Math.imul(hash ^ sequence[i], 0x9e3779b1) + 1;
    hash ^= hash >>> 15;
  }
  return hash;
}
