import type { Letter } from '../../../core/automaton/alphabet';
import { statesOf, successors } from '../../../core/automaton/nfa';
import { asSeen, facing } from '../../../core/automaton/reverse';
import type { State } from '../../../core/automaton/transitions';
import { sortedSet } from '../../../core/collections/grouping';
import {
  PAIGE_TARJAN,
  type EquivalenceEvent,
  type EquivalenceSubject,
} from '../../../core/reduce/equivalence/equivalent';
import type { Split } from '../../../core/relation/paige-tarjan';
import { block, byNumber, letter, list, nameList, say, statesCalled, type Caption } from '../../../playback/caption';
import {
  type Badge,
  type EventGroup,
  type Figure,
  type Question,
  setAgainst,
  type Story,
  type Summary,
  toned,
} from '../../../playback/frame';
import { allBut, indicesOf } from '../../../playback/groups';
import { changeInWords } from '../../../playback/sizes';
import { counted } from '../../../text/english';
import { afterMerges, laterMerges, madeByMerges, mergeQuestion, mergesInBrief } from '../../common/merging';
import {
  counterPanel,
  endsOf,
  partitionPanel,
  refinementAt,
  type RefinementMoment,
  statesInBlocks,
} from './paige-tarjan-moment';
import { guideFor, WORDS, type PaigeTarjanLine } from './paige-tarjan-words';

type Event = EquivalenceEvent;

/** Of the splits by a splitter, this many are shown one by one. */
const SPLITS_SHOWN = 4;

export const paigeTarjanStory: Story<EquivalenceSubject, Event, PaigeTarjanLine> = {
  algorithm: PAIGE_TARJAN,
  guide: ({ side, isRestricted }) => guideFor(side, isRestricted),
  isMain: ({ kind }) => kind !== 'splitter' && kind !== 'count',
  isNeeded: ({ kind }) => kind === 'splitter',
  question: (subject, events, index) => splitQuestion(subject, events, index) ?? mergeQuestion(subject, events, index),
  made: (subject, events) => madeByMerges(subject, events, refinementAt(subject, events, events.length - 1).blockOf),
  groups: (subject, events) => [...laterSplits(subject, events), ...laterMerges(subject, events)],
  overview: ({ nfa, side }, events) => mergesInBrief(nfa, events, `are ${side}-equivalent`),

  frame(subject, events, index) {
    const moment = refinementAt(subject, events, index);
    const { nfa, side, blockOf, splitter, rest } = moment;
    const words = WORDS[side];
    const event = events[index];
    const figure: Figure = { nfa, badge: (state): Badge => block(nfa, blockOf[state]) };
    const panels = [partitionPanel(moment, event)];

    switch (event.kind) {
      case 'start':
        return {
          line: 'start',
          caption: opening(moment),
          figure: { ...figure, stateTone: toned(blockOf.includes(1) ? endsOf(nfa, side) : [], 'focus') },
          panels,
        };
      case 'splitter': {
        const idle =
          events[index + 1].kind === 'count'
            ? ''
            : ` No arrow ${side === 'right' ? 'enters' : 'leaves'} it, so it splits no block.`;
        return {
          line: 'choose',
          caption: say`Block ${block(nfa, event.block)} is the next splitter. It is taken out of the group that it formed with ${blocksOf(moment, rest, 'and')}. It has only ${splitter.length} of that group’s ${splitter.length + rest.length} states, so it is quick to check.${idle}`,
          figure: { ...figure, region: { label: 'splitter', states: splitter } },
          panels,
        };
      }
      case 'count': {
        const readers = event.counts.map(({ state }) => state);
        const effect =
          events[index + 1].kind === 'split' ? 'The counts will split a block.' : 'The counts split no block.';
        return {
          line: 'count',
          caption: say`${statesCalled(nfa, readers)} ${words.has(readers, letter(nfa, event.letter), say`the splitter`)}. The table counts these arrows. ${effect}`,
          figure: { ...figure, ...movesMarked(moment, event.letter, readers) },
          panels: [...panels, counterPanel(moment, event.letter)],
        };
      }
      case 'split': {
        const { tested, have, lack } = testOf(moment, event);
        const place = event.test === 'has-move' ? undefined : splitterName(tested);
        return {
          line: event.test,
          caption: say`${statesCalled(nfa, have)} ${words.has(have, letter(nfa, event.letter), place)}, but ${statesCalled(nfa, lack, 'state')} ${words.not(lack)}. So block ${block(nfa, event.block)} splits, and ${nameList(nfa, event.moved)} ${byNumber(event.moved, 'forms', 'form')} the new block ${block(nfa, event.newBlock)}.`,
          figure: { ...figure, ...movesMarked(tested, event.letter, have), stateTone: setAgainst(have, lack) },
          panels: [partitionPanel({ ...moment, splitter: tested.splitter }, event)],
        };
      }
      case 'stable': {
        const count = new Set(blockOf).size;
        const caption =
          count < blockOf.length
            ? say`No block can split any more, so the partition is stable. It has ${counted(count, 'block')}, and the states in one block are ${side}-equivalent (${words.sign}).`
            : say`Every state is alone in its block. So no two states are ${side}-equivalent (${words.sign}).`;
        return { line: 'loop', caption, figure, panels };
      }
      case 'restrict': {
        const gained = event.classes.count - new Set(refinementAt(subject, events, index - 1).blockOf).size;
        const effect =
          gained === 0
            ? 'That is already true in every block.'
            : `Splitting the blocks by that letter gives ${counted(gained, 'more block')}.`;
        return {
          line: 'restrict',
          caption: say`The automaton must stay homogeneous, so states may merge only if their incoming arrows have the same letter. ${effect}`,
          figure,
          panels,
        };
      }
      case 'merge': {
        const merging = afterMerges(nfa, events.slice(0, index + 1), figure.badge);
        return {
          line: 'merge',
          caption: say`${statesCalled(nfa, event.states)} of block ${block(nfa, blockOf[event.states[0]])} merge into one state, ${merging.merged}. That is safe, because ${words.alike}.`,
          figure: merging.figure,
          panels,
        };
      }
      case 'done':
        return {
          caption: say`${event.result.names.length < nfa.names.length ? 'Each block is now one state.' : 'Nothing merges.'} ${changeInWords(nfa, event.result)}`,
          figure: { nfa: event.result },
          panels,
        };
    }
  },
};

