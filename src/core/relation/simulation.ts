import { flags, type Nfa, type State } from '../automaton/nfa';
import type { Side } from '../automaton/reverse';
import type { Budget } from '../budget';
import { componentsOf } from '../collections/components';
import { ints } from '../collections/ints';
import { respecting, type Relation } from '../collections/relation';
import { enforceLimit } from '../limits';
import { arrowTableOf, type ArrowTable } from './arrow-table';

// q simulates p if q is final where p is, and answers each move p a p′ with a move q a q′ such that q′ simulates p′.
// Row p starts with all that finality allows. The loop takes a target p′, finds the letters by which each q reaches row
// p′ (its `answers`), and for each arrow p → p′ strikes from row p every q that lacks one of the arrow's letters. A
// state whose row has shrunk waits to be a target again. Working back from the final states keeps the rows short.
//
// Invariant: row p holds every simulator of p. Once a target has been taken, and while it doesn't wait, each arrow into
// it is answered by the whole row of its source. Every state is taken, so in the end the rows are the largest
// simulation.
//
// With 0 a 1, 1 a 2, 2 a 2 and 2 final, row 2 is {2} and the others are full. Target 2: only 1 and 2 reach {2}, so row
// 1 becomes {1, 2}. Target 1: all three reach {1, 2}, so row 0 stays full.

/** ⊆R or ⊆L: row p has the states that simulate p. It gives what `preorderByCounters` gives, a whole row at a time. */
export function simulation(nfa: Nfa, side: Side, budget?: Budget): Relation {
  enforceLimit('preorderStates', nfa.names.length);
  const ends = side === 'right' ? nfa.final : nfa.initial;
  const refiner = new RowRefiner(arrowTableOf(nfa, side), flags(nfa, ends), ends.length);
  refiner.run();
  budget?.spend(20 * nfa.transitions.source.length + refiner.work);
  return refiner.simulators;
}

/** Each loop is a small method over typed arrays, so that a fresh process compiles it early, and allocates nothing in it. */
class RowRefiner {
  readonly simulators: Relation;
  work = 0;
  private readonly rowSize: Int32Array;

  /** A state's answer is the letters by which it reaches a simulator of the target in hand. It is laid out like an arrow. */
  private readonly answers: Int32Array;
  /** A row of bits with the states whose answers have been found for this target. The others have none, or aren't asked. */
  private readonly answered: Int32Array;

  constructor(
    private readonly arrows: ArrowTable,
    /** Whether a state's row is short enough to be worth starting from: at first, those of the final states. */
    private readonly isReady: Uint8Array,
    finalCount: number,
  ) {
    const count = isReady.length;
    this.simulators = respecting(isReady);
    this.rowSize = ints(count);
    for (let state = 0; state < count; state++) this.rowSize[state] = isReady[state] ? finalCount : count;
    this.answers = ints(count * arrows.size);
    this.answered = ints(this.simulators.stride);
  }

  /** A component is settled before those that lead to it, so outside cycles each state is taken once. */
  run(): void {
    const { start, items, componentOf } = componentsOf(this.arrows);
    const isWaiting = new Uint8Array(items.length);
    for (let component = 0; start[component] < items.length; component++)
      this.settle(items, start[component], start[component + 1], componentOf, isWaiting);
  }

  /** The component's part of `queue` serves as a ring of its waiting states. */
  private settle(queue: Int32Array, first: number, end: number, componentOf: Int32Array, isWaiting: Uint8Array): void {
    const { into, incoming, size } = this.arrows;
    const length = end - first;
    let added = 0;
    for (let i = first; i < end; i++) if (this.isReady[queue[i]]) isWaiting[(queue[first + added++] = queue[i])] = 1;
    added ||= 1;
    for (let taken = 0; taken < added; taken++) {
      const target = queue[first + (taken % length)];
      isWaiting[target] = 0;
      this.turnTo(target);
      for (let arrow = into[target]; arrow < into[target + 1]; arrow += size) {
        const source = incoming[arrow];
        if (!this.narrow(source, arrow) || isWaiting[source] || componentOf[source] !== componentOf[target]) continue;
        isWaiting[source] = 1;
        queue[first + (added++ % length)] = source;
      }
    }
  }

