import type { Comparison } from '../core/language/hopcroft-karp';
import type { Machine } from '../core/pushdown/machine';
import type { Stage } from './run';

/** The checker has refused the evidence of a step. That is a fault in Quotient, whatever the languages turn out to be. */
export interface FailedCertificate {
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
export interface CheckedStage {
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
