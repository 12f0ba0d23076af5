import type { Nfa } from '../../automaton/nfa';
import { facing, opposite, SIDES, type Side } from '../../automaton/reverse';
import type { Budget } from '../../budget';
import { namedInference, type CertifyingWatch, type Inference } from '../../certificate/certificate';
import { mutualClasses, type Relation } from '../../collections/relation';
import { equivalenceOf } from '../../relation/equivalence';
import { languageInclusion, type Inclusion } from '../../relation/inclusion';
import { simulation } from '../../relation/simulation';
import type { Trace } from '../../trace';
import { MergeSequence } from '../justified-merge';
import { pruneBy } from '../transitions/prune';
import { saturateBy } from '../transitions/saturate';
import { TRANSITION_EDITS, type EditSubject, type TransitionEdit } from '../transitions/transition-edit';
import { isTrim, trim } from '../trim';
import { dissolveUnions } from './dissolve';
import { pruneUnions, retarget } from './fewer-targets';
import type { Tactic } from './reduction-path';
import { residualRestart, RESTARTING } from './restart';
import { pairedInference, thin, type ThinningAim } from './thin';

/** What one relation may cost, of the budget of the whole search. */
const SHARE = { subsets: 2e7, thinning: 1e8, lookahead: 5e7, covers: 5e7 };

/** A residual automaton with more than this many times the states is no start worth taking. */
const MOST_GROWTH = 2;

/** Saturation is not tried if it would add more transitions than this: simulation is slow on what it gives. */
const MOST_ADDED = 15_000;

interface Relations {
  readonly simulations: Partial<Record<Side, Relation>>;
  readonly inclusions: Partial<Record<Side, Inclusion>>;
}

/** The moves of `shrink`. They share a budget, and the relations that they have found. */
export class Tactics {
  private readonly known = new WeakMap<Nfa, Relations>();

  /** By side, the states of the last automaton that had too many subsets for a full try. */
  private readonly tooManyAt = { right: Infinity, left: Infinity };

  constructor(
    private readonly budget: Budget,
    private readonly shares = SHARE,
  ) {}

  readonly trim: Tactic = (nfa, watch) => {
    this.budget.spend(30 * nfa.transitions.source.length);
    return trim(nfa, watch).nfa;
  };

  readonly mergeEquivalent =
    (side: Side): Tactic =>
    (nfa, watch) => {
      this.budget.spend(100 * nfa.transitions.source.length);
      return MergeSequence.of(nfa).byClasses(`equivalent-${side}`, equivalenceOf(nfa, side)).finish('languages', watch)
        .nfa;
    };

  readonly mergeSimilar =
    (side: Side): Tactic =>
    (nfa, watch) =>
      MergeSequence.of(nfa)
        .byClasses(side, mutualClasses(this.simulation(nfa, side)), () => ({
          kind: 'simulation',
          order: this.simulation(nfa, side),
        }))
        .finish('simulation', watch).nfa;

  readonly mergeByLanguages =
    (side: Side): Tactic =>
    (nfa, watch) =>
      MergeSequence.of(nfa)
        .byClasses(
          `language-${side}`,
          mutualClasses(this.inclusion(nfa, side).order),
          this.inclusion(nfa, side).witness,
        )
        .finish('languages', watch).nfa;

  readonly pruneByLanguages =
    (side: Side): Tactic =>
    (nfa, watch) =>
      edited(nfa, 'prune', watch, this.keepingLanguages(nfa, side), (trace) => {
        const { order, languages } = this.inclusion(nfa, side);
        if (languages) return pruneUnions(nfa, side, languages, this.budget, trace);
        return pruneBy(nfa, side === 'right' ? 'target' : 'source', { [side]: order }, trace, this.budget);
      });

  /** The strict side must be a simulation. Only the other may be an inclusion of languages (Clemente and Mayr). */
  readonly pruneAcross =
    (strict: Side): Tactic =>
    (nfa, watch) =>
      edited(
        nfa,
        'prune',
        watch,
        (after) => ({
          kind: 'pruning',
          after,
          strict,
          simulation: this.simulation(nfa, strict),
          opposite: this.inclusion(nfa, opposite(strict)).witness(),
        }),
        (trace) => {
          const orders = {
            [strict]: this.simulation(nfa, strict),
            [opposite(strict)]: this.inclusion(nfa, opposite(strict)).order,
          };
          return pruneBy(nfa, strict === 'right' ? 'target-strictly' : 'source-strictly', orders, trace, this.budget);
        },
      );

