import { BIRGET, DENIS_LEMAY_TERLUTTE } from '../../../pipeline/steps/sources';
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
import { minimalDfaLesson } from './minimal-dfa';

const SECOND_LAST = 'initial p; final r t; p b p; p a q; q a r; q b t; r a r; r b t; t a q; t b p';
const CROSS = 'initial s; final f; s a p; s b q; p a f; q b f';
const TWO_AS = 'initial p; final r; p a q; q a r; p b p; q b q; r b r';

export const harderLesson: Lesson = {
  title: 'Why NFAs are harder',
  summary: 'An NFA can be smaller than the minimal DFA. How small can it get?',
  needs: [minimalDfaLesson],
  paper: `${DENIS_LEMAY_TERLUTTE}; ${BIRGET}`,
  pages: [
    questionPage(
      'Smaller than minimal',
      SECOND_LAST,
      'This is the minimal DFA for the words whose second letter from the end is `a`. It has 4 states, and for each pair of them, some word tells them apart. So no two states can merge.',
      'Still, an NFA with only three states accepts this language. Where does it save a state?',
    ),
    termsPage(
      'One state that is two others',
      { source: SECOND_LAST, lit: ['r'] },
      'The set of words that one state of this DFA accepts is called a **residual** of the language. The minimal DFA has one state for each residual.',
      'Here `r` accepts exactly the words that `q` or `t` accepts. Its residual is the union of two others. An NFA can be in `q` and `t` at the same time, so it doesn’t need `r`.',
      'A residual that is not a union of other residuals is called **prime**.',
    ),
    examplePage(
      'Keep only the prime states',
      { source: SECOND_LAST, steps: ['residual'] },
      'Press “Step forward”. The states get new names, and each is tested in turn. The small diagram shows which states accept all the words of which others.',
      'The result has 3 states. This method often helps, but it doesn’t always find the smallest NFA.',
    ),
    termsPage(
      'Proving that states are needed',
      { source: CROSS, lit: ['p', 'q'] },
      'Here `aa` and `bb` are accepted. Cut each after its first letter. Suppose that some NFA is in the same state at both cuts. Then the two words can swap their suffixes, so `ab` and `ba` are accepted too. But they must be rejected. So the two cuts need different states.',
      'A **fooling set** is a list of accepted words, each cut into a prefix and a suffix. If any two of them swap their suffixes, at least one of the two new words is rejected. Every NFA needs one state for each word in the list.',
    ),
    predictPage(
      'Which two need different states?',
      TWO_AS,
      'This automaton accepts the words with exactly two `a`’s. A dot marks the cut. Which two cut words form a fooling set?',
      wrongChoice(
        'a·a and ab·a',
        'Swapping the suffixes gives `aa` and `aba` again. Both are accepted, so the two cuts can share a state.',
      ),
      rightChoice(
        'a·a and aa·b',
        'Swapping the suffixes gives `ab` and `aaa`. They are rejected, so the two cuts need different states.',
      ),
      wrongChoice('a·b and a·a', 'Each word of a fooling set must be accepted, and `ab` is not.'),
    ),
    toolPage(
      'try',
      'Build a fooling set',
      { source: CROSS, tool: 'fooling-set' },
      'Under “Your turn”, type the prefix `a` and the suffix `a`, and press “Add”. Then add `b` and `b`.',
      'A cut may also be at the start or the end of a word. Add `aa` with an empty prefix, and `aa` with an empty suffix. Four rows prove that this NFA is minimal.',
    ),
    toolPage(
      'exercise',
      'One row for each state',
      { source: TWO_AS, tool: 'fooling-set', target: 3 },
      'Prove that this automaton is a minimal NFA. For each state, take a prefix that leads to it, and a suffix that it accepts.',
    ),
    toolPage(
      'exercise',
      'Choose with care',
      { source: 'initial s; final f; s a p; s b q; p a,b f; q b,c f', tool: 'fooling-set', target: 4 },
      'Prove that this NFA is minimal. Both `p` and `q` accept `b`, so that is a poor suffix for them.',
    ),
    summaryPage(
      { source: SECOND_LAST, steps: ['residual'] },
      'An NFA can be in several states at once. So it can be smaller than the minimal DFA, and merging alone may not find it. A language can even have several different minimal NFAs.',
      'A fooling set proves that a number of states is needed. But no fast method is known that always finds a minimal NFA. The next lessons show fast methods that come close.',
    ),
  ],
};
