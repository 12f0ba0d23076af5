import { ints } from './ints';
import type { Partition } from './partition';

/** A relation between small integers, as rows of bits. It is plain data, so it can be posted. */
export interface Relation {
  readonly rows: number;
  /** The 32-bit words in a row. */
  readonly stride: number;
  readonly bits: Int32Array;
}

export function emptyRelation(rows: number, columns = rows): Relation {
  const stride = (columns + 31) >> 5;
  return { rows, stride, bits: ints(rows * stride) };
}

/** Relates everything, but for a flagged p and a q that is not flagged. */
export function respecting(isFlagged: Uint8Array): Relation {
  const relation = emptyRelation(isFlagged.length);
  const { rows, stride, bits } = relation;
  const flagged = ints(stride);
  for (let q = 0; q < rows; q++) flagged[q >> 5] |= isFlagged[q] << q;
  bits.fill(-1);
  for (let p = 0; p < rows; p++) {
    if (isFlagged[p]) bits.set(flagged, p * stride);
    else bits[(p + 1) * stride - 1] = -1 >>> -rows;
  }
  return relation;
}

export function holds({ stride, bits }: Relation, p: number, q: number): boolean {
  return (bits[p * stride + (q >> 5)] & (1 << q)) !== 0;
}

export function holdsStrictly(relation: Relation, p: number, q: number): boolean {
  return holds(relation, p, q) && !holds(relation, q, p);
}

export function relate({ stride, bits }: Relation, p: number, q: number): void {
  bits[p * stride + (q >> 5)] |= 1 << q;
}

export function unrelate({ stride, bits }: Relation, p: number, q: number): void {
  bits[p * stride + (q >> 5)] &= ~(1 << q);
}

/** For each q, the p that have (p, q) in the relation and pass the test, in ascending order. */
export function belowEach(relation: Relation, counts: (p: number, q: number) => boolean): number[][] {
  const below = Array.from({ length: relation.rows }, (): number[] => []);
  for (let p = 0; p < relation.rows; p++) for (const q of above(relation, p)) if (counts(p, q)) below[q].push(p);
  return below;
}

/** All q with (p, q) in the relation, in ascending order. */
export function above({ stride, bits }: Relation, p: number): number[] {
  const found: number[] = [];
  for (let word = 0; word < stride; word++) {
    for (let rest = bits[p * stride + word]; rest !== 0; rest &= rest - 1)
      found.push(32 * word + 31 - Math.clz32(rest & -rest));
  }
  return found;
}

export function clearRow({ stride, bits }: Relation, p: number): void {
  bits.fill(0, p * stride, (p + 1) * stride);
}

/** Keeps in row p only what is in row q of `other`. */
export function narrowRow({ stride, bits }: Relation, p: number, other: Relation, q: number): void {
  for (let word = 0; word < stride; word++) bits[p * stride + word] &= other.bits[q * stride + word];
}

/** Adds row q of `other` to row p. */
export function widenRow({ stride, bits }: Relation, p: number, other: Relation, q: number): void {
  for (let word = 0; word < stride; word++) bits[p * stride + word] |= other.bits[q * stride + word];
}

/** Whether row p has nothing that row q of `other` lacks. */
export function isRowWithin({ stride, bits }: Relation, p: number, other: Relation, q: number): boolean {
  for (let word = 0; word < stride; word++) if (bits[p * stride + word] & ~other.bits[q * stride + word]) return false;
  return true;
}

export function closeTransitively(relation: Relation): void {
  for (let p = 0; p < relation.rows; p++) {
    const done = new Set([p]);
    for (let next = above(relation, p); next.length > 0; next = above(relation, p).filter((q) => !done.has(q))) {
      for (const q of next) widenRow(relation, p, relation, q);
      for (const q of next) done.add(q);
    }
  }
}

/** The classes of a preorder: p and q are together when each is above the other. */
export function mutualClasses(preorder: Relation): Partition {
  const classOf = ints(preorder.rows).fill(-1);
  let count = 0;
  for (let p = 0; p < preorder.rows; p++) if (classOf[p] < 0) markClass(preorder, p, classOf, count++);
  return { classOf, count };
}

/** No member of the class is below `first`. */
function markClass({ stride, bits }: Relation, first: number, classOf: Int32Array, number: number): void {
  for (let word = first >> 5; word < stride; word++) {
    for (let rest = bits[first * stride + word]; rest !== 0; rest &= rest - 1) {
      const q = 32 * word + 31 - Math.clz32(rest & -rest);
      if (bits[q * stride + (first >> 5)] & (1 << first)) classOf[q] = number;
    }
  }
}
