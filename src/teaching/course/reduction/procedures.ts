import type { HandMove } from '../../../formats/document/hand';
import { SEDY } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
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
import { whyReduceLesson } from './why-reduce';

const INFIX = 'initial s; final f; s x p; p a q; q b r; r x f; s y t; t a u; u b v; v y f';
const FOLDED = { source: INFIX, steps: ['procedures'] };

function fold(...pairs: string[]): HandMove {
  return { kind: 'fold', pairs: pairs.map(([left, right]) => [left, right]) };
}

export const proceduresLesson: Lesson = {
  title: 'Procedures',
  summary: 'Can we keep a repeated part only once?',
  needs: [whyReduceLesson],
  paper: `${SEDY}, sections 3.4 and 4.1`,
  pages: [
    questionPage(
      'The same middle, twice',
      { source: INFIX, lit: ['p', 'q', 'r', 't', 'u', 'v'] },
      'This automaton accepts `xabx` and `yaby`. Both paths read `ab` in the middle.',
      'We can’t merge the two middles, because then `xaby` would be accepted too. The automaton must remember its first letter. Could something other than the state remember it?',
    ),
    termsPage(
      'A stack remembers the way',
      FOLDED,
      'A **stack** is a small memory. A transition can push a **stack symbol**, such as ①, onto it. Another transition can pop that symbol off, but only if the symbol is there. An automaton with a stack is a **pushdown automaton**.',
      'The label `x`, ε/① means: read `x`, pop nothing, and push ①. The label `x`, ①/ε means: read `x`, pop ①, and push nothing.',
      'In the picture, the middle is there only once. It is a **procedure**, like a function in a program. Each of its states stands for two old states: the key under the picture says which.',
    ),
    termsPage(
      'Calls and returns',
      FOLDED,
      'A **call** is a transition into the procedure. It pushes a symbol that says where the word came from. A **return** is a transition out of the procedure. It pops the symbol, so the word leaves by the right way. One way of reading a word, with its states and its stack, is called a **run**.',
      'Turning two paths into one procedure is called **folding**. Its **gain** is the number of transitions that it saves.',
    ),
    termsPage(
      'Inside the procedure',
      { source: `${INFIX}; q c q`, steps: ['procedures'] },
      'The two old paths are the **copies** of the procedure. A **procedure transition** belongs to both copies, like the one with `a`. It doesn’t look at the stack, and is drawn thick.',
      'In this picture, only the first copy has a loop with `c`. So that loop must test the stack symbol: it pops ①, and pushes ① again. Such a transition is called **auxiliary**, and is drawn with dashes and dots.',
    ),
    examplePage(
      'Fold the two middles',
      { source: INFIX, steps: ['procedures'] },
      'Press “Step forward”. The two copies are paired state by state, and each transition gets its new job.',
      'The automaton goes from 8 transitions to 6 transitions, so the gain is two.',
    ),
    predictPage(
      'A mixed word',
      FOLDED,
      'What happens when this automaton reads `xaby`?',
      wrongChoice(
        'It is accepted',
        'The arrows spell `xaby`, but the stack must fit too. Which symbol did the call with `x` push?',
      ),
      wrongChoice('The run stops at the a', 'A procedure transition doesn’t look at the stack. Every run can take it.'),
      rightChoice(
        'The run stops at the y',
        'The call with `x` pushed one symbol, but the return with `y` needs the other. So the word is rejected.',
      ),
    ),
    tryPage(
      'Fold it yourself',
      { start: INFIX, moves: [fold('pt', 'qu', 'rv')], rules: ['fold'] },
      'Press “Fold paths”. Click `p`, `q` and `r`, in this order. Press “Other path”, and click `t`, `u` and `v`. The page tells you the gain. Then press “Fold”.',
      'Afterwards, run `xabx` and `xaby` in the Words tab, and watch the stack symbol.',
    ),
    exercisePage(
      'A short procedure',
      'initial s; final f; s x p; p a q; q x f; s y r; r a t; t y f',
      reach(5, 'transitions', 'fold'),
      'Both paths read `a` in the middle. A path to fold needs both ends of that transition.',
      HOW_TO.fold,
    ),
    exercisePage(
      'A loop inside',
      'initial s; final f; s x p; p a q; q b q; q c r; r x f; s y t; t a u; u b u; u c v; v y f',
      reach(7, 'transitions', 'fold'),
      'A loop is shared too, if both copies have it.',
    ),
    exercisePage(
      'Not side by side',
      'initial s; final f; s x p; p a q; q b r; r x f; s y t; t c u; u a v; v b w; w y f',
      reach(7, 'transitions', 'fold'),
      'The two copies don’t start at the same distance from `s`. Pair the states that read the same letters.',
    ),
    summaryPage(
      FOLDED,
      IDEAS.procedures,
      'We count transitions here, because a stack symbol can stand in for a state. Only a transition that both copies share is a real saving.',
    ),
  ],
};
