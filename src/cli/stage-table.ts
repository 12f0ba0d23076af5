import { sizeOfMachine } from '../core/pushdown/machine';
import { writeRegex } from '../core/regex/print';
import type { Stage } from '../pipeline/run';
import { counted, formatCount, shortened } from '../text/english';

/** Prints each stage as soon as it is done. */
export class StageTable {
  private readonly width: number;
  private isBegun = false;

  constructor(
    private readonly title: string,
    steps: readonly string[],
  ) {
    // The longest of the steps that may be put in.
    this.width = Math.max('remove-epsilon'.length, ...steps.map(({ length }) => length));
  }

  print({ step, value, ms }: Stage): void {
    if (!this.isBegun) console.log(`${this.title}\n${this.row('step', 'states', 'transitions', 'ms')}`);
    this.isBegun = true;
    if (value.kind === 'expression')
      return console.log(`${this.row(step, '', '', ms.toFixed(1))}  ${shortened(writeRegex(value.regex), 200)}`);
    const { states, transitions, stackSymbols } = sizeOfMachine(value);
    const stack =
      stackSymbols === undefined
        ? ''
        : `  with ${counted(stackSymbols, 'stack symbol')}, so states + symbols = ${formatCount(states + stackSymbols)}`;
    console.log(this.row(step, formatCount(states), formatCount(transitions), ms.toFixed(1)) + stack);
  }

  private row(step: string, states: string, transitions: string, ms: string): string {
    return `  ${step.padEnd(this.width)}${states.padStart(11)}${transitions.padStart(13)}${ms.padStart(10)}`;
  }
}
