import type { ProblemSet, SetProblem } from '../sets/problem-set';

// When two names, two IDs, or a file's name and a problem's id are the same.

/** Without regard to case, spaces or Unicode form. */
export function foldedId(text: string): string {
  return text.normalize('NFKC').replace(/\s/g, '').toUpperCase().toLowerCase().normalize();
}

function wordsOf(name: string): string[] {
  return name
    .normalize('NFKC')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .map(foldedId);
}

/** “One, Student” is “student one”. */
export function nameKey(name: string): string {
  return wordsOf(name).sort().join(' ');
}

/**
 * Whether two names may be one person's. Accents, a middle name and initials may differ, and a course site may have run
 * the words together. This never joins students: it only decides whether there is something to flag.
 */
export function namesAgree(one: string, other: string): boolean {
  const [a, b] = [one, other].map((name) => wordsOf(name.normalize('NFD').replace(/\p{M}/gu, '')));
  const isWithin = (few: string[], many: string[]): boolean =>
    few.every((word) =>
      many.some(
        (own) => own === word || (word.length === 1 && own[0] === word) || (own.length === 1 && word[0] === own),
      ),
    );
  const isRunTogether = (slug: string[], words: string[]): boolean =>
    (slug.length === 1 && words.length > 1 && words.every((word) => slug[0].includes(word))) ||
    words.toSorted((x, y) => y.length - x.length).reduce((rest, word) => rest.replace(word, ''), slug.join('')) === '';
  return isWithin(a, b) || isWithin(b, a) || isRunTogether(a, b) || isRunTogether(b, a);
}

const simplified = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_.–-]+/g, ' ')
    .trim();

const WORDS_FOR_WORK =
  /^(home ?work|hw|sheet|assignment|exercises?|ex|problems?|p|tasks?|questions?|q|part|solutions?|answers?|submissions?|files?|work|aufgaben?|blatt|abgabe|old|new|final|draft|version|v|jflap|downloads?|new folder|untitled folder)? ?\(?\d{0,2}\)?$/;

/** Whether a folder, or the start of a file's name, is named for the work and not for a person. */
export function namesWork(name: string, set: ProblemSet): boolean {
  const own = simplified(name);
  return (
    WORDS_FOR_WORK.test(own) ||
    [set.title, ...set.problems.map(({ id }) => id)].some((text) => simplified(text) === own)
  );
}

export interface NamedProblem {
  readonly problem: SetProblem;
  /** What stands before the id. */
  readonly before: string;
  /** Another problem that the name may mean. */
  readonly other?: SetProblem;
}

/** The problem that a file is named for. Browsers number a second copy `x (1)`. Canvas numbers it `x-1`, so there that comes first. */
export function problemNamedBy(fileName: string, set: ProblemSet, isFromCanvas = false): NamedProblem | undefined {
  const stem = fileName.replace(/(\.[a-z]{2,8}){1,2}$/i, '').replace(/ ?\(\d+\)$/, '');
  const original = stem.replace(/-(\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i, '');
  const [asNamed, asCopy, whole] = [stem, original, fileName].map((name): NamedProblem | undefined => {
    const problem = set.problems
      .filter(({ id }) => ` ${simplified(name)}`.endsWith(` ${simplified(id)}`))
      .sort((a, b) => b.id.length - a.id.length)
      .at(0);
    return problem && { problem, before: name.slice(0, -problem.id.length).replace(/[\s_.–-]+$/, '') };
  });
  if (!asNamed || !asCopy || asNamed.problem === asCopy.problem || asNamed.before === '')
    return asNamed ?? whole ?? asCopy;
  if (simplified(asNamed.before) === simplified(set.title)) return asNamed;
  if (isFromCanvas) return asCopy.before === '' ? asCopy : { ...asCopy, other: asNamed.problem };
  return { ...asNamed, other: asCopy.problem };
}
