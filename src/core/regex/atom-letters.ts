import type { Alphabet, Letter } from '../automaton/alphabet';
import { firstAtLeast } from '../collections/grouping';
import { copyOf, ints } from '../collections/ints';
import { ScratchSet } from '../collections/scratch-set';
import { charactersOf, type CharRange, type CharSet } from './char-set';
import type { Atom } from './expression';

export interface AtomLetters {
  readonly alphabet: Alphabet;
  /** For each of the atoms, the letters that it matches. */
  readonly letters: readonly (readonly Letter[])[];
}

/**
 * Cuts the universe into the fewest letters such that every atom matches a letter wholly or not at all. Two pieces have
 * the same kind just if the sets so far all treat them alike. Over a to e, [a-c] and [cd] give {a, b}, {c}, {d} and {e}.
 */
export function atomLetters(
  atoms: readonly Atom[],
  universe: CharSet,
  longLetters: readonly string[] = [],
): AtomLetters {
  const sets = [universe];
  const numbers = new Map([[universe, 0]]);
  const setOf = atoms.map(({ chars }) => {
    let number = numbers.get(chars);
    if (number === undefined) numbers.set(chars, (number = sets.push(chars) - 1));
    return number;
  });

  // Between two neighbouring cuts lies a piece that no set tells apart.
  const ends: number[] = [];
  for (const set of sets) for (const range of set) ends.push(range[0], range[1] + 1);
  const cuts = copyOf(ends).sort();
  let cutCount = 0;
  for (let i = 0; i < cuts.length; i++) if (i === 0 || cuts[i] !== cuts[cutCount - 1]) cuts[cutCount++] = cuts[i];
  const pieces = sets.map((set) => piecesOf(set, cuts, cutCount));

  // Each set gives its pieces new kinds: one for each kind that it meets.
  const kindOf = ints(cutCount);
  const successor = [0];
  for (const own of pieces) {
    const firstNew = successor.length;
    for (const piece of own) {
      const kind = kindOf[piece];
      if (successor[kind] < firstNew) successor[kind] = successor.push(0) - 1;
      kindOf[piece] = successor[kind];
    }
  }

  const ranges: CharRange[][] = [[]];
  const letterOf = ints(successor.length);
  for (const piece of pieces[0])
    ranges[(letterOf[kindOf[piece]] ||= ranges.push([]) - 1)].push([cuts[piece], cuts[piece + 1] - 1]);

  const seen = new ScratchSet(ranges.length);
  const letters = pieces.map((own) => {
    seen.clear();
    return own.map((piece) => letterOf[kindOf[piece]]).filter((letter) => seen.add(letter));
  });
  const alphabet = [...ranges.map(charactersOf), ...(longLetters.length > 0 ? [longLetters] : [])];
  return { alphabet, letters: setOf.map((number) => letters[number]) };
}

function piecesOf(set: CharSet, cuts: Int32Array, cutCount: number): number[] {
  const pieces: number[] = [];
  for (const range of set)
    for (let piece = firstAtLeast(cuts, range[0], 0, cutCount); cuts[piece] <= range[1]; piece++) pieces.push(piece);
  return pieces;
}
