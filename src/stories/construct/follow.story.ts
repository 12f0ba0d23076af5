import { statesOf, type Nfa, type State } from '../../core/automaton/nfa';
import { sortedSet } from '../../core/collections/grouping';
import {
  FOLLOW_NAMING,
  FOLLOW_QUOTIENT,
  type FollowNamingEvent,
  type FollowQuotientEvent,
} from '../../core/construct/follow';
import { block, byNumber, named, nameList, say, spaced, statesCalled } from '../../playback/caption';
import { setAgainst, type Badge, type Panel, type Story } from '../../playback/frame';
import { sizeInWords } from '../../playback/sizes';
import { afterMerges, madeByMerges } from '../common/merging';
import { IDEAS } from '../ideas';

export const followNamingStory: Story<{ nfa: Nfa }, FollowNamingEvent, 'keep' | 'name'> = {
  algorithm: FOLLOW_NAMING,
  guide: () => ({
    title: 'The follow automaton',
    lines: { keep: 'Q ← {state(i) : i is a position}', name: 'for each p ∈ Q: name p {i : state(i) = p}' },
    notation: 'state(i) is the state that the letter at position i leads to. state(0) is the initial state.',
    idea: 'Number the letters of the expression, and call the start position 0. Each position leads to one state, and several may lead to the same.',
  }),

  frame({ nfa }, events, index) {
    const event = events[index];
    if (event.kind === 'done') {
      return {
        line: 'name',
        caption: say`This is the follow automaton, with ${sizeInWords(event.result)}. Each state stands for the positions that lead to it.`,
        figure: { nfa: event.result },
      };
    }
    const lost = statesOf(nfa).filter((state) => !event.kept.includes(state));
    return {
      line: 'keep',
      caption:
        lost.length === 0
          ? say`Each state is the initial state, or a letter leads to it. So every state stays.`
          : say`No letter leads to ${statesCalled(nfa, lost, 'state')}, so we delete ${byNumber(lost, 'it', 'them')}.`,
      figure: {
        nfa,
        stateTone: (state) => (lost.includes(state) ? 'doomed' : 'plain'),
        arrowTone: (from) => (lost.includes(from) ? 'doomed' : 'plain'),
      },
    };
  },
};

export const followQuotientStory: Story<{ nfa: Nfa }, FollowQuotientEvent, 'classes' | 'merge'> = {
  algorithm: FOLLOW_QUOTIENT,
  guide: () => ({
    title: 'The follow automaton by merging',
    lines: {
      classes: 'i ≡ j if follow(i) = follow(j), and both or neither are in F',
      merge: 'for each class B of ≡: merge(B)',
    },
    notation: 'follow(i) holds the positions that can come just after position i. F is the set of final states.',
    idea: IDEAS.follow,
  }),
  made: (subject, events) =>
    madeByMerges(subject, events, events[0].kind === 'start' ? events[0].classes.classOf : undefined),

  frame({ nfa }, events, index) {
    const [opening] = events;
    if (opening.kind !== 'start') throw new Error('The quotient has no classes');
    const { classOf } = opening.classes;
    const badge = (state: State): Badge => block(nfa, classOf[state]);
    const event = events[index];
    const panels = [followTable(nfa, classOf, event.kind === 'merge' ? event.states : [])];
    switch (event.kind) {
      case 'start':
        return {
          line: 'classes',
          caption: say`There is a second way to get this automaton. Take the position automaton. Put two positions in one block if the same positions can follow them, and both or neither are final.`,
          figure: { nfa, badge },
          panels,
        };
      case 'merge': {
        const { figure, merged } = afterMerges(nfa, events.slice(0, index + 1), badge);
        const follow = followOf(nfa, event.states[0]);
        const holding = (positions: readonly State[]): State[] =>
          statesOf(figure.nfa).filter((state) =>
            figure.placedLike?.replaced?.[state].some((own) => positions.includes(own)),
          );
        const by = follow.length === 0 ? 'no position' : nameList(nfa, follow, 'or');
        const last = nfa.final.includes(event.states[0]) ? 'are final' : 'are not final';
        return {
          line: 'merge',
          caption: say`${statesCalled(nfa, event.states, 'Position')} merge into one state, ${merged}. Each of them can be followed by ${by}, and they ${last}.`,
          figure: { ...figure, stateTone: setAgainst(holding(event.states), holding(follow)) },
          panels,
        };
      }
      case 'done':
        return {
          caption: say`Both ways give this follow automaton, with ${sizeInWords(event.result)}.`,
          figure: { nfa: event.result },
          panels,
        };
    }
  },
};

function followOf({ transitions: { start, target } }: Nfa, position: State): State[] {
  return sortedSet(target.subarray(start[position], start[position + 1]));
}

function followTable(nfa: Nfa, classOf: Int32Array, current: readonly State[]): Panel {
  const rows = statesOf(nfa).map((position) => ({
    isCurrent: current.includes(position),
    cells: [
      [named(nfa, position)],
      spaced(nfa, followOf(nfa, position)),
      nfa.final.includes(position) ? ['✓'] : [],
      [block(nfa, classOf[position])],
    ],
  }));
  return { kind: 'table', title: 'Positions', head: ['Position', 'follow', 'last', 'Block'], rows };
}
