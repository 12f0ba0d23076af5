import type { Nfa } from '../../core/automaton/nfa';
import type { Side } from '../../core/automaton/reverse';
import { upTo } from '../../core/collections/grouping';
import { classesOf } from '../../core/collections/partition';
import { holdsStrictly, mutualClasses, type Relation } from '../../core/collections/relation';
import { simulation } from '../../core/relation/simulation';
import type { DiagramPanel } from '../../playback/frame';

export const PREORDER_SIGNS: Record<Side, string> = { right: '⊆R', left: '⊆L' };

/** What follows "simulates" in a sentence. */
export const BACKWARDS: Record<Side, string> = { right: '', left: ' backwards' };

interface DiagramTitles {
  readonly withLines: string;
  readonly without: string;
}

/** Many levels stand closer together, so that the whole diagram fits on a screen. */
const LEVELS = { height: 14, farthest: 1.7, closest: 1.05 };
const MOST_LONERS_IN_A_ROW = 5;

/** The classes of a preorder, each above those that it strictly simulates. Classes that compare with none come last. */
export function hasseDiagram(nfa: Nfa, order: Relation, titles: DiagramTitles): DiagramPanel {
  const classes = classesOf(mutualClasses(order));
  const all = upTo(classes.length);
  const higher = all.map((low) => all.filter((high) => holdsStrictly(order, classes[low][0], classes[high][0])));
  const edges = all.flatMap((from) => {
    const implied = new Set(higher[from].flatMap((between) => higher[between]));
    return higher[from].filter((to) => !implied.has(to)).map((to) => ({ from, to, tone: 'plain' as const }));
  });

  const depth = all.map(() => 0);
  for (const node of all.toSorted((a, b) => higher[a].length - higher[b].length))
    depth[node] = Math.max(0, ...higher[node].map((high) => depth[high] + 1));
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const levels = upTo(Math.max(-1, ...[...joined].map((node) => depth[node])) + 1).map((level) =>
    all.filter((node) => joined.has(node) && depth[node] === level),
  );
  const loners = all.filter((node) => !joined.has(node));
  const width = Math.max(Math.min(loners.length, MOST_LONERS_IN_A_ROW), ...levels.map((level) => level.length));

  const pitch = Math.max(LEVELS.closest, Math.min(LEVELS.farthest, LEVELS.height / levels.length));
  const places = all.map(() => ({ x: 0, y: 0 }));
  const pull = (node: number): number =>
    higher[node].reduce((sum, high) => sum + places[high].x / higher[node].length, 0);
  levels.forEach((level, row) =>
    level
      .sort((a, b) => pull(a) - pull(b))
      .forEach((node, index) => (places[node] = { x: index + (width - level.length) / 2, y: pitch * row })),
  );
  loners.forEach(
    (node, index) => (places[node] = { x: index % width, y: pitch * levels.length + Math.floor(index / width) }),
  );
  return {
    kind: 'diagram',
    flow: 'upwards',
    title: edges.length > 0 ? titles.withLines : titles.without,
    edges,
    nodes: all.map((node) => ({
      ...places[node],
      states: classes[node].map((state) => nfa.names[state]),
      tone: 'plain',
    })),
  };
}

/** The preorders that a sentence relies on, for the automaton that it speaks of. */
export function preorderPanels(nfa: Nfa, sides: readonly Side[]): DiagramPanel[] {
  return sides.map((side) => hasseDiagram(nfa, simulation(nfa, side), hasseTitles(side)));
}

export function hasseTitles(side: Side): DiagramTitles {
  return {
    withLines: `A line means: the higher state simulates the lower${BACKWARDS[side]} (${PREORDER_SIGNS[side]})`,
    without: `Each state simulates${BACKWARDS[side]} only those in its own bubble`,
  };
}
