import { type Nfa, type Size, sizeOf } from '../core/automaton/nfa';
import { type Homogeneity, homogeneityOf, isDeterministic } from '../core/automaton/properties';
import type { Value } from '../core/pushdown/machine';
import { isDrawable } from '../drawing/drawable';
import { CATALOGUE } from '../pipeline/catalogue';
import { parsePipeline, printCall, stepsForAutomaton } from '../pipeline/plan';
import { automatonOf, runPipeline } from '../pipeline/run';

export type Contender = { readonly step: string } & (
  | {
      readonly kind: 'built';
      readonly size: Size;
      readonly isDeterministic: boolean;
      readonly homogeneity: Homogeneity;
      readonly drawable?: Nfa;
    }
  | { readonly kind: 'refused'; readonly message: string }
);

/** Every construction of an NFA on an expression, after the rewritings that the steps begin with. */
export function compareConstructions(value: Value, steps: readonly string[]): Contender[] {
  const rewritings = parsePipeline(steps.slice(0, steps.length - stepsForAutomaton(steps).length))
    .filter(({ step }) => step.kind === 'rewriting')
    .map(printCall);
  return CATALOGUE.filter(({ kind, name }) => kind === 'construction' && name !== 'derivative').map(
    ({ name: step }) => {
      const { stages, failure } = runPipeline(value, [...rewritings, step]);
      const nfa = automatonOf(stages.at(-1));
      if (!nfa) return { step, kind: 'refused', message: failure?.diagnostic.message ?? '' };
      return {
        step,
        kind: 'built',
        size: sizeOf(nfa),
        isDeterministic: isDeterministic(nfa),
        homogeneity: homogeneityOf(nfa),
        drawable: isDrawable(nfa) ? nfa : undefined,
      };
    },
  );
}
