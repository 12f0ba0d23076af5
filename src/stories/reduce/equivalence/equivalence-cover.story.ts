import { type Nfa, type State, statesOf } from '../../../core/automaton/nfa';
import type { Side } from '../../../core/automaton/reverse';
import type { Augmentation } from '../../../core/collections/matching';
import { classesOf, type Partition } from '../../../core/collections/partition';
import { type CoverEvent, EQUIVALENCE_COVER } from '../../../core/reduce/equivalence/equivalence-cover';
import { byNumber, say, statesCalled } from '../../../playback/caption';
import { type DiagramPanel, isKind, type Story, type Tone, toned } from '../../../playback/frame';
import { allBut, indicesOf } from '../../../playback/groups';
import { counted } from '../../../text/english';
import { IDEAS } from '../../ideas';

export const equivalenceCoverStory: Story<{ nfa: Nfa }, CoverEvent, CoverEvent['kind'] | 'empty' | 'loop'> = {
  algorithm: EQUIVALENCE_COVER,
  guide: () => ({
    title: 'Smallest cover (Hopcroft–Karp, Kőnig)',
    cost: 'O(n√n + m log n)',
    lines: {
      graph: 'for each state p: add the edge {right(p), left(p)}',
      empty: 'M ← ∅ ▷ the matching',
      loop: 'while there is an augmenting path P:',
      augment: '  M ← (M − P) ∪ (P − M)',
      cover: 'return one end of each edge of M, so that every edge is touched',
    },
    notation:
      'right(p) and left(p) are the classes of p. An augmenting path joins two classes that M doesn’t touch, and its edges are outside and inside M in turn.',
    idea: `${IDEAS.cover} By Kőnig’s theorem, the smallest cover is as large as the largest matching.`,
  }),
  groups: ({ nfa }, events) =>
    allBut(1, indicesOf(events, 'augment'), (indices) => {
      const swaps = indices.some((index) => (events[index] as Augmentation).leaving.length > 0);
      const matched = matchingAfter(events);
      return {
        caption: say`The matching grows by ${indices.length} more edges.${swaps ? ' Some of its edges give way to others, to make room.' : ''} Its edges are drawn thick, and no two of them share a class.`,
        about: [...matched].map((state) => nfa.names[state]),
        panels: [graphPanel(nfa, classesIn(events), matched, events[0])],
      };
    }),
  overview: (_, events) => ({
    caption: say`We choose the fewest right and left classes that together hold every state. This cover has ${counted(indicesOf(events, 'augment').length, 'class', 'classes')}.`,
  }),

  frame({ nfa }, events, index) {
    const classes = classesIn(events);
    const event = events[index];
    const matched = matchingAfter(events.slice(0, index + 1));
    const panels = [graphPanel(nfa, classes, matched, event)];

    switch (event.kind) {
      case 'graph':
        return {
          line: 'graph',
          caption: say`There ${classes.right.count === 1 ? 'is' : 'are'} ${counted(classes.right.count, 'class', 'classes')} of right-equivalent states, and ${classes.left.count} of left-equivalent states. In the small graph, each state is an edge from its right class to its left class.`,
          figure: { nfa },
          panels,
        };
      case 'augment': {
        const { joining, leaving } = event;
        const change =
          leaving.length === 0
            ? say`We add the edge of ${statesCalled(nfa, joining, 'state')} to the matching, because no edge of the matching touches its two classes`
            : say`We add the edges of ${statesCalled(nfa, joining, 'state')} to the matching, and take out the ${byNumber(leaving, 'edge', 'edges')} of ${statesCalled(nfa, leaving, 'state')}`;
        return {
          line: 'augment',
          caption: say`${change}. The matching now has ${counted(matched.size, 'edge')}.`,
          figure: { nfa, stateTone: toned(joining, 'focus') },
          panels,
        };
      }
      case 'cover': {
        const [right, left] = [event.chosen.right, event.chosen.left].map((chosen) => chosen.filter(Boolean).length);
        return {
          line: 'cover',
          caption: say`The marked classes are a cover: ${counted(right, 'right class', 'right classes')} and ${counted(left, 'left class', 'left classes')}. No cover is smaller, because each edge of the matching needs a class of its own.`,
          figure: { nfa },
          panels,
        };
      }
    }
  },
};

function classesIn([opening]: readonly CoverEvent[]): Record<Side, Partition> {
  if (opening.kind !== 'graph') throw new Error('The cover has no graph');
  return opening.classes;
}

function matchingAfter(events: readonly CoverEvent[]): Set<State> {
  const matched = new Set<State>();
  for (const { joining, leaving } of events.filter(isKind<Augmentation>('augment'))) {
    for (const state of leaving) matched.delete(state);
    for (const state of joining) matched.add(state);
  }
  return matched;
}

/** In a larger graph, the names of the edges would hide each other. */
const MOST_NAMED = 12;

function graphPanel(
  nfa: Nfa,
  classes: Record<Side, Partition>,
  matched: ReadonlySet<State>,
  event: CoverEvent,
): DiagramPanel {
  const height = Math.max(classes.right.count, classes.left.count);
  const column = (side: Side, x: number): DiagramPanel['nodes'] =>
    classesOf(classes[side]).map((states, row, all) => ({
      x,
      y: ((row + 0.5) * height) / all.length - 0.5,
      states: states.map((state) => nfa.names[state]),
      tone: event.kind === 'cover' && event.chosen[side][row] ? 'focus' : 'plain',
    }));
  const toneOf = (state: State): Tone => {
    if (event.kind === 'augment' && event.joining.includes(state)) return 'focus';
    if (event.kind === 'augment' && event.leaving.includes(state)) return 'contrast';
    return matched.has(state) ? 'added' : 'plain';
  };
  return {
    kind: 'diagram',
    flow: 'across',
    title: 'Right classes (first column) and left classes',
    nodes: [...column('right', 0), ...column('left', 1)],
    edges: statesOf(nfa).map((state) => ({
      from: classes.right.classOf[state],
      to: classes.right.count + classes.left.classOf[state],
      tone: toneOf(state),
      label: nfa.names.length <= MOST_NAMED && nfa.names[state].length <= 2 ? nfa.names[state] : undefined,
    })),
  };
}
