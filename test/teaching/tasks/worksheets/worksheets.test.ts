import { describe, expect, test } from 'vitest';
import { pick, seededRandom } from '../../../../src/core/random';
import { printRegex } from '../../../../src/core/regex/print';
import { simplify } from '../../../../src/core/regex/simplify';
import { readRegex } from '../../../../src/formats/import/expression/read';
import { plainText } from '../../../../src/playback/caption';
import { generateTasks } from '../../../../src/teaching/sets/practice';
import { LEVELS } from '../../../../src/teaching/sets/problem-set';
import { automatonIn } from '../../../../src/teaching/tasks/common/languages';
import { cellsIn } from '../../../../src/teaching/tasks/common/worksheet';
import { markAnswer } from '../../../../src/teaching/tasks/judge';
import { kindOfTask } from '../../../../src/teaching/tasks/task';
import { plain } from '../../../support/automata';
import { closure, largestInvariant, lettersOf, moves, read, shortestDifference } from '../../../support/definitions';
import { glushkov } from '../../../support/glushkov';

// Each worksheet is filled from the definitions, in a random order.

const worksheetOf = (task, cells = []) => kindOfTask(task).worksheet(task, cells);
const namesIn = (text) => text.match(/\w+/g) ?? [];
const yes = (isYes) => [isYes ? 'yes' : 'no'];
const hasFinal = (m, states) => states.some((p) => m.final.includes(p));

/** The words that lead from one state to another through these states alone, as an expression. */
function pathsThrough({ transitions, initial, final }, through, from, to) {
  const arrows = [...transitions, ...initial.map((p) => ['in', null, p]), ...final.map((p) => [p, null, 'out'])];
  const label = (p, q, left) => {
    const [state, ...rest] = left;
    if (!state) return `(${['∅', ...arrows.flatMap(([x, a, y]) => (x === p && y === q ? (a ?? 'ε') : []))].join('+')})`;
    return `(${label(p, q, rest)}+${label(p, state, rest)}${label(state, state, rest)}*${label(state, q, rest)})`;
  };
  return printRegex(simplify(readRegex(label(from, to, through), 'textbook').regex));
}

const SOLVERS = {
  'subset-table': ({ key }, m) => {
    if (key === 'start') return closure(m, m.initial);
    const [members, last] = [namesIn(key).slice(0, -1), namesIn(key).at(-1)];
    return last === 'final' ? yes(hasFinal(m, members)) : read(m, members, last);
  },
  'epsilon-removal': ({ key }, m, _, random) => {
    const [state, column] = namesIn(key);
    const own = closure(m, [state]);
    if (column.length > 1) return column === 'closure' ? own : yes(hasFinal(m, own));
    return random() < 0.5 ? read(m, own, column) : own.flatMap((p) => moves(m, p, column));
  },
  product: ({ key }, m, task) => {
    const n = plain(automatonIn(task, 'second'));
    const [p, q, column] = namesIn(key);
    if (key === 'start') return [`(${m.initial}, ${n.initial})`];
    const [x, y] = [hasFinal(m, [p]), hasFinal(n, [q])];
    return column === 'final'
      ? yes({ intersect: x && y, union: x || y, difference: x && !y }[task.operation])
      : [`(${moves(m, p, column)}, ${moves(n, q, column)})`];
  },
  'pair-table': ({ key }, m) => {
    const word = shortestDifference(...namesIn(key).map((p) => ({ ...m, initial: [p] })));
    return word ? [word.join('') || 'ε'] : [];
  },
  simulation: ({ key }, m) => yes(largestInvariant(m, { symmetric: false })(...namesIn(key))),
  'first-last-follow': ({ key }, _, task) => {
    const { first, last, follow, nullable } = glushkov(readRegex(task.given.text, 'textbook').regex.tree, []);
    if (key === 'empty word') return yes(nullable);
    return ({ first, last }[key] ?? follow.flatMap(([i, j]) => (key === `follow ${i}` ? j : []))).map(String);
  },
  'state-elimination': ({ key, input }, m, _, random) => {
    const names = namesIn(key);
    return input.options ? [pick(input.options, random)] : [pathsThrough(m, names.slice(0, -2), ...names.slice(-2))];
  },
  refinement: ({ key }, m, _, random) => {
    const blocks = key.split('} ').map(namesIn);
    const tests = [
      m.final,
      ...blocks.flatMap((block) =>
        lettersOf(m).map((a) => m.states.filter((p) => moves(m, p, a).some((q) => block.includes(q)))),
      ),
    ];
    const splits = tests.flatMap((passing) =>
      blocks
        .map((block) => block.filter((p) => passing.includes(p)))
        .filter((part, at) => part.length > 0 && part.length < blocks[at].length),
    );
    return splits.length > 0 ? pick(splits, random) : [];
  },
};

