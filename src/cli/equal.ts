import { regionsOf, relationOf, type LanguageRelation } from '../core/closure/regions';
import { compareLanguages, QUICK_BUDGETS } from '../core/language/compare';
import { InputError } from '../core/errors';
import { showWord } from '../formats/notation/words';
import { firstAutomatonOf } from '../library/runs';
import { loadTogether } from '../library/two-inputs';
import { printNotes, readAs, stoppingLoaderOf, titleOf, type Input, type ReadingOptions } from './input';

const RELATIONS: Record<LanguageRelation, (first: string, second: string) => string> = {
  equal: () => 'The languages are equal.',
  'first-inside': (first, second) => `Every word of ${first} is a word of ${second}.`,
  'second-inside': (first, second) => `Every word of ${second} is a word of ${first}.`,
  disjoint: () => 'The two have no word in common.',
  overlapping: () => 'The two share some words, and each has words of its own.',
  undecided: () => 'Whether one lies inside the other was not decided.',
};

export function equal(inputs: readonly Input[], options: ReadingOptions): void {
  if (inputs.length !== 2) throw new InputError('Give two inputs. Each is a file, or an expression with --regex.');
  const [first, second] = inputs.map(titleOf);
  const sources = loadTogether(
    inputs.map((input) => stoppingLoaderOf(input, options)),
    options.alphabet,
  );
  sources.forEach((source, index) => printNotes(titleOf(inputs[index]), source));
  const [a, b] = sources.map(firstAutomatonOf);
  const isSuspect = sources.some(({ notes }) => notes.some((note) => note.isSuspect));
  console.error(`Compared ${first} (${readAs(sources[0])}) with ${second} (${readAs(sources[1])}).`);
  const comparison = compareLanguages(a, b);
  switch (comparison.kind) {
    case 'same':
      console.log(
        isSuspect ? 'Same language as they were read, but see the warnings: they may be misread.' : 'Same language.',
      );
      break;
    case 'different': {
      const [accepts, rejects] = comparison.acceptedBy === 'first' ? [first, second] : [second, first];
      // The word stands alone on standard output, for scripts.
      console.log(showWord(comparison.word, [...a.alphabet, ...b.alphabet]));
      console.error(`This word is accepted by ${accepts} and not by ${rejects}. No shorter word tells them apart.`);
      console.error(RELATIONS[relationOf(regionsOf(a, b, QUICK_BUDGETS))](first, second));
      process.exitCode = 1;
      break;
    }
    case 'undecided':
      throw new InputError('Not decided: the comparison stopped at its limit, and found no difference before that.');
  }
}
