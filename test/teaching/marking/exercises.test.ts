import { expect, test } from 'vitest';
import { newHand } from '../../../src/formats/document/hand';
import { csvOf } from '../../../src/formats/export/csv';
import { mergeMove } from '../../../src/teaching/lessons/pages';
import { markClass } from '../../../src/teaching/marking/mark-class';
import { rowsOfMarks } from '../../../src/teaching/marking/report';
import { exerciseAsYaml } from '../../../src/teaching/sets/exercise';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { blankAnswer } from '../../../src/teaching/tasks/task';
import { byHand, handInLink, upload } from '../../support/sets';

const START = 'initial s\nfinal f\ns a p\ns b q\ns b r\np c f\nq c f\nr d f';
const exercise = (more = '    moves: equiv-right', start = START) =>
  readProblemSet(exerciseAsYaml('reduce', start) + more);
const link = (name, moves, set = exercise()) =>
  handInLink(set, [{ id: '1', answer: byHand({ ...newHand('initial s'), moves }) }], name);
const rowsFor = (...links) => rowsOfMarks(markClass(exercise(), [upload('links.txt', links.join('\r\n'))]));

test('an exercise is a set of one problem, whose states stand where the lecturer has them', () => {
  const states = [
    { name: '{p,q}', x: 1.4, y: -20 },
    { name: 'a: "b" #', x: 0, y: 7 },
  ];
  const [
    {
      variants: [task],
    },
    ...others
  ] = readProblemSet(exerciseAsYaml('reduce', START, states)).problems;
  expect([task.target, others]).toEqual([4, []]);
  expect(blankAnswer(task).value.moved).toEqual([
    ['hand', '{p,q}', 1, -20],
    ['hand', 'a: "b" #', 0, 7],
  ]);
});

test('each answer is judged against the lecturer’s start and goal, whatever its own link says', () => {
  const rows = rowsFor(
    link('right', [mergeMove('p', 'q')]),
    link('wrong', [mergeMove('p', 'r')]),
    link('not allowed', [mergeMove('q', 'r')]),
    link('easier goal', [mergeMove('q', 'r')], exercise('', `${START}\nf a f`)),
  );
  expect(rows.slice(1).map(([name, , points, , remark]) => [name, points, remark])).toEqual([
    ['right', 1, 'You reached 4 states with allowed moves.'],
    ['wrong', 0, expect.stringMatching(/^Move 1: .* (ad|bc) is accepted now/)],
    ['not allowed', 0, expect.stringContaining('the exercise doesn’t allow it')],
    ['easier goal', 0, expect.stringContaining('another version')],
  ]);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)'])('the name %j stays text in the CSV', (name) => {
  expect(csvOf(rowsFor(link(name, [])))).toContain(`\r\n"'${name}","1",0,`);
});

test.each([' =1', '\t=1'])('the cell %j stays text in a CSV', (cell) =>
  expect(csvOf([[cell]])).toContain(`"'${cell}"`),
);

test('quotes, commas and line ends in a name stay in their cell', () => {
  expect(csvOf(rowsFor(link('a,"b"\nc', [])))).toContain('"a,""b""\nc","1",0');
});
