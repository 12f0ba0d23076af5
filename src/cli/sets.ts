import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { inNaturalOrder } from '../core/collections/natural-order';
import { InputError, problemOf } from '../core/problem';
import { belongsInPackage, scormPackage } from '../export/scorm';
import { bareCsvOf } from '../formats/export/csv';
import { attempt } from '../formats/import/common/notes';
import { decodeFile } from '../formats/import/decode';
import { markClass } from '../teaching/marking/mark-class';
import { commonMistakes, mistakesInWords, rowsOfMarks, rowsOfTotals } from '../teaching/marking/report';
import { type Upload, ZIP_LIMITS } from '../teaching/marking/uploads';
import type { ProblemSet } from '../teaching/sets/problem-set';
import { looksLikeSet, readProblemSet } from '../teaching/sets/set-file';
import { counted } from '../text/english';
import { complaint, readBytes } from './input';
import { ProgressBar } from './progress-bar';
import { appFolder } from './serve';

/** The set in a file. A mistake in it names the file and the line. */
export function setIn(path: string): ProblemSet {
  let text = '';
  try {
    text = decodeFile(readBytes(path)).text;
    return readProblemSet(text);
  } catch (error) {
    throw new InputError(complaint({ kind: 'file', given: path }, problemOf(error, text)));
  }
}

/** A pipe can be read only once, so only a real file is looked into. */
export function isSetFile(path: string): boolean {
  if (/\.ya?ml$/i.test(path)) return true;
  const head =
    statSync(path, { throwIfNoEntry: false })?.isFile() &&
    attempt(() => decodeFile(readBytes(path)).text.slice(0, 20_000));
  return typeof head === 'string' && looksLikeSet(head);
}

export function markCommand(path: string, answers: readonly string[], { totals }: { totals?: boolean }): void {
  const set = setIn(path);
  const bar = new ProgressBar();
  const marks = markClass(set, answers.flatMap(uploadsAt), (share) => bar.show('Marking', share));
  bar.clear();
  process.stdout.write(bareCsvOf((totals ? rowsOfTotals : rowsOfMarks)(marks)));
  for (const stray of marks.strays) console.error(`Not marked: ${stray}`);
  const flagged = marks.students.flatMap(({ answers: own }) => own.filter(({ isFlagged }) => isFlagged)).length;
  console.error(
    `Marked ${counted(marks.students.length, 'student')}.${flagged > 0 ? ` Look at the ${counted(flagged, 'answer')} whose feedback starts with FLAGGED.` : ''}`,
  );
  for (const { id } of set.problems) {
    const mistakes = commonMistakes(marks, id);
    if (mistakes.length > 0) console.error(`Commonest wrong words in ${id}: ${mistakesInWords(mistakes)}`);
  }
  if (marks.students.length === 0) process.exitCode = 1;
}

function filesUnder(folder: string): string[] {
  return inNaturalOrder(readdirSync(folder, { recursive: true, encoding: 'utf8' })).filter((path) =>
    statSync(join(folder, path), { throwIfNoEntry: false })?.isFile(),
  );
}

function uploadsAt(given: string): Upload[] {
  const uploadOf = (file: string, path: string[]): Upload => {
    const bytes = attempt(() => readBytes(file, /\.zip$/i.test(file) ? ZIP_LIMITS.outer.bytes : undefined));
    return { path, bytes: bytes instanceof InputError ? bytes.message : bytes };
  };
  const name = basename(resolve(given));
  if (statSync(given, { throwIfNoEntry: false })?.isDirectory())
    return filesUnder(given).map((path) => uploadOf(join(given, path), [name, ...path.split(sep)]));
  // A file that is named for a problem belongs to the folder that it lies in.
  return [{ ...uploadOf(given, [name]), folder: basename(resolve(given, '..')) }];
}

export function packCommand(path: string, { out }: { out: string }): void {
  const [set, folder] = [setIn(path), appFolder()];
  const paths = filesUnder(folder)
    .map((file) => file.replaceAll(sep, '/'))
    .filter(belongsInPackage);
  const zip = scormPackage(set, Object.fromEntries(paths.map((file) => [file, readFileSync(join(folder, file))])));
  try {
    writeFileSync(out, zip);
  } catch (error) {
    throw new InputError(`${out} can’t be written: ${(error as Error).message}`);
  }
  console.error(`Wrote ${out}. Its score is computed on the student’s machine, so use it for practice.`);
}