function opening({ nfa, side, blockOf }: RefinementMoment): Caption {
  const { ending } = WORDS[side];
  const ends = endsOf(nfa, side);
  const aim = `We look for ${side}-equivalent states.`;
  if (blockOf.length === 0) return say`There are no states, so there is nothing to merge.`;
  if (!blockOf.includes(1))
    return say`${aim} ${ends.length > 0 ? 'Every' : 'No'} state is ${ending}, so all states start in one block, ${block(nfa, 0)}.`;
  const own = blockOf[ends[0]];
  return say`${aim} We start with two blocks: ${block(nfa, own)} holds the ${statesCalled(nfa, ends, `${ending} state`)}, and ${block(nfa, 1 - own)} holds all other states.`;
}

function laterSplits(subject: EquivalenceSubject, events: readonly Event[]): EventGroup[] {
  const { nfa, side } = subject;
  const splitAt = (index: number): Split => events[index] as Split;
  const tell =
    (reason: (splits: Split[]) => Caption) =>
    (indices: readonly number[]): Summary => {
      const splits = indices.map(splitAt);
      const { blockOf } = refinementAt(subject, events, indices[indices.length - 1]);
      return {
        caption: say`${reason(splits)} That gives the new blocks ${list(
          splits.map(({ newBlock }) => block(nfa, newBlock)),
          'and',
          'blocks',
        )}, so there are ${new Set(blockOf).size} blocks now.`,
        marks: {
          stateTone: toned(
            splits.flatMap(({ moved }) => moved),
            'focus',
          ),
        },
      };
    };
  const byLetters = (splits: Split[]): Caption =>
    say`In the same way, we separate the states that ${WORDS[side].has(
      [],
      list(
        sortedSet(splits.map((split) => split.letter)).map((read) => letter(nfa, read)),
        'or',
        'letters',
      ),
    )}.`;
  const all = indicesOf(events, 'split');
  return [
    ...allBut(
      1,
      all.filter((index) => splitAt(index).test === 'has-move'),
      tell(byLetters),
    ),
    ...allBut(
      SPLITS_SHOWN,
      all.filter((index) => splitAt(index).test !== 'has-move'),
      tell(({ length }) => say`${length} more splits follow in the same way.`),
    ),
  ];
}

/** What a split has tested, with the blocks as they were before it. The rest of the splitter's group is a splitter too. */
function testOf(
  moment: RefinementMoment,
  split: Split,
): { tested: RefinementMoment; have: readonly State[]; lack: readonly State[] } {
  const stayed = statesInBlocks(moment, [split.block]);
  const before = {
    ...moment,
    blockOf: moment.blockOf.map((number) => (number === split.newBlock ? split.block : number)),
  };
  return split.test === 'only-into-splitter'
    ? { tested: { ...before, splitter: moment.rest }, have: stayed, lack: split.moved }
    : { tested: before, have: split.moved, lack: stayed };
}

/** One test may cut several blocks, and any of them is right. */
function splitQuestion(subject: EquivalenceSubject, events: readonly Event[], index: number): Question | undefined {
  const split = events[index];
  if (split.kind !== 'split') return undefined;
  const { tested } = testOf(refinementAt(subject, events, index), split);
  const { nfa, side, blockOf } = tested;
  const read = letter(nfa, split.letter);
  const faced = facing(nfa, side);
  const passes = statesOf(nfa).map((state) =>
    successors(faced, state, split.letter).some(
      (other) => split.test === 'has-move' || tested.splitter.includes(other),
    ),
  );
  const isCut = (number: number): boolean =>
    new Set(statesInBlocks(tested, [number]).map((state) => passes[state])).size > 1;
  return {
    kind: 'block',
    prompt: say`Next we test which states ${WORDS[side].has([], read, split.test === 'has-move' ? undefined : splitterName(tested))}. Which block does this test split?`,
    options: sortedSet(blockOf).map((number) => ({ label: block(nfa, number), isRight: isCut(number) })),
  };
}

function blocksOf({ nfa, blockOf }: RefinementMoment, states: readonly State[], conjunction: string): Caption {
  const numbers = sortedSet(states.map((state) => blockOf[state]));
  return say`${conjunction === 'and' ? byNumber(numbers, 'block', 'blocks') : 'block'} ${list(
    numbers.map((number) => block(nfa, number)),
    conjunction,
    'blocks',
  )}`;
}

function splitterName(moment: RefinementMoment): Caption {
  return say`${blocksOf(moment, moment.splitter, 'or')} (the splitter)`;
}

/** Marks the moves of `readers` into the splitter. */
function movesMarked(
  { nfa, side, splitter }: RefinementMoment,
  read: Letter,
  readers: readonly State[],
): Partial<Figure> {
  return {
    stateTone: toned(readers, 'focus'),
    region: splitter.length > 0 ? { label: 'splitter', states: splitter } : undefined,
    arrowTone(from, to) {
      const [state, other] = asSeen(side, from, to);
      const isConcerned = readers.includes(state) && (splitter.length === 0 || splitter.includes(other));
      return isConcerned && successors(nfa, from, read).includes(to) ? 'focus' : 'plain';
    },
  };
}
