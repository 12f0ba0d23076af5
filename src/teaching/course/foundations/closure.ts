import { RABIN_SCOTT } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
  drawingPage,
  examplePage,
  predictPage,
  questionPage,
  rightChoice,
  summaryPage,
  termsPage,
  wordsPage,
  wrongChoice,
} from '../../lessons/pages';
import { eliminationLesson } from './elimination';
import { subsetsLesson } from './subsets';

const EVEN = 'initial p; final p; p a q; q a p; p b p; q b q';
const ENDS_IN_B = 'initial r; final t; r a r; r b t; t b t; t a r';
const ENDS_IN_A = 'initial s; final f; s a,b s; s a f';

export const closureLesson: Lesson = {
  title: 'Not, and, or',
  summary: 'How can we build an automaton for “this and that” from two smaller ones?',
  needs: [subsetsLesson, eliminationLesson],
  paper: RABIN_SCOTT,
  pages: [
    questionPage(
      'Two conditions at once',
      EVEN,
      'This DFA accepts the words with an even number of `a`’s. It is just as easy to draw a DFA for the words that end in `b`.',
      'Now we want the words that meet both conditions. Must we start again, or can we put the two DFAs together?',
    ),
    termsPage(
      'Pairs of states',
      { source: EVEN, second: ENDS_IN_B, steps: ['intersect'] },
      'The **product** of two automata runs both at the same time. Each of its states is a pair: where the first automaton is, and where the second is. A letter moves both halves of the pair.',
      'In the picture, the first half is `p` for an even number of `a`’s, and `q` for an odd number. The second half is `t` if the last letter was `b`, and `r` otherwise.',
      'The **intersection** of two languages has the words that are in both. For it, a pair is final if both halves are final. The **union** has the words that are in at least one language. For it, one final half is enough, but both automata must be complete.',
    ),
    examplePage(
      'Build the product',
      { source: EVEN, second: ENDS_IN_B, steps: ['intersect'] },
      'Press “Step forward”. The pairs stand in rows and columns, with one automaton along each side.',
      'Each arrow of the product comes from one arrow in each of the two automata.',
    ),
    termsPage(
      'All the other words',
      { source: EVEN, steps: ['complement'] },
      'The **complement** of a language has all the words over the alphabet that are not in the language.',
      'In a complete DFA, each word has exactly one path. So we make each final state non-final, and each non-final state final. The picture shows the result for our first DFA: now the number of `a`’s must be odd.',
    ),
    predictPage(
      'The same trick on an NFA',
      ENDS_IN_A,
      'This NFA accepts the words that end in `a`. Suppose that we make `s` final, and `f` non-final. Does the result accept the complement?',
      wrongChoice(
        'Yes',
        'Follow the word `a` in the new automaton. It has two paths. Does one of them end in a final state?',
      ),
      rightChoice(
        'No',
        'The word `a` has a path to `s` and a path to `f`. So it is accepted both before and after the swap.',
      ),
    ),
    examplePage(
      'First make it a DFA',
      { source: ENDS_IN_A, steps: ['complement'] },
      'Press “Step forward”. We try the swap, and see it fail. Then the subset construction gives a complete DFA, and on that the swap works.',
    ),
    wordsPage(
      'Try the union',
      { source: EVEN, second: ENDS_IN_B, steps: ['union'] },
      'This is the product for the union: an even number of `a`’s, or `b` at the end. The arrows are as before, but three pairs are final.',
      'Run `ab`, `aa` and `ba` in the Words tab. Which of them meets neither condition?',
    ),
    drawingPage(
      'Don’t forget the dead state',
      { expression: 'ε + b(a+b)*', isDeterministic: true, given: 'initial s; final f; s a f; f a,b f' },
      'Draw a DFA for the complement of the DFA below. That DFA is not complete, so add its dead state before you swap.',
    ),
    drawingPage(
      'Both conditions',
      { expression: '((a+b)(a+b))*(a+b)a', isDeterministic: true },
      'Draw a DFA for the words that have an even number of letters and end in `a`. Each condition needs two states, so the product has four pairs.',
    ),
    drawingPage(
      'Choose the final pairs',
      { expression: 'a*(ba*ba*)*ba*a', isDeterministic: true },
      'Draw a DFA for the words that end in `a`, and have an odd number of `b`’s. Build the product, and then decide which pairs are final.',
    ),
    summaryPage(
      { source: EVEN, second: ENDS_IN_B, steps: ['intersect'] },
      'The product runs two automata at the same time. Each of its states is a pair of states. For the intersection, both halves of a final pair must be final. For the union of two complete automata, one is enough.',
      IDEAS.complement,
      'So these operations always give a regular language again. We say that the regular languages are closed under them.',
    ),
  ],
};
