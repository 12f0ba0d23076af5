import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { decodeLink } from '../../src/teaching/document/document';
import { readProblemSet } from '../../src/teaching/sets/set-file';
import { quotient, scratchFolder } from '../support/command-line';
import { handInLink, RIGHT_DFA, SHEET, typed } from '../support/sets';

const { file, remove } = scratchFolder();
afterAll(remove);
const SET = file('sheet.yaml', SHEET);

test('link prints the students’ link, and names the line of a mistake', () => {
  const { activity } = decodeLink(new URL(quotient('link', SET).stdout).hash.slice(1));
  expect(activity.set.problems.map(({ id, variants }) => [id, variants[0].solution])).toEqual([
    ['abb', undefined],
    ['even', undefined],
  ]);
  expect(quotient('link', file('bad.yaml', SHEET.replace('points: 4', 'points: -1')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.yaml: Line 9'),
  });
});

test('mark prints a row for each student and problem, and a name stays text', () => {
  mkdirSync(join(dirname(SET), 'class/ann'), { recursive: true });
  file('class/ann/abb.nfa', RIGHT_DFA);
  const links = file('links.txt', handInLink(readProblemSet(SHEET), [{ id: 'even', answer: typed('(0+1)*') }], '=1+1'));
  expect(quotient('mark', SET, join(dirname(SET), 'class'), links)).toMatchObject({
    status: 0,
    stdout: `student,problem,points,of,feedback
ann,abb,4,4,The automaton accepts exactly the right words.
ann,even,0,2,There is no answer.
'=1+1,abb,0,4,There is no answer.
'=1+1,even,0,2,"The expression matches the word 0, which is not in the language."
`,
  });
});

test('pack writes a manifest that lists the files, and refuses a marked set', () => {
  const out = join(dirname(SET), 'set.zip');
  expect(quotient('pack', SET, '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('mode: practice'),
  });
  quotient(
    'pack',
    file('practice.yaml', SHEET.replace('marked', 'practice').replace('Sheet 3', 'A < B & "C"')),
    '--out',
    out,
  );
  const { 'imsmanifest.xml': manifest, ...files } = unzipSync(readFileSync(out));
  expect(parseXml(strFromU8(manifest)).text).toContain('A < B & "C"');
  expect(Array.from(strFromU8(manifest).matchAll(/<file href="(.*?)"/g), ([, path]) => path).sort()).toEqual(
    Object.keys(files).sort(),
  );
});
