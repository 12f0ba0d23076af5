import type { Reduction } from '../../automaton/image';
import type { Nfa, State } from '../../automaton/nfa';
import { opposite, type Side, SIDES } from '../../automaton/reverse';
import { type Augmentation, minimumVertexCover } from '../../collections/matching';
import { type Partition, partitionBy } from '../../collections/partition';
import { equivalenceOf } from '../../relation/equivalence';
import type { Algorithm, Watch } from '../../trace';
import { MergeSequence, smallest } from '../justified-merge';

export type CoverEvent =
  | { readonly kind: 'graph'; readonly classes: Record<Side, Partition> }
  | Augmentation
  | { readonly kind: 'cover'; readonly chosen: Record<Side, readonly boolean[]> };

export const EQUIVALENCE_COVER: Algorithm<{ nfa: Nfa }, CoverEvent> = { name: 'equivalence-cover' };

/**
 * The best use of ≡R and ≡L together (Ilie, Solis-Oba and Yu). Merging all the sets of a smallest cover at once can
 * change the language, so the cover is only a plan: one side's classes merge, and the other side's are found again.
 * Each state is an edge between its two classes, so a smallest cover is a smallest vertex cover of a bipartite graph.
 * With 0 a 1, 0 a 2, 1 b 3, 2 b 3, 2 c 3, from 0 to 3, it has {0} and {3} of ≡R, and {1, 2} of ≡L.
 */
export function mergeByEquivalenceCover(nfa: Nfa, watch?: Watch): Reduction {
  const trace = watch?.(EQUIVALENCE_COVER, { nfa });
  const classes = { right: equivalenceOf(nfa, 'right'), left: equivalenceOf(nfa, 'left') };
  trace?.({ kind: 'graph', classes });
  const { right, left } = classes;
  const cover = minimumVertexCover(
    { first: right.classOf, second: left.classOf, firstCount: right.count, secondCount: left.count },
    trace,
  );
  const chosen = { right: cover.first, left: cover.second };
  trace?.({ kind: 'cover', chosen });

  const isCovered = (side: Side, state: State): boolean => chosen[side][classes[side].classOf[state]];
  const plan = (side: Side, takesPart: (state: State) => boolean): MergeSequence => {
    const first = MergeSequence.of(nfa).byClasses(`equivalent-${side}`, onlyAmong(classes[side], takesPart));
    return first.byClasses(`equivalent-${opposite(side)}`, equivalenceOf(first.nfa, opposite(side)));
  };
  return smallest([
    ...SIDES.map((side) => plan(side, (state) => isCovered(side, state))),
    ...SIDES.map((side) => plan(side, (state) => !isCovered(opposite(side), state))),
    // These two make sure that the result is never worse than one equivalence alone.
    ...SIDES.map((side) => plan(side, () => true)),
  ]).finish('cover', watch);
}

/** The partition with every state that takes no part in a class of its own. */
export function onlyAmong({ classOf, count }: Partition, takesPart: (state: State) => boolean): Partition {
  return partitionBy(classOf.map((own, state) => (takesPart(state) ? own : count + state)));
}
