import { InputError, UnsupportedError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import type { Reading } from '../../document/readings';
import { offerOf, UnclearTextError } from './notes';

/** `kind` comes with its article: "a Turing machine". */
export function otherMachine(kind: string, span?: Span): InputError {
  return new UnsupportedError(`This is ${kind}. Only finite automata and regular expressions can be opened.`, span);
}

/** When every label has one of these shapes, the drawing is of another kind of machine. */
const LABEL_SHAPES = [
  [/^\S+\s*(\/|→|->|;|,)\s*\S+\s*[,/]\s*[LR]$|^\S+\s*(\/|→|->|;)\s*(\S+\s*,\s*[SN]|[LR])$/m, 'a Turing machine'],
  [/^[^,\s]+\s*[,;]\s*[^,\s]+\s*(\/|→|->|;|\|)\s*[^,\s]+$/m, 'a pushdown automaton'],
  [/^[^/\s,]+\s*\/\s*[^/\s,]+(\s*,\s*[^/\s,]+\s*\/\s*[^/\s,]+)*$/m, 'a Mealy machine'],
] as const;

/** Throws if the labels are those of a machine with a tape, a stack or output. */
export function refuseOtherLabels(
  labels: readonly string[],
  span: Span | undefined,
  readings: readonly Reading[],
): void {
  const [, kind] =
    LABEL_SHAPES.find(([shape]) => labels.every((label) => label.length < 200 && shape.test(label))) ?? [];
  if (!kind || labels.length === 0 || readings.includes('literal') || readings.includes('union')) return;
  const { message } = otherMachine(`${kind}, by labels such as ${quoted(labels[0])}`);
  throw kind === 'a Mealy machine'
    ? new UnclearTextError(message, span, offerOf('Read / as “or”', readings, 'union'))
    : new UnsupportedError(message, span);
}

/** `name` is that of a program whose format is known, and not read. */
export function otherFormat(name: string, span?: Span): InputError {
  return new UnsupportedError(
    `This is in the format of ${name}, which can’t be opened. Write the automaton as a transition table, or export it as DOT.`,
    span,
  );
}
