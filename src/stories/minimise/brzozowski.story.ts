import type { Nfa } from '../../core/automaton/nfa';
import { DOUBLE_REVERSAL, type DoubleReversalEvent } from '../../core/minimise/brzozowski';
import { say } from '../../playback/caption';
import type { Story } from '../../playback/frame';
import { sizeInWords } from '../../playback/sizes';
import { IDEAS } from '../ideas';

export const doubleReversalStory: Story<{ nfa: Nfa }, DoubleReversalEvent, 'first' | 'second'> = {
  algorithm: DOUBLE_REVERSAL,
  guide: () => ({
    title: 'Brzozowski',
    cost: 'up to 2ⁿ states',
    lines: { first: 'D ← determinize(reverse(M))', second: 'return determinize(reverse(D))' },
    notation: 'M is the automaton. determinize is the subset construction, with only the sets that can be reached.',
    idea: IDEAS.brzozowski,
  }),

  frame({ nfa }, [{ kind }]) {
    const captions = {
      start: say`We will reverse this automaton and run the subset construction. Then we will do both again. No states are ever compared.`,
      half: say`This DFA accepts the words backwards. In a DFA, a word leads to only one state. So after the next reversal, no two states will accept a common word.`,
      done: say`Different sets of those states accept different words. So no two states here can merge: this is the minimal DFA. It has ${sizeInWords(nfa)}.`,
    };
    return { line: kind === 'start' ? 'first' : 'second', caption: captions[kind], figure: { nfa } };
  },
};
