import { hasEpsilon, type Nfa } from '../core/automaton/nfa';
import { isDeterministic } from '../core/automaton/properties';
import { widened } from '../core/automaton/widen';
import { InputError, diagnosticOf, type Diagnostic } from '../core/errors';
import { pushdownMachine, type Machine, type Value, type WithRegex } from '../core/pushdown/machine';
import { withoutStack } from '../core/pushdown/pushdown';
import { repeatedly } from '../core/reduce/repeat';
import type { Watch } from '../core/trace';
import { type Call, parseCall, parsePipeline, printCall, stepOf, valueOf } from './plan';
import { assumedAlphabetInWords } from './steps/remarks';
import { takesExpression, type StageEvidence, type Step, type StepContext } from './steps/step';

export interface StageLabel {
  /** The step with its options, or `input`. */
  readonly step: string;
  /** Its place in the user's list. Stages that were put in for the user have none. */
  readonly listed?: number;
}

export interface Stage<Form = WithRegex> extends StageLabel, StageEvidence {
  readonly value: Value<Form>;
  readonly keepsLanguage: boolean;
  readonly remark?: string;
  readonly ms: number;
}

export interface Run<Form = WithRegex> {
  readonly stages: readonly Stage<Form>[];
  /** The places of the listed steps that take an expression, when the input is an automaton already. */
  readonly skipped: readonly number[];
  /** The step that passed a limit. The stages before it stand. */
  readonly failure?: StageLabel & { readonly diagnostic: Diagnostic };
}

export interface RunOptions extends RunListeners {
  readonly seed?: number;
  /** The second input. Without it, a step that needs one fails. */
  readonly second?: Nfa;
  /** A sentence for that failure, since the page and the command line take the second input in different ways. */
  readonly howToGiveSecond?: string;
  /** Whether the user has said what the alphabet is. */
  readonly hasAlphabet?: boolean;
  readonly wordsIn?: StepContext['wordsIn'];
  /** Called as each stage begins, with the index that it will have. It may return a watcher for that stage. */
  readonly onStage?: (label: StageLabel, index: number) => Watch | undefined;
}

export interface RunListeners {
  /** Called as each stage begins, and now and then within a long one, with the share that is done. */
  readonly onProgress?: (label: StageLabel, share?: number) => void;
  /** Called with the stages so far, each time that there is one more. */
  readonly onDone?: (stages: readonly Stage[]) => void;
}

export const INPUT_STAGE = 'input';

/** Runs the steps in order, and puts in `position`, `unfold`, `determinize` and `remove-epsilon` where they are needed. */
export function runPipeline(input: Value, steps: readonly string[], options: RunOptions = {}): Run {
  const { seed = 0, second, hasAlphabet, wordsIn, onStage, onProgress, onDone } = options;
  /** With two inputs, the alphabet has the letters of both. */
  const overBoth = (given: Value): Value =>
    second && given.kind === 'automaton' ? { ...given, nfa: widened(given.nfa, second.alphabet.flat()) } : given;
  const calls = parsePipeline(steps);
  const stages: Stage[] = [];
  const skipped: number[] = [];
  let value = overBoth(input);
  let label: StageLabel = { step: INPUT_STAGE };

  const runStep = (call: Call, listed?: number): void => {
    label = { step: printCall(call), listed };
    onProgress?.(label);
    const watch = onStage?.(label, stages.length);
    const began = performance.now();
    let said: Pick<Stage, 'remark'> & StageEvidence = {};
    const result = apply(call.step, value, {
      options: call.options,
      seed,
      watch,
      valueOf: (name) => valueOf(call, name),
      wordsIn,
      second() {
        if (second) return second;
        throw new InputError(`This step needs a second language. ${options.howToGiveSecond ?? ''}`.trim());
      },
      remark: (remark, evidence) => (said = { remark, ...evidence }),
      progress: onProgress && ((share) => onProgress(label, share)),
    });
    value = overBoth(result);
    if (!hasAlphabet && value.kind === 'automaton' && (call.step.usesAlphabet || call.options.has('complete')))
      said = { remark: assumedAlphabetInWords(value.nfa.alphabet.flat()) };
    const keepsLanguage = takesExpression(call.step) || call.step.keepsLanguage;
    stages.push({ step: label.step, listed, value, keepsLanguage, ...said, ms: performance.now() - began });
    onDone?.(stages);
  };
  const needAutomaton = (): void => {
    if (value.kind === 'expression') runStep(parseCall('position'));
  };

  if (input.kind !== 'expression') {
    stages.push({ ...label, value, keepsLanguage: true, ms: 0 });
    onDone?.(stages);
  }
  try {
    calls.forEach((call, listed) => {
      if (!takesExpression(call.step)) {
        needAutomaton();
        if (value.kind === 'pushdown' && call.step.kind !== 'unfolding') runStep(parseCall('unfold'));
        if (!call.step.takesEpsilon && value.kind === 'automaton' && hasEpsilon(value.nfa)) {
          runStep(parseCall('remove-epsilon'));
        }
        if (call.step.needsDfa && value.kind === 'automaton' && !isDeterministic(value.nfa))
          runStep(parseCall('determinize'));
        runStep(call, listed);
      } else if (value.kind === 'expression') {
        runStep(call, listed);
      } else {
        skipped.push(listed);
      }
    });
    needAutomaton();
    return { stages, skipped };
  } catch (error) {
    return { stages, skipped, failure: { ...label, diagnostic: diagnosticOf(error) } };
  }
}

function apply(step: Step, value: Value, context: StepContext): Value {
  if (value.kind === 'expression') {
    if (step.kind === 'rewriting') return { kind: 'expression', regex: step.run(value.regex, context) };
    if (step.kind === 'construction') return { kind: 'automaton', nfa: step.run(value.regex, context) };
  } else if (step.kind === 'unfolding') {
    const pushdown = value.kind === 'pushdown' ? value.pushdown : withoutStack(value.nfa);
    return { kind: 'automaton', nfa: step.run(pushdown, context) };
  } else {
    // Origins are only for showing, and take time to hand on.
    const input = context.watch ? value.nfa : { ...value.nfa, origins: undefined };
    if (step.kind === 'folding') return pushdownMachine(step.run(input, context));
    if (step.kind === 'elimination') return { kind: 'expression', regex: step.run(input, context) };
    if (step.kind === 'transformation') {
      const once = (nfa: Nfa): Nfa => step.run(nfa, context);
      return { kind: 'automaton', nfa: context.options.has('repeat') ? repeatedly(input, once) : once(input) };
    }
  }
  throw new Error(`${step.name} can't take an ${value.kind}`);
}

export function machineOf(stage: Stage<unknown> | undefined): Machine | undefined {
  return stage?.value.kind === 'expression' ? undefined : stage?.value;
}

/** The stage's NFA. For a pushdown automaton, that is its unfolding. */
export function automatonOf(stage: Stage<unknown> | undefined): Nfa | undefined {
  return machineOf(stage)?.nfa;
}

export function stageTitle(step: string): string {
  return step === INPUT_STAGE ? 'Your automaton' : (stepOf(step)?.title ?? step);
}
