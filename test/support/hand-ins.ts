import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { markClass } from '../../src/teaching/marking/mark-class';
import { readProblemSet } from '../../src/teaching/sets/set-file';
import { upload } from './sets';

// Imitations of what course sites give a lecturer. `index.tsv` has the true number of students in each, and their totals.

export const handInPath = (name) => fileURLToPath(new URL(`../teaching/marking/hand-ins/${name}`, import.meta.url));
export const handInBytes = (name) => new Uint8Array(readFileSync(handInPath(name)));
export const handInText = (name) => readFileSync(handInPath(name), 'utf8');

export const DOWNLOADS = handInText('index.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [file, , totals, , set] = line.split('\t');
    return { file, set, totals: totals.split(' ').map(Number) };
  });

export const CLASS_SET = readProblemSet(handInText('set.yaml'));

export const marksOf = (file, set = CLASS_SET) => markClass(set, [upload(file, handInBytes(file))]);
