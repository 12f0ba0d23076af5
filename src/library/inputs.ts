import { newExample } from '../formats/document/example';
import type { Reading } from '../formats/document/readings';
import { readAny } from '../formats/import';
import { type Note, readingDiagnosticOf } from '../formats/import/common/notes';
import type { Choices, Source } from '../formats/import/common/source';
import { formatFor } from '../formats/import/detect';
import { hasMarkdown } from '../formats/import/markdown';
import { type OpenedText, openText } from '../runs/opening';
import { savedDocumentIn } from '../teaching/document/document';
import { exampleIn } from '../teaching/document/in-view';
import { errorOf } from './boundary';
import type { ReadNotes } from './data/types';

/** A text that has been read. Its notes name the flags for other readings. */
export type Loaded = Source & OpenedText;

/** Where a text comes from, which settles how it may be read: as the editor's text, only as an expression, or as a file. */
export type Origin = { readonly kind: 'editor' | 'expression' } | { readonly kind: 'file'; readonly name: string };

export function load(text: string, origin: Origin, choices: Choices): Loaded {
  let readText = text;
  try {
    const { example, saved, source } = opened(text, origin, choices);
    readText = example.source;
    const { notes, ...rest } = source();
    // Whoever names a syntax needs no note that there is another.
    const wanted = notes.filter(({ offer }) => choices.syntax === 'auto' || !offer?.syntax || offer.readings);
    return { ...rest, example, saved, notes: wanted.map((note) => withFlag(note, example.readings, choices.readings)) };
  } catch (error) {
    const { message, offer, ...diagnostic } = readingDiagnosticOf(error, readText);
    throw errorOf({
      ...diagnostic,
      message: withFlag({ text: message, offer }, choices.readings, choices.readings).text,
    });
  }
}

function opened(
  text: string,
  origin: Origin,
  { syntax, readings: given, alphabet: letters, automaton, beside }: Choices,
): ReturnType<typeof openText> {
  const alphabet = letters && [...letters];
  if (origin.kind === 'file')
    return openText(text, origin.name, { syntax, readings: [...given], alphabet, automaton }, beside);
  // So that a link opens as an expression too, even one such as “initial”.
  const isPlain = formatFor(text, { syntax, readings: given }) === 'expression' && !hasMarkdown(text);
  const readings: Reading[] =
    origin.kind === 'editor' || isPlain || given.includes('rules') ? [...given] : [...given, 'expression'];
  const saved = origin.kind === 'editor' ? savedDocumentIn(text) : undefined;
  const written = saved ? exampleIn(saved) : newExample({ source: text, syntax, readings });
  const example = { ...written, ...(alphabet && { alphabet }), ...(automaton && { automaton }) };
  return { example, saved, source: () => readAny(example.source, { ...example, beside }) };
}

/** Puts the offer into the note's text, as a flag. The readings that came by themselves will come again, and aren't named. */
function withFlag({ text, offer, isSuspect }: Note, taken: readonly Reading[], given: readonly Reading[]): Note {
  const named = offer?.readings?.filter((reading) => given.includes(reading) || !taken.includes(reading));
  if (!offer || (named?.length === 0 && given.length === 0)) return { text, isSuspect };
  const flag = !named ? `--syntax ${offer.syntax}` : named.length > 0 ? `--read ${named.join()}` : 'leave out --read';
  return { text: `${text} (${offer.label}: ${flag})`, isSuspect };
}

export function readNotesOf(notes: readonly Note[]): ReadNotes {
  return { notes: notes.map(({ text }) => text), ...(notes.some(({ isSuspect }) => isSuspect) && { suspect: true }) };
}
