import { dsvFormat } from 'd3-dsv';
import type { Span } from '../../../core/errors';
import { splitOutside } from '../../notation/lists';
import { fromLatex, fromMarkdown, withoutMarkup } from '../../notation/markup';
import { blanked, linesOf, type Line } from '../common/lines';

export interface CellRow extends Span {
  readonly cells: readonly string[];
  /** Where the middle of each cell is in its line, if only spaces keep the cells apart. */
  readonly middles?: readonly number[];
}

/** One way to cut a text into rows and cells. Titles and remarks are rows too. */
export interface CellGrid {
  readonly rows: readonly CellRow[];
  /** Whether the text is surely a table, so that a fault in it is worth a message of its own. */
  readonly isCertain: boolean;
  /** Whether a cell may have words with spaces between. */
  readonly isDelimited: boolean;
}

const RULER = /^[\s\-–—─━═=_:+|│┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬]*([-─━═=_]{2}|:-|-\|)[\s\-–—─━═=_:+|│┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬]*$/;
const LATEX_TABLE =
  /\\begin\{(?:tabularx?|array|longtable|matrix)\}(?:\{\\\w+\})?\s*(?:\[\w\])?\s*(?:\{(?:[^{}]|\{[^{}]{0,80}\}){0,200}\})?/;

