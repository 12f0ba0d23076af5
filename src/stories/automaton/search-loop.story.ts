import type { Done, Nfa } from '../../core/automaton/nfa';
import { SEARCH_LOOP } from '../../core/automaton/search-loop';
import { byNumber, say, statesCalled } from '../../playback/caption';
import { toned, type Story } from '../../playback/frame';
import { changeInWords, resultAmong } from '../../playback/sizes';
import { DELTA_AND_F } from '../ideas';

export const searchLoopStory: Story<{ nfa: Nfa }, { readonly kind: 'start' | 'loop' } | Done, 'loop'> = {
  algorithm: SEARCH_LOOP,
  guide: () => ({
    title: 'Search loop',
    lines: { loop: 'for each p ∈ I and letter a: δ(p, a) ← δ(p, a) ∪ {p}' },
    notation: DELTA_AND_F,
    idea: 'With a loop on every letter, the initial state is always active. So a new match can start at each letter of a text, and a final state is reached wherever a match ends. This step changes the language on purpose.',
  }),

  frame({ nfa }, events, index) {
    const result = resultAmong(events);
    const { initial } = nfa;
    switch (events[index].kind) {
      case 'start':
        return {
          caption: say`So far, a match must start at the first letter of a text. To search the text, we let a match start at any letter.`,
          figure: { nfa },
        };
      case 'loop':
        return {
          line: 'loop',
          caption:
            initial.length === 0 || nfa.alphabet.length === 1
              ? say`There is no ${initial.length === 0 ? 'initial state' : 'letter'}, so no loop is added.`
              : say`${statesCalled(nfa, initial)} ${byNumber(initial, 'gets', 'get')} a loop on every letter of the alphabet.`,
          figure: {
            nfa: result,
            placedLike: { nfa },
            stateTone: toned(initial, 'focus'),
            arrowTone: (from, to) => (from === to && initial.includes(from) ? 'added' : 'plain'),
          },
        };
      case 'done':
        return {
          caption: say`Now the automaton accepts every text that ends with a match. ${changeInWords(nfa, result)}`,
          figure: { nfa: result },
        };
    }
  },
};
