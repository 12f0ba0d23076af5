import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../src/core/budget';
import { agreementOf } from '../../../src/core/language/agreement';
import { newHand } from '../../../src/formats/document/hand';
import { writeNfaText } from '../../../src/formats/export/nfa';
import { plainText } from '../../../src/playback/caption';
import { mergeMove } from '../../../src/teaching/lessons/pages';
import { generateTasks } from '../../../src/teaching/sets/practice';
import { blankAnswer, SET_KINDS } from '../../../src/teaching/tasks/task';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { checkForm, markAnswer } from '../../../src/teaching/tasks/judge';
import { after, automata, plain } from '../../support/automata';
import { cases } from '../../support/cases';
import { accepts, wordsUpTo } from '../../support/definitions';
import { byHand, drawing, RIGHT_DFA, SHEET, taskWith, typed } from '../../support/sets';

const [ABB, EVEN] = readProblemSet(SHEET).problems.map(({ variants }) => variants[0]);
const dfaFor = (expression) => drawing(writeNfaText(after(expression, ['minimal-dfa', 'rename'])));
const shareOf = (task, answer) => markAnswer(task, answer).share;

test('a near miss earns more than a far one, and everything or nothing earns nothing', () => {
  const shares = ['(a+b)*abb', '(a+b)*abb + ε', '(a+b)*bb', 'a(a+b)*'].map((text) =>
    shareOf({ ...ABB, mostStates: 9 }, dfaFor(text)),
  );
  expect(shares).toEqual(shares.toSorted((a, b) => b - a));
  expect([shares[0], new Set(shares).size, shares[1] <= 0.8, shares[3] < 0.1]).toEqual([1, 4, true, true]);
  for (const start of ['initial p; final p; p a,b p', 'initial p; final; p a,b p'])
    expect(shareOf(ABB, drawing(start))).toBe(0);
  for (const text of ['(0+1)*', '[01]*', 'Σ*', '∅']) expect(shareOf(EVEN, typed(text))).toBe(0);
});

test('the likeness and the two words are those of their definitions', () =>
  fc.assert(
    fc.property(automata({ most: 4, epsilon: true }), automata({ most: 4 }), (answer, solution) => {
      const [m, n] = [answer, solution].map(plain);
      const words = wordsUpTo(['a', 'b'], 4);
      const overlap = (side) => {
        if (!words.some((word) => accepts(n, word) === side)) return 1;
        const shares = [0, 1, 2, 3, 4].flatMap((length) => {
          const either = words.filter(
            (word) => word.length === length && [m, n].some((one) => accepts(one, word) === side),
          );
          return either.length === 0
            ? []
            : either.filter((word) => accepts(m, word) === accepts(n, word)).length / either.length;
        });
        return shares.reduce((sum, share) => sum + share) / shares.length;
      };
      const found = agreementOf(answer, solution, ['a', 'b'], 4, new Budget(1e6));
      expect(found.likeness).toBeCloseTo(overlap(true) * overlap(false));
      for (const [word, isAccepted] of [
        [found.wronglyAccepted, true],
        [found.wronglyRejected, false],
      ]) {
        const isWrong = (text) => accepts(m, text) === isAccepted && accepts(n, text) !== isAccepted;
        expect(word && word.length <= 4 ? word.length : undefined).toBe(words.find(isWrong)?.length);
        expect(!word || isWrong(word)).toBe(true);
      }
    }),
    { numRuns: cases(300) },
  ));

test('an NFA where a DFA is wanted earns nothing, and too many states earn half', () => {
  const guessing = markAnswer(ABB, drawing('initial p; final t; p a,b p; p a q; q b r; r b t'));
  expect([guessing.share, plainText(guessing.remark)]).toEqual([
    0,
    'The language is right. This is not a DFA: from p, the letter a leads to p and q.',
  ]);
  expect(shareOf(ABB, drawing(`${RIGHT_DFA}; states x y`))).toBe(0.5);
});

test('a marked set tells a right and a wrong answer the same', () => {
  const [right, wrong] = [drawing(RIGHT_DFA), dfaFor('ab')].map((answer) =>
    checkForm({ ...ABB, solution: undefined }, answer),
  );
  expect(right).toEqual(wrong);
  expect(plainText(checkForm({ ...ABB, solution: undefined }, drawing('initial p; p c p')).remark)).toContain(
    '“c” is not in the alphabet',
  );
});

test('a monstrous answer is flagged, unless it is quickly proved right', () => {
  expect(markAnswer(EVEN, typed(`(0+1)*1${'(0+1)'.repeat(30)}`))).toMatchObject({ isFlagged: true, share: 0 });
  expect(markAnswer(EVEN, typed('0{5000}'))).toMatchObject({ isFlagged: true });
  expect(shareOf(EVEN, typed(`((0+1)(0+1))* + ((0+1)(0+1))*1${'(0+1)'.repeat(31)}`))).toBe(1);
});

