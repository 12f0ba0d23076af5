import { InputError } from '../core/errors';
import { faultIn, type LabSetup } from '../formats/document/lab-setup';
import { parsePipeline, takesAutomaton } from '../pipeline/plan';
import { EXPERIMENTS } from './experiments/experiments';
import { cellsOf, type Condition, type Sample } from './generators/samples';
import type { Tally } from './statistics';

/** Some consecutive samples of one cell. */
export interface Batch {
  readonly cell: Condition;
  readonly from: number;
  readonly count: number;
}

/** For each measure that applies, by its id. A sample that it doesn't apply to has the value Infinity. */
export type BatchResult = ReadonlyMap<string, { readonly values: Float64Array; readonly tally: Tally }>;

/** Small batches first and every cell in turn, so that a plot takes shape early. They never depend on the workers. */
export function batchesOf(setup: LabSetup, files: readonly Sample[]): Batch[] {
  const experiment = EXPERIMENTS[setup.experiment];
  const fault =
    faultIn(setup) ??
    (experiment.generators.includes(setup.generator)
      ? undefined
      : `This experiment can’t take its inputs from ${setup.generator}, only from ${experiment.generators.join(' or ')}.`);
  if (fault) throw new InputError(fault);
  if (setup.experiment === 'own') setup.pipelines.forEach(parsePipeline);
  const idle =
    setup.experiment === 'own' &&
    setup.generator === 'nfa' &&
    setup.pipelines.flat().find((step) => !takesAutomaton(step));
  if (idle) throw new InputError(`The step ${idle} takes an expression, and these inputs are automata.`);
  const cells = cellsOf(setup, files);
  const samples = setup.generator === 'files' ? 1 : setup.samples;
  const batches: Batch[] = [];
  for (let from = 0, count; from < samples; from += count) {
    count = Math.min(samples - from, experiment.batch, Math.max(2, 2 * from));
    for (const cell of cells) batches.push({ cell, from, count });
  }
  return batches;
}