  /** Finds the answers from the target's simulators, or from those of its sources, whichever are fewer. */
  private turnTo(target: State): void {
    const { into, incoming, size } = this.arrows;
    let asked = 0;
    for (let arrow = into[target]; arrow < into[target + 1]; arrow += size) asked += this.rowSize[incoming[arrow]] - 1;
    this.answered.fill(0);
    if (asked >= this.rowSize[target]) return this.answerBackwards(target);
    for (let arrow = into[target]; arrow < into[target + 1]; arrow += size)
      if (this.rowSize[incoming[arrow]] > 1) this.answerForwards(incoming[arrow], target);
  }

  private answerBackwards(target: State): void {
    const { stride, bits } = this.simulators;
    for (let word = 0, left = this.rowSize[target]; left > 0; word++)
      for (let rest = bits[target * stride + word]; rest !== 0; rest &= rest - 1, left--)
        this.answerInto(32 * word + 31 - Math.clz32(rest & -rest));
  }

  private answerForwards(source: State, target: State): void {
    const { stride, bits } = this.simulators;
    for (let word = 0; word < stride; word++) {
      const row = bits[source * stride + word];
      if (row === 0) continue;
      for (let rest = row & ~this.answered[word]; rest !== 0; rest &= rest - 1)
        this.answerOf(32 * word + 31 - Math.clz32(rest & -rest), target);
      this.answered[word] |= row;
    }
  }

  private answerInto(simulator: State): void {
    const { answers, answered } = this;
    const { into, incoming, size } = this.arrows;
    const end = into[simulator + 1];
    this.work += 3 * (end - into[simulator]);
    for (let arrow = into[simulator]; arrow < end; arrow += size) {
      const state = incoming[arrow];
      const at = state * size;
      if (answered[state >> 5] & (1 << state)) {
        for (let word = 1; word < size; word++) answers[at + word] |= incoming[arrow + word];
      } else {
        answered[state >> 5] |= 1 << state;
        for (let word = 1; word < size; word++) answers[at + word] = incoming[arrow + word];
      }
    }
  }

  private answerOf(state: State, target: State): void {
    const { answers } = this;
    const { outOf, outgoing, size } = this.arrows;
    const { stride, bits } = this.simulators;
    const at = state * size;
    const row = target * stride;
    const end = outOf[state + 1];
    this.work += 2 * (end - outOf[state]);
    for (let word = 1; word < size; word++) answers[at + word] = 0;
    for (let arrow = outOf[state]; arrow < end; arrow += size)
      if (bits[row + (outgoing[arrow] >> 5)] & (1 << outgoing[arrow]))
        for (let word = 1; word < size; word++) answers[at + word] |= outgoing[arrow + word];
  }

  /** Keeps, of the simulators of an arrow's source, those that can answer the arrow. Tells whether its row is new. */
  private narrow(source: State, arrow: number): boolean {
    const before = this.rowSize[source];
    const wasReady = this.isReady[source];
    this.isReady[source] = 1;
    if (before === 1) return !wasReady;
    const { answers, answered } = this;
    const { clz32 } = Math;
    const { incoming, size } = this.arrows;
    const { stride, bits } = this.simulators;
    const firstLetters = incoming[arrow + 1];
    let count = 0;
    for (let word = 0, at = source * stride; word < stride; word++, at++) {
      let kept = bits[at];
      if (kept === 0) continue;
      kept &= answered[word];
      for (let rest = kept, bit; rest !== 0; rest ^= bit) {
        bit = rest & -rest;
        const answer = (32 * word + 31 - clz32(bit)) * size;
        let lacking = firstLetters & ~answers[answer + 1];
        for (let part = 2; part < size && lacking === 0; part++)
          lacking = incoming[arrow + part] & ~answers[answer + part];
        if (lacking === 0) count++;
        else kept ^= bit;
      }
      bits[at] = kept;
    }
    this.work += stride + 6 * count;
    this.rowSize[source] = count;
    return count < before || !wasReady;
  }
}
