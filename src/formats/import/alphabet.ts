import { widened } from '../../core/automaton/widen';
import { inNaturalOrder } from '../../core/collections/natural-order';
import { InputError, type Span } from '../../core/errors';
import type { Value } from '../../core/pushdown/machine';
import { charactersOf, charSet, intersection, isOneCharacter, singleChar, sizeOfSet } from '../../core/regex/char-set';
import { fold, withChildren, type Expression } from '../../core/regex/expression';
import { quoted, shortened } from '../../text/english';
import { showLetter } from '../notation/letters';
import type { Source } from './common/source';

/** A text's language over a declared alphabet. A class such as `.` stands only for the letters that are in it. */
export function overAlphabet(source: Source, alphabet: readonly string[] | undefined): Source {
  if (!alphabet) return source;
  const { value } = source;
  const refusal = (what: string, span?: Span): InputError =>
    new InputError(`${what} is not in the alphabet {${shortened(alphabet.map(showLetter).join(', '), 60)}}.`, span);
  if (value.kind !== 'expression') {
    const declared = new Set(alphabet);
    const stray = value.nfa.alphabet.flat().find((letter) => !declared.has(letter));
    if (stray !== undefined) throw refusal(`The automaton’s letter ${quoted(stray)}`);
    return { ...source, hasAlphabet: true, value: { kind: 'automaton', nfa: widened(value.nfa, alphabet) } };
  }

  const long = alphabet.find((letter) => !isOneCharacter(letter));
  if (long !== undefined)
    throw new InputError(
      `Each letter of an expression is one character, but the alphabet has ${quoted(long)}. Put commas between its letters.`,
    );
  const universe = charSet(alphabet.flatMap(singleChar));
  const tree = fold<Expression>(value.regex.tree, (node, children) => {
    if (node.kind !== 'atom') return withChildren(node, children);
    const chars = intersection(node.chars, universe);
    if (chars.length > 0) return { ...node, chars };
    if (sizeOfSet(node.chars) === 1)
      throw refusal(`The letter ${quoted(node.text)}`, source.isTranslated ? undefined : node.span);
    return { kind: 'empty', span: node.span };
  });
  return { ...source, hasAlphabet: true, value: { kind: 'expression', regex: { ...value.regex, tree, universe } } };
}

/** Beyond this, one of the inputs is a programmer's pattern. */
const MOST_SHARED_LETTERS = 100;

/** What Σ means in two inputs that declare no alphabet: the letters of both. Gives nothing if neither has Σ. */
export function sharedAlphabet(texts: readonly string[], readable: readonly Source[]): string[] | undefined {
  if (!texts.some((text) => /Σ|∑|\\Sigma/.test(text))) return undefined;
  const letters = readable.flatMap(({ value }) => lettersOfValue(value));
  const alphabet = inNaturalOrder([...new Set(letters)]);
  return alphabet.length > 0 && alphabet.length <= MOST_SHARED_LETTERS && alphabet.every(isOneCharacter)
    ? alphabet
    : undefined;
}

function lettersOfValue(value: Value): readonly string[] {
  return value.kind === 'expression' ? charactersOf(value.regex.universe) : value.nfa.alphabet.flat();
}
