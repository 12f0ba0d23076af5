import { lettersOf } from '../../core/automaton/alphabet';
import { SUBSET_CONSTRUCTION, type SubsetEvent } from '../../core/automaton/determinize';
import { hasEpsilon, successors, type Nfa, type State } from '../../core/automaton/nfa';
import { TransitionList } from '../../core/automaton/transitions';
import { sortedSet } from '../../core/collections/grouping';
import { showLetters } from '../../formats/notation/letters';
import { byNumber, earlier, letter, named, say, setOfStates, statesCalled, type Caption } from '../../playback/caption';
import { isKind, setAgainst, toned, type EventGroup, type Figure, type Panel, type Story } from '../../playback/frame';
import { byRounds, indicesOf, runsOf } from '../../playback/groups';
import { changeInWords, resultAmong, sizeInWords } from '../../playback/sizes';
import { IDEAS } from '../ideas';

type Move = Extract<SubsetEvent, { kind: 'move' }>;
type Ending = Extract<SubsetEvent, { kind: 'done' }>;

/** With more letters than this, the table has a column only for the letter in hand. */
const MOST_COLUMNS = 6;

export const subsetStory: Story<
  { nfa: Nfa },
  SubsetEvent,
  'start' | 'loop' | 'each' | 'move' | 'new' | 'arrow' | 'final'
> = {
  algorithm: SUBSET_CONSTRUCTION,
  guide: ({ nfa }) => {
    const closed = (set: string): string => (hasEpsilon(nfa) ? `ε-closure(${set})` : set);
    return {
      title: 'Subset construction (Rabin–Scott)',
      cost: 'up to 2ⁿ states',
      lines: {
        start: `D ← {${closed('I')}} ▷ the states of the DFA`,
        loop: 'for each set S ∈ D:',
        each: '  for each letter a:',
        move: `    T ← ${closed('δ(S, a)')}`,
        new: '    if T ∉ D: D ← D ∪ {T}',
        arrow: '    δ′(S, a) ← T',
        final: '  if S ∩ F ≠ ∅: make S final',
      },
      notation:
        'I and F are the initial and the final states of the NFA. δ(S, a) is the set of states that a leads to from S. δ′ gives the transitions of the DFA.',
      idea: IDEAS.subsets,
    };
  },
  groups: laterRows,
  overview: (_, events) => ({
    caption: say`The subset construction makes a DFA with ${sizeInWords(resultAmong(events))}. Each of its states is a set of states that the NFA can be in.`,
  }),
  made({ nfa }, events) {
    const { result, subsets } = events[events.length - 1] as Ending;
    return subsets.flatMap((subset, state) =>
      result.names[state] === '∅'
        ? []
        : { name: result.names[state], kind: 'subset', parts: subset.map((member) => nfa.names[member]) },
    );
  },

  frame({ nfa }, events, index) {
    const ending = events[events.length - 1] as Ending;
    const { result: dfa, subsets } = ending;
    const event = events[index];
    const moves = events.slice(0, index + 1).filter(isKind<Move>('move'));
    const found = Math.min(subsets.length, 1 + moves.filter(({ isNew }) => isNew).length);
    const table = subsetTable(nfa, ending, found, moves, event.kind === 'move' ? event : undefined);
    const beside = (figure: Omit<Figure, 'nfa'>): Panel[] => [
      { kind: 'figure', title: 'The NFA', figure: { nfa, ...figure } },
      table,
    ];
    const soFar = (focus: State): Figure => ({
      nfa: withOnly(dfa, moves),
      placedLike: { nfa: dfa },
      stateTone: (state) => (state === focus ? 'focus' : state < found ? 'plain' : 'hidden'),
    });
    const finality = (state: State): Caption =>
      dfa.final.includes(state)
        ? say` It is final, because it holds the final state ${earlier([named(nfa, subsets[state].find((member) => nfa.final.includes(member)) ?? 0)])}.`
        : [];

    switch (event.kind) {
      case 'start': {
        const first = subsets.at(0) ?? [];
        const caption =
          first.length === 0
            ? say`The NFA has no initial state, so it starts in the empty set.`
            : say`Before any letter, the NFA can be in ${earlier(statesCalled(nfa, first, 'state'))}. So the DFA starts in the set ${earlier(setOfStates(nfa, first))}, which we call ${named(dfa, 0)}.${finality(0)}`;
        return { line: 'start', caption, figure: soFar(0), panels: beside({ stateTone: toned(first, 'focus') }) };
      }
      case 'move': {
        const [from, to] = [subsets[event.from], subsets[event.to]];
        const verdict = !event.isNew
          ? say`We have this set already: it is state ${named(dfa, event.to)}.`
          : to.length === 0
            ? say`The empty set becomes the dead state, ${named(dfa, event.to)}.`
            : say`This set is new, so it becomes state ${named(dfa, event.to)}.${finality(event.to)}`;
        return {
          line: event.isNew ? 'new' : 'move',
          caption: say`State ${named(dfa, event.from)} is the set ${earlier(setOfStates(nfa, from))}. From there, ${letter(nfa, event.letter)}${hasEpsilon(nfa) ? ' and then any ε-transitions lead' : ' leads'} to ${earlier(setOfStates(nfa, to))}. ${verdict}`,
          figure: { ...soFar(event.to), arrowTone: (p, q) => (p === event.from && q === event.to ? 'focus' : 'plain') },
          panels: beside({
            stateTone: setAgainst(to, from),
            arrowTone: (p, q) => (from.includes(p) && successors(nfa, p, event.letter).includes(q) ? 'focus' : 'plain'),
          }),
        };
      }
      case 'done':
        return {
          caption: say`Every set has its transitions, so the DFA is finished. ${changeInWords(nfa, dfa)}`,
          figure: { nfa: dfa },
          panels: beside({}),
        };
    }
  },
};

