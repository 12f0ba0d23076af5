import { upTo } from '../../../core/collections/grouping';
import type { PairGraph, StatePair } from '../../../core/pushdown/folding/report';
import type { DiagramPanel } from '../../../playback/frame';
import { shortened } from '../../../text/english';

const ROW = 1.9;
const MOST_COLUMNS = 3;

/** "+2", "0" or "−1". */
export function signed(gain: number): string {
  return gain > 0 ? `+${gain}` : String(gain).replace('-', '−');
}

/** The subproduct with its paths running down, and the pairs of a candidate marked. */
export function subproductDiagram(
  { vertices, edges, isWhole }: PairGraph,
  nameOf: (state: number) => string,
  chosen: readonly StatePair[] = [],
): DiagramPanel {
  const keyOf = (pair: StatePair): string => JSON.stringify(pair.map(nameOf).sort());
  const rank = vertices.map(({ pair }) => chosen.map(keyOf).indexOf(keyOf(pair)));
  const places = placesOf(vertices.length, edges);
  return {
    kind: 'diagram',
    flow: 'downwards',
    title: isWhole ? 'The subproduct, with its gains' : 'The best paths of the subproduct',
    nodes: vertices.map(({ pair, gain }, vertex) => ({
      ...places[vertex],
      states: pair.map(nameOf),
      text: (labelOf) =>
        `(${pair.map((state) => shortened(labelOf(nameOf(state)), 9)).join(', ')})` +
        (gain === 0 ? '' : ` ↻${signed(gain)}`),
      tone: rank[vertex] >= 0 ? 'focus' : 'plain',
    })),
    edges: edges.map(({ from, to, gain }) => ({
      from,
      to,
      label: signed(gain),
      tone: rank[from] >= 0 && rank[to] === rank[from] + 1 ? 'focus' : 'plain',
    })),
  };
}

/** Each vertex that no earlier one leads to starts a tree. The trees stand side by side, in rows of a few columns. */
function placesOf(count: number, edges: PairGraph['edges']): { x: number; y: number }[] {
  const places = new Array<{ x: number; y: number }>(count);
  const isEntered = (vertex: number): boolean => edges.some(({ to }) => to === vertex);
  const seen = new Set<number>();
  let [column, top, bottom] = [0, 0, 0];
  for (const root of upTo(count).sort((a, b) => Number(isEntered(a)) - Number(isEntered(b)))) {
    if (seen.has(root)) continue;
    seen.add(root);
    const levels = [[root]];
    for (const level of levels) {
      const next = edges.filter(({ from, to }) => level.includes(from) && !seen.has(to) && seen.add(to));
      if (next.length > 0) levels.push(next.map(({ to }) => to));
    }
    const width = Math.max(...levels.map((level) => level.length));
    if (column > 0 && column + width > MOST_COLUMNS) [column, top] = [0, bottom];
    levels.forEach((level, row) =>
      level.forEach((vertex, at) => (places[vertex] = { x: column + at, y: top + ROW * row })),
    );
    column += width;
    bottom = Math.max(bottom, top + ROW * (levels.length - 1) + 1.3);
  }
  return places;
}
