import { InputError, diagnosticOf, type Diagnostic, type Span } from '../../../core/errors';
import type { SyntaxChoice } from '../../../core/regex/syntax';
import { toggled, type Reading } from '../../document/readings';

/** The way to another reading of the same text: what to put in the document instead. */
export interface Offer {
  readonly label: string;
  readonly syntax?: SyntaxChoice;
  readonly readings?: Reading[];
  readonly text?: string;
}

/** Tells the user which reading was chosen among several, or what is missing. */
export interface Note {
  readonly text: string;
  readonly offer?: Offer;
  /** Set if the author may well have meant another language. No result is then shown as checked. */
  readonly isSuspect?: boolean;
  /** Set on a suspect note if the text is also common with the meaning that it was given. Problem sets and the library then take it. */
  readonly isSlight?: boolean;
}

export function suspect(text: string, offer?: Offer): Note {
  return { text, ...(offer && { offer }), isSuspect: true };
}

/** An offer to switch one reading on or off. */
export function offerOf(label: string, readings: readonly Reading[], reading: Reading): Offer {
  return { label, readings: toggled(readings, reading) };
}

/** The suspect notes come first. Once the user has confirmed the reading, they are ordinary notes. */
export function ranked(notes: readonly Note[], readings: readonly Reading[]): Note[] {
  return readings.includes('confirmed')
    ? notes.map((note) => ({ ...note, isSuspect: false }))
    : notes.toSorted((a, b) => Number(b.isSuspect ?? false) - Number(a.isSuspect ?? false));
}

/** A text that is refused, though the user may insist on a reading of it. */
export class UnclearTextError extends InputError {
  constructor(
    message: string,
    span: Span | undefined,
    readonly offer: Offer,
  ) {
    super(message, span);
  }
}

export interface ReadingDiagnostic extends Diagnostic {
  readonly offer?: Offer;
}

export function readingDiagnosticOf(error: unknown, text?: string): ReadingDiagnostic {
  return { ...diagnosticOf(error, text), ...(error instanceof UnclearTextError && { offer: error.offer }) };
}

/** The result of reading, or the reason why it failed, for trying several readings in turn. */
export function attempt<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
