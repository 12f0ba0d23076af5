import { type Reduction, restrict } from '../automaton/image';
import { type Done, flags, type Nfa, type State, statesOf } from '../automaton/nfa';
import { reachable } from '../automaton/reachable';
import { reverse } from '../automaton/reverse';
import { type CertifyingWatch, mappedInference } from '../certificate/certificate';
import type { Algorithm } from '../trace';

export type TrimEvent =
  { readonly kind: 'reachable' | 'productive'; readonly states: readonly State[] } | { readonly kind: 'remove' } | Done;

export const TRIM: Algorithm<{ nfa: Nfa }, TrimEvent> = { name: 'trim' };

/** Keeps the states that lie on a path from an initial state to a final one. O(n + m). */
export function trim(nfa: Nfa, watch?: CertifyingWatch): Reduction {
  const trace = watch?.(TRIM, { nfa });
  const reached = reachable(nfa, nfa.initial);
  trace?.({ kind: 'reachable', states: reached });
  const productive = reachable(reverse(nfa), nfa.final);
  trace?.({ kind: 'productive', states: productive });

  const isReached = flags(nfa, reached);
  const isProductive = flags(nfa, productive);
  const reduction = restrict(nfa, (state) => isReached[state] === 1 && isProductive[state] === 1);
  if (reduction.nfa.names.length < nfa.names.length) trace?.({ kind: 'remove' });
  if (reduction.nfa !== nfa)
    watch?.certify?.(() =>
      mappedInference(reduction.nfa, reduction.map, 'right', {
        kind: 'dead',
        states: statesOf(nfa).filter((state) => !isProductive[state]),
      }),
    );
  trace?.({ kind: 'done', result: reduction.nfa });
  return reduction;
}

export function isTrim(nfa: Nfa): boolean {
  const { length } = nfa.names;
  return reachable(nfa, nfa.initial).length === length && reachable(reverse(nfa), nfa.final).length === length;
}
