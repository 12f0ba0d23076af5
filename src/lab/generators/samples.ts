import { fromNamed } from '../../core/automaton/named';
import { InputError } from '../../core/errors';
import { seededRandom } from '../../core/random';
import type { Example } from '../../formats/document/example';
import type { LabSetup } from '../../formats/document/lab-setup';
import { writeNfaText } from '../../formats/export/nfa';
import { checksum } from '../../formats/notation/checksum';
import { counted, formatCount, shortened } from '../../text/english';
import { randomExcerpt, withOperators } from './dna';
import { randomRules } from './rule-sets';
import { randomNfa } from './tabakov-vardi';
import { UniformExpressions } from './uniform';

/** A sample is text, so it opens in the workbench just as it was measured. */
export type Sample = Pick<Example, 'source' | 'syntax' | 'readings' | 'seed' | 'fileName'>;

/** The samples that one point of a plot stands for. */
export interface Condition {
  /** A size, or the name of a file. */
  readonly x: number | string;
  readonly density?: number;
  readonly file?: Sample;
}

export const GENERATOR_WORDS: Record<
  LabSetup['generator'],
  { readonly title: string; readonly size: string; readonly sizes: string; readonly density?: string }
> = {
  dna: {
    title: 'Expressions on DNA',
    size: 'Length of the expression',
    sizes: 'Lengths of the expressions',
    density: 'Share of operators',
  },
  uniform: {
    title: 'Uniformly random expressions',
    size: 'Length of the expression',
    sizes: 'Lengths of the expressions',
  },
  nfa: {
    title: 'Random NFAs (Tabakov–Vardi)',
    size: 'States',
    sizes: 'Numbers of states',
    density: 'Transitions per state and letter',
  },
  rules: { title: 'Random sets of network rules', size: 'Rules', sizes: 'Numbers of rules' },
  files: { title: 'Your files', size: 'File', sizes: 'Files' },
};

/** Above this, the expressions grow without end. */
const MOST_OPERATOR_DENSITY = 0.8;

let lastText = { text: '', letters: new Array<string>() };

/** The letters of a pasted text, without spaces, the headings of FASTA and GenBank, and the numbers of lines. */
export function lettersOfText(text: string): readonly string[] {
  if (text !== lastText.text)
    lastText = {
      text,
      letters:
        text
          .replace(/^\s*(LOCUS\b[^]*?\n)?ORIGIN\b.*/, '')
          .replace(/^[ \t]*([>;].*|\d+[ \t]+(?=\p{L}))/gmu, '')
          .normalize('NFKC')
          .match(/[\p{L}\p{N}]/gu) ?? [],
    };
  return lastText.letters;
}

/** As in "on generated DNA", where the generator leaves that open. */
export function lettersInWords({ generator, text }: LabSetup): string {
  if (generator !== 'dna') return '';
  if (text.trim() === '') return ' on generated DNA';
  return ` on your text, with the letters ${shortened([...new Set(lettersOfText(text))].sort().join(' '), 60)}`;
}

export function cellsOf({ generator, sizes, densities, text }: LabSetup, files: readonly Sample[]): Condition[] {
  if (generator === 'files') {
    if (files.length === 0) throw new InputError('Drop or choose some files first. A link doesn’t hold them.');
    return files.map((file) => ({ x: file.fileName ?? '', file }));
  }
  if (generator === 'dna') {
    if (densities.some((density) => density > MOST_OPERATOR_DENSITY))
      throw new InputError(`The limit for the operator density is ${MOST_OPERATOR_DENSITY}.`);
    const { length } = lettersOfText(text);
    if (text.trim() !== '' && length < Math.max(...sizes))
      throw new InputError(
        `The text has ${formatCount(length)} letters, which is fewer than the longest expression needs.`,
      );
  }
  if (generator === 'nfa' && Math.max(...densities) > Math.min(...sizes))
    throw new InputError(
      `With ${counted(Math.min(...sizes), 'state')}, the transition density can be at most ${Math.min(...sizes)}.`,
    );
  const used = GENERATOR_WORDS[generator].density ? [...new Set(densities)] : [undefined];
  return [...new Set(sizes)].sort((a, b) => a - b).flatMap((x) => used.map((density) => ({ x, density })));
}

const uniform = new Map<number, UniformExpressions>();

/** It depends on the seed, the cell and the index alone, and so not on who makes it or when. */
export function sampleOf(setup: LabSetup, { x, density = 0, file }: Condition, index: number): Sample {
  if (file) return { ...file, seed: setup.seed };
  const seed = parseInt(checksum([setup.seed, x, density, index].join()), 16);
  const [size, random] = [Number(x), seededRandom(seed)];
  const expression = (source: string): Sample => ({ source, seed, syntax: 'textbook', readings: [] });
  switch (setup.generator) {
    case 'uniform': {
      const expressions = uniform.get(setup.letters) ?? new UniformExpressions(setup.letters);
      uniform.set(setup.letters, expressions);
      return expression(expressions.draw(size, random));
    }
    case 'nfa': {
      const named = randomNfa({ states: size, letters: setup.letters, density, finals: setup.finals }, random);
      return { source: writeNfaText(fromNamed(named)), seed, syntax: 'auto', readings: [] };
    }
    case 'rules':
      return { source: randomRules(size, random), seed, syntax: 'auto', readings: ['rules', 'search'] };
    default:
      return expression(withOperators(randomExcerpt(lettersOfText(setup.text), size, random), density, random));
  }
}
