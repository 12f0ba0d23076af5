import type { Nfa } from '../../core/automaton/nfa';
import { TransitionList } from '../../core/automaton/transitions';
import type { Fragment } from '../../core/construct/assembly';
import type { Expression, Regex } from '../../core/regex/expression';
import { formula, list, say } from '../../playback/caption';
import { isKind, type EventGroup, type Figure, type Panel } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { counted } from '../../text/english';

export function expressionPanel({ tree, syntax }: Regex, focus?: Expression): Panel {
  return { kind: 'text', title: 'Expression', text: [formula(tree, syntax, { focus, most: 400 })] };
}

/** The automaton as far as it has been put together, with the newest fragment's own moves and its two ends marked. */
export function fragmentFigure(whole: Nfa, events: readonly { kind: string }[], newest: Fragment): Figure {
  const fragments = events.filter(isKind<Fragment>('fragment'));
  const transitions = new TransitionList();
  const present = new Set(fragments.flatMap(({ start, end }) => [start, end]));
  for (const [from, letter, to] of fragments.flatMap(({ moves }) => moves)) {
    transitions.add(from, letter, to);
    present.add(from).add(to);
  }
  const { start, end, moves } = newest;
  return {
    nfa: {
      ...whole,
      initial: [start],
      final: [end],
      transitions: transitions.build(whole.names.length, whole.alphabet),
    },
    placedLike: { nfa: whole },
    stateTone: (state) => (state === start || state === end ? 'focus' : present.has(state) ? 'plain' : 'hidden'),
    arrowTone: (from, to) => (moves.some((move) => move[0] === from && move[2] === to) ? 'focus' : 'plain'),
  };
}

export function assembledIn(events: readonly { kind: string }[]): Nfa {
  const event = events.find(isKind<{ kind: 'assembled'; nfa: Nfa }>('assembled'));
  if (!event) throw new Error('The assembly has no end');
  return event.nfa;
}

export const GO_ON = 'Press Play, or step forward, to see how it is built.';

const PART_NAMES: Record<Expression['kind'], string> = {
  atom: 'letter',
  epsilon: 'empty word',
  empty: 'empty set',
  concat: 'concatenation',
  union: 'union',
  star: 'star',
  plus: 'repeated part',
  optional: 'optional part',
};

/** A construction that puts pieces together is clear after the first few. */
export function laterFragments(events: readonly { kind: string }[], shown: number): EventGroup[] {
  return allBut(shown, indicesOf(events, 'fragment'), (indices) => {
    const fragments = indices.map((index) => events[index] as Fragment);
    const kinds = fragments.map(({ node }) => PART_NAMES[node.kind]);
    const tally = [...new Set(kinds)].map((kind) => counted(kinds.filter((other) => other === kind).length, kind));
    const moves = fragments.flatMap((fragment) => fragment.moves);
    return {
      caption: say`The other ${indices.length} parts of the expression are built, each by the rule for its kind: ${list(tally)}.`,
      line: undefined,
      marks: {
        arrowTone: (from, to) => (moves.some((move) => move[0] === from && move[2] === to) ? 'focus' : 'plain'),
      },
    };
  });
}
