import type { Done, Nfa } from '../../core/automaton/nfa';
import type { State } from '../../core/automaton/transitions';
import { DEAD_STATE_REMOVAL } from '../../core/minimise/textbook';
import { named, say } from '../../playback/caption';
import { type Story, toned } from '../../playback/frame';
import { sizeInWords } from '../../playback/sizes';

export const deadStateStory: Story<{ nfa: Nfa; dead: State }, { readonly kind: 'start' } | Done> = {
  algorithm: DEAD_STATE_REMOVAL,

  frame({ nfa, dead }, events, index) {
    const event = events[index];
    return event.kind === 'start'
      ? {
          caption: say`State ${named(nfa, dead)} is the dead state: it accepts no word. Some textbooks keep it, so that the DFA is complete. We leave it out, unless you tick “Keep the dead state”.`,
          figure: { nfa, stateTone: toned([dead], 'doomed') },
        }
      : {
          caption: say`This is the minimal DFA without its dead state. It has ${sizeInWords(event.result)}.`,
          figure: { nfa: event.result },
        };
  },
};
