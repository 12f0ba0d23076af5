import { InputError } from '../core/errors';
import { GENERATORS, type LabSetup } from '../formats/document/lab-setup';
import { batchesOf } from '../lab/batches';
import { defaultSetup, GENERATOR_DEFAULTS } from '../lab/experiments/experiments';
import { GENERATOR_WORDS, lettersInWords } from '../lab/generators/samples';
import {
  findingsAsCsv,
  findingsOf,
  publishedFor,
  showPoint,
  tableOf,
  type DataPoint,
  type Findings,
} from '../lab/results';
import { runBatch } from '../lab/run-batch';
import { counted } from '../text/english';
import { printNotes, stoppingLoaderOf, type ReadingOptions } from './input';

interface ExperimentOptions extends ReadingOptions, Partial<Omit<LabSetup, 'pipelines'>> {
  readonly steps?: string[][];
  readonly to?: 'csv';
}

/** Files are given by their paths, and the other generators by name. */
export const NAMED_GENERATORS = GENERATORS.filter((generator) => generator !== 'files');
const USED_BY: Partial<Record<keyof LabSetup, readonly LabSetup['generator'][]>> = {
  sizes: NAMED_GENERATORS,
  samples: NAMED_GENERATORS,
  densities: ['dna', 'nfa'],
  letters: ['uniform', 'nfa'],
  finals: ['nfa'],
  text: ['dna'],
};

export function experiment(
  name: LabSetup['experiment'],
  paths: string[],
  { to, steps, syntax, read, ...given }: ExperimentOptions,
): void {
  if (steps && name !== 'own') throw new InputError('Only the experiment “own” takes --steps.');
  const generator = paths.length > 0 ? 'files' : given.generator;
  const usual = defaultSetup(name);
  const setup = {
    ...usual,
    ...(generator && generator !== usual.generator && { ...GENERATOR_DEFAULTS[generator], generator }),
    ...given,
    ...(steps && { pipelines: steps }),
  };
  const unused = Object.entries(USED_BY).find(([option, users]) => option in given && !users.includes(setup.generator));
  if (unused) throw new InputError(`--${unused[0]} has no effect on inputs from ${setup.generator}.`);
  if (given.keep !== undefined && name !== 'sedy') throw new InputError('Only the experiment “sedy” takes --keep.');
  const files = paths.map((path) => {
    const loaded = stoppingLoaderOf({ kind: 'file', given: path }, { syntax, read })();
    printNotes(path, loaded);
    return loaded.example;
  });
  const batches = batchesOf(setup, files);
  const findings = findingsOf({ setup, batches, results: batches.map((batch) => runBatch(setup, batch)) });
  process.stdout.write(to === 'csv' ? findingsAsCsv(findings) : asMarkdown(findings, setup));
}

/** The paper's figure stands in square brackets. */
function asMarkdown({ cells, groups }: Findings, setup: LabSetup): string {
  const { generator, samples, seed } = setup;
  const inputs =
    generator === 'files' ? 'Your files' : `Means of ${counted(samples, 'sample')} each${lettersInWords(setup)}`;
  const line = (texts: readonly (string | number)[]): string =>
    `| ${texts.map((text) => String(text).replaceAll('|', '\\|')).join(' | ')} |`;
  const entry = (point: DataPoint | undefined): string =>
    point ? showPoint(point) + (publishedFor(point) ? ` [${publishedFor(point)}]` : '') : '';
  const sections = groups.flatMap((group) => {
    const { columns, rows } = tableOf(group, cells);
    const head = [GENERATOR_WORDS[generator].size, ...columns];
    const table = [head, head.map(() => '---'), ...rows.map(({ title, points }) => [title, ...points.map(entry)])];
    return [`### ${group.title}`, group.legend, group.claim && `The paper: ${group.claim}`, table.map(line).join('\n')];
  });
  return `${[`${inputs}, with seed ${seed}.`, ...sections].filter(Boolean).join('\n\n')}\n`;
}
