import { InputError } from '../core/errors';
import { quoted } from '../text/english';
import { CATALOGUE, findStep } from './catalogue';
import { givesExpression, takesExpression, type Step } from './steps/step';

/** A step with its options, as in `determinize:complete`. */
export interface Call {
  readonly step: Step;
  readonly options: ReadonlySet<string>;
}

export function parseCall(text: string): Call {
  const [name, ...options] = text.split(':').map((part) => part.trim());
  const step = findStep(name);
  if (!step) {
    const names = CATALOGUE.map((known) => known.name).join(', ');
    throw new InputError(`There is no step called ${quoted(name)}. The steps are: ${names}.`);
  }
  for (const option of options) checkOption(step, option);
  return { step, options: new Set(options) };
}

function checkOption(step: Step, text: string): void {
  const [name, ...values] = text.split('=').map((part) => part.trim());
  const option = step.options?.find((offered) => offered.name === name);
  if (!option || (!option.number && !option.listsStates && values.length > 0)) {
    const hint = step.options ? `It has: ${step.options.map((offered) => offered.name).join(', ')}.` : 'It has none.';
    throw new InputError(`The step ${step.name} has no option ${quoted(text)}. ${hint}`);
  }
  const { number } = option;
  if (number && !(values.length === 1 && Number(values[0]) >= number.least && Number(values[0]) <= number.most))
    throw new InputError(
      `In ${step.name}, ${name} takes a number from ${number.least} to ${number.most}, as in ${step.name}:${name}=${number.usual}.`,
    );
}

/** The number that a call gives an option, or else the usual one. */
export function valueOf({ step, options }: Call, name: string): number {
  const given = [...options].findLast((option) => option.split('=')[0].trim() === name);
  return Number(given?.split('=')[1] ?? step.options?.find((option) => option.name === name)?.number?.usual);
}

/** The step of a call such as `determinize:complete`, if there is one. */
export function stepOf(call: string): Step | undefined {
  return findStep(call.split(':')[0]);
}

/** Whether a call makes sense when the source is an automaton already. */
export function takesAutomaton(call: string): boolean {
  const step = stepOf(call);
  return step !== undefined && !takesExpression(step);
}

export function printCall({ step, options }: Call): string {
  return [step.name, ...options].join(':');
}

/** Reads a list of steps. A step that takes an expression comes first, or after one that gives an expression. */
export function parsePipeline(steps: readonly string[]): Call[] {
  const calls = steps.map(parseCall);
  calls.forEach(({ step }, index) => {
    const before = calls[index - 1]?.step;
    if (before && !mayFollow(before, step)) {
      throw new InputError(`The step ${step.name} takes an expression, but ${before.name} gives it an automaton.`);
    }
  });
  return calls;
}

export function mayFollow(before: Step, step: Step): boolean {
  return !takesExpression(step) || givesExpression(before);
}

export function needsSecond(steps: readonly string[]): boolean {
  return steps.some((call) => stepOf(call)?.takesSecond);
}

/** The steps that make sense when the source is an automaton: those for an expression go, unless they follow `to-expression`. */
export function stepsForAutomaton(steps: readonly string[]): string[] {
  const first = steps.findIndex(takesAutomaton);
  return first < 0 ? [] : steps.slice(first).filter((call) => stepOf(call));
}
