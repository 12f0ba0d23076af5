import { KAMEDA_WEINER } from '../../../pipeline/steps/sources';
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
  toolPage,
  tryPage,
  wrongChoice,
} from '../../lessons/pages';
import { harderLesson } from '../foundations/harder';
import { saturationLesson } from './saturation';

const STUBBORN = 'initial p; final p q; p a q; q b q; q b r; r a q';
const CROSS = 'initial s; final f; s a p; s b q; p a f; q b f';

export const minimumLesson: Lesson = {
  title: 'No method is always minimal',
  summary: 'Do our rules always lead to the smallest NFA?',
  needs: [harderLesson, saturationLesson],
  paper: KAMEDA_WEINER,
  pages: [
    questionPage(
      'Is this the end?',
      STUBBORN,
      'This automaton has 3 states. No rule lets us merge two of them or prune a transition, and saturation doesn’t change that.',
      'An NFA is minimal if no NFA for the same language has fewer states. Is this one minimal? And how could we ever be sure?',
    ),
    termsPage(
      'What one state can do',
      { source: CROSS, lit: ['p', 'q'] },
      'Take a state of any NFA. Some prefixes lead to it, and it accepts some suffixes. Each of these prefixes with each of these suffixes makes an accepted word. The prefixes and suffixes together are called a **grid**.',
      'Here the grid of `p` has the prefix `a` and the suffix `a`. The grid of `q` has `b` and `b`. One grid can’t hold both, because `ab` is rejected.',
      'We can find grids from the language alone, without an NFA. So we look for a few large grids that hold all accepted words, and make a state of each.',
    ),
    examplePage(
      'Search the language itself',
      { source: STUBBORN, steps: ['exact'] },
      'Press “Step forward”. This search doesn’t change our automaton bit by bit. It makes a table with prefixes as rows and suffixes as columns. A 1 marks an accepted word. A fooling set shows how many grids are needed at least.',
      'It finds an NFA with 2 states. Merging `p` and `r` gives the same NFA. So that merge keeps the language, although no rule allows it.',
    ),
    predictPage(
      'A lower bound',
      CROSS,
      'The language has just the words `aa` and `bb`. Could an NFA with three states accept it?',
      wrongChoice(
        'Yes',
        'The word `aa` needs three different states on its path, or there would be a loop and longer words. Can `bb` use the same middle state?',
      ),
      rightChoice(
        'No',
        'The path of `aa` needs three states. The middle state of `bb` can’t be any of them: that would accept `b`, `ab` or `aab`. So four states are needed.',
      ),
    ),
    tryPage(
      'A move that no rule covers',
      {
        start: 'initial s; final f; s x p; s y q; p a r; r b,c f; q a t; q a u; t b f; u c f',
        moves: [mergeMove('p', 'q')],
        rules: ['any'],
      },
      'State `p` simulates `q`, but `q` doesn’t simulate `p`. Different letters lead to them, too. So no rule merges them. But both accept just `ab` and `ac`.',
      'Merge them. The page compares the languages, and finds that nothing has changed.',
    ),
    exercisePage(
      'Use all that you know',
      'initial s; final f; s a p; s a q; p b f; q c f; s d r; r b,c f',
      reach(3, 'states', 'any'),
      'Any move that keeps the language is allowed.',
    ),
    exercisePage(
      'Beyond the rules',
      'initial p; final p r; p b q; p c r; q c r; r b q',
      reach(2, 'states', 'any'),
      'No rule helps here at first. But an NFA may have several initial states. Every word that `q` accepts, `p` accepts too. So making `q` initial adds no word. Click `q`, press “Initial”, and then look for a merge or a transition to prune.',
    ),
    toolPage(
      'exercise',
      'Prove that this is the end',
      { source: 'initial p; final p; p a q; q a r; r a p; q b p', tool: 'fooling-set', target: 3 },
      'No move makes this automaton smaller. Prove that it is minimal, with a fooling set of three rows.',
    ),
    summaryPage(
      { source: STUBBORN, steps: ['exact'] },
      IDEAS.exact,
      'This search can take exponential time, so it works only for small languages. The rules for merging, pruning and saturation work on large automata, but sometimes miss the minimum.',
    ),
  ],
};
