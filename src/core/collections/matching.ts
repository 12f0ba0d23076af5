import type { Trace } from '../trace';
import { group, groupBy, upTo } from './grouping';

// A smallest vertex cover, by Kőnig's theorem from Hopcroft and Karp's maximum matching. O(e√v). A path between two
// free vertices whose edges are in turn out of and in the matching is flipped, which keeps a matching and adds an edge.
// Each phase flips shortest such paths, and when there is none the matching is a maximum one.
// With the edges 0–x, 0–y and 1–x, phase 1 matches 0–x. Phase 2 flips 1–x–0–y, and the cover is {0, 1}.

/** Edge e joins vertex `first[e]` of one side to vertex `second[e]` of the other. */
export interface Bipartite {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly firstCount: number;
  readonly secondCount: number;
}

/** The edges of the path that join the matching, and those that leave it. */
export interface Augmentation {
  readonly kind: 'augment';
  readonly phase: number;
  readonly joining: readonly number[];
  readonly leaving: readonly number[];
}

export interface VertexCover {
  readonly first: readonly boolean[];
  readonly second: readonly boolean[];
}

const NONE = -1;

export function minimumVertexCover(
  { first, second, firstCount, secondCount }: Bipartite,
  trace?: Trace<Augmentation>,
): VertexCover {
  const edgesAt = groupBy(first, firstCount);
  const matchOfFirst = new Int32Array(firstCount).fill(NONE);
  const matchOfSecond = new Int32Array(secondCount).fill(NONE);
  const layer = new Int32Array(firstCount);
  const partnerOver = (edge: number): number =>
    matchOfSecond[second[edge]] === NONE ? NONE : first[matchOfSecond[second[edge]]];

  /** Layers the first side by alternating paths from its free vertices, and gives the layer where the shortest ends. */
  const findLayers = (free: readonly number[]): number => {
    layer.fill(NONE);
    for (const vertex of free) layer[vertex] = 0;
    const queue = [...free];
    for (const vertex of queue) {
      for (const edge of group(edgesAt, vertex)) {
        const partner = partnerOver(edge);
        if (partner === NONE) return layer[vertex];
        if (layer[partner] !== NONE) continue;
        layer[partner] = layer[vertex] + 1;
        queue.push(partner);
      }
    }
    return NONE;
  };

  /** A path down the layers. `next` remembers the edges that were tried, so a phase takes each once. */
  const pathFrom = (root: number, last: number, next: Int32Array): number[] => {
    const path: number[] = [];
    for (let vertex = root; ;) {
      if (next[vertex] === edgesAt.start[vertex + 1]) {
        const back = path.pop();
        if (back === undefined) return [];
        vertex = first[back];
        continue;
      }
      const edge = edgesAt.items[next[vertex]++];
      const partner = partnerOver(edge);
      if (partner === NONE) return [...path, edge];
      if (layer[vertex] < last && layer[partner] === layer[vertex] + 1) {
        path.push(edge);
        vertex = partner;
      }
    }
  };

  for (let phase = 1; ; phase++) {
    const free = upTo(firstCount).filter((vertex) => matchOfFirst[vertex] === NONE);
    const last = findLayers(free);
    if (last === NONE) break;
    const next = edgesAt.start.slice();
    for (const root of free) {
      const joining = pathFrom(root, last, next);
      if (joining.length > 0)
        trace?.({
          kind: 'augment',
          phase,
          joining,
          leaving: joining.slice(1).map((edge) => matchOfFirst[first[edge]]),
        });
      for (const edge of joining) matchOfFirst[first[edge]] = matchOfSecond[second[edge]] = edge;
    }
  }

  // The cover is what alternating paths from the free vertices miss on the first side, and reach on the second.
  return {
    first: Array.from(layer, (depth) => depth === NONE),
    second: Array.from(matchOfSecond, (edge) => edge !== NONE && layer[first[edge]] !== NONE),
  };
}
