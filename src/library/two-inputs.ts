import { sharedAlphabet } from '../formats/import/alphabet';
import { QuotientError } from './data/error';
import { load, type Loaded } from './inputs';

/** Reads a text over an alphabet, or over its own. `beside` are the texts that it shares its minterms with. */
export type Loader = (alphabet?: readonly string[], beside?: readonly string[]) => Loaded;

/** Reads the inputs over one alphabet: the declared one, or where one of them has Σ, the letters of all. */
export function loadTogether(loaders: readonly Loader[], declared?: readonly string[]): Loaded[] {
  const results = loaders.map((loader) => {
    try {
      return loader(declared);
    } catch (error) {
      if (error instanceof QuotientError) return error;
      throw error;
    }
  });
  const readable = results.filter((result): result is Loaded => !(result instanceof QuotientError));
  // A text with Σ and no letters can't be read alone, and its error says so.
  const texts = results.map((result) => (result instanceof QuotientError ? result.message : result.example.source));
  if (
    readable.length > 1 &&
    readable.length === loaders.length &&
    texts.every((text) => /^\s*@[nd]fa-bits/im.test(text))
  )
    return loaders.map((loader, index) => loader(declared, texts.toSpliced(index, 1)));
  const shared = declared || loaders.length < 2 ? undefined : sharedAlphabet(texts, readable);
  return results.map((result, index) => {
    if (!shared && result instanceof QuotientError) throw result;
    const loaded = shared || result instanceof QuotientError ? loaders[index](shared) : result;
    return shared ? { ...loaded, example: { ...loaded.example, alphabet: undefined } } : loaded;
  });
}

/** The first input and the second, if there is one. A saved document brings its own. */
export function loadBoth(first: Loader, other: Loader | undefined, declared?: readonly string[]): [Loaded, Loaded?] {
  if (other) {
    const [main, second] = loadTogether([first, naming('second', other)], declared);
    const { source, syntax, readings, automaton } = second.example;
    const stored = { source, ...(syntax !== main.example.syntax && { syntax }), readings, automaton };
    return [{ ...main, example: { ...main.example, second: stored } }, second];
  }
  const main = first(declared);
  const { second, syntax, alphabet } = main.example;
  if (!second) return [main];
  return loadBoth(
    first,
    (letters, beside) =>
      load(
        second.source,
        { kind: 'editor' },
        { ...second, syntax: second.syntax ?? syntax, alphabet: letters, beside },
      ),
    alphabet,
  );
}

/** Says in a refusal which input it is about. */
export function naming<Input extends unknown[], Result>(
  which: string,
  read: (...input: Input) => Result,
): (...input: Input) => Result {
  return (...input) => {
    try {
      return read(...input);
    } catch (error) {
      if (error instanceof QuotientError) error.message = `In the ${which} input: ${error.message}`;
      throw error;
    }
  };
}
