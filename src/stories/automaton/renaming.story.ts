import type { Nfa } from '../../core/automaton/nfa';
import { RENAMING, type RenamingEvent } from '../../core/automaton/rename';
import { earlier, named, say } from '../../playback/caption';
import type { Panel, Story } from '../../playback/frame';
import { resultAmong } from '../../playback/sizes';

export const renamingStory: Story<{ nfa: Nfa }, RenamingEvent, 'order' | 'each' | 'name'> = {
  algorithm: RENAMING,
  guide: () => ({
    title: 'Renaming',
    cost: 'O(m log m)',
    lines: {
      order: 'L ← the states in breadth-first order from I',
      each: 'for each i from 1 to |L|:',
      name: '  name(L[i]) ← the i-th name',
    },
    notation:
      'I is the set of initial states. Breadth-first means the nearest states first, with the letters in alphabetical order.',
    idea: 'Names don’t matter to the language, so we may choose short ones. Two DFAs that differ only in their names look exactly the same afterwards.',
  }),
  isMain: ({ kind }) => kind !== 'start',

  frame({ nfa }, events, index) {
    const result = resultAmong(events);
    const { order } = events[1] as RenamingEvent & { kind: 'order' };
    const rows = order.map((state, place) => ({ cells: [earlier([named(nfa, state)]), [result.names[place]]] }));
    const panels: Panel[] = [{ kind: 'table', title: 'Names', head: ['Old', 'New'], rows }];
    switch (events[index].kind) {
      case 'start':
        return { caption: say`The states will get new names. The arrows stay as they are.`, figure: { nfa } };
      case 'order':
        return {
          line: 'order',
          caption: say`We put the states in order, starting from the initial state. The states that one letter leads to come next, then those that two letters lead to, and so on.`,
          figure: { nfa, badge: (state) => ({ kind: 'text', text: String(order.indexOf(state) + 1) }) },
          panels,
        };
      case 'done':
        return {
          line: 'name',
          caption: say`Each state now has its new name. The table shows which state it was before.`,
          figure: { nfa: result },
          panels,
          citesPanels: true,
        };
    }
  },
};
