import { InputError, type Span } from '../../../core/errors';
import { counted, quoted } from '../../../text/english';
import { readShownLetters } from '../../notation/letters';
import { unquoted } from '../../notation/tokens';
import { otherMachine } from '../common/refusal';
import type { CellGrid, CellRow } from './grids';
import { StateNames } from './state-names';
import type { Statement } from './statements';
import { columnOf, isCorner, markedName, marksIn, yesOrNo, type Column, type Marks } from './table-cells';

// Reads some rows as a transition table, given one cut into cells and one row as the header. Pasted tables have no
// grammar, so `table.ts` tries many cuts and headers, and each try is judged by its `fit`: in a real table the cells
// name states that have rows of their own. A try that finds a mistake hands back its `fault`, since another may be the right
// one. Only the winner's fault reaches the user.

export interface TableState extends Marks {
  readonly name: string;
  readonly span: Span;
}

export interface ParsedTable {
  readonly states: readonly TableState[];
  readonly statements: readonly Statement[];
  /** The part of the text that it takes up. */
  readonly span: Span;
  /** How its unusual marks were read. */
  readonly notes?: readonly string[];
}

/** A reading of some rows as a table, and how well it holds together. */
export interface TableCandidate extends ParsedTable {
  /** The share of the next states that have a row. */
  readonly fit: number;
  /** What is wrong with it, if it is the table. */
  readonly fault?: InputError;
}

interface Header {
  /** What stands above the names. */
  readonly corner: string;
  /** The cells of a row that come before its next states: the name, and perhaps its marks. */
  readonly leading: 1 | 2;
  readonly columns: readonly Column[];
}

const SAMPLE_ROWS = 30;
const MOST_REMARKS = 30;

/** Reads the rows under a header as a table with a row for each state. */
export function tableAt(grid: CellGrid, at: number): TableCandidate | undefined {
  const top = grid.rows[at];
  const header = headerOf(top, grid.rows.slice(at + 1, at + 1 + SAMPLE_ROWS), grid.isDelimited);
  if (!header) return undefined;
  const { corner, leading, columns } = header;
  const markedIn = (row: CellRow): TableState =>
    leading === 1
      ? { ...markedName(row.cells[0]), span: row }
      : { name: row.cells[1] ?? '', isInitial: false, isFinal: false, ...marksIn(row.cells[0]), span: row };

  const below = grid.rows.slice(at + 1).map((row) => (grid.isDelimited ? row : withMarksJoined(row, columns.length)));
  const marked = below.map(markedIn);
  const hasCircles = areCircled(
    marked.filter((_, index) => below[index].cells.length > leading),
    below,
  );
  const stateIn = (row: CellRow): TableState => (hasCircles ? uncircled(markedIn(row)) : markedIn(row));
  const rough = new StateNames((hasCircles ? marked.map(uncircled) : marked).map(({ name }) => name));
  const body = withoutRemarks(below, (row) => {
    const cells = row.cells.slice(leading);
    if (isExpression(row, stateIn(row).name, below, header, rough)) return false;
    if (grid.isDelimited && cells.length === columns.length && cells.some(Boolean)) return true;
    const isPlausible = (name: string): boolean =>
      rough.has(name) || (cells.length === columns.length && name.length < 4);
    return (
      /^([^\s=:]{1,8}|[{[]\S*[}\]])$/.test(stateIn(row).name) &&
      cells.every(
        (cell, index) =>
          columns[index]?.kind === 'remark' || yesOrNo(cell) !== undefined || rough.listedIn(cell).every(isPlausible),
      )
    );
  });
  const states = body.map(stateIn);
  const names = new StateNames(states.map(({ name }) => name));
  if (body.length === 0 || (leading === 1 && !areNames(states, grid))) return undefined;

  const notes = hasCircles
    ? [
        `Reading a name in parentheses, such as ${quoted(marked.find(({ name }) => CIRCLED.test(name))?.name ?? '')}, as a final state.`,
      ]
    : [];
  const starred = starredStart(states, body, header);
  if (starred !== undefined) {
    states[starred] = { ...states[starred], isInitial: true, isFinal: false };
    notes.push('Reading * as the mark of the initial state, since the final states have a column of their own.');
  }

  const faults: InputError[] = [];
  const statements = body.flatMap((row, index) => {
    const cells = cellsUnder(top, row, header, grid.isDelimited);
    if (!cells) faults.push(wrongWidth(row, leading + columns.length));
    return (cells ?? []).flatMap((cell, column) => {
      const content = readCell(columns[column], cell, states[index]);
      if (content instanceof InputError) faults.push(content);
      else if (Array.isArray(content)) return content;
      else
        states[index] = {
          ...states[index],
          isInitial: states[index].isInitial || content.isInitial,
          isFinal: states[index].isFinal || content.isFinal,
        };
      return [];
    });
  });
  // If the corner is a state, the header is a row like the others.
  const isState = names.has(corner) || markedName(corner).name !== corner || statements.some(({ to }) => to === corner);
  if (corner !== '' && !isCorner(corner) && isState) return undefined;

  const seen = new Set<string>();
  const twice = states.find(({ name }) => seen.has(name) || !seen.add(name));
  if (twice)
    faults.push(
      new InputError(
        `The state ${quoted(twice.name)} has a second row here. Keep one table in a text, with one row for each state.`,
        twice.span,
      ),
    );
  if (
    statements.length > 0 &&
    statements.every(({ to }) => /^[^/]+\/[^/]+$/.test(to) && names.has(to.split('/')[0].trim()))
  )
    throw otherMachine('a Mealy machine', body[0]);
  if (statements.some(({ to }) => /^\(?[^,]+,[^,]+, ?[LR]\)$/.test(to)))
    throw otherMachine('a Turing machine', body[0]);
  return {
    states,
    statements,
    notes,
    span: spanOver(top, body),
    fit: fitOf(statements, states, names),
    fault: faults[0],
  };
}

