import { HOPCROFT_KARP } from '../../../pipeline/steps/sources';
import { IDEAS } from '../../../stories/ideas';
import type { Lesson } from '../../lessons/lesson';
import {
  examplePage,
  predictPage,
  questionPage,
  quizPage,
  rightChoice,
  summaryPage,
  termsPage,
  toolPage,
  wrongChoice,
} from '../../lessons/pages';
import { closureLesson } from './closure';

const ONE_WAY = 'initial p; final q; p a q; q b p';
const OTHER_WAY = 'initial r; final t v; r a t; t b u; u a v; v b u';
const NEAR_MISS = 'initial r; final t v; r a t; t b u; u a v; v b v';

export const equalityLesson: Lesson = {
  title: 'Are two languages equal?',
  summary: 'How can we be sure about infinitely many words?',
  needs: [closureLesson],
  paper: HOPCROFT_KARP,
  pages: [
    questionPage(
      'Testing is not enough',
      ONE_WAY,
      'One student describes this automaton by `(ab)*a`. Another writes `a(ba)*`. We try `a`, `aba` and `abab`, and the two expressions agree each time.',
      'But there are infinitely many words. How can we know that the two agree on all of them?',
    ),
    termsPage(
      'Where are the two automata now?',
      { source: ONE_WAY, second: OTHER_WAY, steps: ['compare'], at: { stage: 1, frame: 0 } },
      'Two languages are **equal** if they have exactly the same words. A word that is in only one of them **tells them apart**. One such word proves that they differ.',
      'The picture shows two automata. Each word leads to a pair: where the first automaton is, and where the second is. The word tells them apart if just one half of the pair is final.',
      'Two words that lead to the same pair behave alike from then on. There are only finitely many pairs, so we can check them all.',
    ),
    examplePage(
      'A proof of equality',
      { source: ONE_WAY, second: OTHER_WAY, steps: ['compare'] },
      'Press “Step forward”. We try the words in order, shortest first, and write each new pair into the table.',
      'When a word leads to a pair that we know, we add no more letters to that word. In the end, no word is left to try.',
    ),
    predictPage(
      'Find the difference',
      { source: ONE_WAY, second: NEAR_MISS, steps: ['compare'], at: { stage: 1, frame: 0 } },
      'One arrow of the second automaton has changed. Which word tells the two automata apart?',
      wrongChoice('aba', 'This word leads to `q` and to `v`. Both are final, so both automata accept it.'),
      wrongChoice('abb', 'Both automata get stuck at the second `b`. So both reject this word.'),
      rightChoice(
        'abab',
        'This word leads to `p` and to `v`. Only `v` is final, so only the second automaton accepts it.',
      ),
    ),
    toolPage(
      'try',
      'More than yes or no',
      { source: 'initial p; final p; p a,b p', second: 'a* + b*', tool: 'venn' },
      'This automaton accepts every word. The diagram under “Your turn” compares it with the expression `a*+b*`. Each part of the diagram shows one of its shortest words.',
      'Change the expression to `a*b*`, and then to `(a*b*)*`. Watch the part “Only first”. When it is empty too, the languages are equal.',
    ),
    quizPage(
      'A law or not?',
      { source: '(a+b)*', steps: ['position', 'equiv-right'] },
      'The picture accepts the words of `(a+b)*`. Which of these expressions has the same language?',
      wrongChoice('(ab)*', 'The word `a` tells them apart.'),
      wrongChoice('a*(ba)*', 'The word `b` tells them apart.'),
      rightChoice('a*(ba*)*', 'Any word can be cut before each `b`. Each piece after the first is `b` and some `a`’s.'),
    ),
    toolPage(
      'exercise',
      'Repair an expression',
      { source: 'initial p; final p; p a q; q a p; p b p; q b q', second: '(ab*a)*', tool: 'venn' },
      'The expression under “Your turn” should have the words with an even number of `a`’s, like the automaton. Use the word in the diagram to find its mistake, and repair it.',
    ),
    toolPage(
      'exercise',
      'Too much and too little',
      { source: 'initial p; final p q; p b p; p a q; q b p', second: '(b + ab)*a*b', tool: 'venn' },
      'The automaton accepts the words that have no `aa` in them. The expression lacks some of these words, and has some wrong ones. Repair it. You can write ε as `()`.',
    ),
    summaryPage(
      { source: ONE_WAY, second: OTHER_WAY, steps: ['compare'], at: { stage: 1, frame: 0 } },
      IDEAS.comparison,
      'To compare two expressions in the Workbench, type them with = between them, and press “Compare the two sides”.',
    ),
  ],
};
