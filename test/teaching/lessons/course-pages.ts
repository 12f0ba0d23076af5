import { parse } from 'yaml';
import { LESSONS } from '../../../src/teaching/course/course';
import { READY_SETS } from '../../../src/teaching/course/ready-sets';

/**
 * Every page of the course and every problem of its sets, in one plain form. The tests of claims know the course only
 * through this. `source` is the automaton or expression that the page starts from, and `texts` all that it says.
 */
export const COURSE_PAGES = [
  ...LESSONS.flatMap(({ pages }, lesson) =>
    pages.map(({ heading, text, example, task, rules }, number) => ({
      place: `Lesson ${lesson + 1}, page ${number + 1}`,
      texts: [heading, text, ...(task?.choices ?? []).map(({ reply }) => reply)],
      source: example?.source ?? (task.solution ?? task.given).text,
      steps: example?.steps ?? [],
      second: example?.second?.source,
      choices: task?.choices?.map((choice) => choice.text),
      allowed: rules ?? task?.allowed,
      target: task?.target ?? task?.rows ?? task?.mostStates,
    })),
  ),
  ...READY_SETS.flatMap(({ text }, set) =>
    parse(text).problems.map((problem) => ({
      place: `Set ${set + 1}, problem ${problem.id}`,
      texts: problem.ask ? [problem.ask] : [],
      source: problem.solution ?? problem.given,
      steps: [],
      second: problem.second,
      target: problem['max-states'],
    })),
  ),
];
