import cytoscape from 'cytoscape';
import dagre from 'cytoscape-dagre';
import { sortedSet } from '../../core/collections/grouping';
import type { Graph } from '../graph';
import { type Columns, heightsOf, ROW_GAP } from './columns';
import type { Ranking } from './ranks';

/** Orders the columns with cytoscape-dagre. To a headless Cytoscape the states are points, so the gaps make room for them. */
export function dagreColumns(graph: Graph, { edges, isFixed, column: wanted }: Ranking): Columns {
  cytoscape.use(dagre);
  const cy = cytoscape({ headless: true, styleEnabled: false });
  const nodes = cy.add(graph.states.map((_, state) => ({ data: { id: String(state) } })));
  cy.add(
    edges.map(([from, to], index) => ({
      data: {
        id: `link ${index}`,
        source: String(from),
        target: String(to),
        span: isFixed ? wanted[to] - wanted[from] : 1,
      },
    })),
  );
  const options = {
    name: 'dagre',
    rankDir: 'LR',
    ranker: 'tight-tree',
    nodeSep: Math.max(...heightsOf(graph)) + ROW_GAP,
    edgeSep: 16,
    minLen: (edge: cytoscape.EdgeSingular): number => edge.data('span') as number,
    fit: false,
  };
  cy.layout(options).run();
  const places = nodes.nodes().map((node) => node.position());
  cy.destroy();

  const xs = sortedSet(places.map(({ x }) => Math.round(x)));
  const column = isFixed ? wanted : places.map(({ x }) => xs.indexOf(Math.round(x)));
  return {
    column,
    ys: topDown(
      column,
      places.map(({ y }) => y),
    ),
  };
}

/** Flips the drawing if that puts the earlier states of most columns on top. */
function topDown(column: readonly number[], ys: readonly number[]): number[] {
  const previous = new Map<number, number>();
  let downwards = 0;
  ys.forEach((y, state) => {
    downwards += Math.sign(y - (previous.get(column[state]) ?? y));
    previous.set(column[state], y);
  });
  return ys.map((y) => (downwards < 0 ? -y : y));
}
