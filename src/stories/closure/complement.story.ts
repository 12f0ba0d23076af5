import type { Nfa } from '../../core/automaton/nfa';
import {
  COMPLEMENT,
  SWAP_TRIAL,
  withFinalsSwapped,
  type ComplementEvent,
  type SwapTrialEvent,
} from '../../core/closure/complement';
import { statesAlong } from '../../core/language/words';
import { named, say, wordPart } from '../../playback/caption';
import { toned, type Guide, type Story } from '../../playback/frame';
import { IDEAS } from '../ideas';

const GUIDE: Guide = {
  title: 'Complement',
  lines: {
    subsets: 'if M is not a DFA: M ← determinize(M)',
    dead: 'for each p and letter a with δ(p, a) = ∅:',
    send: '  δ(p, a) ← {dead} ▷ the dead state loops on every letter',
    swap: 'F ← Q − F',
  },
  notation: 'M is the automaton. Q is the set of all its states, and F the set of its final states.',
  idea: IDEAS.complement,
};

export const swapTrialStory: Story<{ nfa: Nfa }, SwapTrialEvent> = {
  algorithm: SWAP_TRIAL,
  guide: () => GUIDE,

  frame({ nfa }, events, index) {
    const event = events[index];
    const swapped = { nfa: withFinalsSwapped(nfa), placedLike: { nfa } };
    switch (event.kind) {
      case 'start':
        return {
          caption: say`We want to accept exactly the words that this automaton rejects. Is it enough to swap the final and the non-final states?`,
          figure: { nfa },
        };
      case 'swap':
        return {
          caption: say`Let us try it. The final states are now non-final, and all other states are final.`,
          figure: { ...swapped, stateTone: toned(swapped.nfa.final, 'focus') },
        };
      case 'both-accept': {
        const ends = [...statesAlong(nfa, event.word)][event.word.length];
        const [old, now] = [nfa, swapped.nfa].map(({ final }) =>
          named(nfa, ends.find((state) => final.includes(state)) ?? 0),
        );
        return {
          line: 'subsets',
          caption: say`That fails for ${wordPart(event.word, nfa.alphabet)}, which has several paths. One ends in ${old}, so it was accepted before. Another ends in ${now}, so it is still accepted. We need a DFA first.`,
          figure: { ...swapped, stateTone: toned(ends, 'focus') },
        };
      }
      case 'both-reject':
        return {
          line: 'dead',
          caption: say`That fails for ${wordPart(event.word, nfa.alphabet)}, which has no path at all. It was rejected before, and it is still rejected. We need a complete DFA first.`,
          figure: swapped,
        };
      case 'lucky':
        return {
          line: 'subsets',
          caption: say`We found no word for which the swap fails here. But it is sure to work only if every word has exactly one path. So we make a complete DFA first.`,
          figure: swapped,
        };
    }
  },
};

export const complementStory: Story<{ nfa: Nfa }, ComplementEvent> = {
  algorithm: COMPLEMENT,
  guide: () => GUIDE,

  frame({ nfa }, events, index) {
    const event = events[index];
    return event.kind === 'start'
      ? {
          caption: say`This is a complete DFA: every word has exactly one path. The word is accepted if that path ends in a final state.`,
          figure: { nfa },
        }
      : {
          line: 'swap',
          caption: say`Now we swap the final and the non-final states. Each word that was accepted is rejected, and each word that was rejected is accepted.`,
          figure: { nfa: event.result, placedLike: { nfa }, stateTone: toned(event.result.final, 'focus') },
        };
  },
};
