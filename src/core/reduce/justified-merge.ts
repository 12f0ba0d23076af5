import { image, type Reduction } from '../automaton/image';
import { statesOf, type Done, type Nfa, type State } from '../automaton/nfa';
import type { Side } from '../automaton/reverse';
import { mappedInference, type CertifyingWatch, type Inference, type Witness } from '../certificate/certificate';
import { leastBy } from '../collections/grouping';
import { copyOf } from '../collections/ints';
import { classesOf, partitionBy, type Partition } from '../collections/partition';
import { equivalenceOf } from '../relation/equivalence';
import { simulation } from '../relation/simulation';
import type { Algorithm, Trace } from '../trace';

/** `right` and `left` are rules (i) and (ii), and `dominated` is rule (iii), in which the first state joins the second. */
export type MergeRule = Side | 'dominated' | `${'equivalent' | 'language'}-${Side}`;

/** The states are those of the input, and stand for whatever they have merged into by then. */
export interface RuleMerge {
  readonly kind: 'merge';
  readonly rule: MergeRule;
  readonly states: readonly State[];
}

export type MergeMethod = 'simulation' | 'rules' | 'cover' | 'languages';

export const JUSTIFIED_MERGES: Algorithm<{ nfa: Nfa; method: MergeMethod }, RuleMerge | Done> = {
  name: 'justified-merges',
};

/** The rules that merge whole classes. */
type ClassRule = Exclude<MergeRule, 'dominated'>;

/** One merge, in the states of the automaton just before it. */
type Merging = { readonly classes: Partition } & (
  | { readonly rule: 'dominated'; readonly pair: readonly [lesser: State, greater: State] }
  | {
      readonly rule: ClassRule;
      readonly pair?: readonly [State, State];
      /** For a merge by languages. The others find theirs again. */
      readonly witness?: () => Witness;
    }
);

/** An automaton after some merges. Each new merge gives a new value, so that several plans can be tried. */
export class MergeSequence {
  private constructor(
    private readonly input: Nfa,
    readonly nfa: Nfa,
    /** From the input's states to those of `nfa`. */
    readonly map: Int32Array,
    private readonly steps: readonly Merging[],
  ) {}

  static of(nfa: Nfa): MergeSequence {
    return new MergeSequence(nfa, nfa, copyOf(statesOf(nfa)), []);
  }

  get size(): number {
    return this.nfa.names.length;
  }

  /** Merges classes of the current states. */
  byClasses(rule: ClassRule, classes: Partition, witness?: () => Witness): MergeSequence {
    return classes.count === this.size ? this : this.after({ rule, classes, witness });
  }

  byPair(rule: MergeRule, state: State, other: State): MergeSequence {
    const classes = partitionBy(statesOf(this.nfa).map((own) => (own === state ? other : own)));
    return this.after({ rule, classes, pair: [state, other] });
  }

  /** Reports the merges, and names the result's states for those of the input. */
  finish(method: MergeMethod, watch?: CertifyingWatch): Reduction {
    const { input, steps } = this;
    const trace: Trace<RuleMerge | Done> | undefined = watch?.(JUSTIFIED_MERGES, { nfa: input, method });
    if (trace) this.report(trace);
    const reduction = steps.length > 1 ? image(input, this.map, this.size) : { nfa: this.nfa, map: this.map };
    trace?.({ kind: 'done', result: reduction.nfa });
    // Inferences are made in order, so each can start from the automaton that the last one made.
    let before = input;
    steps.forEach((step, index) =>
      watch?.certify?.(() => {
        const start = index === 0 ? input : before;
        before =
          index === steps.length - 1 ? reduction.nfa : image(start, step.classes.classOf, step.classes.count).nfa;
        return inferenceOf(start, before, step);
      }),
    );
    return reduction;
  }

  private report(trace: Trace<RuleMerge>): void {
    let members = statesOf(this.input);
    for (const { rule, classes, pair } of this.steps) {
      const all = classesOf(classes);
      for (const states of pair ? [pair] : all.filter(({ length }) => length > 1))
        trace({ kind: 'merge', rule, states: states.map((state) => members[state]) });
      members = all.map((states) => members[states[0]]);
    }
  }

  private after(step: Merging): MergeSequence {
    const { classOf, count } = step.classes;
    const map = this.steps.length === 0 ? classOf : this.map.map((state) => classOf[state]);
    return new MergeSequence(this.input, image(this.nfa, classOf, count).nfa, map, [...this.steps, step]);
  }
}

function inferenceOf(before: Nfa, after: Nfa, merging: Merging): Inference {
  const map = merging.classes.classOf;
  if (merging.rule === 'dominated') {
    const [lesser, greater] = merging.pair;
    const simulations = { right: simulation(before, 'right'), left: simulation(before, 'left') };
    return { kind: 'domination', after, lesser, greater, map, simulations };
  }
  const { rule, witness } = merging;
  const side = rule.endsWith('left') ? 'left' : 'right';
  const found = (): Witness =>
    rule === side
      ? { kind: 'simulation', order: simulation(before, side) }
      : { kind: 'partition', classOf: equivalenceOf(before, side).classOf };
  return mappedInference(after, map, side, (witness ?? found)());
}

/** The first of the plans that leave the fewest states. */
export function smallest(plans: readonly MergeSequence[]): MergeSequence {
  return leastBy(plans, ({ size }) => size);
}
