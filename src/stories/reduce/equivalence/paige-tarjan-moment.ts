import type { Letter } from '../../../core/automaton/alphabet';
import { statesOf, type Nfa } from '../../../core/automaton/nfa';
import type { Side } from '../../../core/automaton/reverse';
import type { State } from '../../../core/automaton/transitions';
import { sortedSet } from '../../../core/collections/grouping';
import { classesOf, type Partition } from '../../../core/collections/partition';
import type { EquivalenceEvent, EquivalenceSubject } from '../../../core/reduce/equivalence/equivalent';
import type { Count } from '../../../core/relation/move-counters';
import { block, letter, named, say } from '../../../playback/caption';
import type { Panel } from '../../../playback/frame';
import { WORDS } from './paige-tarjan-words';

/** The algorithm's variables just after an event. */
export interface RefinementMoment extends EquivalenceSubject {
  readonly blockOf: Int32Array;
  /** The states of the splitter and of the rest of its group. They stay the same when their blocks split. */
  readonly splitter: readonly State[];
  readonly rest: readonly State[];
  readonly counts: readonly Count[];
}

export function refinementAt(
  subject: EquivalenceSubject,
  events: readonly EquivalenceEvent[],
  index: number,
): RefinementMoment {
  const blockOf = new Int32Array(subject.nfa.names.length);
  let moment: RefinementMoment = { ...subject, blockOf, splitter: [], rest: [], counts: [] };
  for (const event of events.slice(0, index + 1)) {
    if (event.kind === 'start') blockOf.set(event.blockOf);
    if (event.kind === 'split') for (const state of event.moved) blockOf[state] = event.newBlock;
    if (event.kind === 'count') moment = { ...moment, counts: event.counts };
    if (event.kind === 'splitter')
      moment = { ...moment, splitter: statesInBlocks(moment, [event.block]), rest: statesInBlocks(moment, event.rest) };
    if (event.kind === 'restrict') blockOf.set(refinedBlocks(blockOf, event.classes));
    if (event.kind === 'stable') moment = { ...moment, splitter: [], rest: [] };
  }
  return moment;
}

/** Numbers the classes of a finer partition so that the first class in each block keeps the block's name. */
export function refinedBlocks(blockOf: Int32Array, classes: Partition): Int32Array {
  const kept = new Set<number>();
  let unused = new Set(blockOf).size;
  const numbers = classesOf(classes).map(([member]) => {
    if (kept.has(blockOf[member])) return unused++;
    kept.add(blockOf[member]);
    return blockOf[member];
  });
  return classes.classOf.map((index) => numbers[index]);
}

export function statesInBlocks({ nfa, blockOf }: RefinementMoment, blocks: readonly number[]): State[] {
  return statesOf(nfa).filter((state) => blocks.includes(blockOf[state]));
}

export function endsOf(nfa: Nfa, side: Side): readonly State[] {
  return side === 'right' ? nfa.final : nfa.initial;
}

export function partitionPanel(moment: RefinementMoment, event: EquivalenceEvent): Panel {
  const { nfa, side, blockOf, splitter, rest } = moment;
  const remarkOn = (number: number, member: State): string | undefined => {
    if (event.kind === 'split' && event.newBlock === number) return 'new';
    if (event.kind === 'merge' && event.states.includes(member)) return 'merging';
    if (splitter.includes(member)) return 'splitter';
    if (rest.includes(member) && event.kind !== 'split') return 'in the same group';
    return endsOf(nfa, side).includes(member) ? WORDS[side].ending : undefined;
  };
  const rows = sortedSet(blockOf).map((number) => {
    const members = statesInBlocks(moment, [number]);
    return {
      label: block(nfa, number),
      states: members.map((state) => nfa.names[state]),
      remark: remarkOn(number, members[0]),
    };
  });
  return { kind: 'partition', title: 'Partition', rows };
}

export function counterPanel({ nfa, side, counts }: RefinementMoment, read: Letter): Panel {
  const { direction } = WORDS[side];
  return {
    kind: 'table',
    title: 'Counters',
    head: ['State', 'Letter', `${direction} the splitter`, `${direction} its group`],
    rows: counts
      .toSorted((a, b) => a.state - b.state)
      .map(({ state, intoSplitter, intoGroup }) => ({
        cells: [[named(nfa, state)], [letter(nfa, read)], say`${intoSplitter}`, say`${intoGroup}`],
      })),
  };
}
