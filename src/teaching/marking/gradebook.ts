import { appendTo } from '../../core/collections/grouping';
import { InputError, type Span } from '../../core/errors';
import { decodeFile } from '../../formats/import/decode';
import { counted, quoted, shortened } from '../../text/english';
import type { ProblemSet } from '../sets/problem-set';
import type { ClassMarks, MarkedStudent } from './mark-class';
import { foldedId, nameKey, namesAgree } from './names';
import { totalOf } from './report';

// Fills the marks into the file that the lecturer downloaded from Moodle or Canvas. Its headings are in the lecturer's
// language, so columns are known by what stands in them. Every other character of the file stays as it is.

export interface FilledGradebook {
  readonly text: string;
  /** How many rows got a grade. */
  readonly filled: number;
  /** What was filled in, and then what the lecturer must see to. */
  readonly summary: string;
  readonly warnings: readonly string[];
}

interface CsvCell extends Span {
  readonly value: string;
}

type Row = readonly CsvCell[];

interface Gradebook {
  readonly site: 'Moodle' | 'Canvas';
  readonly rows: readonly Row[];
  readonly column: number;
  /** As it is written, so that it also says how numbers are. */
  readonly maximum: string;
  /** The site's own number for a row's student. */
  readonly idOf: (row: Row) => string;
  readonly nameOf: (row: Row) => string;
  /** The cells that may hold a student ID, a login or an e-mail address. */
  readonly aliasesOf: (row: Row) => Row;
}

const NUMBER = /^\d+([.,]\d+)?$/;
const ASSIGNMENT = /^(.*) \((\d+)\)\s*$/s;
const NO_GRADE_OR_NUMBER = /^(-|\d+([.,]\d+)?|)$/;
const NO = /^(no|nein|non|nee|ne|nie|nej|nei|não|нет)$/i;

/** `wanted` names the assignment in a gradebook that has several. */
export function fillGradebook(bytes: Uint8Array, set: ProblemSet, marks: ClassMarks, wanted?: string): FilledGradebook {
  const { text, isRecoded } = exactText(bytes);
  const [head = [], ...body] = rowsOfCsv(text);
  const book = head.some(({ value }) => ASSIGNMENT.test(value))
    ? canvasExport(head, body, wanted ?? set.title)
    : moodleWorksheet(head, body);
  const warnings = isRecoded ? ['The file was not in UTF-8, and is now.'] : [];
  const claims = new Map<Row, MarkedStudent[]>();
  const find = finderIn(book, marks.students);
  for (const student of marks.students) {
    const { rows, isByName } = find(student);
    for (const row of rows) appendTo(claims, row, student);
    if (rows.length === 0)
      warnings.push(
        `${student.student} handed in, but no row of the gradebook agrees with both their number and their name. Their ${counted(totalOf(student), 'point')} are not entered.`,
      );
    else if (isByName) warnings.push(`${student.student} was found by name alone.`);
  }
  const pieces: string[] = [];
  const [replaced, locked]: string[][] = [[], []];
  let [done, filled] = [0, 0];
  for (const row of book.rows) {
    const [student, ...others] = claims.get(row) ?? [];
    if (!student) continue;
    const { start, end, value } = row[book.column];
    const obstacle =
      others.length > 0
        ? `${[student, ...others].map((own) => own.student).join(' and ')} fit one row, that of ${book.nameOf(row)}.`
        : !NO_GRADE_OR_NUMBER.test(value.trim()) &&
          `The grade of ${book.nameOf(row)} is ${quoted(value)}, which is no number.`;
    if (obstacle) {
      warnings.push(`${obstacle} It is left as it was.`);
      continue;
    }
    const grade = ((numberIn(book.maximum) * totalOf(student)) / (totalOf(student, 'of') || 1)).toFixed(2);
    // Where semicolons part the cells, that is because numbers have a comma.
    const hasComma = book.maximum.includes(',') || (text[start - 1] === ';' && !book.maximum.includes('.'));
    const written = hasComma ? grade.replace('.', ',') : grade;
    pieces.push(
      text.slice(done, start),
      text[start] === '"' || (hasComma && text[start - 1] === ',') ? `"${written}"` : written,
    );
    [done, filled] = [end, filled + 1];
    if (NUMBER.test(value.trim()) && numberIn(value) !== Number(grade)) replaced.push(`${book.nameOf(row)} (${value})`);
    if (book.site === 'Moodle' && NO.test(row[book.column + 2]?.value ?? '')) locked.push(book.nameOf(row));
  }
  const listed = (names: string[]): string => shortened(names.join('; '), 300);
  if (replaced.length > 0)
    warnings.push(`${counted(replaced.length, 'row')} had another grade, which is replaced: ${listed(replaced)}.`);
  if (locked.length > 0) warnings.push(`Moodle will skip the grades that are locked there: ${listed(locked)}.`);
  const summary = `Filled ${filled} of ${counted(book.rows.length, 'row')} in the column ${quoted(head[book.column].value)} of this ${book.site} file. Full marks there are ${book.maximum}.`;
  return { text: pieces.join('') + text.slice(done), filled, summary, warnings };
}

