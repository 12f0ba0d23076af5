import type { ReactNode } from 'react';
import { sortedSet, upTo } from '../../../core/collections/grouping';
import type { MatrixPanel } from '../../../playback/frame';
import { shortened } from '../../../text/english';
import { StateName } from '../../components/Rich';
import { useCanvas } from '../../state/canvas';
import { pointing } from '../../state/pointer';
import { useLabels } from '../../state/view';

/** A larger matrix shows only this many rows and columns. */
const WINDOW = 21;
/** Up to `small` rows and columns there is room for larger lettering. Past `usual` the cells must shrink. */
const MOST_LINES = { small: 7, usual: 14 };

export function Matrix({ names, columnNames, shape, current, note, cell }: MatrixPanel): ReactNode {
  const lit = useCanvas(({ lit }) => lit.names);
  const labels = useLabels();
  const labelOf = (name: string): string => (columnNames ? name : labels.of(name));
  const across = columnNames ?? names;
  const pointingAt = (...pointed: string[]): object => (columnNames ? {} : pointing({ names: pointed }));
  const isTriangle = shape === 'triangle';
  const allRows = upTo(names.length).slice(isTriangle ? 1 : 0);
  const allColumns = upTo(across.length - (isTriangle ? 1 : 0));
  const isCut = Math.max(allRows.length, allColumns.length) > WINDOW;
  const isCited = (row: number, column: number): boolean => {
    const { isReason, isNew = false } = cell(row, column);
    return (isReason || isNew) && (!isTriangle || column < row);
  };
  const reasons = isCut
    ? allRows.flatMap((row) => allColumns.flatMap((column) => (isCited(row, column) ? [[row, column]] : [])))
    : [];
  const cited = current ? [current, ...reasons] : reasons;
  const rows = shown(
    allRows,
    cited.map(([row]) => row),
  );
  const columns = shown(
    allColumns,
    cited.map(([, column]) => column),
  );
  const lines = Math.max(rows.length, columns.length);
  const hasLongNames = columns.some((column) => labelOf(across[column]).length > 2);
  const heading = (name: string, scope: 'row' | 'col'): ReactNode => (
    <th
      key={name}
      scope={scope}
      title={name}
      data-lit={(!columnNames && lit.has(name)) || undefined}
      {...pointingAt(name)}
    >
      <span data-upright={(scope === 'col' && hasLongNames) || undefined}>{shortened(labelOf(name), 12)}</span>
    </th>
  );
  const columnHeadings = (
    <tr>
      <td />
      {columns.map((column) => heading(across[column], 'col'))}
    </tr>
  );

  return (
    <div
      className="matrix"
      data-small={lines <= MOST_LINES.small || undefined}
      data-large={lines > MOST_LINES.usual || undefined}
      tabIndex={0}
    >
      <table>
        {!isTriangle && <thead>{columnHeadings}</thead>}
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              {heading(names[row], 'row')}
              {columns
                .filter((column) => !isTriangle || column < row)
                .map((column) => {
                  const { text, isOut, isReason, isNew, states } = cell(row, column);
                  const role =
                    isNew || (current?.[0] === row && current[1] === column)
                      ? 'current'
                      : isReason || states?.some((name) => lit.has(name))
                        ? 'reason'
                        : isOut
                          ? 'out'
                          : 'in';
                  return (
                    <td key={column} data-role={role} {...pointingAt(names[row], across[column])}>
                      {states?.map((name) => <StateName key={name} name={name} />) ?? text}
                    </td>
                  );
                })}
            </tr>
          ))}
        </tbody>
        {isTriangle && <tfoot>{columnHeadings}</tfoot>}
      </table>
      {note && <p className="note">{note}</p>}
      {isCut && (
        <p className="note">
          The whole table has {allRows.length} rows and {allColumns.length} columns. You see the part around the cells
          that the sentence is about.
        </p>
      )}
    </div>
  );
}

/** The lines that the sentence cites, and as many of their neighbours as fit. */
function shown(all: readonly number[], cited: readonly number[]): number[] {
  const centre = cited[0] ?? 0;
  const nearest = all.toSorted((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
  return sortedSet([...new Set([...cited, ...nearest])].slice(0, WINDOW));
}
