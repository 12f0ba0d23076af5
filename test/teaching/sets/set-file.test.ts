import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shortestAccepted } from '../../../src/core/language/words';
import { LESSONS } from '../../../src/teaching/course/course';
import { READY_SETS } from '../../../src/teaching/course/ready-sets';
import { encodeLink } from '../../../src/teaching/document/document';
import { forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { plainValuesOf, withYamlValue } from '../../../src/teaching/sets/yaml-text';
import { automatonIn } from '../../../src/teaching/tasks/common/languages';
import { diagnosticIn } from '../../support/diagnostics';
import { SHEET, taskWith } from '../../support/sets';

const faultIn = (text) => diagnosticIn(text, readProblemSet);

test('a set has its problems, points and conditions', () =>
  expect(readProblemSet(SHEET)).toMatchObject({
    title: 'Sheet 3',
    mode: 'marked',
    problems: [
      { id: 'abb', points: 4, variants: [{ kind: 'dfa', alphabet: ['a', 'b'], isDeterministic: true, mostStates: 5 }] },
      { id: 'even', variants: [{ alphabet: ['0', '1'] }] },
    ],
  }));

test.each(['e', '$', '_'])('an automaton in a set may have the letter %s, which some write for ε', (letter) => {
  const solution = `|\n      initial p\n      final q\n      p a p\n      p ${letter} q`;
  const text = SHEET.replace('[a, b]', () => `[a, '${letter}']`).replace('(a+b)*abb', () => solution);
  expect(readProblemSet(text).problems[0].variants[0].alphabet).toContain(letter);
});

test.each([
  ['max-states: 5', 'max-states: 3', 10, 'fails its own conditions'],
  ['max-states: 5', 'maxstates: 5', 10, 'no field “maxstates”'],
  ['points: 4', 'points: four', 9, 'must be a number'],
  ['answer: dfa', 'answer: pda', 6, 'It is one of: dfa'],
  ['(a+b)*abb', '(a+b*abb', 8, 'never closed'],
  ['(a+b)*abb', '(a+c)*abb', 8, 'not in the alphabet'],
  ['(a+b)*abb', '[ab]*abb', 8, 'single quotes'],
  ['(a+b)*abb', '|\n      initial p\n      final q\n      p a p\n      p a q', 8, 'This is not a DFA'],
  ['(a+b)*abb', '|\n      initial p\n      final q\n      p a "q', 11, 'never closed'],
  ['    solution: (a+b)*abb\n', '', 6, 'needs a line “solution:”'],
  ['id: even', 'id: ABB', 11, 'Two problems'],
  ['    points: 4', '\tpoints: 4', 9, 'not valid YAML'],
  ['    alphabet: [0, 1]\n    solution: ((0+1)(0+1))*', '    solution: (0U1)*', 14, 'may be misread'],
])('with %j as %j, the mistake is on line %i', (good, bad, line, words) =>
  expect(faultIn(SHEET.replace(good, bad))).toMatchObject({ line, message: expect.stringContaining(words) }),
);

test('a value that looks like a number or a truth value stays the text that it is', () => {
  const task = taskWith('id: 007 | answer: nfa | ask: no | solution: 010');
  expect([task.ask, shortestAccepted(automatonIn(task, 'solution'))]).toEqual(['no', ['0', '1', '0']]);
});

test.each([
  ['answer: rejected-word | given: (a+b)*', 'No word answers'],
  ['answer: reduce | given: ab + cb | max-states: 2', 'no way to get below 3'],
  ['answer: classes | given: abc', 'nothing to mark'],
  ['answer: fooling-set | given: a* | rows: 2', 'has 1 row'],
  ['answer: pair-table | given: "initial p\\nfinal q\\np a q"', 'needs a complete DFA'],
  ['answer: dfa | generate: easy | solution: a', 'no field “solution”'],
])('a problem that can’t be done is refused: %s', (lines, words) => expect(() => taskWith(lines)).toThrow(words));

test('the link of a marked set doesn’t depend on its solutions, and that of a practice set does', () => {
  const linksOf = (text) =>
    [text, text.replace('*abb\n', '*ba\n')].map((own) => encodeLink({ activity: forStudents(readProblemSet(own)) }));
  expect(new Set(linksOf(SHEET)).size).toBe(1);
  expect(new Set(linksOf(SHEET.replace('marked', 'practice'))).size).toBe(2);
});

test('a change in the form keeps the comments, and any text comes back as it was typed', () => {
  for (const typed of ['[ab]*: # x ', 'initial p\nfinal p\n', ' a', '*a', '']) {
    const text = withYamlValue(`# mine\n${SHEET}`, ['problems', 0, 'solution'], typed);
    expect([text.split('\n')[0], plainValuesOf(text).problems[0].solution]).toEqual(['# mine', typed]);
  }
});

test('each lesson has a ready set that reads', () => {
  expect(READY_SETS.map(({ title }) => title)).toEqual(LESSONS.map(({ title }) => title));
  for (const { title, text } of READY_SETS) expect.soft(() => readProblemSet(text), title).not.toThrow();
});

test('the examples of the manual read', () => {
  const examples = Array.from(
    readFileSync('docs/problem-sets.md', 'utf8').matchAll(/```yaml\n([^]*?)```/g),
    ([, text]) => text.replace(/^ {3}(?=.)/gm, text.startsWith(' ') ? '' : '$&'),
  );
  expect(examples.map((text) => readProblemSet(text).problems.length > 0)).toEqual([true, true]);
});

test.each([
  ['ask: Words with #0 even.\n  solution: a', 'drops the rest of a line'],
  ['ask: An even # of a.\n  solution: a', 'drops the rest of a line'],
  ['ask: Go.\n  solution:\n    initial p\n    final q\n    p a q', 'Write “solution: |”'],
  ['variants:\n  - { ask: Over a, b for all., solution: a }', 'a comma ends a value'],
])('what YAML does to “%s” is explained', (lines, message) =>
  expect(() => readProblemSet(`problems:\n- answer: dfa\n  ${lines}`)).toThrow(message),
);

test.each([
  ['title: Sheet 3 # due on Friday', 'Sheet 3'],
  ['title: Sheet 3    #draft', 'Sheet 3'],
  ['title: Sheet 3 #', 'Sheet 3'],
  ['title: # as on the course page\n  Sheet 3', 'Sheet 3'],
  ["title: 'Sheet #3' # due on Friday", 'Sheet #3'],
])('the comment in %j is left out', (line, title) =>
  expect(readProblemSet(SHEET.replace('title: Sheet 3', line)).title).toBe(title),
);

test('a comment may follow a whole sentence, but a # within a title is not dropped in silence', () => {
  expect(readProblemSet('problems:\n- answer: dfa\n  ask: Go. # easy\n  solution: a').problems[0].variants[0].ask).toBe(
    'Go.',
  );
  for (const title of ['Sheet #3', 'The # of states'])
    expect(() => readProblemSet(SHEET.replace('Sheet 3', title))).toThrow('drops the rest of a line');
});

test('a key that is repeated is found at its line, among many', () => {
  const keys = Array.from({ length: 20_000 }, (_, index) => `k${index}: v\n`).join('');
  expect(faultIn(`${keys}k7: w`)).toMatchObject({
    line: 20_001,
    message: expect.stringContaining('Take one of the two out'),
  });
  expect(faultIn(SHEET.replace('points: 4', 'points: 4\n    points: 5')).line).toBe(10);
});

test('an alias stands for the last anchor of its name, and their number is limited', () => {
  const problems = ['&p 1', '*p', '&p 3', '*p'].map(
    (points) => `- { answer: dfa, ask: Go, solution: a, points: ${points} }`,
  );
  expect(readProblemSet(`problems:\n${problems.join('\n')}`).problems.map(({ points }) => points)).toEqual([
    1, 1, 3, 3,
  ]);
  expect(() => readProblemSet(`note: [&a b${', *a'.repeat(10_000)}]`)).toThrow('10,000 anchors and aliases');
});
