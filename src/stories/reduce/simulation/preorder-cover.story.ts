import type { Nfa } from '../../../core/automaton/nfa';
import { PREORDER_COVER, type SetCoverEvent } from '../../../core/reduce/simulation/preorder-cover';
import { block, say, spaced } from '../../../playback/caption';
import type { Panel, Story } from '../../../playback/frame';
import { counted } from '../../../text/english';
import { RULE_NUMBERS } from '../../ideas';

export const preorderCoverStory: Story<{ nfa: Nfa }, SetCoverEvent, SetCoverEvent['kind']> = {
  algorithm: PREORDER_COVER,
  guide: () => ({
    title: 'Set cover',
    cost: 'NP-hard',
    lines: {
      sets: 'S ← the sets of states that rule (i), (ii) or (iii) can merge',
      cover: 'return a smallest C ⊆ S with ⋃C = Q ▷ by branch and bound',
    },
    notation: 'Q is the set of all states.',
    idea: 'Each of the three rules gives sets of states that may merge. A cover is a choice of sets that together hold every state. Finding the smallest cover is hard, so the search stops after a fixed amount of work.',
  }),

  frame({ nfa }, events, index) {
    const [opening] = events;
    if (opening.kind !== 'sets') throw new Error('The cover has no sets');
    const { sets } = opening;
    const event = events[index];
    const chosen = event.kind === 'cover' ? event.chosen : [];
    const rows = sets.flatMap(({ rule, states }, set) =>
      states.length > 1
        ? {
            isCurrent: chosen.includes(set),
            cells: [
              [RULE_NUMBERS[rule] ?? rule],
              spaced(nfa, states),
              chosen.includes(set) ? [block(nfa, chosen.indexOf(set))] : [],
            ],
          }
        : [],
    );
    const panels: Panel[] = [
      { kind: 'table', title: 'Sets of several states', head: ['Rule', 'States', 'Chosen'], rows },
    ];

    if (event.kind === 'sets') {
      return {
        line: 'sets',
        caption: say`The three rules give ${counted(rows.length, 'set')} of states that may merge, as the table shows. A state may also stay alone.`,
        figure: { nfa },
        panels,
      };
    }
    const quality = event.isSmallest
      ? 'No cover is smaller.'
      : 'The search stopped at its limit, so a smaller cover may exist.';
    return {
      line: 'cover',
      caption: say`We choose a cover: ${counted(chosen.length, 'set')} that together hold every state. ${quality}`,
      figure: {
        nfa,
        badge: (state) =>
          block(
            nfa,
            chosen.findIndex((set) => sets[set].states.includes(state)),
          ),
      },
      panels,
    };
  },
};
