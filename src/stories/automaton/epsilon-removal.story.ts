import { EPSILON } from '../../core/automaton/alphabet';
import { arrowsOf } from '../../core/automaton/arrows';
import { forEachTransition, hasEpsilon, sizeOf, successors, type Nfa, type State } from '../../core/automaton/nfa';
import { EPSILON_REMOVAL, type EpsilonEvent } from '../../core/automaton/remove-epsilon';
import { TransitionList } from '../../core/automaton/transitions';
import { sortedSet } from '../../core/collections/grouping';
import { named, nameList, say, setOfStates, spaced, statesCalled, type Caption } from '../../playback/caption';
import { setAgainst, type Panel, type Story } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { changeInWords, resultAmong, sizeInWords } from '../../playback/sizes';
import { counted } from '../../text/english';
import { DELTA_AND_F, IDEAS } from '../ideas';

export const epsilonRemovalStory: Story<
  { nfa: Nfa },
  EpsilonEvent,
  'each' | 'closure' | 'letters' | 'inherit' | 'final' | 'drop'
> = {
  algorithm: EPSILON_REMOVAL,
  guide: () => ({
    title: 'Removing ε-transitions',
    lines: {
      each: 'for each state p:',
      closure: '  E ← ε-closure(p)',
      letters: '  for each q ∈ E and letter a:',
      inherit: '    δ(p, a) ← δ(p, a) ∪ δ(q, a)',
      final: '  if E ∩ F ≠ ∅: F ← F ∪ {p}',
      drop: 'for each state p: δ(p, ε) ← ∅',
    },
    notation: DELTA_AND_F,
    idea: `${IDEAS.epsilonRemoval} Some states may be useless afterwards, and the step Trim deletes them.`,
  }),
  groups: ({ nfa }, events) =>
    allBut(4, indicesOf(events, 'inherit'), (indices) => {
      const states = indices.map((index) => (events[index] as EpsilonEvent & { state: State }).state);
      return {
        caption: say`In the same way, ${statesCalled(nfa, states, 'state')} copy the transitions of their ε-closures.`,
        about: states.map((state) => nfa.names[state]),
      };
    }),
  overview: (_, events) => ({
    caption: say`The next step needs an automaton without ε-transitions. So each state copies the transitions of its ε-closure, and the ε-transitions are deleted. That leaves ${sizeInWords(resultAmong(events))}.`,
  }),
  isMain: ({ kind }) => kind !== 'closure',

  frame({ nfa }, events, index) {
    const event = events[index];
    const result = resultAmong(events);
    const finishedBy = (end: number): Set<State> =>
      new Set(events.slice(0, end).flatMap((past) => (past.kind === 'inherit' ? past.state : [])));
    const now = partway(nfa, result, finishedBy(index + 1));
    const figure = { nfa: now, placedLike: { nfa } };
    const isEpsilon = (from: State, to: State): boolean => successors(nfa, from, EPSILON).includes(to);
    const panels = hasEpsilon(nfa) && index > 0 ? [closurePanel(nfa, events.slice(0, index + 1))] : [];

    switch (event.kind) {
      case 'start':
        return {
          line: 'each',
          caption: hasEpsilon(nfa)
            ? say`The marked arrows are ε-transitions: they read no letter. We will replace them by transitions that read a letter.`
            : say`There is no ε-transition, so there is nothing to do.`,
          figure: { nfa, arrowTone: (from, to) => (isEpsilon(from, to) ? 'focus' : 'plain') },
        };
      case 'closure':
        return {
          line: 'closure',
          caption: say`Without reading a letter, we can get from state ${named(nfa, event.state)} to ${nameList(nfa, event.closure, 'or')}. This set is the ε-closure of ${named(nfa, event.state)}.`,
          figure: {
            ...figure,
            stateTone: setAgainst([event.state], event.closure),
            arrowTone: (from, to) => (event.closure.includes(from) && isEpsilon(from, to) ? 'focus' : 'plain'),
            region: { label: 'ε-closure', states: event.closure },
          },
          panels,
        };
      case 'inherit': {
        const before = partway(nfa, result, finishedBy(index));
        const had = new Map(arrowsOf(before).map(({ from, to, letters }) => [`${from} ${to}`, letters.length]));
        const gained = new Set(
          arrowsOf(now)
            .filter(({ from, to, letters }) => had.get(`${from} ${to}`) !== letters.length)
            .map(({ to }) => to),
        );
        return {
          line: 'inherit',
          caption: inheritance(before, now, event.state, event.closure),
          figure: {
            ...figure,
            stateTone: setAgainst([event.state], event.closure),
            arrowTone: (from, to) => (from === event.state && gained.has(to) ? 'added' : 'plain'),
            region: { label: 'ε-closure', states: event.closure },
          },
          panels,
        };
      }
      case 'drop':
        return {
          line: 'drop',
          caption: say`Every word can now be read without an ε-transition. So we delete all ε-transitions.`,
          figure: { nfa: result, placedLike: { nfa } },
          panels,
        };
      case 'done':
        return {
          caption: say`No ε-transition is left. ${changeInWords(nfa, result)}`,
          figure: { nfa: result },
          panels,
        };
    }
  },
};

/** The input, with the moves and finality that the finished states have in the result. */
function partway(nfa: Nfa, result: Nfa, finished: ReadonlySet<State>): Nfa {
  const transitions = new TransitionList();
  forEachTransition(nfa, (from, letter, to) => transitions.add(from, letter, to));
  forEachTransition(result, (from, letter, to) => finished.has(from) && transitions.add(from, letter, to));
  const final = sortedSet([...nfa.final, ...result.final.filter((state) => finished.has(state))]);
  return { ...nfa, final, transitions: transitions.build(nfa.names.length, nfa.alphabet) };
}

function inheritance(before: Nfa, now: Nfa, state: State, closure: readonly State[]): Caption {
  const own = named(now, state);
  const added = sizeOf(now).transitions - sizeOf(before).transitions;
  const moves =
    added > 0
      ? say`State ${own} copies ${counted(added, 'transition')} from these states.`
      : say`These states have no transition that ${own} needs to copy.`;
  const final =
    now.final.length > before.final.length ? say` One of the states is final, so ${own} becomes final too.` : [];
  return say`The ε-closure of ${own} is ${setOfStates(now, closure)}. ${moves}${final}`;
}

function closurePanel(nfa: Nfa, events: readonly EpsilonEvent[]): Panel {
  const closures = new Map(
    events.flatMap((event) => ('closure' in event ? [[event.state, event.closure] as const] : [])),
  );
  const last = events[events.length - 1];
  const rows = [...closures].map(([state, closure]) => ({
    isCurrent: 'state' in last && last.state === state,
    cells: [[named(nfa, state)], spaced(nfa, closure)],
  }));
  return { kind: 'table', title: 'Closures', head: ['State', 'ε-closure'], rows };
}
