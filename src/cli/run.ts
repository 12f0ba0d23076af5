import { InputError } from '../core/errors';
import { exportMachine } from '../export';
import type { OutputFormat } from '../export/formats';
import type { Source } from '../formats/import/common/source';
import { showWord } from '../formats/notation/words';
import { QuotientError } from '../library/data/error';
import { checkSteps, execute, reportOf, type RunOutcome } from '../library/runs';
import { loadBoth } from '../library/two-inputs';
import { failureInWords } from '../pipeline/check';
import { automatonOf, type Stage } from '../pipeline/run';
import { understandingOf } from '../runs/understanding';
import {
  complaint,
  headingOf,
  type Input,
  inputsAmong,
  linesIn,
  loaderOf,
  type PipelineOptions,
  readAs,
  secondLoaderOf,
  titleOf,
} from './input';
import { ProgressBar } from './progress-bar';
import { StageTable } from './stage-table';

interface RunFlags extends PipelineOptions {
  readonly regex?: string[];
  /** A file with a word on each line. */
  readonly words?: string;
  readonly to?: OutputFormat;
  readonly longNames?: boolean;
  readonly check?: boolean;
}

export function runCommand(files: string[], options: RunFlags): void {
  const inputs = inputsAmong(files, options.regex);
  if (inputs.length === 0) throw new InputError('Name a file, or give an expression with --regex.');
  if (inputs.length > 1 && options.to && options.to !== 'json') {
    throw new InputError(`The format ${options.to} holds one automaton. Give one input, or use --to json.`);
  }
  checkSteps(options.steps ?? []);

  const second = secondLoaderOf(options);
  const words = options.words === undefined ? undefined : linesIn(options.words);

  const bar = new ProgressBar();
  for (const input of inputs) {
    try {
      const loaded = loadBoth(loaderOf(input, options), second, options.alphabet);
      const table = options.to ? undefined : new StageTable(titleOf(input), options.steps ?? loaded[0].example.steps);
      const outcome = execute(
        loaded,
        { steps: options.steps, seed: options.seed, words, check: options.check },
        {
          onProgress: ({ step }, share) => bar.show(step, share),
          onDone(stages) {
            bar.clear();
            table?.print(stages[stages.length - 1]);
          },
        },
      );
      print(input, loaded[0], outcome, options);
      if (outcome.verdict?.kind === 'different' || outcome.verdict?.failedCertificate) process.exitCode = 1;
    } catch (error) {
      bar.clear();
      if (!(error instanceof QuotientError)) throw error;
      const { message, line, column, code } = error;
      if (options.to === 'json')
        console.log(JSON.stringify({ input: input.given, error: { message, line, column, code } }));
      else console.error(`quotient: ${complaint(input, error)}`);
      process.exitCode = 1;
    }
  }
}

function print(input: Input, source: Source, outcome: RunOutcome, { to: format, longNames }: RunFlags): void {
  const { stages, notes, machine } = outcome;
  switch (format) {
    case 'json':
      console.log(JSON.stringify(reportOf(input.given, outcome)));
      break;
    case undefined:
      console.log(
        [
          ...understood(source, stages),
          ...notes.map((note) => `  ${headingOf(note)}: ${note.text}`),
          ...verdictInWords(outcome).map((line) => `  ${line}`),
          '',
        ].join('\n'),
      );
      break;
    default: {
      const written = exportMachine(machine, format, { hasLongNames: longNames });
      for (const note of [...notes, ...written.notes.map((text) => ({ text }))])
        console.error(`${headingOf(note)}: ${note.text}`);
      for (const line of verdictInWords(outcome)) console.error(line);
      process.stdout.write(written.text);
    }
  }
}

function understood(source: Source, stages: readonly Stage[]): string[] {
  return stages
    .flatMap((stage) => automatonOf(stage) ?? [])
    .slice(0, 1)
    .flatMap((nfa) => {
      const { alphabet, words, isAll } = understandingOf(source.title, nfa);
      const listed = [...words, ...(isAll ? [] : ['…'])].join(', ') || 'none';
      return [
        `  Read as ${readAs(source)}`,
        `  Alphabet: ${alphabet}. ${isAll ? 'Words' : 'Shortest words'}: ${listed}`,
      ];
    });
}

function verdictInWords({ verdict, machine }: Pick<RunOutcome, 'verdict' | 'machine'>): string[] {
  if (!verdict) return [];
  const { failedCertificate, ...compared } = verdict;
  if (failedCertificate)
    return [
      failureInWords(failedCertificate),
      ...(verdict.kind === 'undecided' ? ['Verdict: undecided.'] : verdictInWords({ verdict: compared, machine })),
    ];
  if (verdict.kind === 'different')
    return [
      `Verdict: different. The result ${verdict.acceptedBy === 'second' ? 'gains' : 'loses'} the word ${showWord(verdict.word, machine.nfa.alphabet)}`,
    ];
  if (verdict.kind === 'undecided') return ['Verdict: undecided. The check stopped at its limit.'];
  return [
    `Verdict: same language, proved by ${verdict.provedBy === 'comparison' ? 'comparing the automata' : 'the steps’ certificates'}.`,
  ];
}
