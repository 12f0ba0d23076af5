import { withinLimits } from '../core/limits';
import type { Value } from '../core/pushdown/machine';
import type { LabSetup } from '../formats/document/lab-setup';
import { readAny } from '../formats/import';
import { parseTextbook } from '../formats/import/expression/textbook/parse';
import type { Batch, BatchResult } from './batches';
import { EXPERIMENTS } from './experiments/experiments';
import { sampleOf } from './generators/samples';
import { tallyOf } from './statistics';

/** Measures a batch. This needs every reader, which the page that only plans the batches can do without. */
export function runBatch(setup: LabSetup, { cell, from, count }: Batch): BatchResult {
  const experiment = EXPERIMENTS[setup.experiment];
  const rows = Array.from({ length: count }, (_, offset) => {
    const { source, syntax, readings, seed } = sampleOf(setup, cell, from + offset);
    // No one reads a sample's notes, and finding them takes longer than parsing a textbook expression.
    const read = (): Value =>
      !cell.file && syntax === 'textbook'
        ? { kind: 'expression', regex: parseTextbook(source) }
        : readAny(source, { syntax, readings }).value;
    return withinLimits(() => experiment.measure(read(), { setup, cell, seed }));
  });
  const ids = experiment.groups(setup).flatMap(({ measures }) => measures.map(({ id }) => id));
  return new Map(
    ids.map((id) => {
      const values = Float64Array.from(rows, (row) => (row ? (row[id] ?? Infinity) : NaN));
      return [id, { values, tally: tallyOf(values.filter((value) => value !== Infinity)) }];
    }),
  );
}
