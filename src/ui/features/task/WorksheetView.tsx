import { Check, X } from 'lucide-react';
import { Fragment, type ReactNode, useMemo, useState } from 'react';
import { InputError } from '../../../core/errors';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { attempt } from '../../../formats/import/common/notes';
import type { Answer } from '../../../teaching/tasks/common/answer';
import { type Cell, cellsIn, type Entry, setInBraces } from '../../../teaching/tasks/common/worksheet';
import { kindOfTask, type Task } from '../../../teaching/tasks/task';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { Explained } from '../../components/glossary/Explained';
import { Popup } from '../../components/Popup';
import { Rich } from '../../components/Rich';
import { useInSight } from '../../components/keep-in-sight';
import { giveAnswer, replaceAnswer } from '../../state/work-actions';
import '../../components/table.css';

export function WorksheetView({
  task,
  answer,
  isJudged,
}: {
  task: Task;
  answer: Answer;
  isJudged: boolean;
}): ReactNode {
  const entries = useMemo(() => (answer.kind === 'cells' ? answer.value : []), [answer]);
  const worksheet = useMemo(() => attempt(() => kindOfTask(task).worksheet?.(task, entries)), [task, entries]);
  const [openKey, setOpenKey] = useState<string>();
  const clear = (
    <button
      className="link-button"
      onClick={() => replaceAnswer({ kind: 'cells', value: [] }, 'The table is cleared.')}
    >
      Clear the table
    </button>
  );
  if (!worksheet) return null;
  if (worksheet instanceof InputError)
    return (
      <p className="error-text" role="alert">
        {worksheet.message} {entries.length > 0 && clear}
      </p>
    );

  const write = (key: string, entry: Entry): void => {
    giveAnswer({
      kind: 'cells',
      value: [...entries.filter(([other]) => other !== key), [key, [...entry]] as [string, string[]]].slice(
        -DOCUMENT_LIMITS.cells,
      ),
    });
    setOpenKey(undefined);
  };
  return (
    <div className="worksheet">
      <p>
        <Explained text={worksheet.advice} />
      </p>
      {worksheet.tables.map(
        ({ title, head, rows, figure }, index) =>
          rows.length > 0 && (
            <Fragment key={index}>
              <div className="table-box">
                <table>
                  {title && <caption>{title}</caption>}
                  <thead>
                    <tr>
                      {head.map((text, column) =>
                        text ? (
                          <th key={column} scope="col">
                            {text}
                          </th>
                        ) : (
                          <td key={column} />
                        ),
                      )}
                    </tr>
                  </thead>
                  <tbody>
                    {rows.map(({ label, cells }) => (
                      <tr key={label}>
                        <th scope="row">{label}</th>
                        {cells.map((cell, column) => (
                          <td key={column}>
                            {cell && (
                              <Popup
                                label={cell.title}
                                open={openKey === cell.key}
                                onOpenChange={(isOpen) => setOpenKey(isOpen ? cell.key : undefined)}
                                trigger={cellButton(cell, isJudged)}
                              >
                                <CellEditor
                                  cell={cell}
                                  isJudged={isJudged}
                                  onWrite={(entry) => write(cell.key, entry)}
                                />
                              </Popup>
                            )}
                          </td>
                        ))}
                      </tr>
                    ))}
                  </tbody>
                </table>
              </div>
              {figure && (
                <figure>
                  <figcaption className="note">{figure.title}</figcaption>
                  <SmallFigure figure={figure} />
                </figure>
              )}
            </Fragment>
          ),
      )}
      <Mistake cells={isJudged ? cellsIn(worksheet) : []} lastKey={entries.at(-1)?.[0]} />
      {entries.length > 0 && clear}
    </div>
  );
}

/** Tells of the cell that was filled last if it is wrong, or else of the first wrong one. */
function Mistake({ cells, lastKey }: { cells: readonly Cell[]; lastKey?: string }): ReactNode {
  const wrong = cells.filter(({ mistake }) => mistake);
  const fresh = wrong.find(({ key }) => key === lastKey);
  const { title, mistake } = fresh ?? wrong.at(0) ?? {};
  const place = useInSight(fresh && JSON.stringify([fresh.key, fresh.entry]));
  return (
    <div ref={place} role="status" aria-label="Mistake">
      {mistake && (
        <span className="bad">
          {title}: <Rich caption={mistake} />
        </span>
      )}
    </div>
  );
}

function cellButton({ title, input, entry, mistake }: Cell, isJudged: boolean): ReactNode {
  const text = entry && (input.kind === 'set' ? setInBraces(entry) : (entry[0] ?? 'no word'));
  const state = !entry || !isJudged ? undefined : mistake ? 'wrong' : 'right';
  return (
    <button
      className="cell"
      data-state={state}
      aria-label={`${title}: ${[text ?? 'empty', state].filter(Boolean).join(', ')}`}
    >
      {text ?? '?'}
      {state && (mistake ? <X aria-hidden /> : <Check aria-hidden />)}
    </button>
  );
}

function CellEditor({
  cell: { title, input, entry = [], mistake },
  isJudged,
  onWrite,
}: {
  cell: Cell;
  isJudged: boolean;
  onWrite: (entry: Entry) => void;
}): ReactNode {
  const submit = (form: FormData): void =>
    onWrite((form.getAll('entry') as string[]).map((text) => (text.trim() === '' ? 'ε' : text)));
  return (
    <form className="cell-editor" action={submit}>
      <b>{title}</b>
      {isJudged && mistake && (
        <p className="error-text">
          <Rich caption={mistake} />
        </p>
      )}
      <div className="row">
        {input.kind === 'choice' ? (
          input.options.map((option) => (
            <button key={option} type="button" className="button" onClick={() => onWrite([option])}>
              {option}
            </button>
          ))
        ) : input.kind === 'set' ? (
          input.options.map((option) => (
            <label key={option} className="button">
              <input type="checkbox" name="entry" value={option} defaultChecked={entry.includes(option)} />
              {option}
            </label>
          ))
        ) : (
          <input
            className="field"
            name="entry"
            aria-label={input.kind === 'word' ? 'Word' : 'Expression'}
            placeholder="ε"
            defaultValue={entry[0]}
            maxLength={500}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
          />
        )}
      </div>
      {input.kind !== 'choice' && (
        <div className="row">
          <button className="button small primary">OK</button>
          {input.kind !== 'expression' && (
            <button type="button" className="button small" onClick={() => onWrite([])}>
              {input.kind === 'set' ? 'The empty set' : 'There is no such word'}
            </button>
          )}
        </div>
      )}
    </form>
  );
}
