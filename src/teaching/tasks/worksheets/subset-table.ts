import type { Letter } from '../../../core/automaton/alphabet';
import { determinize, SUBSET_CONSTRUCTION } from '../../../core/automaton/determinize';
import { hasEpsilon, type Nfa, statesOf, successors } from '../../../core/automaton/nfa';
import { isDeterministic } from '../../../core/automaton/properties';
import { epsilonClosure } from '../../../core/automaton/reachable';
import type { State } from '../../../core/automaton/transitions';
import { sortedSet } from '../../../core/collections/grouping';
import { type Caption, named, nameList, say, stateCalled } from '../../../playback/caption';
import { nfaThat } from '../common/small-automata';
import {
  type Cell,
  type CellMaker,
  columnsOf,
  type Entry,
  eventsOf,
  judgeYesOrNo,
  letterPart,
  MOST_ROWS,
  namesInOrder,
  setInBraces,
  setOf,
  type Worksheet,
  YES_OR_NO,
} from '../common/worksheet';
import { insistOn, MOST_BY_HAND, smallAutomaton, worksheetKind } from './kind';

export const SUBSET_TABLE_KIND = worksheetKind(
  'subset-table',
  {},
  {
    title: 'The subset construction',
    ask: 'Turn this NFA into a DFA by the subset construction.',
    generate: (level, random) =>
      nfaThat(
        { states: level < 2 ? 3 : 4, transitions: 5 + level, epsilons: level > 1 ? 1 : 0 },
        random,
        (nfa) => !isDeterministic(nfa) && [0, 1].includes(countSubsets(nfa) - [3, 5, 6][level]),
      ),
    tables: (task, cell) => subsetWorksheet(smallAutomaton(task), cell),
  },
);

const countSubsets = (nfa: Nfa): number => determinize(nfa, { complete: false }).names.length;

function subsetWorksheet(nfa: Nfa, cell: CellMaker): Worksheet {
  insistOn(countSubsets(nfa) <= MOST_BY_HAND.rows, `an NFA with at most ${MOST_BY_HAND.rows} reachable sets`);
  const [columns, input] = [columnsOf(nfa), { kind: 'set', options: namesInOrder(nfa, statesOf(nfa)) } as const];
  const [start] = subsetsFrom(nfa, nfa.initial);
  const first = cell(
    'start',
    'The first set',
    input,
    setOf(start, {
      missing: (name) =>
        say`It is ${nfa.initial.includes(nfa.names.indexOf(name)) ? 'an initial state' : 'reached from an initial state by ε-transitions'}.`,
      extra: () =>
        say`It is not initial${hasEpsilon(nfa) ? ', and no ε-transitions lead there from an initial state' : ''}.`,
    }),
  );
  const sets = new Map<string, Entry>();
  const meet = ({ entry = [] }: Cell): unknown =>
    entry.length > 0 && sets.size < MOST_ROWS && sets.set(setInBraces(entry), entry);
  meet(first);
  const rows = [];
  for (const [label, members] of sets) {
    const states = members.map((name) => nfa.names.indexOf(name));
    const [, targetOn] = subsetsFrom(nfa, states);
    const moves = columns.map(({ shown, read }) =>
      cell(
        `${label} ${shown}`,
        `From ${label} on ${shown}`,
        input,
        setOf(targetOn(read), whyReached(nfa, states, read, shown)),
      ),
    );
    moves.forEach(meet);
    const isFinal = cell(`${label} final?`, `Is ${label} final?`, YES_OR_NO, holdsFinal(nfa, states, 'The set'));
    rows.push({ label, cells: [...moves, isFinal] });
  }
  return {
    advice: 'Begin with the set that the DFA starts in. Each set that you write gets a row. The empty set needs none.',
    tables: [
      { head: ['', 'Set'], rows: [{ label: 'Start', cells: [first] }] },
      { head: ['Set', ...columns.map(({ shown }) => shown), 'Final?'], rows },
    ],
    least: 1 + countSubsets(nfa) * (columns.length + 1),
  };
}

/** The first row of the subset construction that starts in these states. */
function subsetsFrom(nfa: Nfa, initial: readonly State[]): [string[], (read: Letter) => string[]] {
  const events = eventsOf(SUBSET_CONSTRUCTION, (watch) =>
    determinize({ ...nfa, initial: sortedSet(initial) }, { complete: true }, watch),
  );
  const subsets = events.flatMap((event) => (event.kind === 'done' ? event.subsets : []));
  const moves = events.flatMap((event) => (event.kind === 'move' && event.from === 0 ? event : []));
  return [namesInOrder(nfa, subsets[0]), (read) => namesInOrder(nfa, subsets[moves[read - 1].to])];
}

/** Why a letter leads to a state from some states, or doesn't. */
export function whyReached(
  nfa: Nfa,
  states: readonly State[],
  read: Letter,
  shown: string,
): Parameters<typeof setOf>[1] {
  const closure = epsilonClosure(nfa, states);
  return {
    missing(name) {
      const target = nfa.names.indexOf(name);
      const moves = closure.flatMap((from) => Array.from(successors(nfa, from, read), (to) => ({ from, to })));
      const { from, to } =
        moves.find((move) => move.to === target) ??
        moves.find((move) => epsilonClosure(nfa, [move.to]).includes(target)) ??
        moves[0];
      const before = states.includes(from) ? [] : say`ε-transitions lead to ${named(nfa, from)}. `;
      const after = to === target ? [] : say`, and ε-transitions lead on to ${stateCalled(name)}`;
      return say`${before}From ${named(nfa, from)}, the letter ${letterPart(shown)} leads to ${named(nfa, to)}${after}.`;
    },
    extra: () => say`The letter ${letterPart(shown)} doesn’t lead there from ${nameList(nfa, closure, 'or')}.`,
  };
}

export function holdsFinal(
  nfa: Nfa,
  states: readonly State[],
  subject: Caption | string,
): (entry: Entry) => Caption | undefined {
  const final = states.find((state) => nfa.final.includes(state));
  return judgeYesOrNo(final !== undefined, () =>
    final === undefined
      ? say`${subject} holds no final state.`
      : say`${subject} holds the final state ${named(nfa, final)}.`,
  );
}
