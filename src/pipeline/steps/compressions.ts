import { procedures } from '../../core/pushdown/folding/improved';
import { proceduresByPaper } from '../../core/pushdown/folding/paper';
import { unfold } from '../../core/pushdown/unfold';
import { approximate } from '../../core/reduce/approximate/approximate';
import { counted } from '../../text/english';
import { precisionInWords } from './remarks';
import { CESKA, SEDY } from './sources';
import type { Step } from './step';

const PUSHDOWN = { takesEpsilon: true, keepsLanguage: true, group: 'Fold into procedures', reduces: true };

/** The steps that give up being an equivalent NFA, for a stack or for more words. */
export const COMPRESSION_STEPS: readonly Step[] = [
  {
    ...PUSHDOWN,
    kind: 'folding',
    name: 'procedures',
    isCertified: true,
    title: 'Procedures',
    summary: 'Keeps each repeated part only once. A stack symbol remembers which copy a run is in.',
    aliases: 'fold pushdown PDA subroutine compress',
    source: `${SEDY}, with the future work of section 7`,
    options: [
      { name: 'effort', title: 'Effort', isMinor: true, fromStates: 50, number: { usual: 1, least: 0.1, most: 100 } },
    ],
    run: (nfa, context) => procedures(nfa, { ...context, effort: context.valueOf('effort') }),
  },
  {
    ...PUSHDOWN,
    kind: 'folding',
    name: 'procedures-paper',
    isCertified: true,
    title: 'Procedures, as in the paper',
    summary: 'Folds the best path in the subproduct, until no path saves a transition.',
    aliases: 'pushdown PDA',
    source: `${SEDY}, sections 2.4 and 4`,
    run: (nfa, context) => {
      const { pushdown, isExact } = proceduresByPaper(nfa, context);
      if (!isExact) context.remark('The subproduct was large, so only some of its paths were tried.');
      return pushdown;
    },
  },
  {
    ...PUSHDOWN,
    kind: 'unfolding',
    name: 'unfold',
    title: 'Unfold',
    summary: 'Turns procedures back into an NFA, with one state for each state and stack symbol.',
    aliases: 'expand inline',
    run: (pushdown, { watch }) => unfold(pushdown, watch).nfa,
  },
  {
    kind: 'transformation',
    group: 'Allow extra words',
    name: 'approximate',
    title: 'Approximate',
    summary: 'Keeps only the most visited states. The result may accept extra words.',
    aliases: 'over-approximation filter',
    source: CESKA,
    takesEpsilon: false,
    keepsLanguage: false,
    isSeeded: true,
    readsWords: true,
    options: [{ name: 'keep', title: 'Share to keep', number: { usual: 0.3, least: 0.001, most: 1 } }],
    run: (nfa, { valueOf, wordsIn, seed, watch, remark }) => {
      const approximation = approximate(nfa, { keep: valueOf('keep'), seed, words: wordsIn?.(nfa.alphabet) }, watch);
      const { gained, counted: sample } = approximation;
      const basis = sample.areGiven ? `It counted your ${counted(sample.words, 'word')}. ` : '';
      const change =
        gained === 'none'
          ? 'The language happens to be the same.'
          : `The language ${gained === 'undecided' ? 'may have' : 'has'} changed.`;
      remark(`${basis}${change} ${precisionInWords(approximation)}`, typeof gained === 'string' ? {} : { gained });
      return approximation.nfa;
    },
  },
];
