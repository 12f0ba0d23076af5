import type { Nfa } from '../../core/automaton/nfa';
import type { State } from '../../core/automaton/transitions';
import { CONCATENATION, KLEENE_STAR, type Joining, type SequenceEvent } from '../../core/closure/sequence';
import { named, say } from '../../playback/caption';
import { type Figure, type Panel, type Story, toned, twoEnclosed } from '../../playback/frame';
import { resultAmong, sizeInWords } from '../../playback/sizes';
import { IDEAS } from '../ideas';

function joinMarks({ joins }: Joining): Pick<Figure, 'arrowTone'> {
  return { arrowTone: (from, to) => (joins.some(([p, q]) => p === from && q === to) ? 'added' : 'plain') };
}

function joinTable({ nfa, joins }: Joining): Panel {
  return {
    kind: 'table',
    title: 'New ε-transitions',
    head: ['From', 'To'],
    rows: joins.map((ends) => ({ cells: ends.map((state) => [named(nfa, state)]) })),
  };
}

export const concatenationStory: Story<{ nfa: Nfa; boundary: State }, SequenceEvent, 'join' | 'ends'> = {
  algorithm: CONCATENATION,
  guide: () => ({
    title: 'Concatenation',
    lines: { join: 'for each p ∈ F₁, q ∈ I₂: add p –ε→ q', ends: 'I ← I₁; F ← F₂' },
    notation: 'I₁ and F₁ are the initial and final states of the first automaton. I₂ and F₂ are those of the second.',
    idea: IDEAS.concatenation,
  }),

  frame({ nfa, boundary }, events, index) {
    const [event, joining] = [events[index], events[1] as Joining];
    const placedLike = { nfa: resultAmong(events) };
    const panels = index > 0 ? [joinTable(joining)] : [];
    if (event.kind === 'start')
      return {
        caption: say`We want a word of the first automaton, followed by a word of the second.`,
        figure: twoEnclosed(nfa, boundary),
      };
    if (event.kind === 'done')
      return {
        line: 'ends',
        caption: say`Only the first automaton keeps its initial states, and only the second keeps its final states. The result has ${sizeInWords(event.result)}.`,
        figure: placedLike,
        panels,
      };
    return {
      line: 'join',
      caption: say`Wherever the first word can end, the second may begin. So an ε-transition leads from each final state of the first automaton to each initial state of the second.`,
      figure: { nfa: event.nfa, placedLike, ...joinMarks(event) },
      panels,
    };
  },
};

export const kleeneStarStory: Story<{ nfa: Nfa }, SequenceEvent, 'new' | Joining['kind']> = {
  algorithm: KLEENE_STAR,
  guide: () => ({
    title: 'Star',
    lines: {
      new: 'add a new final state s',
      join: 'for each q ∈ I: add s –ε→ q; I ← {s}',
      restart: 'for each p ∈ F − {s}: add p –ε→ s',
    },
    notation: 'I is the set of initial states, and F the set of final states.',
    idea: `${IDEAS.star} Making the old initial state final instead would be wrong if an arrow leads back to it.`,
  }),

  frame({ nfa }, events, index) {
    const [event, result] = [events[index], resultAmong(events)];
    const hub = named(result, nfa.names.length);
    if (event.kind === 'start')
      return {
        caption: say`We want any number of this automaton’s words, one after the other. That may also be no word at all.`,
        figure: { nfa },
      };
    if (event.kind === 'done')
      return {
        caption: say`The result accepts the star of the language. It has ${sizeInWords(result)}.`,
        figure: { nfa: result },
      };
    return {
      line: event.kind,
      caption:
        event.kind === 'join'
          ? say`We add a new initial state, ${hub}. It is final, so the empty word is accepted. An ε-transition leads from ${hub} to each old initial state.`
          : say`An ε-transition leads from each old final state back to ${hub}. So after one word, the next word can begin.`,
      figure: {
        nfa: event.nfa,
        placedLike: { nfa: result },
        stateTone: toned([nfa.names.length], 'focus'),
        ...joinMarks(event),
      },
      panels: [joinTable(event)],
    };
  },
};
