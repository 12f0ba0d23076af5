import { spawnSync } from 'node:child_process';
import { zipSync } from 'fflate';
import { seededRandom } from '../../src/core/random';
import { exportMachine } from '../../src/export';
import { readAny } from '../../src/formats/import';
import { LEVELS } from '../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../src/teaching/sets/set-file';
import { automatonIn } from '../../src/teaching/tasks/common/languages';
import { withOneChange } from '../../src/teaching/tasks/common/small-automata';
import { after } from '../support/automata';
import { scratchFolder } from '../support/command-line';
import { printTable, target } from './measure';

const STUDENTS = 500;

/** Times the command in a new process, on a course site's zip of JFLAP files in which no two answers need be alike. */
export function marking() {
  const problems = ['dfa', 'dfa', 'dfa', 'nfa', 'nfa', 'nfa'].map(
    (kind, index) => `  - {id: p${index}, answer: ${kind}, generate: ${LEVELS[index % 3]}}`,
  );
  const text = `mode: marked\nproblems:\n${problems.join('\n')}`;
  const [set, random] = [readProblemSet(text), seededRandom(1)];
  const answerFor = ({ variants: [task] }) => {
    const solution = automatonIn(task, 'solution');
    return random() < 0.4 ? solution : withOneChange(solution, random);
  };
  const jff = (nfa) => exportMachine({ kind: 'automaton', nfa }, 'jff').text;
  const files = Array.from({ length: STUDENTS }, (_, student) =>
    set.problems.map((problem) => [
      `Student_${student}_assignsubmission_file_/${problem.id}.jff`,
      jff(answerFor(problem)),
    ]),
  ).flat();
  files[3][1] = jff(after(`(a+b)*a${'(a+b)'.repeat(28)}`, ['equiv-right']));
  const { file, remove } = scratchFolder();
  const zip = zipSync(Object.fromEntries(files.map(([path, content]) => [path, new TextEncoder().encode(content)])));
  const paths = [file('set.yaml', text), file('all.zip', zip)];
  const seconds = (work) => {
    const began = performance.now();
    return [work(), (performance.now() - began) / 1000];
  };
  const [{ stdout }, whole] = seconds(() =>
    spawnSync(process.execPath, ['dist/cli/quotient.js', 'mark', ...paths], { encoding: 'utf8' }),
  );
  const [, reading] = seconds(() => files.forEach(([, content]) => readAny(content)));
  remove();
  printTable(
    'quotient mark, in a new process',
    ['Answers', 'Flagged', 's', 'Only reading the files, s'],
    [[stdout.trim().split('\n').length - 1, stdout.split('FLAGGED').length - 1, whole, reading]],
  );
  target('500 students with 6 problems within 20 s', whole < 20);
}
