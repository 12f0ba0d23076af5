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
import { nondeterminismLesson } from './nondeterminism';

const GUESS = 'initial s; final f; s a,b s; s a p; p b f';
const BRANCHING = 'initial p; final r; p a p; p a q; q b r; r b p; q b q';

export const subsetsLesson: Lesson = {
  title: 'From NFA to DFA',
  summary: 'Can a DFA do everything that an NFA can?',
  needs: [nondeterminismLesson],
  paper: RABIN_SCOTT,
  pages: [
    questionPage(
      'Is guessing more powerful?',
      GUESS,
      'This NFA accepts the words that end in `ab`. It guesses where the end begins.',
      'A DFA can’t guess. Is there a DFA for the language of every NFA, and how can we find it?',
    ),
    termsPage(
      'A set of states is a state',
      { source: GUESS, lit: ['s', 'p'] },
      'After `a`, the active states are {`s`, `p`}. The next set depends only on this set and the next letter. There is no choice in that.',
      'So the **subset construction** makes each set one state of a DFA. It starts with the set of initial states. For each set and each letter, it collects all the states that the letter leads to. If the NFA has ε-transitions, each set also gets the ε-closures of its states.',
      'A set is final if it holds at least one final state. If a letter leads nowhere, we get the empty set ∅. That is the dead state, and we may leave it out.',
    ),
    examplePage(
      'Build the DFA',
      { source: GUESS, steps: ['determinize'] },
      'Press “Step forward”. Each set gets a capital letter as its name. The table beside the picture says which set that is.',
      'We stop when no new set appears. Only three of the eight possible sets are needed here.',
    ),
    predictPage(
      'The next set',
      { source: BRANCHING, lit: ['q', 'r'] },
      'Suppose that the DFA is in the set {`q`, `r`}. Which set does the letter `b` lead to?',
      wrongChoice('{p}', 'That is where `b` leads from `r`. Add the states that `b` leads to from `q`.'),
      wrongChoice('{q, r}', 'That is where `b` leads from `q`. Add the state that `b` leads to from `r`.'),
      rightChoice('{p, q, r}', 'From `q`, the letter `b` leads to `q` and `r`. From `r`, it leads to `p`.'),
    ),
    wordsPage(
      'One path for each word',
      { source: BRANCHING, steps: ['determinize'] },
      'Here is the DFA for the NFA of the previous page. The key under the picture says which set each state stands for.',
      'Run `abb` in the Words tab. Only one state is active at a time. Its set holds the states that would be active in the NFA.',
    ),
    drawingPage(
      'Two sets',
      { expression: '(a+b)*a', isDeterministic: true, given: 'initial s; final f; s a,b s; s a f' },
      'Turn the NFA below into a DFA. Start with the set {`s`}, and find where `a` and `b` lead. Draw one state for each set. Their names don’t matter.',
    ),
    drawingPage(
      'A set that is empty',
      { expression: 'a(a+ba)*', isDeterministic: true, given: 'initial p; final q; p a q; q a q; q a,b p' },
      'Turn the NFA below into a DFA. Write the sets on paper first. You may leave out the empty set.',
    ),
    drawingPage(
      'Four sets',
      { expression: '(a+b)*b(a+b)', isDeterministic: true, given: 'initial s; final f; s a,b s; s b p; p a,b f' },
      'Turn the NFA below into a DFA. Two of its states will be final.',
    ),
    summaryPage(
      { source: GUESS, steps: ['determinize'] },
      IDEAS.subsets,
      'So NFAs and DFAs accept the same languages. But n states have 2ⁿ sets, so the DFA can be much larger.',
    ),
  ],
};
