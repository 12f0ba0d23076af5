import { type Example, newExample } from '../formats/document/example';
import { readAny, readingsForFile } from '../formats/import';
import type { Source } from '../formats/import/common/source';
import { stepsForAutomaton } from '../pipeline/plan';
import { type SavedDocument, savedDocumentIn } from '../teaching/document/document';
import { exampleIn } from '../teaching/document/in-view';
import { authorsPlaces } from './placing';

/** What stays of the old example when a file comes in. */
export type KeptSettings = Partial<
  Pick<Example, 'syntax' | 'readings' | 'automaton' | 'alphabet' | 'second' | 'steps' | 'seed' | 'words'>
>;

export interface OpenedText {
  readonly example: Example;
  /** Set if the text is a whole document that Quotient saved. */
  readonly saved?: SavedDocument;
}

/** The example for a file's text. It is read here once, so that a bad file never replaces anyone's work. */
export function openText(
  text: string,
  fileName: string | undefined,
  setup: KeptSettings,
  beside?: readonly string[],
): OpenedText & { source: () => Source } {
  const saved = savedDocumentIn(text);
  if (saved) {
    const example = { ...exampleIn(saved), ...(setup.alphabet && { alphabet: setup.alphabet }) };
    return { example, saved, source: () => readAny(example.source, { ...example, beside }) };
  }
  const { syntax = 'auto' } = setup;
  const readings = readingsForFile(fileName, text, { syntax, readings: setup.readings ?? [] });
  const source = readAny(text, { syntax, readings, alphabet: setup.alphabet, automaton: setup.automaton, beside });
  const steps = source.value.kind === 'expression' ? setup.steps : stepsForAutomaton(setup.steps ?? []);
  return {
    example: newExample({ ...setup, source: text, fileName, readings, steps, moved: authorsPlaces(source) }),
    source: () => source,
  };
}
