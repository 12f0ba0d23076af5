import type { Nfa, State } from '../../core/automaton/nfa';
import { upTo } from '../../core/collections/grouping';
import { classesOf, partitionBy } from '../../core/collections/partition';
import { EMPTY_STACK, pushdownOf, type Pushdown } from '../../core/pushdown/pushdown';
import { UNFOLDING, type UnfoldingEvent } from '../../core/pushdown/unfold';
import { list, named, say, stackSymbol } from '../../playback/caption';
import { drawn, toned, type Story } from '../../playback/frame';
import { allBut } from '../../playback/groups';
import { resultAmong, sizeInWords } from '../../playback/sizes';

export const unfoldingStory: Story<{ nfa: Nfa; pushdown: Pushdown }, UnfoldingEvent, 'start' | 'split'> = {
  algorithm: UNFOLDING,
  guide: () => ({
    title: 'Unfold',
    cost: 'O(m + n)',
    lines: {
      start: 'C ← {(q, s) : some run reaches q with stack s}',
      split: 'for each (q, s) ∈ C: make (q, s) a state',
    },
    idea: 'The stack never holds more than one symbol. So there are only finitely many pairs of a state and a stack, and these pairs are the states of an NFA. It is the NFA that was folded.',
  }),
  groups: ({ pushdown }, events) =>
    allBut(3, upTo(events.length - 1).slice(1), (indices) => ({
      caption: say`${indices.length} more states split in the same way.`,
      about: indices
        .map((index) => events[index])
        .flatMap((told) => ('state' in told ? pushdown.members[told.state].map(({ name }) => name) : [])),
    })),
  overview: (_, events) => ({
    caption: say`The next step needs an NFA, so we unfold the procedures. Each state splits into one state for each of its stack symbols. That gives ${sizeInWords(resultAmong(events))}.`,
  }),

  frame({ nfa: skeleton, pushdown }, events, index) {
    const event = events[index];
    if (event.kind === 'start')
      return {
        line: 'start',
        caption: say`The pushdown automaton has ${sizeInWords(skeleton, pushdown)}.`,
        figure: drawn(pushdown),
      };
    const result = resultAmong(events);
    if (event.kind === 'done')
      return { caption: say`No stack is left. The NFA has ${sizeInWords(result)}.`, figure: { nfa: result } };

    const homes = new Map(
      pushdown.members.flatMap((own, host) => own.map(({ name, symbol }) => [name, { host, symbol }])),
    );
    const stillFolded = result.names.map((name) => {
      const home = homes.get(name);
      return home && home.host > event.state && home.symbol !== EMPTY_STACK ? home : undefined;
    });
    const hosts = partitionBy(stillFolded.map((home, state) => (home ? result.names.length + home.host : state)));
    const symbolOf = hosts.classOf.map((_, state) => stillFolded[state]?.symbol ?? EMPTY_STACK);
    const partial = pushdownOf(result, { hostOf: hosts.classOf, hostCount: hosts.count, symbolOf });
    const members = pushdown.members[event.state];
    const split = members.map(({ name }): State => partial.skeleton.names.indexOf(name));
    const becoming = members.map(
      ({ symbol }, at) => say`${named(partial.skeleton, split[at])} for ${stackSymbol(symbol)}`,
    );
    return {
      line: 'split',
      caption: say`State ${named(skeleton, event.state)} splits into one state for each stack symbol: ${list(becoming)}.`,
      figure: {
        ...drawn(partial),
        placedLike: { nfa: result, replaced: classesOf(hosts) },
        stateTone: toned(split, 'focus'),
      },
    };
  },
};
