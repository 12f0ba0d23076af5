import type { Nfa } from '../../core/automaton/nfa';
import { appendTo } from '../../core/collections/grouping';
import { POSITION, type PositionEvent } from '../../core/construct/position';
import type { Position } from '../../core/construct/position-set';
import { atomsOf, type Atom, type Expression, type Regex } from '../../core/regex/expression';
import {
  byNumber,
  formula,
  named,
  nameList,
  say,
  spaced,
  statesCalled,
  type Caption,
  type Part,
} from '../../playback/caption';
import { setAgainst, type Figure, type Guide, type Panel, type Story, type Tone } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { resultAmong, sizeInWords } from '../../playback/sizes';
import { counted } from '../../text/english';
import { GO_ON } from '../common/fragments';
import { IDEAS } from '../ideas';

type Line = 'mark' | 'first' | 'last' | 'parts' | 'concat' | 'repeats' | 'star' | 'join';

const GUIDE: Guide<Line> = {
  title: 'Glushkov, McNaughton–Yamada',
  cost: 'O(n²)',
  lines: {
    mark: 'Q ← {0, 1, …, n} ▷ one position for each letter',
    first: 'link({0}, first(α))',
    last: 'F ← last(α); add 0 if α accepts ε',
    parts: 'for each part βγ of α:',
    concat: '  link(last(β), first(γ))',
    repeats: 'for each part β* of α:',
    star: '  link(last(β), first(β))',
    join: 'link(S, T): for each i ∈ S, j ∈ T: add j to δ(i, letter(j))',
  },
  notation:
    'α is the expression. first(α) holds the positions that can start one of its words, and last(α) those that can end one.',
  idea: IDEAS.position,
};

/** What is known just after an event. */
interface Moment {
  readonly marked: number;
  /** Position 0 is followed by first. */
  readonly follow: ReadonlyMap<Position, readonly Position[]>;
  readonly hasLast: boolean;
}

