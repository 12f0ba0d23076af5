import type { ReactNode } from 'react';
import type { BlockRow, Figure, Panel } from '../../../playback/frame';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { BlockName, blockStyle, Prose, Rich, StateName } from '../../components/Rich';
import { Table } from '../../components/Table';
import { useCanvas } from '../../state/canvas';
import { pointAt } from '../../state/pointer';
import { Diagram } from './Diagram';
import { HeatMap } from './HeatMap';
import { Matrix } from './Matrix';

export function PanelView({ panel }: { panel: Panel }): ReactNode {
  return (
    <section aria-label={panel.title}>
      <h2 className="heading">
        <span>
          <Prose text={panel.title} />
        </span>
      </h2>
      <PanelBody panel={panel} />
    </section>
  );
}

function PanelBody({ panel }: { panel: Panel }): ReactNode {
  switch (panel.kind) {
    case 'partition':
      return <Partition rows={panel.rows} />;
    case 'table':
      return <Table head={panel.head} rows={panel.rows} />;
    case 'matrix':
      return <Matrix {...panel} />;
    case 'diagram':
      return <Diagram {...panel} />;
    case 'heat':
      return <HeatMap {...panel} />;
    case 'figure':
      return <SecondFigure figure={panel.figure} />;
    case 'text':
      return (
        <p className="panel-text">
          <Rich caption={panel.text} />
        </p>
      );
  }
}

function SecondFigure({ figure }: { figure: Figure }): ReactNode {
  const lit = useCanvas(({ lit }) => lit.names);
  return (
    <SmallFigure
      figure={figure}
      isLit={({ name }) => lit.has(name)}
      onPoint={(state) => pointAt(state && { names: [state.name] })}
    />
  );
}

function Partition({ rows }: { rows: readonly BlockRow[] }): ReactNode {
  return (
    <ul className="partition">
      {rows.map(({ label, states, remark, isCurrent }) => (
        <li key={label.block} style={blockStyle(label.block)} data-current={isCurrent || undefined}>
          <BlockName label={label} className="block-badge" />
          <span className="block-members">
            {states.map((name) => (
              <StateName key={name} name={name} className="chip" />
            ))}
            {remark && <small>{remark}</small>}
          </span>
        </li>
      ))}
    </ul>
  );
}
