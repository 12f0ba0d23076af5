import { newDocument, type Document } from '../formats/document/document';
import { documentIn } from '../formats/document/document-file';
import type { Source } from '../formats/import/common/source';
import { parseJson } from '../formats/import/data/parse-json';
import { readAny, readingsForFile } from '../formats/import';
import { stepsForAutomaton } from '../pipeline/plan';
import { authorsPlaces } from './placing';

/** What stays of the old work when a file comes in. */
export type KeptSettings = Partial<
  Pick<
    Document,
    'syntax' | 'readings' | 'automaton' | 'alphabet' | 'second' | 'steps' | 'seed' | 'detail' | 'words' | 'lab'
  >
>;

/** The document that a file is, if Quotient saved it as one. */
export function savedDocumentIn(text: string): Document | undefined {
  return /^\s*\{\s*"(quotient|document)"/.test(text) ? documentIn(parseJson(text)) : undefined;
}

/** The document for a file's text. It is read here once, so that a bad file never replaces anyone's work. */
export function openText(
  text: string,
  fileName: string | undefined,
  setup: KeptSettings,
  beside?: readonly string[],
): { document: Document; source: () => Source } {
  const saved = savedDocumentIn(text);
  if (saved) {
    const document = { ...saved, ...(setup.alphabet && { alphabet: setup.alphabet }) };
    return { document, source: () => readAny(saved.source, { ...document, beside }) };
  }
  const { syntax = 'auto' } = setup;
  const readings = readingsForFile(fileName, text, { syntax, readings: setup.readings ?? [] });
  const source = readAny(text, { syntax, readings, alphabet: setup.alphabet, automaton: setup.automaton, beside });
  const steps = source.value.kind === 'expression' ? setup.steps : stepsForAutomaton(setup.steps ?? []);
  return {
    document: newDocument({ ...setup, source: text, fileName, readings, steps, moved: authorsPlaces(source) }),
    source: () => source,
  };
}
