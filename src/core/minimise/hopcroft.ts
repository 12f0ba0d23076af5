import type { Letter } from '../automaton/alphabet';
import { flags, type Nfa } from '../automaton/nfa';
import type { State } from '../automaton/transitions';
import { groupBy } from '../collections/grouping';
import { partitionBy } from '../collections/partition';
import { RefinablePartition, type Block } from '../collections/refinable-partition';
import type { EquivalenceEvent, EquivalenceSubject } from '../reduce/equivalence/equivalent';
import { quotient } from '../reduce/quotient';
import type { Algorithm, Watch } from '../trace';

// Hopcroft's refinement of a complete DFA. O(m log n). A block and a letter are taken from the waiting list, and each
// block is split into the states that the letter leads into that block, and the others.
// Invariant: if a letter leads two states of one block into different blocks, one of those waits with that letter. So
// when a block splits that isn't waiting, only its smaller half need wait, and an empty list means stable blocks.
// With 0 a 1, 1 a 2, 2 a 3, 3 a 3 and 3 final, {3} waits and splits off {2}. Then {2} waits, and splits off {1}.

/** A block and a letter are taken from the waiting list, which then holds `waiting`. */
export interface HopcroftTurn {
  readonly kind: 'splitter';
  readonly block: Block;
  readonly letter: Letter;
  readonly rest: readonly Block[];
  readonly waiting: readonly (readonly [Block, Letter])[];
}

export type HopcroftEvent = Exclude<EquivalenceEvent, { kind: 'splitter' }> | HopcroftTurn;

export const HOPCROFT: Algorithm<EquivalenceSubject, HopcroftEvent> = { name: 'hopcroft' };

export function hopcroft(dfa: Nfa, watch?: Watch): Nfa {
  const trace = watch?.(HOPCROFT, { nfa: dfa, side: 'right' });
  const start = partitionBy(flags(dfa, dfa.final));
  const blocks = new RefinablePartition(start);
  trace?.({ kind: 'start', blockOf: start.classOf });

  // A block or a state, together with a letter, is one number.
  const width = dfa.alphabet.length - 1;
  const { source, letter, target } = dfa.transitions;
  const entering = groupBy(
    target.map((to, t) => to * width + letter[t] - 1),
    target.length,
  );
  const sources = entering.items.map((t) => source[t]);
  const waiting: number[] = [];
  const isWaiting = new Uint8Array(target.length);
  const wait = (block: Block, newBlock: Block): void => {
    const smaller = blocks.sizeOf(newBlock) <= blocks.sizeOf(block) ? newBlock : block;
    for (let column = width - 1; column >= 0; column--) {
      const entry = (isWaiting[block * width + column] ? newBlock : smaller) * width + column;
      isWaiting[entry] = 1;
      waiting.push(entry);
    }
  };
  const pairOf = (entry: number): [Block, Letter] => [Math.floor(entry / width), (entry % width) + 1];
  if (start.count === 2) wait(0, 1);

  for (let entry = waiting.pop(); entry !== undefined && blocks.count < dfa.names.length; entry = waiting.pop()) {
    isWaiting[entry] = 0;
    const [splitter, read] = pairOf(entry);
    trace?.({ kind: 'splitter', block: splitter, letter: read, rest: [], waiting: waiting.map(pairOf).reverse() });
    const readers: State[] = [];
    for (const state of blocks.members(splitter)) {
      const key = state * width + read - 1;
      for (let at = entering.start[key]; at < entering.start[key + 1]; at++) readers.push(sources[at]);
    }
    blocks.split(readers, (block, newBlock) => {
      wait(block, newBlock);
      trace?.({ kind: 'split', test: 'into-splitter', letter: read, block, newBlock, moved: blocks.members(newBlock) });
    });
  }
  trace?.({ kind: 'stable' });
  return quotient(dfa, blocks.toPartition(), trace).nfa;
}
