import type { Nfa } from '../core/automaton/nfa';
import { certifying, namedInference, NO_WITNESS, type Inference } from '../core/certificate/certificate';
import { faultInAutomaton, faultInChain, faultInUnfolding } from '../core/certificate/checker/check';
import { compareLanguages, QUICK_BUDGETS } from '../core/language/compare';
import type { Comparison } from '../core/language/hopcroft-karp';
import type { Machine } from '../core/pushdown/machine';
import { stepOf } from './plan';
import { runPipeline, type Stage } from './run';

/**
 * Checks a chain stage against stage. Neighbours are much alike, so a short comparison usually settles it. Where that
 * runs out, the step is run again for its certificate. Only then does the comparison get its full budget.
 */
export function checkChain(chain: readonly CheckedStage[], seed = 0): LanguageVerdict {
  for (const { step, machine } of chain) {
    const reason = faultInMachine(machine);
    // A comparison would be about something else than what the page shows.
    if (reason) return { kind: 'undecided', failedCertificate: { step, reason } };
  }
  let provedBy: 'comparison' | 'certificates' = 'comparison';
  for (let index = 1; index < chain.length; index++) {
    const { step } = chain[index];
    const [before, after] = [chain[index - 1].machine.nfa, chain[index].machine.nfa];
    const { kind } = compareLanguages(before, after, QUICK_BUDGETS);
    if (kind === 'same') continue;
    if (stepOf(step)?.isCertified) {
      const reason = faultInChain(before, certificateOf(before, step, after, seed), after);
      if (reason) return { ...compareEnds(chain), failedCertificate: { step, reason } };
      if (kind === 'different') return compareEnds(chain);
      provedBy = 'certificates';
    } else if (kind === 'different' || chain.length === 2 || compareLanguages(before, after).kind !== 'same')
      return compareEnds(chain);
  }
  return { kind: 'same', provedBy };
}

function faultInMachine(machine: Machine): string | undefined {
  return machine.kind === 'pushdown'
    ? faultInUnfolding(machine.pushdown, machine.nfa, machine.configurations)
    : faultInAutomaton(machine.nfa);
}

function compareEnds(chain: readonly CheckedStage[]): LanguageVerdict {
  const comparison = compareLanguages(chain[0].machine.nfa, chain[chain.length - 1].machine.nfa);
  return comparison.kind === 'same' ? { kind: 'same', provedBy: 'comparison' } : comparison;
}

/** Steps are deterministic, so this gives the inferences to the same result. The checker makes sure of that too. */
export function* certificateOf(before: Nfa, step: string, after: Nfa, seed = 0): Generator<Inference> {
  const inferences: (() => Inference)[] = [];
  runPipeline({ kind: 'automaton', nfa: before }, [step], { seed, onStage: () => certifying(inferences) });
  let last = before;
  // Each inference is let go once it is checked, since a witness may take megabytes.
  for (let make = inferences.shift(); make; make = inferences.shift()) {
    const inference = make();
    last = inference.after;
    yield inference;
  }
  yield namedInference(last, after, 'right', NO_WITNESS);
}

/** The checker has refused the evidence of a step. That is a fault in Quotient, whatever the languages turn out to be. */
interface FailedCertificate {
  readonly step: string;
  readonly reason: string;
}

/** How the result's language lies to the baseline's. `same` says how it was proved. */
export type LanguageVerdict = { readonly failedCertificate?: FailedCertificate } & (
  { readonly kind: 'same'; readonly provedBy: 'comparison' | 'certificates' } | Exclude<Comparison, { kind: 'same' }>
);

export function failureInWords({ step, reason }: FailedCertificate): string {
  return `The checker refused the certificate of ${step}. ${reason} This is a fault in Quotient.`;
}

/** A stage's automaton, and the step that made it from the one before. */
interface CheckedStage {
  readonly step: string;
  readonly machine: Machine;
}

/** The stage that the result is compared with: the last to change the language on purpose, or the first automaton. */
export function baselineOf(stages: readonly Stage<unknown>[]): number {
  const lastChange = stages.findLastIndex((stage) => !stage.keepsLanguage);
  return lastChange >= 0 ? lastChange : stages.findIndex((stage) => stage.value.kind !== 'expression');
}

/** The automata from the baseline to the result. */
export function chainOf(stages: readonly Stage<unknown>[]): CheckedStage[] {
  return stages
    .slice(baselineOf(stages))
    .flatMap(({ step, value }) => (value.kind === 'expression' ? [] : { step, machine: value }));
}
