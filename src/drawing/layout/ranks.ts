import type { State } from '../../core/automaton/nfa';
import type { Graph } from '../graph';

/** An arrow as the layered layout sees it: from left to right, whichever way it points. */
export type RankEdge = readonly [left: State, right: State];

/** A way to put the states in columns, and the edges that the layout should keep short and uncrossed. */
export interface Ranking {
  readonly column: readonly number[];
  readonly edges: readonly RankEdge[];
  /** Otherwise dagre may move a state to another column, where its edges are shorter. */
  readonly isFixed?: boolean;
}

/** Each state as far right as its longest path demands. This suits automata with few arrows. */
export function rankByLongestPath(graph: Graph): Ranking {
  const next = successorLists(graph);
  const finished: State[] = [];
  const seen = new Set<State>();
  const visit = (state: State): void => {
    if (seen.has(state)) return;
    seen.add(state);
    next[state].forEach(visit);
    finished.push(state);
  };
  roots(graph).forEach(visit);

  const order = finished.reverse();
  const turn = new Map(order.map((state, index) => [state, index]));
  const edges = edgesOf(graph, (state) => turn.get(state) ?? 0);
  const column = graph.states.map(() => 0);
  for (const [left, right] of edges.toSorted((a, b) => (turn.get(a[0]) ?? 0) - (turn.get(b[0]) ?? 0))) {
    column[right] = Math.max(column[right], column[left] + 1);
  }
  return { column, edges };
}

/** Each state as far left as its shortest path allows. Only edges between neighbouring columns count, so it is quick. */
export function rankByShortestPath(graph: Graph): Ranking {
  const next = successorLists(graph);
  const column = graph.states.map(() => -1);
  const initial = roots(graph).filter((state) => graph.states[state].isInitial);
  for (const starts of [initial, ...roots(graph).map((root) => [root])]) {
    const queue = starts.filter((state) => column[state] < 0);
    for (const state of queue) column[state] = 0;
    for (const state of queue) {
      for (const target of next[state].filter((other) => column[other] < 0)) {
        column[target] = column[state] + 1;
        queue.push(target);
      }
    }
  }
  const edges = edgesOf(graph, (state) => column[state]).filter(([left, right]) => column[right] === column[left] + 1);
  return { column, edges };
}

/** dagre's time grows faster than this, the number of nodes that it puts along the edges. */
export function layoutWork({ column, edges }: Ranking): number {
  return edges.reduce((sum, [left, right]) => sum + 2 * (column[right] - column[left]) - 1, 0);
}

function successorLists({ states, arrows }: Graph): State[][] {
  const next = states.map((): State[] => []);
  for (const { from, to } of arrows) next[from].push(to);
  return next;
}

/** All states: the initial ones first, then those that nothing leads to. */
function roots({ states, arrows }: Graph): State[] {
  const entered = new Set(arrows.filter(({ from, to }) => from !== to).map(({ to }) => to));
  const rank = (state: State): number => (states[state].isInitial ? 0 : entered.has(state) ? 2 : 1);
  return [...states.keys()].sort((a, b) => rank(a) - rank(b));
}

function edgesOf({ arrows }: Graph, turn: (state: State) => number): RankEdge[] {
  const edges = arrows
    .filter(({ from, to }) => from !== to)
    .map(({ from, to }): RankEdge => (turn(from) < turn(to) ? [from, to] : [to, from]));
  return [...new Map(edges.map((edge) => [edge.join(), edge])).values()];
}
