import { expect, test } from 'vitest';
import { LESSONS } from '../../../src/teaching/course/course';
import { change, mergeMove } from '../../../src/teaching/lessons/pages';
import { edited } from '../../../src/teaching/moves/edits';
import { after, plain } from '../../support/automata';
import { accepts, largestInvariant, read, reversed, shortestDifference, wordsUpTo } from '../../support/definitions';

// Each question with choices is answered here from the definitions.

const QUESTIONS = LESSONS.flatMap(({ pages }) => pages).flatMap(({ heading, example, task }) =>
  task?.choices ? { heading, ...example, second: example.second?.source, choices: task.choices } : [],
);

const equivalent = (m) => largestInvariant(m, { symmetric: true });
const below = (m) => largestInvariant(m, { symmetric: false });
const keeps = (m, edit) => shortestDifference(m, edited(m, edit)) === undefined;
const sizeAfter = (source, ...steps) => String(after(source, steps).names.length);
const statesIn = (text) => text.match(/\w/g).sort().join();
const pairIn = (text) => text.split(' and ');

/** For each question, whether a choice is the right one. */
const ANSWERS = {
  'Which word is accepted?': (text, m) => accepts(m, text),
  'Which states are active?': (text, m) =>
    statesIn(text) === [...'baa'].reduce((states, a) => read(m, states, a), m.initial).join(),
  'The next set': (text, m) => statesIn(text) === read(m, ['q', 'r'], 'b').join(),
  'Take out q': (text, m) => !shortestDifference(m, plain(after(text))),
  'A law or not?': (text, m) => !shortestDifference(m, plain(after(text))),
  'The same trick on an NFA': (text, m) =>
    (text === 'Yes') ===
    wordsUpTo(['a', 'b'], 3).every((word) => accepts(m, word) !== accepts({ ...m, final: ['s'] }, word)),
  'Find the difference': (text, m, _, second) => accepts(m, text) !== accepts(plain(after(second)), text),
  'Which word tells them apart?': (text, m) =>
    accepts({ ...m, initial: ['p'] }, text) !== accepts({ ...m, initial: ['q'] }, text),
  'Pump it': (text, m) => accepts(m, text),
  'Which two need different states?': (text, m) => {
    const [[x, y], [u, v]] = pairIn(text).map((cut) => cut.split('·'));
    return accepts(m, x + y) && accepts(m, u + v) && !(accepts(m, x + v) && accepts(m, u + y));
  },
  'Which arrows leave state 2?': (text, m) =>
    text.match(/\d/g).join() ===
    m.transitions
      .flatMap(([from, , to]) => (from === '2' ? to : []))
      .sort()
      .join(),
  'One letter further back': (text, _, source) => text === sizeAfter(source, 'minimal-dfa'),
  'Which two can merge?': (text, m) => equivalent(m)(...pairIn(text)),
  'Which two are left-equivalent?': (text, m) => equivalent(reversed(m))(...pairIn(text)),
  'Right first, then left': (text, _, source) => text === sizeAfter(source, 'equiv-right', 'equiv-left'),
  'Choose the classes': (text, _, source) => Number(text) + 2 === Number(sizeAfter(source, 'equiv-cover')),
  'An early choice': (text, m) =>
    text ===
    { 'true,true': 'Each simulates the other', 'true,false': 'Only p simulates q', 'false,true': 'Only q simulates p' }[
      [below(m)('q', 'p'), below(m)('p', 'q')]
    ],
  'Which state can join q?': (text, m) =>
    text === `Only ${['p', 'r'].filter((state) => below(m)(state, 'q') && below(reversed(m))(state, 'q'))}`,
  'Which one can go?': (text, m) =>
    keeps(m, change('remove', m.transitions.find(([from, , to]) => from === 's' && to === text.at(-1)).join(' '))),
  'Which one is safe to add?': (text, m) => keeps(m, change('add', text.replace(/ –(.)→/, ' $1'))),
  'A mixed word': (text, m) => {
    const stuckAt = [...'xaby'].find(
      (_, at, word) => word.slice(0, at + 1).reduce((states, a) => read(m, states, a), m.initial).length === 0,
    );
    return text === `The run stops at the ${stuckAt}`;
  },
  'A lower bound': (text, _, source) => (text === 'Yes') === Number(sizeAfter(source, 'exact')) <= 3,
  'Rule (iii), as printed': (text, m) => (text === 'Yes') === keeps(m, mergeMove('q2', 'q0')),
  'As good, but not better': (text, m) => (text === 'Yes') === keeps(m, change('remove', 'p c q')),
};

test.each(QUESTIONS)(
  '“$heading” marks the right answer, and no other',
  ({ heading, source, steps, second, choices }) => {
    const m = plain(after(source, second ? [] : steps));
    expect(choices.map(({ text }) => ANSWERS[heading](text, m, source, second))).toEqual(
      choices.map(({ isRight }) => isRight),
    );
  },
);