const numberIn = (text: string): number => Number(text.replace(',', '.'));

function exactText(bytes: Uint8Array): { text: string; isRecoded: boolean } {
  const { text } = decodeFile(bytes);
  const exact = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const isRecoded = /[\0\ufffd]/.test(exact) && !text.includes('\ufffd');
  return { text: isRecoded ? `\uFEFF${text}` : exact, isRecoded };
}

/** Unlike a CSV library, this says where each cell stands. The separator is the one that the heading has most of. */
function rowsOfCsv(text: string): Row[] {
  const heading = text
    .slice(0, 10_000)
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]/, 1)[0];
  const [separator] = [',', ';', '\t'].sort((a, b) => heading.split(b).length - heading.split(a).length);
  const cell = new RegExp(
    `(?:"([^"]*(?:""[^"]*)*)"|([^"${separator}\\r\\n][^${separator}\\r\\n]*|))(${separator}|\\r\\n|\\r|\\n|$)`,
    'y',
  );
  const rows: CsvCell[][] = [[]];
  cell.lastIndex = Number(text.startsWith('\uFEFF'));
  for (let isOver = false; !isOver;) {
    const start = cell.lastIndex;
    const match = cell.exec(text);
    if (!match) throw new InputError(`Row ${rows.length} has a quotation mark that is not closed.`);
    const [, inQuotes, bare, after] = match;
    rows[rows.length - 1].push({
      start,
      end: cell.lastIndex - after.length,
      value: bare ?? inQuotes.replaceAll('""', '"'),
    });
    if (after !== separator) rows.push([]);
    isOver = after === '';
  }
  const full = rows.filter((row) => row.some(({ value }) => value.trim() !== ''));
  // A spreadsheet may have put a title above the heading.
  const width = Math.max(...full.slice(0, 20).map((row) => row.filter(({ value }) => value !== '').length));
  return full.slice(full.findIndex((row) => row.filter(({ value }) => value !== '').length > width / 2));
}

/** The first column is “Participant 123”, and the grade stands just before the maximum, which is the same in every row. */
function moodleWorksheet(head: Row, rows: readonly Row[]): Gradebook {
  const idOf = (row: Row): string => /^\D+(\d+)$/.exec(row[0].value.trim())?.[1] ?? '';
  const odd = rows.find((row) => !idOf(row));
  if (!rows.some(idOf))
    throw new InputError('This is neither a grading worksheet from Moodle nor an export of Canvas’s gradebook.');
  if (odd) throw new InputError(`The row that starts with ${quoted(odd[0].value)} is no participant’s. Take it out.`);
  const holds = (column: number, test: (value: string) => boolean): boolean =>
    rows.every((row) => column < row.length && test(row[column].value.trim()));
  const isMaximum = (column: number): boolean =>
    holds(column, (value) => NUMBER.test(value) && value === rows[0][column].value.trim());
  const fitting = [...head.keys()].filter(
    (column) => column > 1 && isMaximum(column) && holds(column - 1, (value) => NO_GRADE_OR_NUMBER.test(value)),
  );
  // A lecturer may have added columns. Moodle's maximum is followed by a yes or no: whether the grade can be changed.
  const [last, ...others] =
    fitting.length > 1
      ? fitting.filter((column) => holds(column + 1, (value) => /^[\p{L}\p{M}]{1,6}$/u.test(value)))
      : fitting;
  if (fitting.length === 0)
    throw new InputError(
      'No column has the same maximum grade in every row. Perhaps a cell was changed, or the assignment is graded on a scale.',
    );
  if (last === undefined || others.length > 0)
    throw new InputError(
      `The grades may belong in ${fitting.map((column) => quoted(head[column - 1].value)).join(' or ')}. Give the worksheet as Moodle made it.`,
    );
  return {
    site: 'Moodle',
    rows,
    column: last - 1,
    maximum: rows[0][last].value.trim(),
    idOf,
    nameOf: (row) => row[1].value,
    aliasesOf: (row) => row.slice(2, last - 1),
  };
}

