import type { Done, Nfa } from '../../../core/automaton/nfa';
import type { Side } from '../../../core/automaton/reverse';
import { DISSOLVING, type Dissolution } from '../../../core/reduce/shrink/dissolve';
import { named, nameList, say, statesCalled } from '../../../playback/caption';
import { toned, type Story } from '../../../playback/frame';
import { changeInWords } from '../../../playback/sizes';

export const dissolvingStory: Story<{ nfa: Nfa; side: Side }, Dissolution | Done, 'find' | 'redirect'> = {
  algorithm: DISSOLVING,
  guide: () => ({
    title: 'Dissolving a state',
    lines: {
      find: 'for each q with words(q) = words(q₁) ∪ … ∪ words(qₖ):',
      redirect: '  replace each p –a→ q by p –a→ q₁, …, p –a→ qₖ; delete q',
    },
    notation:
      'words(q) is the set of words that q accepts. Backwards, it is the set of words that lead to q, and the arrows out of q are replaced.',
    idea: 'An NFA can be in several states at once. Suppose that some states together accept exactly the words of state q. Then q is not needed: each arrow into q can lead to all of those states instead.',
  }),
  overview(subject, events) {
    const { nfa } = subject;
    const states = events.flatMap((event) => (event.kind === 'done' ? [] : event.state));
    if (states.length === 1) return dissolvingStory.frame(subject, events, 0);
    return {
      line: 'redirect',
      caption: say`We delete ${statesCalled(nfa, states, 'state')}, because other states together do their work. The arrows move to those other states.`,
      figure: { nfa, stateTone: toned(states, 'doomed') },
    };
  },

  frame({ nfa, side }, events, index) {
    const event = events[index];
    if (event.kind === 'done') {
      return {
        line: 'redirect',
        caption: say`The arrows now use the other states. ${changeInWords(nfa, event.result)}`,
        figure: { nfa: event.result },
      };
    }
    const { state, parts } = event;
    const caption =
      side === 'right'
        ? say`State ${named(nfa, state)} accepts exactly the words that ${nameList(nfa, parts)} accept together. So a run can go to these states instead of ${named(nfa, state)}.`
        : say`The words that lead to ${named(nfa, state)} are exactly the words that lead to ${nameList(nfa, parts, 'or')}. So each arrow out of ${named(nfa, state)} can start at these states instead.`;
    const end = side === 'right' ? 'initial' : 'final';
    const handover = nfa[end].includes(state) ? ` They become ${end} in its place.` : '';
    return {
      line: 'find',
      caption: say`${caption}${handover}`,
      figure: { nfa, stateTone: (other) => (other === state ? 'doomed' : parts.includes(other) ? 'focus' : 'plain') },
    };
  },
};