/** The ways in which the text could be a table, the likeliest first. */
export function* gridsIn(text: string): Generator<CellGrid> {
  if (LATEX_TABLE.test(text) || hasLatexRow(text.slice(0, 2_000))) {
    yield { rows: latexRows(text), isCertain: /\\begin\{(tabular|longtable)|\\hline/.test(text), isDelimited: true };
    return;
  }
  const all = [...linesOf(text, /^(# |\/\/ )/)];
  const lines = all.filter((line) => !RULER.test(line.text.slice(0, 300)));
  const hasBars = lines.filter((line) => /[|│║]/.test(line.text)).length > 1;
  if (hasBars) yield { rows: barredRows(lines), isCertain: lines.length < all.length, isDelimited: true };
  for (const separator of ['\t', ';', ',', ':'])
    if (lines.filter((line) => line.text.includes(separator)).length > 1)
      yield { rows: separatedRows(text, separator), isCertain: false, isDelimited: true };
  const rows = lines.map((line) => alignedRow(text, line));
  yield { rows, isCertain: false, isDelimited: false };
  if (lines.some((line) => /\S {2}/.test(line.text)))
    yield { rows: lines.map((line) => alignedRow(text, line, / {2,}|\t/y)), isCertain: false, isDelimited: true };
}

/** In a row of Markdown, or in double quotes, & and \\ are letters. */
function hasLatexRow(text: string): boolean {
  return /&.*\\\\/.test(text.replace(/^[|"].*|"(?:[^"\\\n]|\\.)*"/gm, ''));
}

function latexRows(source: string): CellRow[] {
  const text = source
    .replace(/(?<!\\)%.*/g, blanked)
    .replace(new RegExp(LATEX_TABLE, 'g'), (opening) => `${blanked(opening.slice(2))}\\\\`)
    .replace(/\\end\{\w+\}/g, (closing) => `${blanked(closing.slice(2))}\\\\`);
  const rows: CellRow[] = [];
  let start = 0;
  for (const part of text.split(/(?<=(?<!\\)\\\\)/)) {
    const content = part.replace(/^\s*\[[\d.]+\w\w\]|\\\\$/g, '');
    const at = start + Math.max(0, part.replace(/\\hline/g, blanked).search(/\S/));
    // Text around the table has lines of its own.
    if (/(?<!\\)&/.test(content))
      rows.push({
        cells: content.split(/(?<!\\)&/).map((cell) => fromLatex(cell.replace(/\s+/g, ' '))),
        start: at,
        end: start + part.length,
      });
    else
      for (const line of linesOf(part))
        rows.push({ cells: [fromLatex(line.text)], start: start + line.start, end: start + line.end });
    start += part.length;
  }
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ''));
}

function barredRows(lines: readonly Line[]): CellRow[] {
  const isRuled =
    lines.filter(({ text }) => /^[|│║].*[|│║]$/.test(text)).length * 2 >
    lines.filter(({ text }) => /[|│║]/.test(text)).length;
  return lines.map(({ text, start, end }) => {
    const inner = isRuled ? text.replace(/^[|│║]|(?<!\\)[|│║]$/g, '') : text;
    return {
      cells: inner
        .replace(/(?<=\S ?)\|\|(?= )/g, '|')
        .split(/(?<!(?<!\\)\\)[|│║]/)
        .map((cell) => fromMarkdown(cell.trim())),
      start,
      end,
    };
  });
}

/** Quoted as in CSV. People also leave the quotes out around `{p,q}`. */
function separatedRows(text: string, separator: string): CellRow[] {
  const format = dsvFormat(separator);
  const rows: CellRow[] = [];
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    if (/^\s*(# |sep=.$)/.test(line) || RULER.test(line.slice(0, 300))) continue;
    const isQuoted = line.includes('"') && (separator !== '\t' || /^"[^"]*"\t/.test(line));
    const fields = isQuoted
      ? format.parseRows(line.replaceAll(`${separator} "`, `${separator}"`))[0]
      : separator === ','
        ? splitOutside(line, /,/y)
        : line.split(separator);
    // A spreadsheet keeps a cell from being a formula by an apostrophe.
    const cells = fields.map((field) => withoutMarkup(field.trim().replace(/^'(?=[-+=@])/, '')));
    if (cells.some((cell) => cell !== '')) rows.push({ cells, start, end: start + line.length });
  }
  return rows;
}

const MARKS_ALONE = /^(-{0,2}>|=>|[→⇒➔⟶←↔*∗]|<-{1,2}>?)+$|^\((start|initial|final|accept\w*|[SF])\)$/i;

/** A mark that stands alone belongs to the name beside it. */
function alignedRow(text: string, line: Line, gap = /(?<![,\s])\s+(?![,\s])/y): CellRow {
  const plain = withoutMarkup(line.text.replace(/[|│]/g, ' '));
  const indent = line.start - text.lastIndexOf('\n', line.start) - 1;
  const [cells, middles]: [string[], number[]] = [[], []];
  let at = 0;
  for (const word of splitOutside(plain, gap)) {
    at = plain.indexOf(word, at) + word.length;
    const joins =
      cells.length === 1 &&
      cells[0].length < 100 &&
      (MARKS_ALONE.test(cells[0].replaceAll(' ', '')) || (MARKS_ALONE.test(word) && !/^[→>]/.test(word)));
    if (joins) cells[0] += ` ${word}`;
    else cells.push(word);
    middles[cells.length - 1] = indent + at - word.length / 2;
  }
  return { cells, middles, start: line.start, end: line.end };
}

const MOST_REFLOWED = { cells: 2_000, letters: 12 };

/** A PDF may give each cell a line of its own, or the whole table one line. These are the rows for each width. */
export function* reflowedGrids(text: string): Generator<CellGrid> {
  if (text.length > 20 * MOST_REFLOWED.cells) return;
  const joined = text
    .replace(/(->|[→⇒*∗])\s+/g, '$1')
    .replace(/\s/g, ' ')
    .trim();
  const { cells } = alignedRow(joined, { text: joined, start: 0, end: joined.length });
  const span = { start: 0, end: text.length };
  for (let letters = 1; letters <= MOST_REFLOWED.letters && cells.length <= MOST_REFLOWED.cells; letters++) {
    const rows: CellRow[] = [];
    let end = cells.length;
    for (; end >= 2 * letters + 1; end -= letters + 1)
      rows.unshift({ cells: cells.slice(end - letters - 1, end), ...span });
    if (end >= letters && rows.length > 1)
      yield { rows: [{ cells: cells.slice(0, end), ...span }, ...rows], isCertain: false, isDelimited: false };
  }
}
