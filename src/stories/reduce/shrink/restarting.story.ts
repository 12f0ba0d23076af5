import type { Done, Nfa } from '../../../core/automaton/nfa';
import type { Side } from '../../../core/automaton/reverse';
import { RESTARTING } from '../../../core/reduce/shrink/restart';
import { say } from '../../../playback/caption';
import type { Story } from '../../../playback/frame';
import { changeInWords } from '../../../playback/sizes';

export const restartingStory: Story<{ nfa: Nfa; side: Side }, Done, 'keep'> = {
  algorithm: RESTARTING,
  guide: () => ({
    title: 'Starting afresh',
    lines: { keep: 'make the minimal DFA; delete each state that is a union of others' },
    notation: 'Backwards, the same is done to the reversed automaton, and the result is turned round again.',
    idea: 'Merging and pruning can get stuck. The residual automaton depends only on the language, so it is a new place to go on from.',
  }),

  frame({ nfa, side }, [{ result }]) {
    return {
      line: 'keep',
      caption: say`We start afresh from the residual automaton${side === 'left' ? ', built backwards' : ''}. It accepts the same words. ${changeInWords(nfa, result)}`,
      figure: { nfa: result },
    };
  },
};
