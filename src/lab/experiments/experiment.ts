import { LimitError } from '../../core/limits';
import type { Machine, Value } from '../../core/pushdown/machine';
import type { LabSetup } from '../../formats/document/lab-setup';
import { machineOf, runPipeline } from '../../pipeline/run';
import type { Condition } from '../generators/samples';

export interface Quantity {
  /** Unique in its experiment. */
  readonly id: string;
  readonly title: string;
  /** A `share` is shown in percent. For a `power`, the values are logarithms to base 2, so the mean is a geometric one. */
  readonly unit: 'number' | 'share' | 'power';
  /** The pipeline that shows it in the workbench. */
  readonly steps: readonly string[];
  /** What the paper gives, by size. */
  readonly published?: Readonly<Record<number, string | undefined>>;
  /** Whether its standard deviation stands in the table too. */
  readonly showsDeviation?: boolean;
}

/** Measures that belong together, in one table and perhaps one plot. */
export interface Group {
  readonly title: string;
  readonly measures: readonly Quantity[];
  readonly isPlotted: boolean;
  /** What the paper's text says of them. */
  readonly claim?: string;
  /** How to read them. */
  readonly legend?: string;
}

/** By the measures' ids. NaN means that the sample passed a limit, and a measure that doesn't apply is left out. */
export type Measured = Record<string, number | undefined>;

export interface Experiment {
  readonly title: string;
  readonly summary: string;
  readonly source?: string;
  readonly generators: readonly LabSetup['generator'][];
  readonly defaults: Partial<LabSetup>;
  /** The most samples that a worker is given at a time. */
  readonly batch: number;
  groups(setup: LabSetup): Group[];
  measure(
    input: Value,
    context: { readonly setup: LabSetup; readonly cell: Condition; readonly seed: number },
  ): Measured;
}

/** Throws if a step passes a limit. */
export function automatonAfter(input: Value, steps: readonly string[], seed = 0): Machine {
  const { stages, failure } = runPipeline(input, steps, { seed });
  const machine = machineOf(stages.at(-1));
  if (failure || !machine) throw new LimitError(failure?.diagnostic.message ?? '');
  return machine;
}
