/** Characters that people pick from a table of signs because they look like ε. */
export const LIKE_EPSILON = 'єЄℇƐԑԐ';

/** Letters that are read as such, but that a reader of the file might take for the empty word. */
export const LIKE_EMPTY_WORD = new RegExp(
  String.raw`^\\?(eps|epsilon|varepsilon|lambda)$|^<eps>$|^[?Λɛ∈∊€${LIKE_EPSILON}]$`,
  'i',
);

/** Some courses and programs write these for the empty word, and others use them as letters. */
export const SOMETIMES_EMPTY_WORD = '$&_~@^ξΕ';

/** The letter that may mean the empty word, since it alone stands out among an automaton's letters. */
export function oddOneOut(letters: Iterable<string>): string | undefined {
  const all = [...new Set(letters)].filter((letter) => !/^[εϵλ]$/.test(letter));
  const aloneOutside = (usual: RegExp): string | undefined => {
    const others = all.filter((letter) => !usual.test(letter));
    return all.length > 1 && others.length === 1 ? others[0] : undefined;
  };
  if (aloneOutside(/^[a-z\d]$/i) === '$') return '$';
  const sign = aloneOutside(/^[a-dxyz\d]$/);
  if (sign?.length === 1 && SOMETIMES_EMPTY_WORD.includes(sign)) return sign;
  return aloneOutside(/^[abc\d]$/)?.match(/^e$/i)?.[0];
}
