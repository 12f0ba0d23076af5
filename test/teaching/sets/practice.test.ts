import { expect, test } from 'vitest';
import { exact } from '../../../src/core/reduce/exact/exact';
import { checksum } from '../../../src/formats/notation/checksum';
import { essenceOf, generateTasks, practiceSet } from '../../../src/teaching/sets/practice';
import { LEVELS, variantFor } from '../../../src/teaching/sets/problem-set';
import { unmetCondition } from '../../../src/teaching/tasks/common/conditions';
import { automatonIn } from '../../../src/teaching/tasks/common/languages';
import { cellsIn } from '../../../src/teaching/tasks/common/worksheet';
import { markAnswer } from '../../../src/teaching/tasks/judge';
import { shortestAnswer } from '../../../src/teaching/tasks/kinds/word';
import { answerIn, kindOfTask, SET_KINDS } from '../../../src/teaching/tasks/task';
import { plain } from '../../support/automata';
import { accepts, largestInvariant, wordsUpTo } from '../../support/definitions';

const CASES = SET_KINDS.flatMap((kind) => LEVELS.map((level) => [kind, level]));
const made = new Map(CASES.map(([kind, level]) => [`${kind} ${level}`, generateTasks(kind, level, 1, 12)]));

/** Reads a question as a student would. */
function meaningOf(ask) {
  const count = (word, letter) => [...word].filter((own) => !letter || own === letter).length;
  const READINGS = [
    [/end in `(\w+)`/, (word, end) => word.endsWith(end)],
    [/begin with `(\w+)`/, (word, start) => word.startsWith(start)],
    [/`(\w+)` somewhere/, (word, part) => word.includes(part)],
    [
      /`(\w)` as their (\w+) letter from the end/,
      (word, letter, place) => word.at(place === 'second' ? -2 : -3) === letter,
    ],
    [
      /an (even|odd) number of (?:`(\w)`)?/,
      (word, parity, letter) => count(word, letter) % 2 === Number(parity === 'odd'),
    ],
    [/(\d), \d, \d, … (?:`(\w)`)?/, (word, rest, letter) => count(word, letter) % 3 === Number(rest)],
    [/exactly (\d) `(\w)`/, (word, number, letter) => count(word, letter) === Number(number)],
    [/at least (\d) `(\w)`/, (word, number, letter) => count(word, letter) >= Number(number)],
  ];
  const holds = (phrase, word) => {
    const [pattern, test] = READINGS.find(([own]) => own.test(phrase));
    return test(word, ...pattern.exec(phrase).slice(1)) !== phrase.includes('don’t');
  };
  return (word) =>
    ask.split(/, (?:or|and) that /)[ask.includes(', or that') ? 'some' : 'every']((phrase) => holds(phrase, word));
}

test.each(CASES)('%s, %s: twelve different problems, each with something to do', (kind, level) => {
  const tasks = made.get(`${kind} ${level}`);
  expect(new Set(tasks.map(essenceOf)).size).toBe(12);
  for (const task of tasks) {
    const { control: form, worksheet } = kindOfTask(task);
    if (task.solution) {
      const [m, has] = [plain(automatonIn(task, 'solution')), meaningOf(task.ask)];
      expect(
        wordsUpTo(['a', 'b'], 6).filter((word) => accepts(m, word) !== has(word)),
        task.ask,
      ).toEqual([]);
      expect(unmetCondition(automatonIn(task, 'solution'), task)).toBeUndefined();
    } else if (form === 'word') {
      expect(markAnswer(task, { kind: 'text', value: shortestAnswer(task).join('') }).share).toBe(1);
    } else if (form === 'moves' || form === 'classes') {
      const m = plain(automatonIn(task, 'given'));
      const leaders = m.states.filter(
        (p, at) => !m.states.slice(0, at).some((q) => largestInvariant(m, { symmetric: true })(p, q)),
      );
      expect([leaders.length < m.states.length, task.target ?? leaders.length]).toEqual([true, leaders.length]);
    } else if (form === 'cut-words') {
      expect(exact(automatonIn(task, 'given')).foolingSet).toHaveLength(task.rows);
    } else {
      expect(cellsIn(worksheet(task, [])).length).toBeGreaterThan(0);
    }
  }
});

test.each(CASES)('%s, %s: no work earns no points', (kind, level) => {
  for (const task of made.get(`${kind} ${level}`).slice(0, 4)) {
    const { worksheet } = kindOfTask(task);
    const value = [];
    const nextChoice = () => worksheet && cellsIn(worksheet(task, value)).find(({ isFree, entry }) => isFree && !entry);
    for (let cell; (cell = nextChoice());) value.push([cell.key, [cell.input.options[0]]]);
    expect(markAnswer(task, worksheet ? { kind: 'cells', value } : answerIn(task, undefined)).share).toBe(0);
  }
});

test('another one is none of those seen', () => {
  const seen = made.get('dfa easy').map(essenceOf);
  expect(seen).not.toContain(practiceSet('dfa', 'easy', 1, seen).set.problems[0].id);
});

// Marking makes a set's variants again. If this fails, hand-ins of sets that are out would be judged against other problems.
test('a seed gives the problems that it always gave, and an ID the same variant', () => {
  const fields = 'kind ask given second solution alphabet mostStates rows operation isShortest target'.split(' ');
  const texts = [...made.values()].flat().map((task) => JSON.stringify(fields.map((field) => task[field])));
  expect(checksum(texts.join())).toBe('757446e8');
  const problem = { id: 'p', variants: [...'abcdefg'] };
  expect(['s1', ' S 1', 's2', 's3', 's4', 's5'].map((id) => variantFor(problem, id)).join('')).toBe('ggcafc');
});
