import { statesOf, type Nfa, type State } from '../../core/automaton/nfa';
import { TRIM, type TrimEvent } from '../../core/reduce/trim';
import { byNumber, say, statesCalled, type Caption } from '../../playback/caption';
import { toned, type Figure, type Story, type Tone } from '../../playback/frame';
import { changeInWords } from '../../playback/sizes';
import { IDEAS } from '../ideas';

export const trimStory: Story<{ nfa: Nfa }, TrimEvent, 'reachable' | 'productive' | 'remove'> = {
  algorithm: TRIM,
  guide: () => ({
    title: 'Trimming',
    cost: 'O(m + n)',
    lines: {
      reachable: 'R ← {q : a path leads from I to q}',
      productive: 'P ← {q : a path leads from q to F}',
      remove: 'for each q ∉ R ∩ P: delete q',
    },
    notation: 'I is the set of initial states, and F the set of final states.',
    idea: IDEAS.trimming,
  }),
  overview({ nfa }, events) {
    const useless = missedBy(nfa, events);
    return useless.length === 0
      ? { caption: say`Every state lies on the path of an accepted word, so trimming deletes nothing.` }
      : { caption: deletion(nfa, useless), figure: marking(nfa, useless, 'doomed') };
  },

  frame({ nfa }, events, index) {
    const event = events[index];

    switch (event.kind) {
      case 'reachable':
      case 'productive': {
        const missed = missedBy(nfa, [event]);
        const ability = event.kind === 'reachable' ? 'be reached from an initial state' : 'reach a final state';
        const caption =
          missed.length === 0 ? say`Every state can ${ability}.` : say`${statesCalled(nfa, missed)} can’t ${ability}.`;
        return { line: event.kind, caption, figure: marking(nfa, missed, 'doomed') };
      }
      case 'remove': {
        const useless = missedBy(nfa, events);
        return {
          line: 'remove',
          caption: deletion(nfa, useless),
          figure: marking(nfa, useless, 'faded'),
        };
      }
      case 'done':
        return {
          caption: say`No useless state is left. ${changeInWords(nfa, event.result)}`,
          figure: { nfa: event.result },
        };
    }
  },
};

function missedBy(nfa: Nfa, searches: readonly TrimEvent[]): State[] {
  return statesOf(nfa).filter((state) =>
    searches.some((search) => 'states' in search && !search.states.includes(state)),
  );
}

function marking(nfa: Nfa, states: readonly State[], tone: Tone): Figure {
  return {
    nfa,
    stateTone: toned(states, tone),
    arrowTone: (from, to) => (states.includes(from) || states.includes(to) ? tone : 'plain'),
  };
}

function deletion(nfa: Nfa, useless: readonly State[]): Caption {
  return say`No accepted word passes through ${statesCalled(nfa, useless, 'state')}. So we delete ${byNumber(useless, 'this useless state', 'these useless states')}.`;
}
