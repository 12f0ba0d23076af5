import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { LimitError } from '../core/limits';
import { describeDiagnostic, InputError, type Diagnostic, diagnosticOf } from '../core/errors';
import { printRegex } from '../core/regex/print';
import type { SyntaxChoice } from '../core/regex/syntax';
import type { Reading } from '../formats/document/readings';
import type { Note } from '../formats/import/common/notes';
import type { Source } from '../formats/import/common/source';
import { decodeFile } from '../formats/import/decode';
import { enforceTextLimit } from '../formats/limits';
import { guarded } from '../library/boundary';
import { QuotientError } from '../library/data/error';
import { load } from '../library/inputs';
import type { Loader } from '../library/two-inputs';
import { counted, shortened } from '../text/english';

/** A path or an expression from the command line. */
export interface Input {
  readonly kind: 'file' | 'regex';
  readonly given: string;
}

export interface ReadingOptions {
  readonly syntax: SyntaxChoice;
  readonly read: Reading[];
  readonly alphabet?: readonly string[];
}

export interface PipelineOptions extends ReadingOptions {
  /** Without these, a saved document has its own. */
  readonly steps?: string[];
  readonly seed?: number;
  /** A file, or else an expression, as the second input. */
  readonly with?: string;
  readonly withRegex?: string;
}

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read the file.',
};

/** Reads a file only once, since it may be a pipe, however often the text is read. */
export function loaderOf(input: Input, options: ReadingOptions): Loader {
  let file: ReturnType<typeof decodeFile> | undefined;
  // FILE#2 is the second automaton of a file, unless a file has that very name.
  const [, path = input.given, number] = (!existsSync(input.given) && /^(.+)#([1-9]\d{0,5})$/.exec(input.given)) || [];
  return (alphabet, beside) => {
    const choices = { syntax: options.syntax, readings: options.read, alphabet, beside };
    if (input.kind === 'regex') return load(input.given, { kind: 'expression' }, choices);
    const { text, note } = (file ??= guarded(() => decodeFile(readBytes(path))));
    const loaded = load(
      text,
      { kind: 'file', name: basename(path) },
      { ...choices, automaton: number ? Number(number) : undefined },
    );
    const advice =
      loaded.automata && !number
        ? [{ text: `To choose another automaton, add its number, as in ${basename(path)}#2.` }]
        : [];
    return { ...loaded, notes: [...(note ? [{ text: note }] : []), ...loaded.notes, ...advice] };
  };
}

export function secondLoaderOf(options: PipelineOptions): Loader | undefined {
  const given = options.with ?? options.withRegex;
  return given === undefined
    ? undefined
    : loaderOf({ kind: options.with === undefined ? 'regex' : 'file', given }, options);
}

/** What an input was read as, in a few words. */
export function readAs({ value, title }: Source): string {
  if (value.kind !== 'expression') return `${title} with ${counted(value.nfa.names.length, 'state')}`;
  return `${title}, ${shortened(printRegex(value.regex), 100)}`;
}

export function headingOf({ isSuspect }: Note): string {
  return isSuspect ? 'Warning' : 'Note';
}

/** For commands that can't go on without this input. A refusal names it. */
export function stoppingLoaderOf(input: Input, options: ReadingOptions): Loader {
  const loader = loaderOf(input, options);
  return (alphabet, beside) => {
    try {
      return loader(alphabet, beside);
    } catch (error) {
      throw error instanceof QuotientError ? new QuotientError(error.code, complaint(input, error)) : error;
    }
  };
}

export function printNotes(title: string, { notes }: Source): void {
  for (const note of notes) console.error(`${headingOf(note)} on ${title}: ${note.text}`);
}

export function linesIn(path: string): string[] {
  try {
    return decodeFile(readBytes(path))
      .text.split('\n')
      .filter((line) => line !== '');
  } catch (error) {
    throw new InputError(complaint({ kind: 'file', given: path }, diagnosticOf(error)));
  }
}

export function complaint(input: Input, diagnostic: Diagnostic): string {
  return `${titleOf(input)}: ${describeDiagnostic(diagnostic)}`;
}

export function titleOf({ kind, given }: Input): string {
  return kind === 'file' ? given : shortened(given, 70).trim() || '--regex';
}

/** Reads in pieces, because a pipe doesn't tell its size beforehand. */
export function readBytes(path: string, most?: number): Uint8Array {
  const checkSize = (size: number): void => {
    if (most === undefined) enforceTextLimit('fileBytes', size);
    else if (size > most) throw new LimitError(`The file is larger than the limit of ${most / 2 ** 20} MB.`);
  };
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    checkSize(fstatSync(file).size);
    const pieces: Buffer[] = [];
    const buffer = Buffer.allocUnsafe(1 << 20);
    for (let size = 0, read; (read = readSync(file, buffer)) > 0;) {
      checkSize((size += read));
      pieces.push(Buffer.from(buffer.subarray(0, read)));
    }
    return Buffer.concat(pieces);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(FILE_ERRORS[code] ?? `The file can't be read: ${message}`) : error;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** The files come first. */
export function inputsAmong(files: readonly string[], expressions: readonly string[] = []): Input[] {
  return [
    ...files.map((given): Input => ({ kind: 'file', given })),
    ...expressions.map((given): Input => ({ kind: 'regex', given })),
  ];
}
