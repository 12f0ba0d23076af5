import './table.css';
import { useRef, type ReactNode } from 'react';
import type { TableRow } from '../../playback/frame';
import { useKeptInSight } from './keep-in-sight';
import { Rich } from './Rich';

interface TableProps {
  readonly head: readonly string[];
  readonly rows: readonly TableRow[];
  readonly caption?: string;
}

export function Table({ head, rows, caption }: TableProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useKeptInSight(box, '[data-current]', rows);

  return (
    <div ref={box} className="table-box" tabIndex={0}>
      <table>
        {caption && <caption className="note">{caption}</caption>}
        <thead>
          <tr>
            {head.map((title, column) => (
              <th key={column} style={title.includes(' ') ? undefined : { whiteSpace: 'nowrap' }}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells, isCurrent, currentColumn }, row) => (
            <tr key={row} data-current={isCurrent || undefined}>
              {cells.map((cell, column) => (
                <td key={column} data-cited={column === currentColumn || undefined}>
                  <Rich caption={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
