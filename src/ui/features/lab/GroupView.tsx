import { useEffect, useRef, useState, type ReactNode } from 'react';
import { newExample } from '../../../formats/document/example';
import { atEnd } from '../../../formats/document/fields';
import { type Condition, GENERATOR_WORDS, sampleOf } from '../../../lab/generators/samples';
import {
  type DataPoint,
  type Findings,
  publishedFor,
  type SampleChoice,
  sampleIndexOf,
  showPoint,
  showValue,
  tableOf,
  type Trial,
} from '../../../lab/results';
import { counted, formatCount } from '../../../text/english';
import { download } from '../../components/download';
import { Explained } from '../../components/glossary/Explained';
import { Prose } from '../../components/Rich';
import { useScreen } from '../../state/screen';
import { openExample } from '../../storage/navigate';
import { chartOf } from './chart';

interface GroupProps {
  readonly trial: Trial;
  readonly group: Findings['groups'][number];
  readonly cells: readonly Condition[];
}

/** Each plot is drawn in a task of its own, this long after the one before. */
const STAGGER_MS = 40;

export function GroupView({ trial, group, cells, turn }: GroupProps & { turn: number }): ReactNode {
  const [chosen, setChosen] = useState<DataPoint>();
  const [showsTable, setShowsTable] = useState(trial.setup.generator === 'files');
  const theme = useScreen((state) => state.theme);
  const box = useRef<HTMLDivElement>(null);
  const words = GENERATOR_WORDS[trial.setup.generator];
  const point = group.points.find(({ cell, measure }) => cell === chosen?.cell && measure.id === chosen.measure.id);
  const pastLimit = group.points.reduce((most, one) => Math.max(most, one.pastLimit), 0);

  useEffect(() => {
    const draw = (): void =>
      box.current?.replaceChildren(
        chartOf(group, cells, words, { width: box.current.clientWidth, theme, onChoose: setChosen }),
      );
    let timer = setTimeout(draw, STAGGER_MS * turn);
    const listening = new AbortController();
    addEventListener('resize', () => (clearTimeout(timer), (timer = setTimeout(draw, 4 * STAGGER_MS))), {
      signal: listening.signal,
    });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [group, cells, words, theme, turn]);

  const save = (): void => {
    const svg = new XMLSerializer().serializeToString(chartOf(group, cells, words, { width: 900, theme: 'light' }));
    download(`${trial.setup.experiment}-${turn + 1}.svg`, new Blob([svg], { type: 'image/svg+xml' }));
  };
  return (
    <section className="finding" aria-label={group.title}>
      <header>
        <h3>{group.title}</h3>
        {group.isPlotted && (
          <>
            <button className="link-button" aria-expanded={showsTable} onClick={() => setShowsTable(!showsTable)}>
              Numbers
            </button>
            <button className="link-button" onClick={save}>
              Download SVG
            </button>
          </>
        )}
      </header>
      {group.legend && (
        <p className="note">
          <Explained text={group.legend} />
        </p>
      )}
      {group.claim && (
        <p className="note">
          <b>The paper says:</b> {group.claim}
        </p>
      )}
      {group.isPlotted && <div ref={box} className="chart" />}
      {pastLimit > 0 && (
        <p className="error-text">
          Up to {counted(pastLimit, 'sample')} of a point passed a limit. They are counted under Numbers, and are not in
          the means.
        </p>
      )}
      {(showsTable || !group.isPlotted || group.measures.some(({ published }) => published)) && (
        <Numbers trial={trial} group={group} cells={cells} onChoose={setChosen} />
      )}
      {point && <PointView trial={trial} point={point} />}
    </section>
  );
}

function Numbers({ trial, group, cells, onChoose }: GroupProps & { onChoose: (point: DataPoint) => void }): ReactNode {
  const { columns, rows } = tableOf(group, cells);
  return (
    <div className="table-box numbers" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{GENERATOR_WORDS[trial.setup.generator].size}</th>
            {columns.map((x) => (
              <th key={x}>{x}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, points }, row) => (
            <tr key={row}>
              <td>
                <Prose text={title} />
              </td>
              {points.map((point, column) => (
                <td key={column}>
                  {point && (
                    <button className="link-button" onClick={() => onChoose(point)}>
                      {showPoint(point)}
                    </button>
                  )}{' '}
                  {point && publishedFor(point) && <small>paper {publishedFor(point)}</small>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function PointView({ trial, point }: { trial: Trial; point: DataPoint }): ReactNode {
  const { cell, measure, mean, low, high, count, pastLimit } = point;
  const line = useRef<HTMLParagraphElement>(null);
  useEffect(() => void line.current?.scrollIntoView({ block: 'nearest' }), [cell, measure.id]);
  const open = (pick: SampleChoice): void => {
    const index = sampleIndexOf(trial, point, pick);
    if (index !== undefined)
      openExample(newExample({ ...sampleOf(trial.setup, cell, index), steps: [...measure.steps] }), atEnd());
  };
  const picks: [SampleChoice, string][] = [
    ...(count > 0 ? [['typical', count === 1 ? 'Open it' : 'Open a typical one'] as [SampleChoice, string]] : []),
    ...(count > 1
      ? ([
          ['lowest', 'The lowest'],
          ['highest', 'The highest'],
        ] as [SampleChoice, string][])
      : []),
    ...(pastLimit > 0 ? [['past-limit', 'One past a limit'] as [SampleChoice, string]] : []),
  ];
  return (
    <p ref={line} className="row point" role="group" aria-label="Chosen point">
      <span>
        <b>
          <Prose text={measure.title} />
        </b>{' '}
        at {cell.x}
        {cell.density !== undefined && `, density ${cell.density}`}: {showValue(mean, measure.unit)}
        {count > 1 && ` (${showValue(low, measure.unit)} to ${showValue(high, measure.unit)})`}, from{' '}
        {counted(count, 'sample')}
        {pastLimit > 0 && `, with ${formatCount(pastLimit)} past a limit`}.
      </span>
      {picks.map(([pick, label]) => (
        <button key={pick} className="button small" onClick={() => open(pick)}>
          {label}
        </button>
      ))}
    </p>
  );
}