function filled(task, random) {
  const m = plain(automatonIn(task, 'given'));
  const cells = [];
  for (;;) {
    const empty = cellsIn(worksheetOf(task, cells)).filter(({ entry }) => !entry);
    if (empty.length === 0) return cells;
    const cell = pick(empty, random);
    cells.push([cell.key, SOLVERS[task.kind](cell, m, task, random)]);
  }
}

/** An entry that is wrong whatever the right one was. */
function spoiled({ input, entry }) {
  if (input.kind === 'choice') return [input.options.find((option) => option !== entry[0])];
  if (input.kind === 'set') return entry.length > 0 ? [] : [input.options[0]];
  return input.kind === 'expression' ? [`(${entry[0]})+c`] : entry.length > 0 ? [] : ['a'];
}

describe.each(Object.keys(SOLVERS))('%s', (kind) => {
  const tasks = LEVELS.flatMap((level) => generateTasks(kind, level, 5, 3));

  test('is solved by the definition, in any order', () => {
    const random = seededRandom(1);
    expect(tasks.map((task) => markAnswer(task, { kind: 'cells', value: filled(task, random) }).share)).toEqual(
      Array(9).fill(1),
    );
  });

  test('gives a reason for each wrong cell, and then less than all the points', () => {
    for (const task of tasks.filter((_, index) => index % 3 === 0)) {
      const cells = filled(task, seededRandom(2));
      for (const cell of cellsIn(worksheetOf(task, cells)).filter(({ key }) => !key.startsWith('after'))) {
        const wrong = [...cells, [cell.key, spoiled(cell)]];
        const { mistake } = cellsIn(worksheetOf(task, wrong)).find(({ key }) => key === cell.key);
        expect(plainText(mistake), cell.title).toMatch(/^(?!.*undefined)\S.{15,}\.$/);
        expect(markAnswer(task, { kind: 'cells', value: wrong }).share).toBeLessThanOrEqual(0.8);
      }
    }
  });
});

test('saying no to every pair earns nothing', () => {
  const [task] = generateTasks('simulation', 'medium', 1);
  expect(
    markAnswer(task, { kind: 'cells', value: cellsIn(worksheetOf(task)).map(({ key }) => [key, ['no']]) }).share,
  ).toBe(0);
});

test.each([
  ['b*c + a*', 'no', 'The part a* matches the empty word. In a union, one such part is enough.'],
  ['b*(c + ε)', 'no', 'Each part of the concatenation matches the empty word, so the whole does too.'],
  ['(bc)*', 'no', 'The part bc may be taken zero times, which gives the empty word.'],
  ['b*c + a', 'yes', 'The expression matches no word without a letter.'],
])('whether %s matches ε is explained truly', (text, answer, reason) => {
  const task = { kind: 'first-last-follow', given: { text, syntax: 'textbook' } };
  const cells = cellsIn(worksheetOf(task, [['empty word', [answer]]]));
  expect(plainText(cells.at(-1).mistake)).toBe(reason);
});
