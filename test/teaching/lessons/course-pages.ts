import { parse } from 'yaml';
import { LESSONS } from '../../../src/teaching/course/course';
import { READY_SETS } from '../../../src/teaching/course/ready-sets';

/**
 * Every page of the course and every problem of its sets, in one plain form. The tests of claims know the course only
 * through this. `source` is the automaton or expression that the page starts from, and `texts` all that it says.
 */
export const COURSE_PAGES = [
  ...LESSONS.flatMap(({ pages }, lesson) =>
    pages.map((page, number) => ({
      place: `Lesson ${lesson + 1}, page ${number + 1}`,
      texts: [page.heading, page.text, ...(page.choices ?? []).map(({ reply }) => reply)],
      source: page.source ?? page.goal?.expression ?? page.start,
      steps: page.steps ?? [],
      second: page.second,
      choices: page.choices?.map(({ text }) => text),
      allowed: page.rules ?? page.goal?.allowed,
      target: page.target ?? page.goal?.target ?? page.goal?.mostStates,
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
