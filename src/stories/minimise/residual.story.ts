import type { Nfa } from '../../core/automaton/nfa';
import { upTo } from '../../core/collections/grouping';
import type { Relation } from '../../core/collections/relation';
import { RESIDUAL, type ResidualEvent, type ResidualVerdict } from '../../core/minimise/residual';
import { byNumber, type Caption, named, nameList, say, statesCalled, theWord, wordPart } from '../../playback/caption';
import type { Panel, Story } from '../../playback/frame';
import { allBut } from '../../playback/groups';
import { sizeInWords } from '../../playback/sizes';
import { counted } from '../../text/english';
import { hasseDiagram } from '../common/hasse';
import { IDEAS } from '../ideas';

interface Subject {
  readonly nfa: Nfa;
  readonly inside: Relation;
}

export const residualStory: Story<
  Subject,
  ResidualEvent,
  'start' | 'order' | 'each' | 'union' | 'prime' | 'ends' | 'arrows'
> = {
  algorithm: RESIDUAL,
  guide: () => ({
    title: 'Denis, Lemay and Terlutte',
    lines: {
      start: 'D ← the minimal DFA, with initial state s',
      each: 'for each state q of D:',
      order: '  U ← ⋃ {L(p) : L(p) ⊂ L(q)}',
      union: '  if U = L(q): drop q',
      prime: '  else: keep q ▷ q is prime',
      ends: 'I ← {prime p : L(p) ⊆ L(s)}',
      arrows: 'δ′(q, a) ← {prime p : L(p) ⊆ L(δ(q, a))}',
    },
    notation:
      'L(q) is the residual of q: the words that are accepted from q. δ is the transition function of D, and δ′ that of the result.',
    idea: IDEAS.residual,
  }),
  groups: ({ nfa }, events) =>
    allBut(
      8,
      upTo(events.length).filter((index) => 'parts' in events[index]),
      (indices) => {
        const checked = indices.map((index) => (events[index] as ResidualVerdict).state);
        const unions = indices.flatMap((index) => (events[index].kind === 'union' ? events[index].state : []));
        return {
          caption: say`We check ${indices.length} more states in the same way. ${unions.length === 0 ? 'All of them are prime.' : say`${statesCalled(nfa, unions)} ${byNumber(unions, 'is a union', 'are unions')} of smaller residuals.`}`,
          about: checked.map((state) => nfa.names[state]),
          marks: {
            stateTone: (state) => (unions.includes(state) ? 'doomed' : checked.includes(state) ? 'focus' : 'plain'),
          },
        };
      },
    ),

  frame({ nfa, inside }, events, index) {
    const event = events[index];
    const verdicts = events.slice(0, index + 1).filter((told) => 'parts' in told);
    const rows = verdicts.map((verdict) => ({
      isCurrent: verdict === event,
      cells: [
        [named(nfa, verdict.state)],
        verdict.word
          ? say`prime: ${wordPart(verdict.word, nfa.alphabet)}`
          : verdict.parts.flatMap((part) => [' ∪ ', named(nfa, part)]).slice(1),
      ],
    }));
    const panels: Panel[] = [
      { kind: 'table', title: 'Residuals', head: ['State', 'Prime, or a union?'], rows },
      hasseDiagram(nfa, inside, {
        withLines: 'Higher states accept all words of lower ones',
        without: 'No state accepts all words of another',
      }),
    ];
    switch (event.kind) {
      case 'start':
        return {
          line: 'start',
          caption: say`We start from the minimal DFA, which has ${counted(nfa.names.length, 'state')}. The set of words that a state accepts is called its residual.`,
          figure: { nfa },
        };
      case 'order':
        return {
          line: 'order',
          caption: say`Some residuals lie inside others. In the diagram, a line leads up from a state to a state that accepts all its words, and more.`,
          figure: { nfa },
          panels: panels.slice(1),
        };
      case 'done':
        return {
          line: 'arrows',
          caption: say`Only the prime states stay. An arrow that led to a state now also leads to each prime state below it. That adds no word, because a higher state accepts all the words of a lower one. The result has ${sizeInWords(event.result)}.`,
          figure: { nfa: event.result },
          panels,
        };
      default:
        return {
          line: event.kind,
          caption: verdictInWords(nfa, event),
          figure: {
            nfa,
            stateTone: (state) =>
              state === event.state
                ? event.word
                  ? 'focus'
                  : 'doomed'
                : event.parts.includes(state)
                  ? 'contrast'
                  : 'plain',
          },
          panels,
        };
    }
  },
};

function verdictInWords(nfa: Nfa, { state, parts, word }: ResidualVerdict): Caption {
  const own = named(nfa, state);
  if (!word)
    return say`State ${own} accepts exactly the words of ${nameList(nfa, parts)} together. So an NFA doesn’t need ${own}: it can be in those states at once.`;
  return parts.length === 0
    ? say`No other residual lies inside that of ${own}. So ${own} is prime, and it stays.`
    : say`State ${own} accepts ${theWord(word, nfa.alphabet)}, and no state below ${own} does. So ${own} is prime, and it stays.`;
}
