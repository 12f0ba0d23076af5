import { inNaturalOrder } from '../../../core/collections/natural-order';
import { LimitError } from '../../../core/limits';
import { InputError, type Span } from '../../../core/problem';
import { spanOf, type Token, tokenLines } from '../../notation/tokens';
import { attempt } from '../common/notes';
import { BitFormulas, variablesIn } from './bit-formulas';

export const MATA_DIALECT = { continuation: true, tightComments: true };

const MOST_BITS_NAMED = 16;

export function isBitsSection(name: string): boolean {
  return /^@[nd]fa-bits$/i.test(name);
}

/** Mata's parser takes all after the source as one formula, so a & may join the target to what is read. This takes it out. */
export function withoutJoiningSign(line: readonly Token[], isBits: boolean): readonly Token[] {
  const [before, last] = line.slice(-2);
  if (line.length < 2) return line;
  if (line.length > 3 && !before.isQuoted && before.text === '&') return line.toSpliced(-2, 1);
  // Among explicit letters, a line of three parts is whole as it is.
  if (!isBits && line.length > 2) return line;
  const at = last.isQuoted ? -1 : last.text.lastIndexOf('&');
  if (at >= 0 && at < last.text.length - 1) {
    const read = at > 0 ? [{ ...last, text: last.text.slice(0, at), end: last.start + at }] : [];
    return [...line.slice(0, -1), ...read, { ...last, text: last.text.slice(at + 1), start: last.start + at + 1 }];
  }
  return line.length > 2 && /.&$/.test(before.text)
    ? line.with(-2, { ...before, text: before.text.slice(0, -1) })
    : line;
}

/** The formula of a transition: all between its source and its target. */
export function formulaIn(line: readonly Token[]): string {
  if (line.length < 3)
    throw new InputError('A transition is a source, a formula and a target, as in “q0 (a1 & !a2) q1”.', spanOf(line));
  return line
    .slice(1, -1)
    .map(({ text }) => text)
    .join(' ');
}

function formulasIn(text: string): Map<string, Span> {
  const formulas = new Map<string, Span>();
  let isInBits = false;
  for (const line of tokenLines(text, MATA_DIALECT)) {
    const mark = line[0].isQuoted ? '' : line[0].text[0];
    if (mark === '@') isInBits = isBitsSection(line[0].text);
    if (!isInBits || mark === '@' || mark === '%') continue;
    const parts = withoutJoiningSign(line, true);
    const formula = formulaIn(parts);
    if (!formulas.has(formula)) formulas.set(formula, spanOf(parts.slice(1, -1)));
  }
  return formulas;
}

/** The letters of each formula in a text. The texts `beside` it are cut into the same letters. */
export function lettersOfFormulas(
  text: string,
  beside: readonly string[],
): { lettersOf: ReadonlyMap<string, readonly string[]>; note: string } {
  const own = formulasIn(text);
  // A fault in another text is reported when that text is read.
  const others = beside.flatMap((other) => {
    const found = other.includes('-bits') ? attempt(() => formulasIn(other)) : undefined;
    return found instanceof Map ? [...found.keys()] : [];
  });
  const texts = [...new Set([...own.keys(), ...others])];
  const formulas = new BitFormulas(inNaturalOrder([...new Set(texts.flatMap(variablesIn))]));
  const functions = texts.flatMap((formula) => {
    const span = own.get(formula);
    const read = attempt(() => formulas.read(formula, span ?? { start: 0, end: 0 }));
    if (read instanceof InputError && (span || read instanceof LimitError)) throw read;
    return read instanceof InputError ? [] : read;
  });
  const distinct = [...new Set(functions)];
  const minterms = new Map(formulas.minterms(distinct).map((names, index) => [distinct[index], names]));
  const { variables } = formulas;
  const bits =
    variables.length > MOST_BITS_NAMED ? `${variables[0]} to ${variables[variables.length - 1]}` : variables.join(' ');
  return {
    lettersOf: new Map([...own.keys()].map((formula, index) => [formula, minterms.get(functions[index]) ?? []])),
    note: `Each letter is a minterm: a class of bit vectors that the formulas${others.length > 0 ? ' of all the automata together' : ''} can’t tell apart. It is named by its least vector, for the bits ${bits || 'that it has'}.`,
  };
}