test.each([
  ['answer: accepted-word | given: ab*c | shortest: yes', { ac: 1, abc: 0.5, ab: 0, ax: 0 }],
  ['answer: rejected-word | given: aa*b*', { ε: 1, λ: 1, ba: 1, ab: 0, x: 0 }],
  ['answer: distinguishing-word | given: a* | second: a*+b', { b: 1, a: 0, bb: 0 }],
])('%s', (lines, shares) => {
  const task = taskWith(lines);
  expect(Object.fromEntries(Object.keys(shares).map((text) => [text, shareOf(task, typed(text))]))).toEqual(shares);
});

test('moves are replayed on the lecturer’s automaton, and earn a share of the way', () => {
  const task = taskWith('answer: reduce | given: ab + cb | moves: equiv-right');
  const withMoves = (...moves) => shareOf(task, byHand({ ...newHand('initial 0'), moves }));
  expect([
    withMoves(mergeMove('2', '4'), mergeMove('1', '3')),
    withMoves(mergeMove('2', '4')),
    withMoves(mergeMove('0', '4')),
  ]).toEqual([1, 0.4, 0]);
});

test('classes and fooling sets earn a share, but not for a trivial answer', () => {
  const classes = (...groups) =>
    shareOf(
      taskWith('answer: classes | given: ab + cb'),
      byHand({ ...newHand(''), classes: groups.map((text) => [...text]) }),
    );
  expect([classes('13', '24'), classes('13'), classes('01234')]).toEqual([1, 0.4, 0]);
  const fooling = (...rows) =>
    shareOf(taskWith('answer: fooling-set | given: (aaa)*'), {
      kind: 'cut-words',
      value: rows.map((row) => row.split('|')),
    });
  expect([fooling('|', 'a|aa', 'aa|a'), fooling('|', 'a|aa', 'aaa|'), fooling('|')]).toEqual([1, 0.4, 0]);
});

const START = 'initial s\nfinal f\ns a p\ns b q\ns b r\np c f\nq c f\nr d f';
const told = (task, answer) => {
  const { outcome, remark } = markAnswer(task, answer);
  return [outcome, plainText(remark)];
};
const picked = (...value) => ({ kind: 'picks', value });

test.each([
  [[['p', 'q']], 'solved', 'You found all 4 classes of right-equivalent states.'],
  [[], 'unfinished', 'States p and q are right-equivalent, but you haven’t put them in one class.'],
  [
    [['p', 'q', 'r']],
    'wrong',
    'You put two states in one class, but p and r are not right-equivalent. State p accepts c, but r doesn’t.',
  ],
])('the classes %j are %s', (classes, outcome, remark) => {
  const task = { kind: 'classes', side: 'right', given: { text: START } };
  expect(told(task, byHand({ ...newHand(START), classes }))).toEqual([outcome, remark]);
});

test('a wrong drawing gets a shortest word that shows it', () => {
  const task = { kind: 'nfa', solution: { text: 'ac + b(c+d) + ad', syntax: 'auto' } };
  expect(markAnswer(task, drawing(START))).toMatchObject({ outcome: 'wrong', wronglyRejected: ['a', 'd'] });
});

test('a choice is answered with its own reply', () => {
  const choices = [false, true].map((isRight) => ({ text: '', isRight, reply: `State \`p\` is ${isRight}.` }));
  expect(['0', '1', '2'].map((index) => told({ kind: 'choice', choices }, picked(index)))).toEqual([
    ['wrong', 'Not quite. State p is false. Try again.'],
    ['solved', 'Right. State p is true.'],
    ['wrong', 'The answer can’t be read. It is none of the choices.'],
  ]);
});

test('the pumping game is won only with a word of the language and a count that leaves it', () => {
  const outcomeOf = (...moves) => told({ kind: 'pumping', language: 'anbn' }, picked(...moves))[0];
  expect([outcomeOf('aaabbb', '2'), outcomeOf('aaabbb', '1'), outcomeOf('aaabbb'), outcomeOf('aab', '2')]).toEqual([
    'solved',
    'wrong',
    'unfinished',
    'unfinished',
  ]);
});

test.each(SET_KINDS)('an answer of another shape is no answer to %s', (kind) => {
  const [task] = generateTasks(kind, 'easy', 1);
  const others = [drawing(START), typed('a'), picked('0'), { kind: 'cells', value: [['start', ['p']]] }];
  for (const answer of others.filter((other) => other.kind !== blankAnswer(task).kind))
    expect(markAnswer(task, answer)).toMatchObject({ outcome: 'unfinished', share: 0 });
});
