import type { Nfa } from '../../automaton/nfa';
import { asSeen, facing, type Side } from '../../automaton/reverse';
import { endOfTargets, TransitionList } from '../../automaton/transitions';
import { type CertifyingWatch, namedInference } from '../../certificate/certificate';
import { belowEach, type Relation } from '../../collections/relation';
import { ScratchSet } from '../../collections/scratch-set';
import { preorderOf } from '../../relation/counter-preorder';
import type { Trace } from '../../trace';
import { TRANSITION_EDITS, type TransitionEdit } from './transition-edit';

/** Given p a q, adds p a r for every r ⊆R q; or r a q for every r ⊆L p (Šedý, section 3.3). Never both in one pass. */
export function saturate(nfa: Nfa, side: Side, watch?: CertifyingWatch): Nfa {
  const order = preorderOf(nfa, side, watch);
  const trace = watch?.(TRANSITION_EDITS, { nfa, method: 'saturate' });
  const result = saturateBy(nfa, side, order, trace);
  watch?.certify?.(() => namedInference(nfa, result, side, { kind: 'simulation', order }));
  trace?.({ kind: 'done', result });
  return result;
}

/** Gives the automaton back as it is if it would gain more than `most` transitions. */
export function saturateBy(
  automaton: Nfa,
  side: Side,
  order: Relation,
  trace?: Trace<TransitionEdit>,
  most = Infinity,
): Nfa {
  const nfa = facing(automaton, side);
  const { source, letter, target } = nfa.transitions;
  const below = belowEach(order, (p, q) => p !== q);

  const transitions = new TransitionList();
  const reached = new ScratchSet(nfa.names.length);
  let added = 0;
  for (let first = 0, end: number; first < source.length; first = end) {
    reached.clear();
    end = endOfTargets(nfa.transitions, first);
    for (let t = first; t < end; t++) reached.add(target[t]);
    for (let t = first; t < end; t++) {
      transitions.add(source[t], letter[t], target[t]);
      for (const lesser of below[target[t]]) {
        if (!reached.add(lesser)) continue;
        if (++added > most) return automaton;
        transitions.add(source[t], letter[t], lesser);
        if (!trace) continue;
        const [from, to] = asSeen(side, source[t], lesser);
        trace({ kind: 'add', rule: side, from, letter: letter[t], to, because: [asSeen(side, source[t], target[t])] });
      }
    }
  }
  return facing({ ...nfa, transitions: transitions.build(nfa.names.length, nfa.alphabet) }, side);
}
