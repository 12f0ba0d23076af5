import { EPSILON } from '../automaton/alphabet';
import { freshName } from '../automaton/names';
import { addingTransitions, type Done, type Nfa } from '../automaton/nfa';
import type { State } from '../automaton/transitions';
import { enforceLimit } from '../limits';
import type { Algorithm, Watch } from '../trace';
import { asTwoAutomata } from './two-automata';

/** New ε-transitions, and the automaton with them. */
export interface Joining {
  readonly kind: 'join' | 'restart';
  readonly nfa: Nfa;
  readonly joins: readonly (readonly [from: State, to: State])[];
}

export type SequenceEvent = { readonly kind: 'start' } | Joining | Done;

export const CONCATENATION: Algorithm<{ nfa: Nfa; boundary: State }, SequenceEvent> = { name: 'concatenation' };
export const KLEENE_STAR: Algorithm<{ nfa: Nfa }, SequenceEvent> = { name: 'kleene-star' };

/** The words that are a word of `a` and then a word of `b`. */
export function concatenate(a: Nfa, b: Nfa, watch?: Watch): Nfa {
  const { nfa, first, second, boundary } = asTwoAutomata(a, b);
  const trace = watch?.(CONCATENATION, { nfa, boundary });
  trace?.({ kind: 'start' });
  enforceLimit('transitions', a.final.length * second.length);
  const joins = a.final.flatMap((from) => second.map((to) => [from, to] as const));
  const joined = withJoins(nfa, joins);
  trace?.({ kind: 'join', nfa: joined, joins });
  const result = { ...joined, initial: first, final: nfa.final.filter((state) => state >= boundary) };
  trace?.({ kind: 'done', result });
  return result;
}

/** Any number of the automaton's words in a row. A new state, the last, is the only initial one. */
export function kleeneStar(nfa: Nfa, watch?: Watch): Nfa {
  const trace = watch?.(KLEENE_STAR, { nfa });
  trace?.({ kind: 'start' });
  const hub = nfa.names.length;
  const names = [...nfa.names, freshName(nfa.names, 's')];
  const entries = nfa.initial.map((to) => [hub, to] as const);
  const entered = withJoins(
    { ...nfa, names, initial: [hub], final: [...nfa.final, hub], origins: nfa.origins && [...nfa.origins, []] },
    entries,
  );
  trace?.({ kind: 'join', nfa: entered, joins: entries });
  const exits = nfa.final.map((from) => [from, hub] as const);
  const result = withJoins(entered, exits);
  trace?.({ kind: 'restart', nfa: result, joins: exits });
  trace?.({ kind: 'done', result });
  return result;
}

function withJoins(nfa: Nfa, joins: Joining['joins']): Nfa {
  const added = joins.map(([from, to]) => [from, EPSILON, to] as const);
  return addingTransitions(nfa, added);
}