/** A table with up to this many entries is filled in one by one. */
const MOVES_SHOWN = 10;
/** In a larger one, this many entries are. Then come some rows, each in one frame, and then all that is left. */
const LARGE_TABLE = { moves: 4, rows: 4 };

function laterRows(_: unknown, events: readonly SubsetEvent[]): EventGroup[] {
  const dfa = resultAmong(events);
  const moveAt = (index: number): Move => events[index] as Move;
  const moves = indicesOf(events, 'move');
  if (moves.length <= MOVES_SHOWN) return [];
  const rows = runsOf(moves.slice(LARGE_TABLE.moves), (index) => moveAt(index).from);
  return byRounds(rows, { withExample: 0, most: LARGE_TABLE.rows }, (indices) => {
    const own = indices.map(moveAt);
    const [sources, fresh] = [
      sortedSet(own.map(({ from }) => from)),
      own.flatMap(({ to, isNew }) => (isNew ? to : [])),
    ];
    const found = 1 + moves.filter((index) => index <= indices[indices.length - 1] && moveAt(index).isNew).length;
    const toneOf = setAgainst(sources, fresh);
    const news =
      fresh.length === 0
        ? say`No new set appears.`
        : say`${statesCalled(dfa, fresh)} ${byNumber(fresh, 'is', 'are')} new.`;
    return {
      caption: say`In the same way, we fill in the ${byNumber(sources, 'row', 'rows')} of ${statesCalled(dfa, sources, 'state')}. ${news}`,
      about: sources.map((state) => dfa.names[state]),
      marks: {
        stateTone: (state) => (state < found ? toneOf(state) : 'hidden'),
        arrowTone: (p, q) => (own.some(({ from, to }) => from === p && to === q) ? 'focus' : 'plain'),
      },
    };
  });
}

function withOnly(dfa: Nfa, moves: readonly Move[]): Nfa {
  const transitions = new TransitionList();
  for (const { from, letter: read, to } of moves) transitions.add(from, read, to);
  return { ...dfa, transitions: transitions.build(dfa.names.length, dfa.alphabet) };
}

function subsetTable(
  nfa: Nfa,
  { result: dfa, subsets }: Ending,
  found: number,
  moves: readonly Move[],
  current?: Move,
): Panel {
  const all = lettersOf(nfa.alphabet);
  const letters = all.length <= MOST_COLUMNS ? all : current ? [current.letter] : [];
  const targets = new Map(moves.map(({ from, letter: read, to }) => [`${from} ${read}`, to]));
  const rows = subsets.slice(0, found).map((subset, state) => ({
    isCurrent: state === current?.from,
    currentColumn: state === current?.from ? 2 + letters.indexOf(current.letter) : undefined,
    cells: [
      [named(dfa, state), dfa.final.includes(state) ? ' *' : ''],
      earlier(setOfStates(nfa, subset, true)),
      ...letters.map((read): Caption => {
        const to = targets.get(`${state} ${read}`);
        return to === undefined ? [] : [named(dfa, to)];
      }),
    ],
  }));
  return {
    kind: 'table',
    title: 'Subsets',
    head: ['State', 'Set', ...letters.map((read) => showLetters(nfa.alphabet, [read]))],
    rows,
  };
}
