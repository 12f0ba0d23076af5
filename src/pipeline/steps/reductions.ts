import { seededRandom } from '../../core/random';
import { mergeByTable } from '../../core/reduce/equivalence/by-table';
import { mergeByEquivalenceCover } from '../../core/reduce/equivalence/equivalence-cover';
import { mergeEquivalent, mergeEquivalentInTurn, mergeRestricted } from '../../core/reduce/equivalence/equivalent';
import { exact } from '../../core/reduce/exact/exact';
import { shrink } from '../../core/reduce/shrink/shrink';
import { mergeByRules, mergeSimilar } from '../../core/reduce/simulation/by-preorder';
import { mergeByPreorderCover } from '../../core/reduce/simulation/preorder-cover';
import { prune } from '../../core/reduce/transitions/prune';
import { saturate } from '../../core/reduce/transitions/saturate';
import { counted, formatCount } from '../../text/english';
import {
  CLEMENTE_MAYR,
  GOUVEIA_MOREIRA_REIS,
  ILIE_NAVARRO_YU,
  ILIE_SOLIS_OBA_YU,
  KAMEDA_WEINER,
  SEDY,
} from './sources';
import { REPEAT_OPTION, type Step } from './step';

const EQUIVALENCE = {
  keepsLanguage: true,
  group: 'Merge equivalent states',
  takesEpsilon: false,
  reduces: true,
  isCertified: true,
  options: [REPEAT_OPTION],
};
const PREORDER = { ...EQUIVALENCE, group: 'Merge by simulation' };
const TRANSITIONS = { ...EQUIVALENCE, group: 'Change the transitions' };
const SMALLEST = { ...EQUIVALENCE, group: 'As small as possible' };

