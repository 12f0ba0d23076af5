import { MOORE_PAPER } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
  examplePage,
  exercisePage,
  HOW_TO,
  mergeMove,
  predictPage,
  questionPage,
  reach,
  rightChoice,
  summaryPage,
  termsPage,
  tryPage,
  wrongChoice,
} from '../../lessons/pages';
import { equalityLesson } from './equality';

const WASTEFUL = 'initial s; final f; s a p; s b f; p a p; p b f; f a p; f b f';
const ENDS_IN_AB = 'initial s; final f; s a p; s b q; q a p; q b q; p a p; p b f; f a p; f b q';
const FOUR = 'initial p; final t; p a q; p b r; q a t; q b q; r a t; r b r; t a,b t';

export const minimalDfaLesson: Lesson = {
  title: 'The minimal DFA',
  summary: 'How few states can a DFA have, and how do we get there?',
  needs: [equalityLesson],
  paper: MOORE_PAPER,
  pages: [
    questionPage(
      'One state too many',
      { source: WASTEFUL, lit: ['s', 'p'] },
      'This DFA accepts the words that end in `b`. It has 3 states. But it never matters whether it is in `s` or in `p`.',
      'How can we find all such needless states? And when are we sure that none is left?',
    ),
    termsPage(
      'Telling states apart',
      { source: WASTEFUL, lit: ['s', 'p'] },
      'A state **accepts** a word if that word leads from the state to a final state. A word tells two states apart if only one of them accepts it. Here the empty word tells `f` from `s`.',
      'If no word tells two states of a DFA apart, they are equivalent. Quotient calls them **right-equivalent**. We can **merge** them into one state. All the states that are equivalent to each other form a **class**.',
      'A DFA is **minimal** if no DFA for the same language has fewer states. To get it, delete the states that no word leads to, and merge each class. Leave out the dead state too, unless the DFA must be complete.',
    ),
    examplePage(
      'Fill the table',
      { source: ENDS_IN_AB, steps: ['table-filling'] },
      'Press “Step forward”. The **table of pairs** has a cell for each two states. We write into each cell a word that tells its two states apart.',
      'One cell stays empty. Its two states merge, and 3 states are left.',
    ),
    termsPage(
      'Why it can’t be smaller',
      { source: ENDS_IN_AB, steps: ['myhill-nerode'], shows: ['data'] },
      'Cut a word into a start and an end. The start is a **prefix**, and the end is a **suffix**. In the table, each row is a prefix, and each column is a suffix. A 1 says that the two together make a word that ends in `ab`.',
      'Two prefixes with different rows must lead to different states, in every DFA. So a DFA needs one state for each different row. This is the theorem of Myhill and Nerode. In the picture, each state is named for its row.',
    ),
    predictPage(
      'Which word tells them apart?',
      { source: FOUR, lit: ['p', 'q'] },
      'Which of these words tells `p` and `q` apart?',
      wrongChoice('b', 'From `p` it leads to `r`, and from `q` to `q`. Neither is final, so both states reject it.'),
      wrongChoice('aa', 'From both states, it leads to the final state `t`. So both accept it.'),
      rightChoice('a', 'From `q`, it leads to the final state `t`. From `p`, it leads to `q`, which is not final.'),
    ),
    tryPage(
      'Merge two states',
      { start: FOUR, moves: [mergeMove('q', 'r')], rules: ['equivalent-right'] },
      'No word tells `q` and `r` apart. Both stay where they are on `b`, and go to `t` on `a`. Merge them.',
      HOW_TO.merge,
    ),
    exercisePage(
      'One empty cell',
      'initial p; final q t; p a q; p b r; q a,b t; r a r; r b p; t a,b q',
      reach(3, 'states', 'equivalent-right'),
      'Make this DFA minimal. A final and a non-final state are never equivalent, so only two pairs need a test.',
    ),
    exercisePage(
      'All the classes',
      'initial p; final t u; p a q; p b r; q a t; q b p; r a u; r b p; t a,b u; u a,b t',
      { kind: 'classes', side: 'right' },
      'Fill the table of pairs on paper. Then mark the classes.',
      HOW_TO.classes,
    ),
    exercisePage(
      'A circle that is too long',
      'initial 0; final 0 3; 0 a 1; 1 a 2; 2 a 3; 3 a 4; 4 a 5; 5 a 0',
      reach(3, 'states', 'equivalent-right'),
      'Make this DFA minimal. For each state, find the shortest word that it accepts.',
    ),
    summaryPage(
      { source: ENDS_IN_AB, steps: ['table-filling'] },
      IDEAS.tableFilling,
      'Each regular language has just one minimal DFA, apart from the names of its states. Other methods, such as Moore’s and Hopcroft’s, give the same result.',
    ),
  ],
};
