import type { Nfa } from '../automaton/nfa';
import type { Side } from '../automaton/reverse';
import type { State } from '../automaton/transitions';
import type { Relation } from '../collections/relation';
import type { Watch } from '../trace';

// A certificate shows that a step kept the language, as a chain of inferences. Nothing in it is taken on trust.

/** L(state) ⊆ the union of the languages of `states`. */
export interface Covering {
  readonly state: State;
  readonly states: readonly State[];
}

/** Shows, for one side of one automaton, which states' languages lie inside which. */
export type Witness =
  /** States that accept nothing. */
  | { readonly kind: 'dead'; readonly states: readonly State[] }
  /** A bisimulation. */
  | { readonly kind: 'partition'; readonly classOf: Int32Array }
  /** A simulation, in which a move may also be answered by one of the `covers`. */
  | { readonly kind: 'simulation'; readonly order: Relation; readonly covers?: readonly Covering[] }
  /** For every word, the set of states that accept it is among these, or is empty. */
  | { readonly kind: 'subsets'; readonly subsets: readonly ArrayLike<State>[] };

/** Leads from the automaton before it to `after`. Its witnesses are about the automaton before. */
export type Inference = { readonly after: Nfa } & (
  | {
      /** On this side, each state has the language of its `parts` together. This covers merging, trimming, saturation and most pruning. */
      readonly kind: 'same-languages';
      readonly side: Side;
      readonly parts: readonly (readonly State[])[];
      readonly witness: Witness;
    }
  | {
      /** Each transition that has gone had a better one, which on the `strict` side is better by a simulation. */
      readonly kind: 'pruning';
      readonly strict: Side;
      readonly simulation: Relation;
      readonly opposite: Witness;
    }
  | {
      /** Sets of old states beside sets of new ones. A word leads, on this side, to one of these pairs or to nothing. */
      readonly kind: 'paired-subsets';
      readonly side: Side;
      readonly pairs: readonly (readonly [before: readonly State[], after: readonly State[]])[];
    }
  | {
      /** Rule (iii). `map` gives each state's new number. */
      readonly kind: 'domination';
      readonly lesser: State;
      readonly greater: State;
      readonly map: ArrayLike<State>;
      readonly simulations: Readonly<Record<Side, Relation>>;
    }
);

export interface CertifyingWatch extends Watch {
  /** Is told of each move that changes the automaton, if a certificate is wanted. An inference is made only when it is checked. */
  readonly certify?: (inference: () => Inference) => void;
}

/** A watcher that shows nothing, and collects the inferences of the moves. */
export function certifying(inferences: (() => Inference)[]): CertifyingWatch {
  const certify = (inference: () => Inference): void => void inferences.push(inference);
  return Object.assign(() => undefined, { wouldFollow: () => false, certify });
}

export const NO_WITNESS: Witness = { kind: 'dead', states: [] };

/** For a move that takes each old state to a new one, or away. */
export function mappedInference(after: Nfa, map: Int32Array, side: Side, witness: Witness): Inference {
  const parts = after.names.map((): State[] => []);
  map.forEach((image, state) => image >= 0 && (parts[image] = [state]));
  return { kind: 'same-languages', after, side, parts, witness };
}

/** For a move whose states keep their names. */
export function namedInference(before: Nfa, after: Nfa, side: Side, witness: Witness): Inference {
  const numbers = new Map(before.names.map((name, state) => [name, state]));
  return { kind: 'same-languages', after, side, witness, parts: after.names.map((name) => [numbers.get(name) ?? -1]) };
}
