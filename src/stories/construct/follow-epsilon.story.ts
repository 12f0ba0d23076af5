import { withoutEpsilonLoops } from '../../core/automaton/image';
import type { Nfa } from '../../core/automaton/nfa';
import type { Fragment } from '../../core/construct/assembly';
import { FOLLOW_EPSILON, type Contraction, type FollowEpsilonEvent } from '../../core/construct/follow-epsilon';
import { isVoid, nodesThat, type Regex } from '../../core/regex/expression';
import { formula, list, named, say, type Caption, type Part } from '../../playback/caption';
import type { Story } from '../../playback/frame';
import { resultAmong, sizeInWords } from '../../playback/sizes';
import { assembledIn, expressionPanel, fragmentFigure, GO_ON, laterFragments } from '../common/fragments';
import { afterMerges, madeByMerges } from '../common/merging';

type Line = 'build' | 'leaf' | 'union' | 'concat' | 'repeat' | 'cycle' | 'needless';

export const followEpsilonStory: Story<{ regex: Regex }, FollowEpsilonEvent, Line> = {
  algorithm: FOLLOW_EPSILON,
  guide: () => ({
    title: 'The ε-automaton of Ilie and Yu',
    lines: {
      build: 'build(γ, p, q):',
      leaf: '  if γ = a: add p –a→ q',
      union: '  if γ = α + β: build(α, p, q); build(β, p, q)',
      concat: '  if γ = αβ: build(α, p, r); build(β, r, q)',
      repeat: '  if γ = α*: add p –ε→ r –ε→ q; build(α, r, r)',
      cycle: 'for each ε-cycle C: merge(C)',
      needless: 'for each p –ε→ q: if it is the only arrow out of p, or into q: merge(p, q)',
    },
    notation: 'build(γ, p, q) makes the words of γ lead from state p to state q. r is a new state.',
    idea: 'Each part of the expression gets a piece, as in Thompson’s construction. But the pieces share states wherever that is safe. Removing the few ε-transitions that are left gives the follow automaton.',
  }),
  groups: (_, events) => laterFragments(events, 10),
  overview: (_, events) => ({
    caption: say`First we build a piece for each part of the expression, and let the pieces share states. That gives ${sizeInWords(resultAmong(events))}. Some may be ε-transitions.`,
  }),
  made: (_, events) => madeByMerges({ nfa: assembledIn(events) }, events),

  frame({ regex }, events, index) {
    const nfa = assembledIn(events);
    const event = events[index];
    const panels = [expressionPanel(regex, event.kind === 'fragment' ? event.node : undefined)];
    switch (event.kind) {
      case 'start':
        return {
          caption: say`We want the follow automaton of ${formula(regex.tree, regex.syntax)}. We first build the automaton that you see, which may have ε-transitions. ${GO_ON}`,
          figure: { nfa: resultAmong(events) },
          panels,
        };
      case 'fragment': {
        const { node } = event;
        return {
          line: 'parts' in node ? node.kind : node.kind === 'optional' ? 'union' : 'body' in node ? 'repeat' : 'leaf',
          caption: say`For ${formula(node, regex.syntax)}, ${howBuilt(nfa, event)}.`,
          figure: fragmentFigure(nfa, events.slice(0, index + 1), event),
          panels,
          span: node.span,
        };
      }
      case 'assembled':
        return {
          caption: say`All the pieces are in place, with ${sizeInWords(nfa)}.${nodesThat(regex.tree, isVoid).size > 0 ? ' A part that matches no word gets no arrows. Its letters share one unused state.' : ''}`,
          figure: { nfa },
          panels,
        };
      case 'merge': {
        const { nameOf } = afterMerges(nfa, events.slice(0, index));
        const { figure, merged } = afterMerges(nfa, events.slice(0, index + 1));
        return {
          line: event.reason === 'cycle' ? 'cycle' : 'needless',
          caption: say`${whyMerged(event, event.states.map(nameOf))}. So the states merge into ${merged}.`,
          figure: { ...figure, nfa: withoutEpsilonLoops(figure.nfa) },
          panels,
        };
      }
      case 'done':
        return {
          caption: say`This is the ε-automaton of Ilie and Yu, with ${sizeInWords(event.result)}.`,
          figure: { nfa: event.result },
          panels,
        };
    }
  },
};

function howBuilt(nfa: Nfa, { node, start, end }: Fragment): Caption {
  const way =
    start === end
      ? say`from ${named(nfa, start)} back to itself`
      : say`from ${named(nfa, start)} to ${named(nfa, end)}`;
  switch (node.kind) {
    case 'union':
      return say`each choice leads ${way}, so no new state is needed`;
    case 'concat':
      return say`the parts are read one after the other, on the way ${way}`;
    case 'star':
      return say`ε-transitions lead ${way} through a new state. The repeated part is a loop at that state`;
    case 'plus':
      return say`ε-transitions lead ${way} through the repeated part, and one more goes back to repeat it`;
    case 'optional':
      return say`an ε-transition ${way} skips the optional part`;
    default:
      return say`one arrow leads ${way}`;
  }
}

function whyMerged({ reason }: Contraction, states: readonly Part[]): Caption {
  switch (reason) {
    case 'cycle':
      return say`States ${list(states)} reach each other by ε-transitions`;
    case 'same-ways':
      return say`States ${list(states)} have only ε-transitions, and these lead to the same states`;
    case 'only-way-out':
      return say`State ${states[0]} can only go on by ε-transitions, as if it were ${states[1]}`;
    case 'only-way-in':
      return say`The only arrow into state ${states[0]} is an ε-transition from ${states[1]}`;
  }
}