  readonly saturate =
    (side: Side): Tactic =>
    (nfa, watch) =>
      edited(nfa, 'saturate', watch, this.keepingLanguages(nfa, side), (trace) =>
        saturateBy(nfa, side, this.inclusion(nfa, side).order, trace, MOST_ADDED),
      );

  readonly dissolve =
    (side: Side): Tactic =>
    (nfa, watch) => {
      const { order, languages } = this.inclusion(nfa, side);
      const result = languages ? dissolveUnions(nfa, side, order, languages, watch) : nfa;
      watch?.certify?.(() => this.keepingLanguages(nfa, side)(result));
      return result;
    };

  readonly retarget =
    (side: Side): Tactic =>
    (nfa, watch) => {
      const { languages } = this.inclusion(nfa, side);
      if (!languages) return nfa;
      return edited(nfa, 'retarget', watch, this.keepingLanguages(nfa, side), (trace) =>
        retarget(nfa, side, languages, this.budget.share(this.shares.covers), trace),
      );
    };

  /** Works from the side that has few enough subsets. */
  readonly thin =
    (aim: ThinningAim): Tactic =>
    (nfa, watch) => {
      const side = SIDES.find((one) => this.inclusion(nfa, opposite(one)).languages);
      if (!side || nfa.initial.length === 0 || !isTrim(nfa)) return nfa;
      return edited(
        nfa,
        'thin',
        watch,
        (after) => pairedInference(nfa, after, side),
        (trace) => thin(nfa, side, aim, this.budget.share(this.shares.thinning), trace),
      );
    };

  readonly restart =
    (side: Side): Tactic =>
    (nfa, watch) => {
      const { languages, witness } = this.inclusion(nfa, side);
      const found = languages && residualRestart(nfa, side, languages, this.budget.share(this.shares.covers));
      if (!found || found.nfa.names.length > MOST_GROWTH * nfa.names.length) return nfa;
      watch?.(RESTARTING, { nfa, side })?.({ kind: 'done', result: found.nfa });
      watch?.certify?.(() => ({
        kind: 'same-languages',
        after: found.nfa,
        side,
        parts: found.parts,
        witness: witness(),
      }));
      return found.nfa;
    };

  private keepingLanguages(nfa: Nfa, side: Side): (after: Nfa) => Inference {
    return (after) => namedInference(nfa, after, side, this.inclusion(nfa, side).witness());
  }

  private simulation(nfa: Nfa, side: Side): Relation {
    return (this.about(nfa).simulations[side] ??= simulation(nfa, side, this.budget));
  }

  private inclusion(nfa: Nfa, side: Side): Inclusion {
    const { inclusions } = this.about(nfa);
    if (!inclusions[side]) {
      // A side that had too many subsets will have again, unless the automaton has shrunk since. It gets a smaller try.
      const isHopeful = nfa.names.length < 0.9 * this.tooManyAt[side];
      const subsets = this.budget.share(this.shares.subsets / (isHopeful ? 1 : 10));
      const lookahead = this.budget.share(this.shares.lookahead);
      inclusions[side] = languageInclusion(facing(nfa, side), { subsets, lookahead }, () => this.simulation(nfa, side));
      if (isHopeful) this.tooManyAt[side] = inclusions[side].languages ? Infinity : nfa.names.length;
    }
    return inclusions[side];
  }

  private about(nfa: Nfa): Relations {
    const relations = this.known.get(nfa) ?? { simulations: {}, inclusions: {} };
    this.known.set(nfa, relations);
    return relations;
  }
}

function edited(
  nfa: Nfa,
  method: EditSubject['method'],
  watch: CertifyingWatch | undefined,
  inferenceTo: (after: Nfa) => Inference,
  edit: (trace?: Trace<TransitionEdit>) => Nfa,
): Nfa {
  const trace = watch?.(TRANSITION_EDITS, { nfa, method, byLanguages: true });
  const result = edit(trace);
  watch?.certify?.(() => inferenceTo(result));
  trace?.({ kind: 'done', result });
  return result;
}
