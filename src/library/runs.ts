import type { Nfa } from '../core/automaton/nfa';
import { InputError } from '../core/errors';
import { type Machine, sizeOfMachine } from '../core/pushdown/machine';
import { measuresOf } from '../core/regex/measures';
import { writeRegex } from '../core/regex/print';
import { machineToJson } from '../formats/export/json';
import { attempt, type Note } from '../formats/import/common/notes';
import { readWord, showWord } from '../formats/notation/words';
import { chainOf, checkChain, type LanguageVerdict } from '../pipeline/check';
import { parsePipeline, stepOf } from '../pipeline/plan';
import { machineOf, type RunListeners, runPipeline, type Stage } from '../pipeline/run';
import { secondAutomaton } from '../pipeline/second-input';
import { guarded } from './boundary';
import { QuotientError } from './data/error';
import type { RunOptions, RunReport } from './data/types';
import { type Loaded, readNotesOf } from './inputs';

export interface RunOutcome {
  readonly stages: readonly Stage[];
  readonly notes: readonly Note[];
  readonly machine: Machine;
  /** Only if a check was asked for. */
  readonly verdict?: LanguageVerdict;
}

export function checkSteps(steps: readonly string[]): void {
  const calls = attempt(() => parsePipeline(steps));
  if (calls instanceof InputError) throw new QuotientError('bad-option', calls.message);
}

/** What the options leave out comes from the document, which has steps of its own if it is a saved one. */
export function execute(
  [{ value, notes, example, hasAlphabet }, second]: readonly [Loaded, Loaded?],
  options: Pick<RunOptions, 'steps' | 'seed' | 'words' | 'check'>,
  listeners: RunListeners = {},
): RunOutcome {
  const { steps = example.steps, seed = example.seed, words = example.words } = options;
  checkSteps(steps);
  const { stages, skipped, failure } = runPipeline(value, steps, {
    ...listeners,
    seed,
    hasAlphabet,
    second: second && guarded(() => secondAutomaton(second.value)),
    howToGiveSecond: 'Give it with --with or --with-regex.',
    wordsIn: (alphabet) => words.map((text) => readWord(text, alphabet)),
  });
  const machine = machineOf(stages.at(-1));
  if (failure || !machine)
    throw new QuotientError(
      failure?.diagnostic.code ?? 'bad-input',
      `${failure?.step}: ${failure?.diagnostic.message}`,
    );
  const remarks = [
    ...stages.flatMap(({ step, remark }) => (remark ? `${step}: ${remark}` : [])),
    ...stages.flatMap(({ step, gained }) =>
      gained ? `${step}: It wrongly accepts ${showWord(gained, machine.nfa.alphabet)}` : [],
    ),
    ...(second && !steps.some((call) => stepOf(call)?.takesSecond) ? ['No step uses the second input.'] : []),
    ...skipped.map((listed) => `The step ${steps[listed]} was skipped: the input is an automaton already.`),
  ];
  return {
    stages,
    notes: [
      ...notes,
      ...(second?.notes ?? []).map((note) => ({ ...note, text: `In the second input: ${note.text}` })),
      ...remarks.map((text) => ({ text })),
    ],
    machine,
    verdict: options.check ? checkChain(chainOf(stages), seed) : undefined,
  };
}

/** The automaton of a text, before any step. */
export function firstAutomatonOf(loaded: Loaded): Nfa {
  return execute([loaded], { steps: [] }).machine.nfa;
}

export function reportOf(input: string, { stages, notes, machine, verdict }: RunOutcome): RunReport {
  const automaton = machineToJson(machine);
  return {
    input,
    stages: stages.map(stageReport),
    ...readNotesOf(notes),
    ...(verdict && { verdict: verdict.kind }),
    ...(verdict?.kind === 'same' && { provedBy: verdict.provedBy }),
    ...(verdict?.kind === 'different' && { word: verdict.word }),
    ...(verdict?.failedCertificate && { failedCertificate: verdict.failedCertificate }),
    automaton: { ...automaton, states: [...automaton.states] },
  };
}

function stageReport({ step, value, foolingSet, ms }: Stage): RunReport['stages'][number] {
  const measures =
    value.kind === 'expression'
      ? { expression: writeRegex(value.regex), ...measuresOf(value.regex) }
      : sizeOfMachine(value);
  return {
    step,
    ...measures,
    ...(foolingSet && { foolingSet: foolingSet.map(([x, y]) => [[...x], [...y]] as const) }),
    ms: Number(ms.toFixed(3)),
  };
}
