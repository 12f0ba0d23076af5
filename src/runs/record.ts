import type { Nfa } from '../core/automaton/nfa';
import type { Span } from '../core/errors';
import type { Value } from '../core/pushdown/machine';
import { atomsOf, type Regex, type Syntax } from '../core/regex/expression';
import { type Measures, measuresOf } from '../core/regex/measures';
import { printRegex, writeRegex } from '../core/regex/print';
import type { Example } from '../formats/document/example';
import type { Hand } from '../formats/document/hand';
import type { Note, ReadingDiagnostic } from '../formats/import/common/notes';
import type { Source } from '../formats/import/common/source';
import { readWord } from '../formats/notation/words';
import { stepOf } from '../pipeline/plan';
import { automatonOf, type Run, runPipeline, type Stage, type StageLabel } from '../pipeline/run';
import { secondAutomaton } from '../pipeline/second-input';
import { givesExpression } from '../pipeline/steps/step';
import { isShowable, Recorder, type Recording } from '../playback/recorder';
import { storyOf } from './stories';
import type { Turn } from '../teaching/moves/turn';
import { shortened } from '../text/english';
import { type Understanding, understandingOf } from './understanding';

/** The part of an example that decides what is computed. With `hand`, that is all that is. */
export interface RunRequest extends Pick<
  Example,
  'source' | 'syntax' | 'readings' | 'automaton' | 'alphabet' | 'second' | 'steps' | 'seed'
> {
  /** The test words, if a step reads them. */
  readonly words?: readonly string[];
  readonly hand?: Pick<Hand, 'start' | 'moves'>;
}

/** An expression as the page gets it. A large one comes without its tree, which may be too deep to post. */
export interface ShownExpression {
  readonly syntax: Syntax;
  readonly text: string;
  /** Only for the result of state elimination. */
  readonly fullText?: string;
  readonly measures: Measures;
  readonly regex?: Regex;
}

/** The second editor's text as it was read, or what is wrong with it. */
export type SecondInput =
  | {
      readonly nfa: Nfa;
      readonly notes: readonly Note[];
      readonly understanding: Understanding;
      readonly isExpression: boolean;
      readonly automata?: readonly string[];
      readonly diagnostic?: undefined;
    }
  | { readonly nfa?: undefined; readonly diagnostic: ReadingDiagnostic };

export function secondInputOf({ value, title, notes, automata }: Source): SecondInput {
  const nfa = secondAutomaton(value);
  return {
    nfa,
    notes,
    automata,
    isExpression: value.kind === 'expression',
    understanding: understandingOf(title, nfa),
  };
}

interface RecordOptions {
  readonly second?: SecondInput;
  readonly onProgress?: (progress: Progress) => void;
}

/** A run with all that the page needs to show it. */
export interface RecordedRun extends Run<ShownExpression> {
  /** The source, if it is an expression. */
  readonly parsed?: ShownExpression;
  readonly second?: SecondInput;
  /** If the last stage is an expression, its automaton, for the language check. */
  readonly checked?: Nfa;
  /** One for each stage. */
  readonly recordings: readonly Recording[];
  /** For work by hand, one for each stage. */
  readonly turns?: readonly Turn[];
  readonly notes: readonly Note[];
  /** The names of the source's automata, if it has several. */
  readonly automata?: readonly string[];
  /** There is none for work by hand, nor if no automaton could be built. */
  readonly understanding?: Understanding;
  /** For each of the `origins` that states have, where it stands in the source. */
  readonly places: readonly (readonly Span[] | undefined)[];
}

/** The stage that is running, and for a long search the share of it that is done. */
export interface Progress extends StageLabel {
  readonly share?: number;
  /** The stages that are done, once the run has turned out to be long. */
  readonly soFar?: RecordedRun;
}

const LONG_RUN_MS = 300;
const MOST_PLACES = 2_000;
const LONGEST_TEXT = 120;

export function recordRun(
  source: Source,
  request: RunRequest,
  { second, onProgress }: RecordOptions = {},
): RecordedRun {
  const recorders: Recorder[] = [];
  const began = performance.now();
  let unsent: readonly Stage[] = [];
  const whole = runPipeline(source.value, request.steps, {
    seed: request.seed,
    second: second?.nfa,
    howToGiveSecond: 'Type one in the second editor.',
    hasAlphabet: source.hasAlphabet,
    wordsIn: (alphabet) => (request.words ?? []).map((text) => readWord(text, alphabet)),
    onDone: (stages) => (unsent = stages),
    onProgress(label, share) {
      const isDue = unsent.length > 0 && performance.now() - began > LONG_RUN_MS;
      onProgress?.({
        ...label,
        share,
        soFar: isDue ? recorded({ stages: unsent, skipped: [] }, source, [], recorders, second) : undefined,
      });
      if (isDue) unsent = [];
    },
    onStage: (_, index) => (recorders[index] = new Recorder(storyOf)).watch,
  });
  return recorded(whole, source, request.steps, recorders, second);
}

function recorded(
  whole: Run,
  source: Source,
  steps: readonly string[],
  recorders: readonly Recorder[],
  second?: SecondInput,
): RecordedRun {
  const { value, title, notes, places, isTranslated } = source;
  // Whoever asks for an expression wants to end on it, and not on the automaton that the pipeline adds.
  const isRewritten = whole.stages.some(({ step }) => stepOf(step)?.kind === 'elimination');
  const checked =
    isRewritten && givesExpression(stepOf(steps.at(-1) ?? '')) && !whole.failure
      ? automatonOf(whole.stages.at(-1))
      : undefined;
  const run = checked ? { ...whole, stages: whole.stages.slice(0, -1) } : whole;

  // Positions are those of the last expression, and position 0 has no place.
  const last = [value, ...run.stages.map((stage) => stage.value)].findLast(({ kind }) => kind === 'expression');
  const origins =
    last?.kind === 'expression' ? [[], ...atomsOf(last.regex.tree).map(({ span }) => span && [span])] : places;
  const first = run.stages.map(automatonOf).find(Boolean);
  return {
    ...run,
    second,
    checked,
    understanding: first && understandingOf(title, first),
    stages: run.stages.map((stage) => ({ ...stage, value: shown(stage.value, isRewritten) })),
    parsed: value.kind === 'expression' ? summarised(value.regex) : undefined,
    recordings: run.stages.map((_, index) => (recorders[index] ?? new Recorder(storyOf)).finish()),
    notes,
    automata: source.automata,
    places: isTranslated || isRewritten ? [] : origins.slice(0, MOST_PLACES),
  };
}

function shown(value: Value, isWanted: boolean): Value<ShownExpression> {
  return value.kind === 'expression'
    ? { kind: 'expression', ...summarised(value.regex), ...(isWanted && { fullText: writeRegex(value.regex) }) }
    : value;
}

function summarised(regex: Regex): ShownExpression {
  return {
    syntax: regex.syntax,
    text: shortened(printRegex(regex), LONGEST_TEXT),
    measures: measuresOf(regex),
    regex: isShowable(regex) ? regex : undefined,
  };
}
