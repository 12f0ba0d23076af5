import { lettersOf, type Letter } from '../../core/automaton/alphabet';
import { statesOf, type Nfa } from '../../core/automaton/nfa';
import type { State } from '../../core/automaton/transitions';
import { sortedSet } from '../../core/collections/grouping';
import { MOORE, type MooreEvent, type MooreRound } from '../../core/minimise/moore';
import { deltaOf } from '../../core/minimise/textbook';
import { showLetters } from '../../formats/notation/letters';
import { block, byNumber, letter, list, named, say, statesCalled, type Caption } from '../../playback/caption';
import { isKind, toned, type Badge, type Panel, type Story } from '../../playback/frame';
import { allBut, indicesOf, roundsInWords } from '../../playback/groups';
import { afterMerges, laterMerges, madeByMerges, mergeQuestion } from '../common/merging';
import { IDEAS } from '../ideas';
import { refinedBlocks } from '../reduce/equivalence/paige-tarjan-moment';
import { firstBlocks, minimalInWords } from '../common/complete-dfa';

type Line = 'start' | 'loop' | 'row' | 'split' | 'merge';

const MOST_COLUMNS = 6;

export const mooreStory: Story<{ nfa: Nfa }, MooreEvent, Line> = {
  algorithm: MOORE,
  guide: () => ({
    title: 'Moore',
    cost: 'O(mn)',
    lines: {
      start: 'P ← {F, Q − F} ▷ the blocks',
      loop: 'repeat until P stays the same:',
      row: '  for each p: row(p) ← (P(p), P(δ(p, a)), P(δ(p, b)), …)',
      split: '  P ← the sets of states with equal rows',
      merge: 'for each block B ∈ P: merge(B)',
    },
    notation:
      'Q is the set of all states, and F the set of final states. P(p) is the block of p, and δ(p, a) is the state that a leads to from p.',
    idea: IDEAS.moore,
  }),
  question: mergeQuestion,
  made: (subject, events) => madeByMerges(subject, events, blocksByRound(events).at(-1)),
  groups: (subject, events) => [
    ...allBut(6, indicesOf(events, 'round'), (indices) => ({
      caption: say`${roundsInWords(indices[0], indices[indices.length - 1], 'split')} more blocks in the same way.`,
      about: separatedBy(subject.nfa, events, indices),
    })),
    ...laterMerges(subject, events),
  ],

  frame({ nfa }, events, index) {
    const event = events[index];
    const rounds = blocksByRound(events.slice(0, index + 1));
    const blockOf = rounds[rounds.length - 1];
    const badge = (state: State): Badge => block(nfa, blockOf[state]);
    const figure = { nfa, badge };
    const panels = [roundTable(nfa, blockOf, rounds.length - 1)];
    switch (event.kind) {
      case 'round': {
        if (index === 0)
          return {
            line: 'start',
            caption: say`Round 0: ${firstBlocks(nfa, blockOf)} The table shows the block that each letter leads to.`,
            figure: { ...figure, stateTone: toned(blockOf.includes(1) ? nfa.final : [], 'focus') },
            panels,
          };
        const before = rounds[index - 1];
        const { p, q, read } = firstParted(nfa, before, blockOf);
        const delta = deltaOf(nfa);
        const goes = (state: State): Caption =>
          say`${named(nfa, state)} goes into block ${block(nfa, before[delta(state, read)])}`;
        const fresh = sortedSet(blockOf).filter((number) => !before.includes(number));
        return {
          line: 'split',
          caption: say`Round ${index}: ${named(nfa, p)} and ${named(nfa, q)} were both in block ${block(nfa, before[p])}. But on ${letter(nfa, read)}, ${goes(p)} and ${goes(q)}. So they are separated. This round makes the new ${byNumber(fresh, 'block', 'blocks')} ${list(
            fresh.map((number) => block(nfa, number)),
            'and',
            'blocks',
          )}.`,
          figure: {
            ...figure,
            stateTone: toned([p, q], 'focus'),
            arrowTone: (from, to) => ((from === p || from === q) && to === delta(from, read) ? 'focus' : 'plain'),
          },
          panels: [roundTable(nfa, before, index - 1, { states: [p, q], read }, blockOf)],
        };
      }
      case 'stable':
        return {
          line: 'loop',
          caption: say`Round ${rounds.length} changes nothing: in each block, all states have the same row in the table. So no word tells two states of a block apart.`,
          figure,
          panels,
        };
      case 'merge': {
        const { figure: merging, merged } = afterMerges(nfa, events.slice(0, index + 1), badge);
        return {
          line: 'merge',
          caption: say`${statesCalled(nfa, event.states)} of block ${block(nfa, blockOf[event.states[0]])} merge into one state, ${merged}, because they accept the same words.`,
          figure: merging,
          panels,
        };
      }
      case 'done':
        return { caption: say`${minimalInWords(nfa, event.result)}`, figure: { nfa: event.result }, panels };
    }
  },
};

/** In each round, the first part of a block keeps its name. */
function blocksByRound(events: readonly MooreEvent[]): Int32Array[] {
  const rounds: Int32Array[] = [];
  for (const { classes } of events.filter(isKind<MooreRound>('round')))
    rounds.push(rounds.length === 0 ? classes.classOf : refinedBlocks(rounds[rounds.length - 1], classes));
  return rounds;
}

/** The states that these rounds have put into new blocks. */
function separatedBy(nfa: Nfa, events: readonly MooreEvent[], rounds: readonly number[]): string[] {
  const blocks = blocksByRound(events);
  return nfa.names.filter((_, state) => blocks[rounds[0] - 1][state] !== blocks[rounds[rounds.length - 1]][state]);
}

/** Two states that a round has separated, and a letter that shows why. */
function firstParted(nfa: Nfa, before: Int32Array, after: Int32Array): { p: State; q: State; read: Letter } {
  const q = after.findIndex((own, state) => own !== before[state]);
  const p = before.indexOf(before[q]);
  const delta = deltaOf(nfa);
  return { p, q, read: lettersOf(nfa.alphabet).find((one) => before[delta(p, one)] !== before[delta(q, one)]) ?? 1 };
}

function roundTable(
  nfa: Nfa,
  blockOf: Int32Array,
  round: number,
  cited?: { states: State[]; read: Letter },
  next?: Int32Array,
): Panel {
  const all = lettersOf(nfa.alphabet);
  const letters = all.length <= MOST_COLUMNS ? all : cited ? [cited.read] : [];
  const delta = deltaOf(nfa);
  const rows = statesOf(nfa)
    .sort((p, q) => blockOf[p] - blockOf[q])
    .map((state) => ({
      isCurrent: cited?.states.includes(state),
      currentColumn: cited?.states.includes(state) ? 2 + letters.indexOf(cited.read) : undefined,
      cells: [
        [named(nfa, state)],
        [block(nfa, blockOf[state])],
        ...letters.map((read) => [block(nfa, blockOf[delta(state, read)])]),
        ...(next ? [[block(nfa, next[state])]] : []),
      ],
    }));
  const head = [
    'State',
    'Block',
    ...letters.map((read) => `On ${showLetters(nfa.alphabet, [read])}`),
    ...(next ? ['New block'] : []),
  ];
  return { kind: 'table', title: `The blocks of round ${round}`, head, rows };
}
