import type { Nfa, State } from '../../core/automaton/nfa';
import type { Algorithm } from '../../core/trace';
import type { HandMove } from '../../formats/document/hand';
import type { HandState, Judgement } from './judge';

/** The automaton after some moves by hand, and what the judge said of the last. */
export interface Turn {
  readonly handState: HandState;
  /** For each state, the state of the start whose place it has. A new state has none. */
  readonly homes: readonly (readonly State[])[];
  readonly made?: { readonly move: HandMove; readonly before: HandState; readonly judgement: Judgement };
  /** Whether a wrong move that was kept has left it with another language than the start's. */
  readonly isAstray: boolean;
}

export const BY_HAND: Algorithm<{ start: Nfa }, Turn> = { name: 'by-hand' };
