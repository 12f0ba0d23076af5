/** A stretch of the user's text, as offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The library's errors carry these, so they never change. */
export type ErrorCode = 'bad-input' | 'unsupported' | 'bad-option' | 'limit';

/** Something that the user can put right: bad input, or work past a limit. Any other error is a fault of ours. */
export class InputError extends Error {
  readonly code: ErrorCode = 'bad-input';

  constructor(
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}

/** A machine that is no finite automaton, or something that a format can't hold. */
export class UnsupportedError extends InputError {
  override readonly code = 'unsupported';
}

/** An `InputError` as plain data, which can leave a worker. Lines and columns count from 1. */
export interface Diagnostic {
  readonly code?: ErrorCode;
  readonly message: string;
  readonly span?: Span;
  readonly line?: number;
  readonly column?: number;
}

/** Locates an `InputError` in the text that it is about, and rethrows anything else. */
export function diagnosticOf(error: unknown, text = ''): Diagnostic {
  if (!(error instanceof InputError)) throw error;
  const { code, message, span } = error;
  if (!span) return { code, message };
  const lines = text.slice(0, span.start).split(/\r\n|\r|\n/);
  return { code, message, span, line: lines.length, column: Array.from(lines[lines.length - 1]).length + 1 };
}

export function describeDiagnostic({ message, line, column }: Diagnostic): string {
  return line === undefined ? message : `Line ${line}, column ${column}: ${message}`;
}
