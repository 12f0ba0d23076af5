import { SEDY } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
  change,
  examplePage,
  exercisePage,
  HOW_TO,
  predictPage,
  questionPage,
  reach,
  rightChoice,
  summaryPage,
  termsPage,
  tryPage,
  wrongChoice,
} from '../../lessons/pages';
import { threeRulesLesson } from './three-rules';

const NEEDLESS = 'initial s; final f; s a p; s a q; p b f; q b,c f';

export const pruningLesson: Lesson = {
  title: 'Pruning',
  summary: 'When can we delete a transition without losing a word?',
  needs: [threeRulesLesson],
  paper: `${SEDY}, section 3.2`,
  pages: [
    questionPage(
      'A choice that never helps',
      { source: NEEDLESS, lit: ['p', 'q'] },
      'After `a`, this automaton may choose `p` or `q`. But `q` can do all that `p` can, and more.',
      'So far we have only merged states. Can we also save transitions, such as the one from `s` to `p`?',
    ),
    termsPage(
      'A better transition',
      { source: NEEDLESS, lit: ['q'] },
      'A transition leads from its **source** to its **target**. Compare two transitions with the same source and the same letter, such as `s` –a→ `q` and `s` –a→ `p`. The first is better, because `q` simulates `p`, and `p` doesn’t simulate `q`.',
      'It works backwards too. Compare two transitions with the same target and the same letter. The better one is the one whose source is stronger backwards.',
      '**Pruning** deletes the worse transition. Afterwards a state may be **useless**: no accepted word passes through it. **Trimming** deletes such states.',
    ),
    examplePage(
      'Prune, then trim',
      { source: NEEDLESS, steps: ['prune', 'trim'] },
      'Press “Step forward”. We first find who simulates whom, in both directions. Then the worse transitions are deleted, and after them the useless state.',
      'The automaton goes from 5 transitions to 3 transitions, without any merge.',
    ),
    predictPage(
      'Which one can go?',
      'initial s; final f; s a p; s a q; s b r; p x f; q x,y f; r x f',
      'State `q` simulates both `p` and `r`. Which transition out of `s` can be pruned?',
      rightChoice(
        'The one to p',
        'The letter `a` also leads to `q`, which is better. The word `ax` can go through `q`.',
      ),
      wrongChoice('The one to q', 'That is the better transition. Without it, the word `ay` is lost.'),
      wrongChoice(
        'The one to r',
        'A better transition must read the same letter. No other transition reads `b`, so the word `bx` would be lost.',
      ),
    ),
    tryPage(
      'Delete it yourself',
      {
        start: NEEDLESS,
        moves: [change('remove', 's a p'), { kind: 'remove-state', state: 'p' }],
        rules: ['prune', 'trim'],
      },
      'Delete the transition from `s` to `p`. Then nothing leads to `p`, so delete that state too.',
      HOW_TO.remove,
    ),
    exercisePage(
      'One worse transition',
      'initial s; final f; s a,b p; s b q; p x,y f; q y f',
      reach(4, 'transitions', 'prune', 'trim'),
      'An arrow with two letters counts as two transitions. Prune one transition, and then delete the useless state.',
    ),
    exercisePage(
      'Look two letters ahead',
      'initial s; final f; s a p; s a,b q; s b r; p c t; q c u; r d f; t x f; u x,y f',
      reach(7, 'transitions', 'prune', 'trim'),
      'One arrow out of `s` is needless. After you delete it, two states are useless.',
    ),
    exercisePage(
      'Backwards',
      'initial s; final f; s a p; s a,b q; p x f; q x f; p y r; r c f',
      reach(6, 'transitions', 'prune', 'trim'),
      'Either of two transitions can be pruned here, but not both. One of them leaves `s`. Try to find the other: compare the arrows that come into `f`, and ask which source is stronger backwards.',
    ),
    summaryPage({ source: NEEDLESS, steps: ['prune', 'trim'] }, IDEAS.pruning, IDEAS.trimming),
  ],
};
