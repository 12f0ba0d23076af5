import '../../components/figure/figure.css';
import { useId, type ReactNode } from 'react';
import { between, type Point } from '../../../drawing/geometry';
import { textWidth } from '../../../drawing/lettering';
import type { DiagramPanel } from '../../../playback/frame';
import { shortened } from '../../../text/english';
import { ArrowHead } from '../../components/figure/ArrowHead';
import { useCanvas } from '../../state/canvas';
import { pointing } from '../../state/pointer';
import { useLabels } from '../../state/view';

const TEXT_SIZE = 12;
const NODE_HEIGHT = 22;
const ROW = 27;
const DETOUR = 36;
const LEAST_SCALE = 0.55;

export function Diagram({ title, flow, nodes, edges }: DiagramPanel): ReactNode {
  const lit = useCanvas(({ lit }) => lit.names);
  const labels = useLabels();
  const head = useId();
  const texts = nodes.map(({ states, text }) => text?.(labels.of) ?? shortened(states.map(labels.of).join(', '), 16));
  const needed = texts.map((text) => Math.max(NODE_HEIGHT, textWidth(text, TEXT_SIZE) + 12));
  const widest = Math.max(NODE_HEIGHT, ...needed);
  const widths = flow === 'across' ? needed.map(() => widest) : needed;
  const columns = Math.max(0, ...nodes.map(({ x }) => x));
  const pitch = Math.max(widest + 6, Math.min(170, (240 - widest) / (columns || 1)));
  const places = nodes.map(({ x, y }) => ({ x: 2 + widest / 2 + x * pitch, y: 2 + NODE_HEIGHT / 2 + y * ROW }));
  const width = 4 + widest + columns * pitch + (flow === 'downwards' ? DETOUR : 0);
  const height = Math.max(0, ...places.map(({ y }) => y)) + NODE_HEIGHT / 2 + 2;
  /** Edges meet a node at its rim, so that none passes behind a neighbour. */
  const port = (node: number, end: 1 | -1): Point => {
    const { x, y } = places[node];
    return flow === 'across'
      ? { x: x + (end * widest) / 2, y }
      : { x, y: y + ((flow === 'upwards' ? -end : end) * NODE_HEIGHT) / 2 };
  };
  /** An edge that doesn't lead to the next row down goes round by the right. */
  const course = (from: number, to: number): [Point, Point, Point] => {
    const [start, end] = [port(from, 1), port(to, -1)];
    if (flow !== 'downwards' || (end.y > start.y && end.y - start.y < 2 * ROW))
      return [start, between(start, end, 0.5), end];
    const [a, b] = [from, to].map((node) => ({ x: places[node].x + widths[node] / 2, y: places[node].y }));
    return [a, { x: Math.max(a.x, b.x) + DETOUR, y: (a.y + b.y) / 2 - (a.y === b.y ? ROW : 0) }, b];
  };

  return (
    <div className="diagram" data-flow={flow} tabIndex={0}>
      <svg
        role="img"
        aria-label={title}
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: flow === 'across' ? 1.4 * width : width, minWidth: LEAST_SCALE * width }}
        fontSize={TEXT_SIZE}
      >
        <ArrowHead id={head} size={8} />
        {edges.map(({ from, to, tone, label }, index) => {
          const [start, bend, end] = course(from, to);
          const middle = between(between(start, end, 0.5), bend, 0.5);
          const labelAt = flow === 'across' ? { x: middle.x, y: middle.y - 8 } : { x: middle.x + 13, y: middle.y - 2 };
          return (
            <g key={index} className="figure-arrow" data-tone={tone}>
              <path
                d={`M${start.x} ${start.y}Q${bend.x} ${bend.y} ${end.x} ${end.y}`}
                markerEnd={flow === 'downwards' ? `url(#${head})` : undefined}
              />
              {label && <text {...labelAt}>{label}</text>}
            </g>
          );
        })}
        {nodes.map(({ states, tone }, index) => (
          <g
            key={index}
            className="figure-state"
            data-tone={tone}
            data-pointed={states[flow === 'downwards' ? 'every' : 'some']((name) => lit.has(name)) || undefined}
            {...pointing({ names: states })}
          >
            <rect
              x={places[index].x - widths[index] / 2}
              y={places[index].y - NODE_HEIGHT / 2}
              width={widths[index]}
              height={NODE_HEIGHT}
              rx={NODE_HEIGHT / 2}
            />
            <text {...places[index]}>{texts[index]}</text>
          </g>
        ))}
      </svg>
    </div>
  );
}