export const positionStory: Story<{ regex: Regex }, PositionEvent, Line> = {
  algorithm: POSITION,
  guide: () => GUIDE,
  isMain: ({ kind }) => kind !== 'mark',
  groups: (_, events) =>
    allBut(6, indicesOf(events, 'follow'), (indices) => {
      const joins = indices.map((index) => events[index] as PositionEvent & { kind: 'follow' });
      const arrows = joins.reduce((sum, { from, to }) => sum + from.length * to.length, 0);
      return {
        caption: say`In the same way, the other parts of the expression add ${counted(arrows, 'more arrow')}.`,
        about: joins.flatMap(({ from }) => from.map((position) => resultAmong(events).names[position])),
        marks: {
          arrowTone: (i, j) => (joins.some(({ from, to }) => from.includes(i) && to.includes(j)) ? 'focus' : 'plain'),
        },
      };
    }),
  overview() {
    return {
      caption: say`We number the letters of the expression. Each number is a position, and becomes a state. This gives the position automaton.`,
    };
  },

  frame({ regex }, events, index) {
    const nfa = resultAmong(events);
    const event = events[index];
    const atoms = atomsOf(regex.tree);
    const moment = replay(events.slice(0, index + 1), atoms.length);
    const positions = new Map(atoms.slice(0, moment.marked).map((atom, before) => [atom, before + 1]));
    const marked = (node: Expression, most?: number, focus?: Expression): Part =>
      formula(node, regex.syntax, { positions, most, focus });

    const panelsFor = (current: readonly Position[], focus?: Expression): Panel[] => [
      {
        kind: 'text',
        title: moment.marked > 0 ? 'Marked expression' : 'Expression',
        text: [marked(regex.tree, 400, focus)],
      },
      ...(event.kind === 'start' ? [] : [tablePanel(nfa, atoms, moment, current)]),
    ];
    const figureFor = (from: readonly Position[], to: readonly Position[], current: readonly Position[]): Figure => ({
      nfa: moment.hasLast ? nfa : { ...nfa, final: [] },
      stateTone: (state) => (state > moment.marked ? 'hidden' : setAgainst(current, to)(state)),
      arrowTone: (i, j): Tone =>
        from.includes(i) && to.includes(j) ? 'focus' : moment.follow.get(i)?.includes(j) ? 'plain' : 'hidden',
      badge: (state) =>
        state > 0 && atoms[state - 1].text.length <= 2 ? { kind: 'text', text: atoms[state - 1].text } : undefined,
    });

    switch (event.kind) {
      case 'start':
        return {
          caption: say`This is the position automaton of ${marked(regex.tree)}. It has ${sizeInWords(nfa)}. ${GO_ON}`,
          figure: { nfa },
          panels: panelsFor([]),
        };
      case 'mark': {
        const atom = atoms[event.position - 1];
        return {
          line: 'mark',
          caption: say`The next letter, ${{ kind: 'letter', text: atom.text }}, is position ${event.position}. It gets state ${named(nfa, event.position)}.`,
          figure: figureFor([], [], [event.position]),
          panels: panelsFor([event.position], atom),
          span: atom.span,
        };
      }
      case 'marked':
        return {
          line: 'mark',
          caption: say`Number the letters: ${marked(regex.tree)} has ${counted(atoms.length, 'position')}. Each position becomes a state. One more state, ${named(nfa, 0)}, is the initial state.`,
          figure: figureFor([], [], []),
          panels: panelsFor([]),
        };
      case 'first':
        return {
          line: 'first',
          caption:
            event.positions.length === 0
              ? say`No word begins with a letter, so no arrow leaves state ${named(nfa, 0)}.`
              : say`A word can begin at position ${nameList(nfa, event.positions, 'or')}. This is the set first(α). So state ${named(nfa, 0)} gets an arrow to ${byNumber(event.positions, 'that position', 'each of these positions')}.`,
          figure: figureFor([0], event.positions, event.positions),
          panels: panelsFor([0]),
        };
      case 'last':
        return {
          line: 'last',
          caption: lastCaption(nfa, event.positions, event.nullable),
          figure: figureFor([], [], nfa.final),
          panels: panelsFor(nfa.final),
        };
      case 'follow': {
        const { node, from, to } = event;
        const reason = node.kind === 'concat' ? say`In ${marked(node)},` : say`The part ${marked(node)} can repeat, so`;
        return {
          line: node.kind === 'concat' ? 'concat' : 'star',
          caption: say`${reason} ${statesCalled(nfa, from, 'position')} can be followed by ${nameList(nfa, to, 'or')}. That adds ${counted(from.length * to.length, 'arrow')}.`,
          figure: figureFor(from, to, from),
          panels: panelsFor(from, node),
          span: node.span,
        };
      }
      case 'done':
        return {
          caption: say`The position automaton is finished, with ${sizeInWords(nfa)}.`,
          figure: { nfa },
          panels: panelsFor([]),
        };
    }
  },
};

function replay(events: readonly PositionEvent[], positionCount: number): Moment {
  const follow = new Map<Position, Position[]>();
  let marked = 0;
  for (const event of events) {
    if (event.kind === 'mark') marked = event.position;
    if (event.kind === 'marked') marked = positionCount;
    if (event.kind === 'first') follow.set(0, [...event.positions]);
    if (event.kind === 'follow') for (const i of event.from) for (const j of event.to) appendTo(follow, i, j);
  }
  return { marked, follow, hasLast: events.some((event) => event.kind === 'last') };
}

function lastCaption(nfa: Nfa, last: readonly Position[], nullable: boolean): Caption {
  const start = nullable
    ? say` The empty word is accepted, so state ${named(nfa, 0)} is final${last.length > 0 ? ' too' : ''}.`
    : [];
  if (last.length === 0) return say`No word ends with a letter, so no position becomes final.${start}`;
  return say`A word can end at position ${nameList(nfa, last, 'or')}. This is the set last(α). So ${byNumber(last, 'this state becomes', 'these states become')} final.${start}`;
}

function tablePanel(
  nfa: Nfa,
  atoms: readonly Atom[],
  { marked, follow, hasLast }: Moment,
  current: readonly Position[],
): Panel {
  const tick = (holds: boolean | undefined): Caption => (holds ? ['✓'] : []);
  const rows = Array.from({ length: marked + 1 }, (_, position) => ({
    isCurrent: current.includes(position),
    cells: [
      [named(nfa, position)],
      position === 0 ? [] : [{ kind: 'letter', text: atoms[position - 1].text } as const],
      tick(follow.get(0)?.includes(position)),
      tick(hasLast && position > 0 && nfa.final.includes(position)),
      spaced(nfa, follow.get(position) ?? []),
    ],
  }));
  return { kind: 'table', title: 'Positions', head: ['State', 'Letter', 'first', 'last', 'follow'], rows };
}
