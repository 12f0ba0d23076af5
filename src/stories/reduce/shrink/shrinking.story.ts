import type { Done, Nfa } from '../../../core/automaton/nfa';
import { SHRINKING } from '../../../core/reduce/shrink/reduction-path';
import { say } from '../../../playback/caption';
import type { Story } from '../../../playback/frame';
import { changeInWords } from '../../../playback/sizes';
import { IDEAS } from '../../ideas';

export const shrinkingStory: Story<{ nfa: Nfa; moves: number }, { readonly kind: 'start' } | Done> = {
  algorithm: SHRINKING,
  guide: () => ({
    title: 'Shrink',
    lines: {
      loop: 'descend(M): repeat until M stays the same:',
      merge: '  M ← trim(prune(merge(M)))',
      first: 'M ← descend(M)',
      each: 'for each f ∈ {dissolve, saturate}:',
      detour: '  N ← descend(f(M))',
      keep: '  if N is smaller than M: M ← N',
    },
    notation: 'M is the automaton. dissolve deletes each state whose work some other states do together.',
    idea: IDEAS.shrink,
  }),

  frame({ nfa, moves }, events, index) {
    const event = events[index];
    if (event.kind === 'done')
      return {
        caption: say`This is the smallest automaton that Shrink found. ${changeInWords(nfa, event.result)}`,
        figure: { nfa: event.result },
      };
    return {
      caption:
        moves === 0
          ? say`Shrink tried all its methods, and none made the automaton smaller.`
          : say`Shrink tries many methods. The next frames show only the changes that lead to its best result.`,
      figure: { nfa },
    };
  },
};
