import { fromNamed, toNamed } from '../../core/automaton/named';
import type { Nfa } from '../../core/automaton/nfa';
import { compareLanguages, type Comparison, QUICK_BUDGETS } from '../../core/language/compare';
import { LimitError } from '../../core/limits';
import { InputError } from '../../core/errors';
import { type Machine, pushdownMachine } from '../../core/pushdown/machine';
import type { Watch } from '../../core/trace';
import { DRAWING_LIMITS, isDrawable } from '../../drawing/drawable';
import type { Fold, HandMove } from '../../formats/document/hand';
import { formatCount } from '../../text/english';
import { edited } from './edits';
import { foldByHand } from './fold';
import { type Reason, Rulebook } from './rules';

/** An NFA, and the folds that have been made in it. */
export interface HandState {
  readonly nfa: Nfa;
  readonly folds: readonly Fold[];
  readonly machine: Machine;
}

/** The three answers, and a fourth for a comparison that passes its budget. */
export type Judgement = { readonly kind: 'rule'; readonly reasons: readonly Reason[] } | Comparison;

export function handStateOf(nfa: Nfa): HandState {
  if (!isDrawable(nfa)) {
    const most = `${DRAWING_LIMITS.states} states and ${formatCount(DRAWING_LIMITS.arrows)} arrows`;
    throw new LimitError(`Working by hand takes an automaton that can be drawn: the limit is ${most}.`);
  }
  return { nfa, folds: [], machine: { kind: 'automaton', nfa } };
}

export function afterMove({ nfa, folds }: HandState, move: HandMove, watch?: Watch): HandState {
  if (move.kind === 'unfold') return handStateOf(nfa);
  if (move.kind === 'fold')
    return {
      nfa,
      folds: [...folds, move],
      machine: pushdownMachine(foldByHand(nfa, [...folds, move], watch).pushdown),
    };
  if (folds.length > 0) throw new InputError('This automaton has procedures. Unfold it before any other move.');
  return handStateOf(fromNamed(edited(toNamed(nfa), move)));
}

/** `next` is the position after the move. In a difference, `first` is the automaton before it. */
export function judge(handState: HandState, move: HandMove, next: HandState): Judgement {
  if (move.kind === 'fold') return { kind: 'rule', reasons: [{ rule: 'fold' }] };
  if (move.kind === 'unfold') return { kind: 'rule', reasons: [{ rule: 'harmless' }] };
  const reasons = new Rulebook(handState.nfa).reasonsFor(move);
  return reasons.length > 0 ? { kind: 'rule', reasons } : compareLanguages(handState.nfa, next.nfa, QUICK_BUDGETS);
}
