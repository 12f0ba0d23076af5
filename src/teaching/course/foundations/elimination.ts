import { DELGADO_MORAIS } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
  examplePage,
  predictPage,
  questionPage,
  rightChoice,
  summaryPage,
  termsPage,
  toolPage,
  wrongChoice,
} from '../../lessons/pages';
import { expressionsLesson } from './expressions';

const LOOP = 'initial p; final r; p a q; q b q; q c r; p d r';
const LADDER = 'initial p; final p; p a q; q b p; q a r; r b q';
const TRIANGLE = 'initial p; final p; p a q; q a r; r a p; q b p; r b q';

export const eliminationLesson: Lesson = {
  title: 'From automaton to expression',
  summary: 'Can every automaton be written as a regular expression?',
  needs: [expressionsLesson],
  paper: DELGADO_MORAIS,
  pages: [
    questionPage(
      'The way back',
      LADDER,
      'We can turn every regular expression into an automaton. Here is an automaton that nobody made from an expression. Its paths can go back and forth in many ways.',
      'Is there an expression for its language? And how could a program find it?',
    ),
    termsPage(
      'Arrows that carry expressions',
      { source: LOOP, lit: ['q'] },
      'Every path through `q` reads `a`, then any number of `b`’s, and then `c`. So one arrow with the expression `ab*c` can replace `q`. If there is an arrow already, we join the two with `+`. Here that gives `d+ab*c`.',
      '**State elimination** takes out one state after another in this way. First it adds a new initial state and a new final state, joined to the old ones by ε-transitions. When only these two are left, their arrow holds the answer.',
    ),
    examplePage(
      'Take out three states',
      { source: LADDER, steps: ['to-expression'] },
      'Press “Step forward”. For each state, watch the three parts: the way in, the loop, and the way out.',
      'If a path goes from `q` through `r` back to `q`, the new arrow is a loop.',
    ),
    predictPage(
      'Take out q',
      { source: 'initial p; final r; p b q; q a q; q b r; p a r', lit: ['q'] },
      'We take out `q`. Which expression is then on the arrow from `p` to `r`?',
      wrongChoice(
        'ba*b',
        'That covers the paths through `q`. But the arrow had the letter `a` before, and must keep it.',
      ),
      wrongChoice('a + bab', 'The loop on `q` can be used any number of times, or not at all. So it needs a star.'),
      rightChoice(
        'a + ba*b',
        'The old arrow reads `a`. The paths through `q` read `b`, then the loop with a star, and then `b`.',
      ),
    ),
    toolPage(
      'try',
      'The order changes the size',
      { source: LADDER, steps: ['to-expression'], at: { stage: 0, frame: 0 }, tool: 'elimination-order' },
      'Every order gives a right answer, but some answers are much longer. Under “Your turn”, take out `q` first, and look at the number of letters.',
      'Then press “Clear”, and take out `r` first. A state with few arrows is cheap, because few paths go through it.',
    ),
    toolPage(
      'exercise',
      'Write the expression',
      { source: 'initial p; final q; p a p; p b q; q c p', second: '', tool: 'venn' },
      'Find an expression for this automaton, and type it under “Your turn”. Use `+` for “or”, and `*` for “any number of times”.',
      'If you take out `q` first, `p` gets a second loop. The diagram shows a word that you still get wrong.',
    ),
    toolPage(
      'exercise',
      'Two final states',
      { source: 'initial p; final p r; p a q; q b q; q a r; r b p', second: '', tool: 'venn' },
      'Find an expression for this automaton. A word may end in `p` or in `r`. You can write ε as `()`.',
    ),
    toolPage(
      'exercise',
      'The cheapest order',
      { source: TRIANGLE, steps: ['to-expression'], at: { stage: 0, frame: 0 }, tool: 'elimination-order', target: 6 },
      'Choose an order of all three states that gives an expression with only six letters. For each state, count the paths that go through it.',
    ),
    summaryPage(
      LADDER,
      IDEAS.elimination,
      'So expressions, NFAs and DFAs all describe the same languages. These languages are called **regular**.',
    ),
  ],
};