export const REDUCTION_STEPS: readonly Step[] = [
  {
    ...EQUIVALENCE,
    kind: 'transformation',
    name: 'equiv-right',
    title: 'Merge right-equivalent states',
    summary: 'Merges states that can copy each other’s moves (≡R).',
    aliases:
      'forward bisimulation bisimilar bisimilarity equivalence partition refinement Paige Tarjan quotient reduce',
    source: `${ILIE_NAVARRO_YU}, sections 3–4`,
    run: (nfa, { watch }) => mergeEquivalent(nfa, 'right', watch).nfa,
  },
  {
    ...EQUIVALENCE,
    kind: 'transformation',
    name: 'equiv-left',
    title: 'Merge left-equivalent states',
    summary: 'Merges states whose incoming arrows match (≡L).',
    aliases:
      'backward bisimulation bisimilar bisimilarity equivalence partition refinement Paige Tarjan quotient reduce',
    source: `${ILIE_NAVARRO_YU}, sections 3–4`,
    run: (nfa, { watch }) => mergeEquivalent(nfa, 'left', watch).nfa,
  },
  {
    ...EQUIVALENCE,
    kind: 'transformation',
    name: 'equiv-table',
    title: 'Merge by the table of pairs',
    summary: 'Marks the pairs of states that differ, and merges the unmarked pairs.',
    aliases: 'table filling marking distinguishable bisimulation equivalence',
    source: `${GOUVEIA_MOREIRA_REIS}, Algorithm 2`,
    run: (nfa, { watch }) => mergeByTable(nfa, watch).nfa,
  },
  {
    ...EQUIVALENCE,
    kind: 'transformation',
    name: 'equiv-restricted',
    title: 'Merge, and stay homogeneous',
    summary: 'Merges right-equivalent states only if the same letter enters them.',
    aliases: 'restricted equivalence',
    source: `${ILIE_NAVARRO_YU}, section 8`,
    run: (nfa, { watch }) => mergeRestricted(nfa, watch).nfa,
  },
  {
    ...EQUIVALENCE,
    kind: 'transformation',
    name: 'equiv-iterated',
    title: 'Merge right and left in turn',
    summary: 'Merges right-equivalent and then left-equivalent states, until nothing changes.',
    aliases: 'iterate alternate bisimulation equivalence',
    source: ILIE_SOLIS_OBA_YU,
    run: (nfa, { watch }) => mergeEquivalentInTurn(nfa, watch),
  },
  {
    ...EQUIVALENCE,
    kind: 'transformation',
    name: 'equiv-cover',
    title: 'Merge by the best cover',
    summary: 'Chooses the fewest right and left classes that hold every state, and merges each.',
    aliases: 'matching König vertex cover equivalence',
    source: ILIE_SOLIS_OBA_YU,
    run: (nfa, { watch }) => mergeByEquivalenceCover(nfa, watch).nfa,
  },
  {
    ...SMALLEST,
    kind: 'transformation',
    name: 'shrink',
    title: 'Shrink',
    summary: 'Tries all the quick methods, and keeps the smallest NFA. Works on large automata.',
    aliases: 'reduce minimise minimization smaller heuristic RABIT',
    source: CLEMENTE_MAYR,
    run: (nfa, { watch, progress }) => shrink(nfa, watch, progress),
  },
  {
    ...SMALLEST,
    kind: 'transformation',
    name: 'exact',
    isCertified: false,
    title: 'Minimal NFA',
    summary: 'Searches for an NFA with the fewest states. Works only on small languages.',
    aliases: 'minimise minimization minimum smallest fewest Kameda Weiner fooling set lower bound',
    source: KAMEDA_WEINER,
    options: [{ name: 'one-initial', title: 'One initial state' }, REPEAT_OPTION],
    run: (input, { options, watch, remark }) => {
      const { nfa, lowerBound, foolingSet } = exact(input, { hasOneInitial: options.has('one-initial') }, watch);
      remark(
        nfa.names.length === lowerBound
          ? `Minimal: no NFA${options.has('one-initial') ? ' with one initial state' : ''} has fewer states.`
          : `The search stopped at its limit, so a smaller NFA may exist. At least ${formatCount(lowerBound)} states are needed.`,
        { foolingSet },
      );
      return nfa;
    },
  },
  {
    ...PREORDER,
    kind: 'transformation',
    name: 'sim-right',
    title: 'Merge by simulation',
    summary: 'Merges states that simulate each other (⊆R).',
    aliases: 'forward direct similarity preorder',
    source: `${ILIE_NAVARRO_YU}, sections 5–6`,
    run: (nfa, { watch }) => mergeSimilar(nfa, 'right', watch).nfa,
  },
  {
    ...PREORDER,
    kind: 'transformation',
    name: 'sim-left',
    title: 'Merge by backward simulation',
    summary: 'Merges states that simulate each other backwards (⊆L).',
    aliases: 'similarity preorder',
    source: `${ILIE_NAVARRO_YU}, sections 5–6`,
    run: (nfa, { watch }) => mergeSimilar(nfa, 'left', watch).nfa,
  },
  {
    ...PREORDER,
    kind: 'transformation',
    name: 'preorder',
    title: 'Merge by the three rules',
    summary: 'Uses simulation in both directions. It makes one merge at a time, until no rule fits.',
    aliases: 'Champarnaud Coulon rule i ii iii',
    source: `${ILIE_NAVARRO_YU}, section 5`,
    run: (nfa, { watch }) => mergeByRules(nfa, {}, watch).nfa,
  },
  {
    ...PREORDER,
    kind: 'transformation',
    name: 'preorder-random',
    title: 'The three rules, at random',
    summary: 'Chooses each merge at random. The same seed gives the same choices.',
    aliases: 'simulation',
    source: ILIE_SOLIS_OBA_YU,
    isSeeded: true,
    run: (nfa, { seed, watch }) => mergeByRules(nfa, { random: seededRandom(seed) }, watch).nfa,
  },
  {
    ...PREORDER,
    kind: 'transformation',
    name: 'preorder-restricted',
    title: 'The three rules, staying homogeneous',
    summary: 'Merges states by the three rules only if the same letter enters them.',
    aliases: 'simulation',
    source: `${ILIE_NAVARRO_YU}, section 8`,
    run: (nfa, { watch }) => mergeByRules(nfa, { isRestricted: true }, watch).nfa,
  },
  {
    ...PREORDER,
    kind: 'transformation',
    name: 'preorder-cover',
    title: 'Best cover by the three rules',
    summary: 'Chooses the fewest sets of states that the three rules can merge.',
    aliases: 'simulation set cover',
    source: ILIE_SOLIS_OBA_YU,
    run: (input, { watch, remark }) => {
      const { nfa, coverSize, isSmallest } = mergeByPreorderCover(input, watch);
      remark(
        `The cover has ${counted(coverSize, 'set')}, ${isSmallest ? 'and no cover is smaller' : 'but the search stopped at its limit, so a smaller cover may exist'}.`,
      );
      return nfa;
    },
  },
  {
    ...TRANSITIONS,
    kind: 'transformation',
    name: 'prune',
    title: 'Prune',
    summary: 'Deletes a transition if a better transition reads the same letter.',
    aliases: 'pruning little brothers redundant remove',
    source: `${SEDY}, section 3.2`,
    run: (nfa, { watch }) => prune(nfa, watch),
  },
  {
    ...TRANSITIONS,
    kind: 'transformation',
    name: 'saturate-right',
    title: 'Saturate forwards',
    summary: 'Adds transitions into weaker states. They add no word, but may let states merge.',
    aliases: 'saturation',
    source: `${SEDY}, section 3.3`,
    run: (nfa, { watch }) => saturate(nfa, 'right', watch),
  },
  {
    ...TRANSITIONS,
    kind: 'transformation',
    name: 'saturate-left',
    title: 'Saturate backwards',
    summary: 'Adds transitions out of weaker states. They add no word, but may let states merge.',
    aliases: 'saturation',
    source: `${SEDY}, section 3.3`,
    run: (nfa, { watch }) => saturate(nfa, 'left', watch),
  },
];
