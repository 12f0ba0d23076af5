import type { Letter } from '../../automaton/alphabet';
import { keepingTransitions, type Done, type Nfa, type State } from '../../automaton/nfa';
import type { Side } from '../../automaton/reverse';
import type { Algorithm } from '../../trace';

export type PruningRule = 'target' | 'source' | 'source-strictly' | 'target-strictly';

export type OrderedPair = readonly [from: State, to: State];

/** A transition comes or goes, because of those on the same letter between the pairs in `because`. */
export interface TransitionEdit {
  readonly kind: 'remove' | 'add';
  readonly rule: PruningRule | Side | `union-${Side}` | 'needless';
  readonly from: State;
  readonly letter: Letter;
  readonly to: State;
  readonly because: readonly OrderedPair[];
}

export interface EditSubject {
  readonly nfa: Nfa;
  readonly method: 'prune' | 'saturate' | 'retarget' | 'thin';
  /** Whether the preorders are inclusions of languages, which may be more than simulation shows. */
  readonly byLanguages?: boolean;
}

export const TRANSITION_EDITS: Algorithm<EditSubject, TransitionEdit | Done> = { name: 'transition-edits' };

/** The automaton without the transitions whose indices are flagged. */
export function withoutTransitions(nfa: Nfa, isRemoved: Uint8Array): Nfa {
  let t = 0;
  return isRemoved.includes(1) ? keepingTransitions(nfa, () => !isRemoved[t++]) : nfa;
}
