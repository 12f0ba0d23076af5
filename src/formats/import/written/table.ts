import { InputError } from '../../../core/errors';
import { gridsIn, reflowedGrids, type CellGrid, type CellRow } from './grids';
import { listAt, statesAlone, tableAt, type TableCandidate, type ParsedTable } from './table-rows';

/** The header is looked for among this many rows. */
const MOST_TITLES = 30;
const MOST_TRANSPOSED = 30;
/** Each try at a longer table takes time, so it gets few, and only if most words in its first rows are names. */
const MANY_ROWS = 300;

/**
 * Finds the transition table in a text. Each way to cut the text into cells is tried with each row as the header, and
 * the reading wins in which most of the next states have a row of their own.
 */
export function findTable(text: string): ParsedTable | undefined {
  let best: TableCandidate | undefined;
  let certain: CellGrid | undefined;
  for (const grid of gridsIn(text)) {
    if (grid.isCertain) certain ??= grid;
    const alone = statesAlone(grid.rows);
    if (alone) return alone;
    for (const candidate of candidatesIn(grid)) {
      if (scoreOf(candidate) > scoreOf(best)) best = candidate;
      if (scoreOf(best) >= 1) return best;
    }
  }
  if (!certain && /->|[→⇒]/.test(text))
    for (const grid of reflowedGrids(text)) {
      const candidate = tableAt(grid, 0);
      if (scoreOf(candidate) >= 1 && candidate?.states.some(({ isInitial }) => isInitial)) return candidate;
    }
  if (best && best.fit > (certain ? 0 : 0.5)) {
    if (best.fault) throw best.fault;
    return best;
  }
  if (!certain) return undefined;
  throw new InputError(
    'This looks like a table, but not like a transition table. Its first row needs the letters, its first column the states, and its cells the next states.',
    certain.rows[0] ?? { start: 0, end: 1 },
  );
}

function scoreOf(candidate: TableCandidate | undefined): number {
  if (!candidate) return 0;
  // If the states are numbers, a title's words could pass for letters.
  const hasWords = candidate.statements.slice(0, 8).some(({ letters }) => /^[a-z]{3,}$/i.test(letters));
  return candidate.fit - (candidate.fault ? 0.2 : 0) - (hasWords ? 0.001 : 0);
}

function* candidatesIn(grid: CellGrid): Generator<TableCandidate> {
  const rows = withoutEmptyColumns(joinedMoves(grid.isDelimited ? withMarkColumn(grid.rows) : grid.rows));
  const firstCells = new Set(
    rows.length > MANY_ROWS ? rows.flatMap(({ cells }) => wordsIn(cells[0] || cells[1] || '')) : [],
  );
  const sample = rows.slice(MOST_TITLES, MANY_ROWS).flatMap(({ cells }) => cells.slice(1).flatMap(wordsIn));
  if (rows.length > MANY_ROWS && sample.filter((word) => firstCells.has(word)).length * 2 <= sample.length) return;
  for (let header = 0; header < Math.min(rows.length > MANY_ROWS ? 5 : MOST_TITLES, rows.length - 1); header++) {
    const upright = listAt(rows, header) ?? tableAt({ ...grid, rows }, header);
    if (upright) yield upright;
    const turned =
      upright && upright.fit > 0.5 ? undefined : transposed(rows.slice(header, header + MOST_TRANSPOSED + 1));
    const other = turned && tableAt({ ...grid, rows: turned }, 0);
    if (other?.states.some(({ isInitial }) => isInitial)) yield other;
    // A row with a mark is a state's, so the header is not below it.
    if (/^(->|→)\s*\w+$/.test(rows[header + 1].cells.find(Boolean) ?? '') && upright) return;
  }
}

function wordsIn(cell: string): string[] {
  return cell.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A spreadsheet pads every row to the widest, and may start some columns in. */
function withoutEmptyColumns(rows: readonly CellRow[]): readonly CellRow[] {
  const isUsed: boolean[] = [];
  for (const { cells } of rows) cells.forEach((cell, column) => (isUsed[column] ||= cell !== ''));
  return isUsed.every(Boolean)
    ? rows
    : rows.map((row) => ({ ...row, cells: row.cells.filter((_, column) => isUsed[column]) }));
}

/** A browser copies no empty cell at the start of a row, so only the marked rows have the column of marks. */
function withMarkColumn(rows: readonly CellRow[]): readonly CellRow[] {
  const isMarks = (cell: string): boolean => /^(→\*?|\*)$/.test(cell);
  const width = rows.find(({ cells }) => cells.length > 2 && isMarks(cells[0]))?.cells.length ?? 0;
  const isShort = ({ cells }: CellRow): boolean => cells.length === width - 1 && cells[0] !== '' && !isMarks(cells[0]);
  return rows.some(isShort)
    ? rows.map((row) =>
        isShort(row) ? { ...row, cells: ['', ...row.cells], middles: row.middles && [NaN, ...row.middles] } : row,
      )
    : rows;
}

/** In the column “Moves” of the Table tab, each move has a line of its own. */
function joinedMoves(rows: readonly CellRow[]): readonly CellRow[] {
  const header = rows.slice(0, MOST_TITLES).findIndex(({ cells }) => cells.at(-1) === 'Moves');
  if (header < 0) return rows;
  const joined = rows.slice(0, header + 1);
  for (const row of rows.slice(header + 1)) {
    const last = joined[joined.length - 1];
    if (row.cells.length > 1) joined.push(row);
    else
      joined[joined.length - 1] = {
        ...last,
        cells: last.cells.with(-1, `${last.cells.at(-1)}\n${row.cells[0]}`),
        end: row.end,
      };
  }
  return joined;
}

/** Some tables have the states along the top. */
function transposed([top, ...rows]: readonly CellRow[]): CellRow[] | undefined {
  const width = rows[0].cells.length;
  const head = top.cells.length === width - 1 ? ['', ...top.cells] : top.cells;
  if (
    rows.length >= MOST_TRANSPOSED ||
    width < 2 ||
    [{ cells: head }, ...rows].some(({ cells }) => cells.length !== width)
  )
    return undefined;
  const span = { start: top.start, end: rows[rows.length - 1].end };
  return head.map((first, column) => ({ cells: [first, ...rows.map(({ cells }) => cells[column])], ...span }));
}
