import { lettersOf, type Letter } from '../automaton/alphabet';
import type { Nfa, State } from '../automaton/nfa';
import { group, groupBy } from '../collections/grouping';
import type { Partition } from '../collections/partition';
import { RefinablePartition, type Block } from '../collections/refinable-partition';
import type { Trace } from '../trace';
import { CompoundBlocks } from './compound-blocks';
import { MoveCounters, type Count } from './move-counters';

// The coarsest refinement of a partition in which the states of a block reach the same blocks by each letter (Paige and
// Tarjan 1987, with one relation per letter). O(m log n) time and O(m + n) space. The paper's Q is `blocks`, its X is
// `groups`, B is the `splitter`, and count(x, S) is in `counters`.
//
// Invariant: for each group and letter, either all the states of a block have a move into the group, or none has. A
// round cuts a group into a splitter and the rest, and restores this from the moves into the splitter alone: a state
// has a move into the rest just if it has fewer into the splitter than into the group. It ends when each group is one
// block.
//
// With 0 a 1, 0 a 3, 1 a 3, 2 a 3, the blocks {0, 1, 2} and {3} form one group. 0, 1 and 2 each have a move into the
// splitter {3}, but 0 has two into the group. So it parts from 1 and 2, which stay together.

/** What the states that leave a block can do with a letter, and the others can't. */
export type SplitTest = 'has-move' | 'into-splitter' | 'only-into-splitter';

export interface Split {
  readonly kind: 'split';
  readonly test: SplitTest;
  readonly letter: Letter;
  readonly block: Block;
  readonly newBlock: Block;
  readonly moved: readonly State[];
}

export type PartitionEvent =
  | { readonly kind: 'start'; readonly blockOf: Int32Array }
  | { readonly kind: 'splitter'; readonly block: Block; readonly rest: readonly Block[] }
  | { readonly kind: 'count'; readonly letter: Letter; readonly counts: readonly Count[] }
  | Split
  | { readonly kind: 'stable' };

export function coarsestStablePartition(nfa: Nfa, start: Partition, trace?: Trace<PartitionEvent>): Partition {
  const { source, letter } = nfa.transitions;
  const blocks = new RefinablePartition(start);
  const groups = new CompoundBlocks(nfa.names.length, start.count);
  const counters = new MoveCounters(nfa.transitions, nfa.alphabet.length);
  trace?.({ kind: 'start', blockOf: start.classOf });

  const splitOff = (states: readonly State[], test: SplitTest, a: Letter): void =>
    blocks.split(states, (block, newBlock) => {
      groups.addBeside(block, newBlock);
      trace?.({ kind: 'split', test, letter: a, block, newBlock, moved: blocks.members(newBlock) });
    });

  // Make every block stable with respect to the first group, which is all of Q.
  const byLetter = groupBy(letter, nfa.alphabet.length);
  for (const a of lettersOf(nfa.alphabet)) {
    const readers: State[] = [];
    for (const t of group(byLetter, a)) if (readers.at(-1) !== source[t]) readers.push(source[t]);
    splitOff(readers, 'has-move', a);
  }

  while (groups.hasCompound && blocks.count < nfa.names.length) {
    const { splitter, sibling } = groups.separateSmaller((block) => blocks.sizeOf(block));
    trace?.({ kind: 'splitter', block: splitter, rest: groups.groupWith(sibling) });

    for (const a of counters.gather(blocks.members(splitter))) {
      const counts: Count[] | undefined = trace && [];
      const { into, onlyInto } = counters.separate(a, counts);
      if (counts) trace?.({ kind: 'count', letter: a, counts });
      // The three-way split: moves into the rest of the group only, into both parts, or into the splitter only.
      splitOff(into, 'into-splitter', a);
      splitOff(onlyInto, 'only-into-splitter', a);
    }
  }

  trace?.({ kind: 'stable' });
  return blocks.toPartition();
}
