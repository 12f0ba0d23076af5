import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inNaturalOrder } from '../core/collections/natural-order';
import { InputError, diagnosticOf } from '../core/errors';
import { feedbackZip } from '../export/feedback';
import { autograderOf, gradescopeResults } from '../export/gradescope';
import { belongsInPackage, scormPackage } from '../export/scorm';
import { bareCsvOf } from '../formats/export/csv';
import { attempt } from '../formats/import/common/notes';
import { parseJson } from '../formats/import/data/parse-json';
import { decodeFile } from '../formats/import/decode';
import { NO_DECISIONS, readDecisions } from '../teaching/marking/decisions';
import { ColumnError, fillGradebook } from '../teaching/marking/gradebook';
import { markClass } from '../teaching/marking/mark-class';
import {
  accountInWords,
  commonMistakes,
  flagCount,
  mistakesInWords,
  rowsOfMarks,
  rowsOfTotals,
  withDecisions,
} from '../teaching/marking/report';
import { type Upload, ZIP_LIMITS } from '../teaching/marking/uploads';
import type { ProblemSet } from '../teaching/sets/problem-set';
import { looksLikeSet, readProblemSet } from '../teaching/sets/set-file';
import { counted, quoted } from '../text/english';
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
    throw new InputError(complaint({ kind: 'file', given: path }, diagnosticOf(error, text)));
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

interface MarkOptions {
  readonly totals?: boolean;
  readonly into?: string;
  readonly column?: string;
  readonly changes?: string;
  readonly feedback?: string;
  readonly base?: string;
  readonly gradescope?: string;
}

/** Does some work on a file, and names the file if that is refused. */
function withFile<Result>(path: string, work: (bytes: Uint8Array) => Result): Result {
  const result = attempt(() => work(readBytes(path)));
  if (result instanceof InputError)
    throw new InputError(`${path}: ${result.message}${result instanceof ColumnError ? ' Name it with --column.' : ''}`);
  return result;
}

function save(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes);
  } catch (error) {
    throw new InputError(`${path} can’t be written: ${(error as Error).message}`);
  }
}

export function markCommand(path: string, answers: readonly string[], options: MarkOptions): void {
  const { totals, into, column, changes, feedback, base, gradescope } = options;
  if (column !== undefined && into === undefined) throw new InputError('--column goes with --into.');
  if (base !== undefined && !URL.canParse(base))
    throw new InputError(`${quoted(base)} is not an address. Start it with https:// or http://.`);
  const [set, uploads] = [setIn(path), answers.flatMap(uploadsAt)];
  if (gradescope !== undefined)
    return void process.stdout.write(
      gradescopeResults(
        set,
        uploads,
        attempt(() => parseJson(decodeFile(readBytes(gradescope)).text)),
      ),
    );
  const decisions =
    changes === undefined ? NO_DECISIONS : withFile(changes, (bytes) => readDecisions(decodeFile(bytes).text, set));
  const bar = new ProgressBar();
  const marks = withDecisions(
    markClass(set, uploads, (share) => bar.show('Marking', share)),
    set,
    decisions,
  );
  const filled = into === undefined ? undefined : withFile(into, (bytes) => fillGradebook(bytes, set, marks, column));
  if (feedback !== undefined)
    save(
      feedback,
      feedbackZip(set, marks, base, (share) => bar.show('Feedback', share)),
    );
  bar.clear();
  console.error(accountInWords(marks).join('\n'));
  process.stdout.write(filled?.text ?? bareCsvOf((totals ? rowsOfTotals : rowsOfMarks)(marks)));
  for (const stray of marks.strays) console.error(`Not marked: ${stray}`);
  for (const line of filled ? [filled.summary, ...filled.warnings] : []) console.error(line);
  const flagged = marks.students.reduce((sum, student) => sum + flagCount(student), 0);
  const where = filled || totals ? ` Run this without --${filled ? 'into' : 'totals'} to read why.` : '';
  console.error(
    `Marked ${counted(marks.students.length, 'student')}.${flagged > 0 ? ` Look at the ${counted(flagged, 'answer')} whose feedback starts with FLAGGED.${where}` : ''}`,
  );
  for (const { id } of set.problems) {
    const mistakes = commonMistakes(marks, id);
    if (mistakes.length > 0) console.error(`Commonest wrong words in ${id}: ${mistakesInWords(mistakes)}`);
  }
  if (marks.students.length === 0 || filled?.filled === 0) process.exitCode = 1;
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

export function packCommand(path: string, { out, for: site }: { out: string; for: 'scorm' | 'gradescope' }): void {
  const set = setIn(path);
  if (site === 'gradescope') {
    const program = fileURLToPath(import.meta.url);
    save(
      out,
      autograderOf(readBytes(path), {
        program: readFileSync(program),
        licences: readFileSync(join(program, '../licences.txt')),
      }),
    );
    return console.error(`Wrote ${out}. It holds the solutions, so give it only to Gradescope.`);
  }
  const folder = appFolder();
  const paths = filesUnder(folder)
    .map((file) => file.replaceAll(sep, '/'))
    .filter(belongsInPackage);
  const zip = scormPackage(set, Object.fromEntries(paths.map((file) => [file, readFileSync(join(folder, file))])));
  save(out, zip);
  console.error(`Wrote ${out}. Its score is computed on the student’s machine, so use it for practice.`);
}
