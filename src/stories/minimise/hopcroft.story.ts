import type { Nfa } from '../../core/automaton/nfa';
import { HOPCROFT, type HopcroftEvent, type HopcroftTurn } from '../../core/minimise/hopcroft';
import type { EquivalenceSubject } from '../../core/reduce/equivalence/equivalent';
import { block, letter, say } from '../../playback/caption';
import { isKind, type Guide, type Panel, type Story } from '../../playback/frame';
import { IDEAS } from '../ideas';
import { paigeTarjanStory } from '../reduce/equivalence/paige-tarjan.story';
import { firstBlocks, minimalInWords } from '../common/complete-dfa';

const GUIDE: Guide = {
  title: 'Hopcroft',
  cost: 'O(m log n)',
  lines: {
    start: 'P ← {F, Q − F}; W ← {(the smaller of them, a) : a is a letter}',
    loop: 'while W ≠ ∅:',
    choose: '  take some (S, a) out of W ▷ S is the splitter',
    each: '  for each block B that δ⁻¹(S, a) cuts:',
    'into-splitter': '    replace B by B₁ = B ∩ δ⁻¹(S, a) and B₂ = B − B₁',
    letters: '    for each letter c:',
    both: '      if (B, c) ∈ W: replace it by (B₁, c) and (B₂, c)',
    smaller: '      else: add (the smaller of B₁ and B₂, c) to W',
    merge: 'for each block B ∈ P: merge(B)',
  },
  notation: 'P is the set of blocks, and W the waiting list. δ⁻¹(S, a) is the set of states that a leads into S.',
  idea: IDEAS.hopcroft,
  bookkeeping:
    'A state is in a splitter again only after its block has become half as large. So each transition is looked at only about log n times.',
};

/** The splits and merges are those of Paige and Tarjan, who took the idea from Hopcroft. */
export const hopcroftStory: Story<EquivalenceSubject, HopcroftEvent> = {
  ...paigeTarjanStory,
  algorithm: HOPCROFT,
  guide: () => GUIDE,

  frame(subject, events, index) {
    const { nfa } = subject;
    const event = events[index];
    const shared = paigeTarjanStory.frame(subject, events, index);
    const turn = events.slice(0, index + 1).findLast(isKind<HopcroftTurn>('splitter'));
    const panels =
      turn && (event.kind === 'splitter' || event.kind === 'split')
        ? [...(shared.panels ?? []), waitingList(nfa, turn)]
        : shared.panels;
    switch (event.kind) {
      case 'start':
        return {
          ...shared,
          caption: say`At the start, ${firstBlocks(nfa, event.blockOf)}${event.blockOf.includes(1) ? ' The smaller block goes on the waiting list, once with each letter.' : ''}`,
        };
      case 'splitter': {
        const effect =
          events[index + 1].kind === 'split' ? 'That is true for only a part of some block.' : 'That splits no block.';
        return {
          ...shared,
          panels,
          caption: say`We take block ${block(nfa, event.block)} and the letter ${letter(nfa, event.letter)} from the waiting list. We look for the states that go into this splitter on ${letter(nfa, event.letter)}. ${effect}`,
        };
      }
      case 'stable':
        return {
          ...shared,
          caption: say`No test can split a block any more. So no word tells two states of a block apart.`,
        };
      case 'done':
        return { ...shared, caption: [minimalInWords(nfa, event.result)] };
      default:
        return { ...shared, panels };
    }
  },
};

function waitingList(nfa: Nfa, turn: HopcroftTurn): Panel {
  const rows = [[turn.block, turn.letter] as const, ...turn.waiting].map(([number, read], at) => ({
    isCurrent: at === 0,
    cells: [[block(nfa, number)], [letter(nfa, read)]],
  }));
  return { kind: 'table', title: 'The waiting list at the start of this test', head: ['Splitter', 'Letter'], rows };
}