/** After the name comes Canvas's own id. Rows without one say how the assignments are posted, and what they are worth. */
function canvasExport(head: Row, body: readonly Row[], title: string): Gradebook {
  const assignments = [...head.keys()].filter((column) => ASSIGNMENT.test(head[column].value));
  const namesOf = (column: number): string[] => [...(ASSIGNMENT.exec(head[column].value) ?? [])].map(foldedId);
  const [column, ...others] = assignments.filter((own) => namesOf(own).includes(foldedId(title)));
  if (column === undefined || others.length > 0)
    throw new ColumnError(
      `${column === undefined ? 'No assignment is' : 'Several assignments are'} called ${quoted(title)}. Choose one of: ${assignments.map((own) => head[own].value).join('; ')}.`,
      assignments.map((own) => head[own].value),
    );
  const idColumn = [1, 2].find((own) => body.some((row) => /^\d+$/.test(row[own]?.value.trim() ?? ''))) ?? 1;
  const idOf = (row: Row): string => row[idColumn]?.value.trim().replace(/\.0$/, '') ?? '';
  const maximum = body
    .find((row) => idOf(row) === '' && NUMBER.test(row[column]?.value.trim() ?? ''))
    ?.[column].value.trim();
  if (maximum === undefined || numberIn(maximum) === 0)
    throw new InputError(`The gradebook doesn’t say how many points ${quoted(head[column].value)} is worth.`);
  return {
    site: 'Canvas',
    rows: body.filter((row) => idOf(row) !== '' && column < row.length),
    column,
    maximum,
    idOf,
    nameOf: (row) =>
      row
        .slice(0, idColumn)
        .map(({ value }) => value)
        .join(', '),
    aliasesOf: (row) => row.slice(idColumn + 1, assignments[0]),
  };
}

/** The gradebook has several assignments, and the lecturer must choose. */
export class ColumnError extends InputError {
  constructor(
    message: string,
    readonly columns: readonly string[],
  ) {
    super(message);
  }
}

/** By the site's own id, or else by an ID or address, or else by a name that only one row and one student have. */
function finderIn(
  book: Gradebook,
  students: readonly MarkedStudent[],
): (student: MarkedStudent) => { rows: Row[]; isByName?: boolean } {
  const [byId, byAlias, byName, namesakes] = [
    new Map<string, Row[]>(),
    new Map<string, Row[]>(),
    new Map<string, Row[]>(),
    new Map<string, MarkedStudent[]>(),
  ];
  for (const row of book.rows) {
    appendTo(byId, book.idOf(row), row);
    appendTo(byName, nameKey(book.nameOf(row)), row);
    for (const alias of new Set(book.aliasesOf(row).map(({ value }) => foldedId(value)))) appendTo(byAlias, alias, row);
  }
  for (const student of students)
    for (const name of new Set(student.names.map(nameKey))) appendTo(namesakes, name, student);
  const only = (rows: readonly Row[]): Row[] => (new Set(rows).size === 1 ? [rows[0]] : []);
  return ({ senders, ids, names }) => {
    const own = senders.find(({ source, name }) => source === book.site && name !== undefined);
    if (own) {
      const { id, name = '' } = own;
      const rows = byId.get(id.split(' ')[0]) ?? [];
      if (book.site === 'Canvas') return { rows };
      // A team's folder has its group's number, which may also be some participant's.
      const fitting = rows.filter((row) =>
        [book.nameOf(row), row[0].value.replace(/\d+$/, '')].some((text) => namesAgree(text, name)),
      );
      return { rows: fitting.length > 0 ? fitting : (byAlias.get(foldedId(name)) ?? []) };
    }
    const bySite = senders
      .flatMap(({ email = '', source, label }) => [email, source === 'Blackboard' ? label : ''])
      .filter(Boolean)
      .map(foldedId);
    for (const aliases of [bySite, ids]) {
      const rows = aliases.flatMap((alias) => byAlias.get(alias) ?? []);
      if (rows.length > 0)
        return {
          rows: only(rows).filter(
            (row) => aliases === bySite || names.every((name) => namesAgree(name, book.nameOf(row))),
          ),
        };
    }
    const unique = names.map(nameKey).filter((name) => namesakes.get(name)?.length === 1);
    return { rows: only(unique.flatMap((name) => byName.get(name) ?? [])), isByName: true };
  };
}
