import { expect, test } from 'vitest';
import { toNamed } from '../../../../src/core/automaton/named';
import { kindOfTask } from '../../../../src/teaching/tasks/task';
import { taskWith } from '../../../support/sets';

test('after each step the automaton is drawn with what the student wrote, and gives nothing else away', () => {
  const task = taskWith('answer: state-elimination | given: "initial p\\nfinal q\\np a q\\np b p\\nq b p"');
  const { tables } = kindOfTask(task).worksheet(task, [
    ['after []', ['q']],
    ['["q","p","p"]', ['b + ab']],
  ]);
  expect(
    toNamed(tables[0].figure.nfa)
      .transitions.map(([from, label, to]) => `${from} ${label ?? 'ε'} ${to}`)
      .sort(),
  ).toEqual(['in ε p', 'p ? out', 'p b+ab p']);
  expect(tables[1].figure).toBeUndefined();
});
