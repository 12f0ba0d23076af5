import type { Nfa } from '../../core/automaton/nfa';
import { REVERSAL, type ReversalEvent } from '../../core/automaton/reverse';
import { say } from '../../playback/caption';
import { toned, type Story } from '../../playback/frame';
import { resultAmong } from '../../playback/sizes';

export const reversalStory: Story<{ nfa: Nfa }, ReversalEvent, 'turn' | 'swap'> = {
  algorithm: REVERSAL,
  guide: () => ({
    title: 'Reverse',
    cost: 'O(m + n)',
    lines: { turn: 'δ ← {(q, a, p) : (p, a, q) ∈ δ}', swap: '(I, F) ← (F, I)' },
    notation:
      '(p, a, q) is a transition from p to q that reads a. I is the set of initial states, and F the set of final states.',
    idea: 'If a path accepts a word, the same path read backwards spells the word backwards. This step changes the language on purpose.',
  }),
  overview: () => ({
    caption: say`We reverse every arrow, and swap the initial and the final states. The words are now accepted backwards.`,
  }),

  frame({ nfa }, events, index) {
    const result = resultAmong(events);
    const placedLike = { nfa };
    switch (events[index].kind) {
      case 'start':
        return {
          caption: say`We want an automaton that accepts each word written backwards. So every path must run backwards.`,
          figure: { nfa },
        };
      case 'turn':
        return {
          line: 'turn',
          caption:
            nfa.transitions.source.length === 0
              ? say`There is no arrow to reverse.`
              : say`Every arrow is reversed, and keeps its letters.`,
          figure: { nfa: { ...nfa, transitions: result.transitions }, placedLike, arrowTone: () => 'focus' },
        };
      case 'swap':
        return {
          line: 'swap',
          caption: say`The final states become initial, and the initial states become final.`,
          figure: { nfa: result, placedLike, stateTone: toned([...result.initial, ...result.final], 'focus') },
        };
      case 'done':
        return {
          caption: say`This is the reversed automaton. It accepts the same words as before, but written backwards.`,
          figure: { nfa: result },
        };
    }
  },
};
