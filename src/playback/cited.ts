import { namesCited, type Caption } from './caption';
import type { DiagramPanel, Figure, Frame, Panel, TableRow } from './frame';

// What a sentence names must stand out. A story marks what the sentence is about, and this lights all else that it names.

export function withCitedLit<Told extends Frame>(frame: Told): Told {
  const { caption, figure, panels } = frame;
  return {
    ...frame,
    figure: figure && 'nfa' in figure ? litFigure(figure, namesCited(caption)) : figure,
    panels: panels?.map((panel) => litPanel(panel, caption)),
  };
}

/** Lights the rows that begin with one of these states. */
export function withRowsLit(rows: readonly TableRow[], names: ReadonlySet<string>): TableRow[] {
  return rows.map((row) =>
    [...namesCited(row.cells[0])].some((name) => names.has(name)) ? { ...row, isCurrent: true } : row,
  );
}

/** Beside a state that the story has marked, the others are what it is set against. */
function litFigure(figure: Figure, names: ReadonlySet<string>): Figure {
  if (names.size === 0) return figure;
  const { nfa, stateTone = () => 'plain' } = figure;
  const hasSubject = nfa.names.some((_, state) => stateTone(state) !== 'plain' && stateTone(state) !== 'hidden');
  const tone = hasSubject ? 'contrast' : 'focus';
  return {
    ...figure,
    stateTone: (state) => (stateTone(state) === 'plain' && names.has(nfa.names[state]) ? tone : stateTone(state)),
  };
}

function litPanel(panel: Panel, caption: Caption): Panel {
  switch (panel.kind) {
    case 'table':
      return panel.rows.some(({ isCurrent }) => isCurrent)
        ? panel
        : { ...panel, rows: withRowsLit(panel.rows, namesCited(caption)) };
    case 'partition': {
      const blocks = caption.flatMap((part) => (typeof part !== 'string' && part.kind === 'block' ? part.block : []));
      return { ...panel, rows: panel.rows.map((row) => ({ ...row, isCurrent: blocks.includes(row.label.block) })) };
    }
    case 'diagram':
      return panel.flow === 'upwards' ? litOrder(panel, namesCited(caption)) : panel;
    default:
      return panel;
  }
}

/** In the diagram of an order, the lines that lead up from one named state to another are lit too. */
function litOrder(panel: DiagramPanel, names: ReadonlySet<string>): DiagramPanel {
  const { nodes, edges } = panel;
  const cited = nodes.flatMap(({ states }, node) => (states.some((name) => names.has(name)) ? node : []));
  const reached = (near: 'from' | 'to', far: 'from' | 'to'): Set<number> => {
    const found = new Set(cited);
    for (const node of found) for (const edge of edges) if (edge[near] === node) found.add(edge[far]);
    return found;
  };
  const [above, below] = [reached('from', 'to'), reached('to', 'from')];
  return {
    ...panel,
    nodes: nodes.map((node, at) => (cited.includes(at) ? { ...node, tone: 'focus' } : node)),
    edges: edges.map((edge) => (above.has(edge.from) && below.has(edge.to) ? { ...edge, tone: 'focus' } : edge)),
  };
}
