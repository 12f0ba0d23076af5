import { ILIE_NAVARRO_YU } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
  examplePage,
  exercisePage,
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
import { rightEquivalenceLesson } from './right-equivalence';

const EXTRA = 'initial s; final f; s x p; s y q; p a t; p a r; q a r; t b f; r b,c f';

export const simulationLesson: Lesson = {
  title: 'Simulation is stronger',
  summary: 'Can we merge states that accept the same words, but are not equivalent?',
  needs: [rightEquivalenceLesson],
  paper: `${ILIE_NAVARRO_YU}, sections 5–6`,
  pages: [
    questionPage(
      'The same words, but not equivalent',
      { source: EXTRA, lit: ['p', 'q'] },
      'From `p`, the words `ab` and `ac` are accepted. From `q`, the same two words are accepted. So merging them is safe.',
      'But they are not right-equivalent: `p` can go to `t`, and `q` has no move to a state like `t`. Is there a test that finds this merge?',
    ),
    termsPage(
      'Copying with a better move',
      { source: EXTRA, lit: ['r', 't'] },
      'One state **simulates** another if it can copy every move of the other. Take the question: does `r` simulate `t`? For each move of `t`, state `r` needs a move with the same letter. It must land in a state that simulates the one where `t` lands. And if `t` is final, `r` must be final too. Every state simulates itself.',
      'Here `r` simulates `t`. The only move of `t` reads `b` and goes to `f`, and `r` can do the same. But `t` doesn’t simulate `r`, because `t` can’t read `c`.',
      'We write `t` ⊆R `r` for “`r` simulates `t`”. Then `r` accepts every word that `t` accepts, so we call `r` **stronger** and `t` **weaker**. This relation is the simulation **preorder**.',
    ),
    termsPage(
      'Simulating each other',
      { source: EXTRA, lit: ['p', 'q'] },
      'Does `q` simulate `p`? If `p` goes to `r`, then `q` goes to `r` too. If `p` goes to `t`, then `q` goes to `r`, which simulates `t`. So it does.',
      'Does `p` simulate `q`? The only move of `q` reads `a` and goes to `r`. State `p` has the same move. So it does.',
      'Two states that simulate each other accept the same words, so they can merge. This is called **rule (i)**.',
    ),
    examplePage(
      'Cross out what fails',
      { source: `${EXTRA}; s d u; u a t`, steps: ['sim-right'] },
      'Press “Step forward”. Each cell of the table asks one question: does the state of its column simulate the state of its row? We cross out the cells where the answer is no.',
      'There is one more state here, `u`. Watch why it doesn’t simulate `p` or `q`. At the end, `p` and `q` simulate each other, so they merge.',
    ),
    predictPage(
      'An early choice',
      { source: 'initial s; final f; s x p; s y q; p a r; r b,c f; q a t; q a u; t b f; u c f', lit: ['p', 'q'] },
      'Again, `p` and `q` both accept `ab` and `ac`. Which of them simulates the other?',
      wrongChoice(
        'Each simulates the other',
        'Let `p` go to `r`. Then `q` must choose `t` or `u`. But `t` can’t read `c`, and `u` can’t read `b`.',
      ),
      rightChoice(
        'Only p simulates q',
        'State `r` simulates both `t` and `u`, so `p` can copy both moves of `q`. But neither `t` nor `u` simulates `r`. So simulation misses some states that accept the same words.',
      ),
      wrongChoice(
        'Only q simulates p',
        'Having more arrows doesn’t help `q`. It must copy the move to `r` with one state that reads both `b` and `c`.',
      ),
    ),
    tryPage(
      'Play it as a game',
      { start: EXTRA, moves: [mergeMove('p', 'q')], rules: ['right'] },
      'One player, called **Spoiler**, makes moves from one state. The other player, called **Duplicator**, must copy them from the other state. Spoiler wins if Duplicator can’t copy a move, or if only Spoiler is in a final state. The second state simulates the first if Spoiler can never win.',
      'Click `p` and `q`, and open the “Why?” tab. Beside “q simulates p”, choose to play as Spoiler. Whatever you try, the computer copies your moves.',
      'Then press “Leave the game”. States `p` and `q` are still selected, so press “Merge”.',
    ),
    exercisePage(
      'One merge',
      'initial s; final f; s x t; s y u; t b p; u b p; u b q; p a,c f; q c f',
      reach(5, 'states', 'right'),
      'Find two states that simulate each other. They are not `p` and `q`: only one of these two simulates the other. Decide which, and use that to compare `t` and `u`.',
    ),
    exercisePage(
      'Three candidates',
      'initial s; final f; s x p; s y q; s d u; p a t; q a r; q a t; u a r; r b,c f; t b f',
      reach(6, 'states', 'right'),
      'Of `p`, `q` and `u`, just two simulate each other. Check both directions.',
    ),
    exercisePage(
      'With loops',
      'initial s; final f; s x p; s y q; p a p; p a r; p b f; q a q; q b f; r b f',
      reach(4, 'states', 'right'),
      'With loops, the game may never end. That counts as a win for Duplicator.',
    ),
    summaryPage({ source: EXTRA, steps: ['sim-right'] }, IDEAS.simulation, IDEAS.mutualSimulation),
  ],
};