const CIRCLED = /^\(([\p{L}\p{N}_′']+)\)$/u;

/** Parentheses stand for the circle round a final state, if nothing else marks one and some name goes without them. */
function areCircled(states: readonly TableState[], rows: readonly CellRow[]): boolean {
  const inner = new Set(states.flatMap(({ name }) => CIRCLED.exec(name)?.[1] ?? []));
  if (inner.size === 0 || states.some(({ name, isFinal }) => isFinal || inner.has(name))) return false;
  return inner.size < states.length || rows.some(({ cells }) => cells.some((cell) => inner.has(cell)));
}

function uncircled(state: TableState): TableState {
  const name = CIRCLED.exec(state.name)?.[1];
  return name === undefined ? state : { ...state, name, isFinal: true };
}

/** Python's greenery puts * before the initial state. That shows by its headings, or by a column that disagrees with the star. */
function starredStart(
  states: readonly TableState[],
  body: readonly CellRow[],
  { corner, leading, columns }: Header,
): number | undefined {
  const column = columns.findIndex(({ kind }) => kind === 'final');
  if (column < 0 || columns.some(({ kind }) => kind === 'initial') || states.some(({ isInitial }) => isInitial))
    return undefined;
  const starred = states.flatMap(({ isFinal }, index) => (isFinal && body[index].cells[0].includes('*') ? index : []));
  const disagrees = body.some(({ cells }, index) => yesOrNo(cells[leading + column] ?? '') !== states[index].isFinal);
  return starred.length === 1 && (disagrees || corner === 'name') ? starred[0] : undefined;
}

/** Whether a line under the table is an expression, such as `(a+b)*` or `ab*`, that only looks like a state with its marks. */
function isExpression(
  row: CellRow,
  name: string,
  rows: readonly CellRow[],
  { leading, columns }: Header,
  names: StateNames,
): boolean {
  const targets = row.cells.slice(leading).filter((_, index) => (columns.at(index)?.kind ?? 'letters') === 'letters');
  const hasOperator = [name, ...targets].some((cell) => !names.has(cell) && /^[+|∪·]$/.test(cell));
  const isWhole = row.cells.length === leading + columns.length && !hasOperator;
  if (isWhole && targets.every((cell) => names.listedIn(cell).every((target) => names.has(target)))) return false;
  const letters = columns.map((column) => (column.kind === 'letters' ? column.label : '')).join('');
  const isOverLetters = (row.cells.join('').match(/[\p{L}\p{N}]/gu) ?? []).every((sign) =>
    `${letters}ελΣ`.includes(sign),
  );
  if (!isOverLetters && !/[+*|∪^·?]/.test(name) && !hasOperator) return false;
  const others = rows.filter((other) => other !== row);
  const isTarget = others.some(({ cells }) => cells.slice(leading).some((cell) => names.listedIn(cell).includes(name)));
  return hasOperator || !isTarget || others.some(({ cells }) => markedName(cells[leading - 1] ?? '').name === name);
}

function headerOf({ cells }: CellRow, sample: readonly CellRow[], isDelimited: boolean): Header | undefined {
  const width = Math.max(sample[0].cells.length, mostCommon(sample.map((row) => row.cells.length)));
  const wide = sample.filter((row) => row.cells.length > 2);
  const hasMarkColumn =
    isDelimited && wide.length > 0 && wide.every((row) => marksIn(row.cells[0]) && row.cells[1] !== '');
  const leading = hasMarkColumn ? 2 : 1;
  const count = isDelimited ? width - leading : cells.length - cornerWords(cells, width);
  if (count < 1 || cells.length < count || (isDelimited && cells.length > width)) return undefined;
  const headings = cells.slice(-count);
  const columns = headings.map(columnOf);
  const isLetters = (label: string): boolean => /^not \S/.test(label) || readShownLetters(label) !== undefined;
  const isValid =
    new Set(headings).size === count && columns.every((column) => column.kind !== 'letters' || isLetters(column.label));
  if (!isValid || !columns.some(({ kind }) => kind === 'letters' || kind === 'moves')) return undefined;
  return { corner: cells.slice(0, -count).filter(Boolean).join(' '), leading, columns };
}

/** In aligned text the corner may be missing, or be several words, and the rows may be too short to tell. */
function cornerWords(cells: readonly string[], width: number): number {
  if (cells.length > width && /^(present|current|input) states?$/i.test(cells.slice(0, 2).join(' '))) return 2;
  if (cells.length < width) return Number(cells.length > 1 && /^(states?|δ)$/i.test(cells[0]));
  return Number(!/^[abc\d]$/.test(cells[0]));
}

/** Kozen puts an F after the name of a final state, and others write “start” or “final” at the end of the row. */
function withMarksJoined(row: CellRow, count: number): CellRow {
  const [name, ...cells] = row.cells;
  if (cells.length !== count + 1) return row;
  if (cells[0] === 'F') return { ...row, cells: [`${name} F`, ...cells.slice(1)] };
  const [, mark] = /^\(?(start|initial|final|accept\w*)\)?$/i.exec(cells[count]) ?? [];
  return mark ? { ...row, cells: [`${name} (${mark})`, ...cells.slice(0, -1)] } : row;
}

/** Cut at its commas, `p a,b q` would be a row too, and cut at its spaces, so would an expression. */
function areNames(states: readonly TableState[], { isCertain }: CellGrid): boolean {
  const odd = states.filter(({ name }) => /^[^\s{[(]+\s|[=∪*+|]/.test(name));
  const [{ name: first }] = states;
  return first !== '' && !/^(states?|δ)$/i.test(first) && (isCertain || odd.length * 2 <= states.length);
}

function withoutRemarks(rows: readonly CellRow[], isRow: (row: CellRow) => boolean): CellRow[] {
  let end = rows.length;
  while (end > 0 && rows.length - end < MOST_REMARKS && !isRow(rows[end - 1])) end--;
  return rows.slice(0, end);
}

/** A cell for each column. Empty ones at the end may be cut off, and in aligned text they show only by where the others stand. */
function cellsUnder(
  top: CellRow,
  row: CellRow,
  { leading, columns: { length: count } }: Header,
  isDelimited: boolean,
): readonly string[] | undefined {
  const cells = row.cells.slice(leading);
  if (cells.length === count) return cells;
  const placed = new Array<string>(count).fill('');
  if (isDelimited && !row.middles)
    return cells.slice(count).some(Boolean) ? undefined : placed.map((_, column) => cells[column] ?? '');
  const middles = top.middles?.slice(-count) ?? [];
  if (middles.some((middle, column) => middle - middles[column - 1] < 3)) return undefined;
  for (const [index, cell] of cells.entries()) {
    const column = middles.findIndex(
      (middle) => Math.abs(middle - (row.middles?.[leading + index] ?? NaN)) <= cell.length / 2,
    );
    if (column < 0 || placed[column] !== '') return undefined;
    placed[column] = cell;
  }
  return placed;
}

function readCell(column: Column, cell: string, { name: from, span }: TableState): Statement[] | Marks | InputError {
  const unclear = (wanted: string): InputError => new InputError(`${quoted(cell)} should be ${wanted}.`, span);
  if (/\band [\d,]+ more$/.test(cell))
    return new InputError('This row was too long to be shown whole. Export the table instead of copying it.', span);
  switch (column.kind) {
    case 'letters':
      return [{ from, letters: column.label, to: cell, span }];
    case 'moves': {
      const moves = cell
        .split('\n')
        .filter(Boolean)
        .map((move) => move.split(/ → (?!→)/));
      return moves.every(({ length }) => length === 2)
        ? moves.map(([letters, to]) => ({ from, letters, to, span }))
        : unclear('moves such as “a → q”');
    }
    case 'initial':
    case 'final': {
      const isSo = yesOrNo(cell);
      return isSo === undefined
        ? unclear('yes or no')
        : { isInitial: isSo && column.kind === 'initial', isFinal: isSo && column.kind === 'final' };
    }
    case 'marks':
      return marksIn(cell) ?? unclear('“start” or “final”');
    case 'remark':
      return [];
    case 'output':
      return otherMachine('a machine with output, such as a Moore machine', span);
  }
}

function fitOf(statements: readonly Statement[], states: readonly TableState[], names: StateNames): number {
  let [all, found] = [0, 0];
  for (const { to } of statements)
    for (const name of names.listedIn(to)) [all, found] = [all + 1, found + Number(names.has(name))];
  return all > 0 ? found / all : Number(statements.length > 0 && states.some(({ isInitial }) => isInitial));
}

const LETTER_HEADING = /^(input( symbol)?|symbol|letter|label|read|char(acter)?|on)$/i;
const TARGET_HEADING = /^(next|to|target|dest\w*|new)([ _]?states?(\(s\))?)?$/i;

/** Reads the rows under a header as a table with a row for each transition: state, letter and next state. */
export function listAt(rows: readonly CellRow[], at: number): TableCandidate | undefined {
  const { cells } = rows[at];
  const [letters, to] = [LETTER_HEADING, TARGET_HEADING].map((heading) =>
    cells.findIndex((cell) => heading.test(cell)),
  );
  if (letters < 1 || to < 1 || rows[at + 1].cells[0] === '') return undefined;
  if (cells.some((cell) => /^(output|write|push|pop|stack|move|direction)/i.test(cell)))
    throw otherMachine('a machine with output, a stack or a tape', rows[at]);
  const body = withoutRemarks(rows.slice(at + 1), (row) => row.cells.length === cells.length);
  const broken = body.find((row) => row.cells.length !== cells.length);
  const states: TableState[] = [];
  let from: TableState | undefined;
  const statements = body.map((row): Statement => {
    if (!from || row.cells[0] !== '') from = { ...markedName(row.cells[0]), span: row };
    const target = { ...markedName(row.cells[to] ?? ''), span: row };
    states.push(from, ...(/^[\p{L}\p{N}_]+$/u.test(target.name) ? [target] : []));
    return { from: from.name, letters: row.cells[letters] ?? '', to: target.name, span: row };
  });
  if (statements.length === 0) return undefined;
  return {
    states,
    statements,
    span: spanOver(rows[at], body),
    fit: 1,
    fault: broken && wrongWidth(broken, cells.length),
  };
}

/** The table of an automaton with no letters has just the column “State”. */
export function statesAlone(rows: readonly CellRow[]): ParsedTable | undefined {
  if (rows.length < 2 || rows.some(({ cells }) => cells.length > 1) || unquoted(rows[0].cells[0]) !== 'State')
    return undefined;
  const states = rows.slice(1).map((row) => ({ ...markedName(unquoted(row.cells[0])), span: row }));
  return states.some(({ isInitial }) => isInitial)
    ? { states, statements: [], span: spanOver(rows[0], rows) }
    : undefined;
}

function wrongWidth(row: CellRow, width: number): InputError {
  return new InputError(
    `This row has ${counted(row.cells.length, 'cell')}, but the table has ${width} columns. Write – in a cell with no next state.`,
    row,
  );
}

function spanOver(header: CellRow, body: readonly CellRow[]): Span {
  return { start: header.start, end: (body.at(-1) ?? header).end };
}

function mostCommon(numbers: readonly number[]): number {
  const count = (wanted: number): number => numbers.filter((number) => number === wanted).length;
  return numbers.reduce((best, number) => (count(number) > count(best) ? number : best));
}
