import type { Word } from '../../../core/language/words';
import type { Value } from '../../../core/pushdown/machine';
import type { StageLabel } from '../../../pipeline/run';
import type { RecordedRun, ShownExpression } from '../../../runs/record';

export type RowOutcome =
  | {
      readonly kind: 'stage';
      readonly stage: number;
      readonly value: Value<ShownExpression>;
      readonly remark?: string;
      readonly gained?: Word;
    }
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'skipped' | 'not-run' };

/** A card of the pipeline: a step of the user's, or a stage that was put in for them. */
export interface PipelineRow extends StageLabel {
  /** Stays with a step when it is moved, so that its buttons keep the focus. */
  readonly key: string;
  readonly outcome: RowOutcome;
}

/** Joins the listed steps to the last run, as far as that was a run of the same steps. */
export function rowsOf(
  steps: readonly string[],
  recorded: RecordedRun | undefined,
  ranSteps: readonly string[] = [],
): PipelineRow[] {
  const firstChange = ranSteps.findIndex((step, index) => step !== steps[index]);
  const isCurrent = (listed: number): boolean => firstChange < 0 || listed < firstChange;
  const rows: Omit<PipelineRow, 'key'>[] = [
    ...(recorded?.skipped ?? []).map((listed) => ({
      step: ranSteps[listed],
      listed,
      outcome: { kind: 'skipped' } as const,
    })),
    ...(recorded?.stages ?? []).map(({ step, listed, value, remark, gained }, stage) => ({
      step,
      listed,
      outcome: { kind: 'stage', stage, value, remark, gained } as const,
    })),
    ...(recorded?.failure
      ? [{ ...recorded.failure, outcome: { kind: 'failed', message: recorded.failure.diagnostic.message } as const }]
      : []),
  ];
  const firstStale = rows.findIndex(({ listed }) => listed !== undefined && !isCurrent(listed));
  if (firstStale >= 0) rows.length = firstStale;
  steps.forEach(
    (step, listed) =>
      rows.some((row) => row.listed === listed) || rows.push({ step, listed, outcome: { kind: 'not-run' } }),
  );

  const seen = new Map<string, number>();
  return rows.map((row) => {
    const name = `${row.listed === undefined ? 'added' : 'listed'} ${row.step.split(':')[0]}`;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return { ...row, key: `${name} ${seen.get(name)}` };
  });
}
