import { mayFollow, stepOf, takesAutomaton } from './plan';
import { givesExpression, type Step, takesExpression } from './steps/step';

// Edits to the user's list of steps. Each keeps the list in an order that can run.

/** Whether the steps turn an automaton back into an expression, and end on that. */
export function endsInExpression(steps: readonly string[]): boolean {
  return steps.some(takesAutomaton) && givesExpression(stepOf(steps.at(-1) ?? ''));
}

/** A step that takes an expression goes before those that take an automaton, and a construction replaces the old one. */
export function withStep(steps: readonly string[], step: Step): string[] {
  if (!takesExpression(step) || endsInExpression(steps)) return [...steps, step.name];
  const kindOf = (call: string): string | undefined => stepOf(call)?.kind;
  const first = steps.findIndex((call) => kindOf(call) !== 'rewriting');
  const isReplaced = step.kind === 'construction' && kindOf(steps[first] ?? '') === 'construction';
  return steps.toSpliced(first < 0 ? steps.length : first, Number(isReplaced), step.name);
}

/** The list with the steps at `index` and `index + 1` exchanged, if they can be. */
export function swapped(steps: readonly string[], index: number): string[] | undefined {
  if (index < 0 || index + 1 >= steps.length) return undefined;
  const [first, second] = [stepOf(steps[index]), stepOf(steps[index + 1])];
  return first && second && mayFollow(second, first)
    ? steps.toSpliced(index, 2, steps[index + 1], steps[index])
    : undefined;
}

export function withoutOption(call: string, option: string): string {
  return call
    .split(':')
    .filter((part) => !part.startsWith(`${option}=`))
    .join(':');
}

export function withOptionSet(call: string, option: string, value: number): string {
  return `${withoutOption(call, option)}:${option}=${value}`;
}

export function withOptionToggled(call: string, option: string): string {
  const parts = call.split(':');
  return (parts.includes(option) ? parts.filter((part) => part !== option) : [...parts, option]).join(':');
}
