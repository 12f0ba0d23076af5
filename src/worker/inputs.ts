import { isDrawable } from '../drawing/drawable';
import { writeNfaText } from '../formats/export/nfa';
import { sharedAlphabet } from '../formats/import/alphabet';
import { type ReadingDiagnostic, readingDiagnosticOf } from '../formats/import/common/notes';
import type { Choices, Source } from '../formats/import/common/source';
import { readEveryday } from '../formats/import/everyday';
import { type RunRequest, type SecondInput, secondInputOf } from '../runs/record';

export type JobResult<Result> =
  { readonly ok: true; readonly result: Result } | { readonly ok: false; readonly diagnostic: ReadingDiagnostic };

export function asJobResult<Result>(work: () => Result, text?: string): JobResult<Result> {
  try {
    return { ok: true, result: work() };
  } catch (error) {
    return { ok: false, diagnostic: readingDiagnosticOf(error, text) };
  }
}

/** Reads a request's one or two texts. A fault in the second doesn't keep the first from being drawn. */
export async function inputsOf({
  source,
  second,
  syntax,
  readings,
  automaton,
  alphabet,
}: RunRequest): Promise<{ first: JobResult<Source>; second?: SecondInput }> {
  const texts = [{ source, syntax, readings, automaton }, ...(second ? [second] : [])];
  const readAll = (letters?: readonly string[]): Promise<JobResult<Source>[]> =>
    Promise.all(
      texts.map((text) =>
        sourceIn(text.source, {
          syntax: text.syntax ?? syntax,
          readings: text.readings,
          automaton: text.automaton,
          alphabet: letters,
          beside: texts.flatMap((other) => (other === text ? [] : other.source)),
        }),
      ),
    );
  const asWritten = await readAll(alphabet);
  const shared =
    second && !alphabet
      ? sharedAlphabet(
          texts.map((text) => text.source),
          asWritten.flatMap((read) => (read.ok ? read.result : [])),
        )
      : undefined;
  const [first, other] = shared ? await readAll(shared) : asWritten;
  if (!second) return { first };
  const built = other.ok ? asJobResult(() => secondInputOf(other.result)) : other;
  return { first, second: built.ok ? built.result : { diagnostic: built.diagnostic } };
}

async function sourceIn(text: string, choices: Choices): Promise<JobResult<Source>> {
  const everyday = asJobResult(() => readEveryday(text, choices), text);
  if (!everyday.ok) return everyday;
  if (everyday.result) return { ok: true, result: everyday.result };
  const { readAny } = await import('../formats/import');
  return asJobResult(() => readAny(text, choices), text);
}

/** The canvas edits only Quotient's own format. If that can't read a text, but another format can, this offers to rewrite it. */
export async function withConversionOffer<Result>(read: JobResult<Result>, text: string): Promise<JobResult<Result>> {
  if (read.ok) return read;
  const other = await sourceIn(text, { syntax: 'auto', readings: [] });
  if (!other.ok || other.result.value.kind !== 'automaton' || !isDrawable(other.result.value.nfa)) return read;
  const offer = { label: 'Rewrite it for the canvas', text: writeNfaText(other.result.value.nfa) };
  return { ok: false, diagnostic: { message: 'This automaton is in a format that the canvas can’t edit.', offer } };
}
