import { statesOf, type Nfa } from '../../core/automaton/nfa';
import { COMPLETION, type CompletionEvent } from '../../core/closure/complete';
import { byNumber, named, say, statesCalled } from '../../playback/caption';
import { toned, type Story } from '../../playback/frame';
import { DELTA_AND_F } from '../ideas';

export const completionStory: Story<{ nfa: Nfa }, CompletionEvent> = {
  algorithm: COMPLETION,
  guide: () => ({
    title: 'Making the DFA complete',
    lines: {
      unreachable: 'for each p that no word leads to: delete p',
      each: 'for each p and letter a with δ(p, a) = ∅:',
      send: '  δ(p, a) ← {∅} ▷ the dead state',
    },
    notation: DELTA_AND_F,
    idea: 'The textbook methods need a complete DFA: each state has a transition for each letter. The missing transitions go to a new dead state. It is not final and can’t be left, so no new word is accepted.',
  }),

  frame({ nfa }, events, index) {
    const event = events[index];
    if (event.kind === 'unreachable') {
      const lost = statesOf(nfa).filter((state) => !event.nfa.names.includes(nfa.names[state]));
      return {
        line: 'unreachable',
        caption: say`No word leads to ${statesCalled(nfa, lost, 'state')}, so we delete ${byNumber(lost, 'it', 'them')}.`,
        figure: { nfa, stateTone: toned(lost, 'doomed') },
      };
    }
    const dead = event.result.names.length - 1;
    return {
      line: 'send',
      caption: say`Some transitions are missing. We add the dead state ${named(event.result, dead)}, and let them all lead there. Now the DFA is complete.`,
      figure: {
        nfa: event.result,
        stateTone: toned([dead], 'focus'),
        arrowTone: (_, to) => (to === dead ? 'added' : 'plain'),
      },
    };
  },
};
