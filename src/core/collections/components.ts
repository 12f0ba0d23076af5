import { group, type Grouping } from './grouping';
import { copyOf, IntList, ints } from './ints';

/** The arrows of node p lie in `outgoing` from `outOf[p]` up to `outOf[p + 1]`. Each is `size` numbers, its target first. */
export interface Adjacency {
  readonly outOf: Int32Array;
  readonly outgoing: Int32Array;
  readonly size: number;
}

/** Each component comes after all those that it can reach. O(n + m). */
export function stronglyConnectedComponents(count: number, successors: (node: number) => Iterable<number>): number[][] {
  const [outOf, targets] = [ints(count + 1), new IntList()];
  for (let node = 0; node < count; node++) {
    for (const target of successors(node)) targets.push(target);
    outOf[node + 1] = targets.length;
  }
  const found = componentsOf({ outOf, outgoing: targets.view(), size: 1 });
  const components: number[][] = [];
  while (found.start[components.length] < count) components.push([...group(found, components.length)].reverse());
  return components;
}

/**
 * Tarjan's search (1972), without recursion. `open` has the nodes that are seen and in no component yet, and `path` the
 * places on it of those still being searched. A finished node that reaches no lower place closes all from its own on.
 */
export function componentsOf({ outOf, outgoing, size }: Adjacency): Grouping & { componentOf: Int32Array } {
  const count = outOf.length - 1;
  const [start, items, componentOf] = [ints(count + 1), ints(count), ints(count)];
  /** The lowest place on `open` that a node is known to reach: −1 if it is unseen, and `count` once it is closed. */
  const low = ints(count).fill(-1);
  const [open, path, next] = [ints(count), ints(count), copyOf(outOf)];
  let [opened, depth, closed, components] = [0, 0, 0, 0];
  for (let root = 0; root < count; root++) {
    for (let entering = low[root] < 0 ? root : -1; entering >= 0 || depth > 0;) {
      if (entering >= 0) open[(path[depth++] = low[entering] = opened++)] = entering;
      const node = open[path[depth - 1]];
      next[node] = lowerBy(node, outgoing, next[node], outOf[node + 1], size, low);
      entering = next[node] < outOf[node + 1] ? outgoing[next[node]] : -1;
      if (entering >= 0 || low[node] < path[--depth]) continue;
      while (opened > path[depth]) {
        const member = (items[closed++] = open[--opened]);
        low[member] = count;
        componentOf[member] = components;
      }
      start[++components] = closed;
    }
  }
  return { start, items, componentOf };
}

/** Goes on through a node's arrows, and stops at the first that leads to an unseen node. */
function lowerBy(node: number, arrows: Int32Array, from: number, to: number, size: number, low: Int32Array): number {
  let arrow = from;
  for (; arrow < to && low[arrows[arrow]] >= 0; arrow += size)
    if (low[arrows[arrow]] < low[node]) low[node] = low[arrows[arrow]];
  return arrow;
}
