import { inNaturalOrder } from '../../../core/collections/natural-order';
import { SequenceTable } from '../../../core/collections/sequence-table';
import { LimitError } from '../../../core/limits';
import { InputError, type Span } from '../../../core/errors';
import { formatCount, quoted } from '../../../text/english';
import { spanOf, type Token, tokenLines } from '../../notation/tokens';
import { attempt } from '../common/notes';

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

/** A Boolean function, as a node of a reduced ordered decision diagram. Equal functions are the same node. */
type BitFunction = number;

const [FALSE, TRUE] = [0, 1];

const BIT_LIMITS = { variables: 256, minterms: 10_000, nesting: 300, nodes: 1_000_000, work: 20_000_000 };

const TOO_INTRICATE = 'The formulas over bits are too intricate to be turned into letters.';

class BitFormulas {
  private readonly levels: ReadonlyMap<string, number>;
  /** For each node: the level of its variable, and where 0 and 1 lead. The first two nodes are the constants. */
  private readonly nodes = new SequenceTable();
  private readonly combined = new Map<number, BitFunction>();

  constructor(readonly variables: readonly string[]) {
    if (variables.length > BIT_LIMITS.variables)
      throw new LimitError(`The formulas pass the limit of ${BIT_LIMITS.variables} bits.`);
    this.levels = new Map(variables.map((name, level) => [name, level]));
    for (const constant of [FALSE, TRUE]) this.nodes.numberOf([variables.length, constant, constant]);
  }

  /** Reads a formula with `!`, `&`, `|` and parentheses, which bind in that order. A fault is reported at `span`. */
  read(text: string, span: Span): BitFunction {
    const signs = text.match(/[!&|()]|[^\s!&|()]+/g) ?? [];
    let at = 0;
    const fault = (wanted: string): InputError =>
      new InputError(
        `This formula needs ${wanted} ${at < signs.length ? `in place of ${quoted(signs[at])}` : 'at its end'}.`,
        span,
      );
    // Negations are pushed down to the bits, so that the diagram needs only “and” and “or”.
    const joined = (sign: '&' | '|', isNegated: boolean, depth: number): BitFunction => {
      const operands: BitFunction[] = [];
      do operands.push(sign === '|' ? joined('&', isNegated, depth) : operand(isNegated, depth));
      while (signs[at] === sign && ++at);
      return operands.reduce((a, b) => this.combine((sign === '&') !== isNegated, a, b));
    };
    const operand = (outer: boolean, depth: number): BitFunction => {
      let isNegated = outer;
      for (; signs[at] === '!'; at++) isNegated = !isNegated;
      if (signs[at] !== '(') {
        const [constant, level] = [CONSTANT.exec(signs[at] ?? ''), this.levels.get(signs[at])];
        if (!constant && level === undefined) throw fault('a bit');
        at++;
        const [low, high] = isNegated ? [TRUE, FALSE] : [FALSE, TRUE];
        return level === undefined ? (constant?.[1] === 'true' ? high : low) : this.node(level, low, high);
      }
      if (depth === BIT_LIMITS.nesting)
        throw new LimitError(`This formula passes the limit of ${BIT_LIMITS.nesting} levels of nesting.`, span);
      at++;
      const inner = joined('|', isNegated, depth + 1);
      if (signs[at] !== ')') throw fault('a )');
      at++;
      return inner;
    };
    const whole = joined('|', false, 0);
    if (at < signs.length) throw fault('& or |');
    return whole;
  }

  /**
   * The classes of bit vectors that the functions can't tell apart, each named by its least vector. For each function,
   * it gives the names of those that satisfy it. It walks down all the diagrams together, and no place twice.
   */
  minterms(functions: readonly BitFunction[]): string[][] {
    const satisfying = functions.map((): string[] => []);
    const seen = new SequenceTable();
    let count = 0;
    const walk = (bits: string, alive: readonly number[]): void => {
      const level = bits.length;
      const known = seen.size;
      if (alive.length === 0 || seen.numberOf([level, ...alive]) < known) return;
      if (seen.totalLength > BIT_LIMITS.work) throw new LimitError(TOO_INTRICATE);
      if (level === this.variables.length) {
        if (++count > BIT_LIMITS.minterms)
          throw new LimitError(
            `The formulas make more letters than the limit of ${formatCount(BIT_LIMITS.minterms)} minterms.`,
          );
        for (let at = 0; at < alive.length; at += 2) satisfying[alive[at]].push(bits || 'true');
        return;
      }
      for (const bit of [0, 1]) {
        const next: number[] = [];
        for (let at = 0; at < alive.length; at += 2) {
          const node = this.given(alive[at + 1], level, bit);
          if (node !== FALSE) next.push(alive[at], node);
        }
        walk(bits + bit, next);
      }
    };
    walk(
      '',
      functions.flatMap((node, index) => (node === FALSE ? [] : [index, node])),
    );
    return satisfying;
  }

  private node(level: number, low: BitFunction, high: BitFunction): BitFunction {
    if (this.nodes.size > BIT_LIMITS.nodes || this.combined.size > 4 * BIT_LIMITS.nodes)
      throw new LimitError(TOO_INTRICATE);
    return low === high ? low : this.nodes.numberOf([level, low, high]);
  }

  private given(node: BitFunction, level: number, bit: number): BitFunction {
    return this.nodes.entry(node, 0) === level ? this.nodes.entry(node, 1 + bit) : node;
  }

  private combine(isAnd: boolean, a: BitFunction, b: BitFunction): BitFunction {
    if (a > b) return this.combine(isAnd, b, a);
    if (a === b || a <= TRUE) return (a === TRUE) === isAnd ? b : a;
    const key = 2 * (a * 2 * BIT_LIMITS.nodes + b) + Number(isAnd);
    let result = this.combined.get(key);
    if (result === undefined) {
      const level = Math.min(this.nodes.entry(a, 0), this.nodes.entry(b, 0));
      const half = (bit: number): BitFunction =>
        this.combine(isAnd, this.given(a, level, bit), this.given(b, level, bit));
      this.combined.set(key, (result = this.node(level, half(0), half(1))));
    }
    return result;
  }
}

const CONSTANT = /^\\?(true|false)$/;

function variablesIn(formula: string): string[] {
  return (formula.match(/[^\s!&|()]+/g) ?? []).filter((name) => !CONSTANT.test(name));
}
