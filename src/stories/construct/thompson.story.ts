import type { Nfa } from '../../core/automaton/nfa';
import type { AssemblyEvent, Fragment } from '../../core/construct/assembly';
import { THOMPSON } from '../../core/construct/thompson';
import type { Regex } from '../../core/regex/expression';
import { formula, named, say, type Caption } from '../../playback/caption';
import type { Story } from '../../playback/frame';
import { sizeInWords } from '../../playback/sizes';
import { assembledIn, expressionPanel, fragmentFigure, GO_ON, laterFragments } from '../common/fragments';
import { IDEAS } from '../ideas';

type Line = 'each' | 'leaf' | 'concat' | 'union' | 'repeat';

export const thompsonStory: Story<{ regex: Regex }, AssemblyEvent, Line> = {
  algorithm: THOMPSON,
  guide: () => ({
    title: 'Thompson’s construction',
    cost: 'O(n)',
    lines: {
      each: 'for each part γ, smallest first:',
      leaf: '  if γ = a: add s –a→ f',
      concat: '  if γ = αβ: s ← s(α); s(β) ← f(α); f ← f(β)',
      union: '  if γ = α + β: add s –ε→ s(α), s –ε→ s(β), f(α) –ε→ f, f(β) –ε→ f',
      repeat: '  if γ = α*: add s –ε→ s(α), f(α) –ε→ f, s –ε→ f, f(α) –ε→ s(α)',
    },
    notation:
      's and f are the initial and the final state of the piece for γ. s(α) and f(α) are those of the piece for α.',
    idea: IDEAS.thompson,
  }),
  groups: (_, events) => laterFragments(events, 12),
  overview: () => ({
    caption: say`Thompson’s construction builds a small piece for each letter and each operator. ε-transitions, which read no letter, join the pieces.`,
  }),

  frame({ regex }, events, index) {
    const nfa = assembledIn(events);
    const event = events[index];
    if (event.kind !== 'fragment') {
      const caption =
        event.kind === 'start'
          ? say`This is Thompson’s automaton for ${formula(regex.tree, regex.syntax)}. It has ${sizeInWords(nfa)}. ${GO_ON}`
          : say`The piece for the whole expression is Thompson’s automaton, with ${sizeInWords(nfa)}.`;
      return { caption, figure: { nfa }, panels: [expressionPanel(regex)] };
    }
    const { node } = event;
    return {
      line: 'parts' in node ? node.kind : 'body' in node ? 'repeat' : 'leaf',
      caption: say`For ${formula(node, regex.syntax)}, ${howBuilt(nfa, event)}.`,
      figure: fragmentFigure(nfa, events.slice(0, index + 1), event),
      panels: [expressionPanel(regex, node)],
      span: node.span,
    };
  },
};

function howBuilt(nfa: Nfa, { node, start, end }: Fragment): Caption {
  const [from, to] = [named(nfa, start), named(nfa, end)];
  switch (node.kind) {
    case 'atom':
    case 'epsilon':
      return say`one arrow leads from ${from} to ${to}`;
    case 'empty':
      return say`no arrow leads from ${from} to ${to}`;
    case 'concat':
      return say`each piece starts in the state where the piece before it ends. Together they lead from ${from} to ${to}`;
    case 'union':
      return say`ε-transitions lead from a new state ${from} into both pieces, and from both pieces to a new state ${to}`;
    case 'star':
      return say`we put the piece between two new states, ${from} and ${to}. One ε-transition skips the piece, and one goes back to repeat it`;
    case 'plus':
      return say`we put the piece between two new states, ${from} and ${to}. An ε-transition goes back to repeat the piece`;
    case 'optional':
      return say`we put the piece between two new states, ${from} and ${to}. An ε-transition skips the piece`;
  }
}
