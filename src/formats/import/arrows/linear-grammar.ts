import { distinctNames } from '../../../core/automaton/names';
import { InputError, UnsupportedError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import type { AutomatonReading } from '../common/source';
import type { TextBuilder } from '../common/text-builder';
import { readDiagram, type DiagramArrow } from './diagram';

export type GrammarSymbol = { readonly variable: string } | { readonly letter: string };

export interface Production {
  /** Several symbols only in a grammar that is not context-free. */
  readonly left: string | readonly string[];
  readonly right: readonly GrammarSymbol[];
  /** As it is quoted in a message. */
  readonly text: string;
  readonly span: Span;
}

/**
 * The automaton of a right- or left-linear grammar, with a state for each variable. A → wB is a path from A to B, and
 * A → Bw one from B to A. A → w needs one more state: the final one of a right-linear grammar, or the initial one of a
 * left-linear grammar. Any other grammar is refused.
 */
export function automatonOfGrammar(
  productions: readonly Production[],
  defined: readonly string[],
  start: string,
  builder: TextBuilder,
): AutomatonReading {
  const isLeft = isLeftLinear(productions);
  const variablesOf = ({ right }: Production): string[] =>
    right.flatMap((symbol) => ('variable' in symbol ? symbol.variable : []));
  const variables = [...new Set([start, ...defined, ...productions.flatMap(variablesOf)])];
  const isDefined = new Set(defined);
  const missing = variables.find((variable) => !isDefined.has(variable));
  if (missing !== undefined)
    builder.suspect(
      `Reading ${missing} as a variable, but it has no production, so it gives no word.`,
      builder.offer('Read it as a letter', 'literal'),
    );

  const names = distinctNames([
    ...variables.map((variable) => variable.replace(/^[<⟨](.+)[>⟩]$/, '$1')),
    isLeft ? 'start' : 'end',
  ]);
  const outer = '';
  const ends = new Set(productions.filter(({ right }) => right.length === 0).map(({ left }) => left));
  const arrows = productions.flatMap((production): DiagramArrow | [] => {
    const { left, right, span } = production;
    const [own, [other = outer]] = [String(left), variablesOf(production)];
    const word = right.flatMap((symbol) => ('letter' in symbol ? symbol.letter : []));
    return right.length === 0 ? [] : { from: isLeft ? other : own, to: isLeft ? own : other, ways: [word], span };
  });
  const ids = arrows.some(({ from, to }) => from === outer || to === outer) ? [...variables, outer] : variables;
  const states = ids.map((id, index) => {
    const [isStart, isEnd] = [id === start, id === outer || ends.has(id)];
    return { id, name: names[index], isInitial: isLeft ? isEnd : isStart, isFinal: isLeft ? isStart : isEnd };
  });
  if (isLeft) builder.note(`The grammar is left-linear, so its start symbol ${start} is the final state.`);
  return readDiagram(states, arrows, builder);
}

function isLeftLinear(productions: readonly Production[]): boolean {
  const refuse = (kind: string, reason: string, { span }: Production): InputError =>
    new UnsupportedError(
      `This is a grammar, but not a regular one. It is a ${kind} grammar: ${reason}. Only right- and left-linear grammars can be opened.`,
      span,
    );
  const withContext = productions.find(({ left }) => typeof left !== 'string');
  if (withContext)
    throw refuse(
      'context-sensitive or unrestricted',
      `${quoted(withContext.text)} has several symbols on its left`,
      withContext,
    );

  const isLinearTo =
    (side: 'right' | 'left') =>
    ({ right }: Production): boolean =>
      right.every((symbol, index) => 'letter' in symbol || index === (side === 'left' ? 0 : right.length - 1));
  const neither = productions.find((production) => !isLinearTo('right')(production) && !isLinearTo('left')(production));
  if (neither) {
    const count = neither.right.filter((symbol) => 'variable' in symbol).length;
    throw refuse(
      'context-free',
      `${quoted(neither.text)} has ${count > 1 ? 'several variables on its right' : 'a variable between letters'}`,
      neither,
    );
  }
  const [left, right] = (['right', 'left'] as const).map((side) =>
    productions.find((production) => !isLinearTo(side)(production)),
  );
  if (left && right)
    throw refuse(
      'linear context-free',
      `${quoted(right.text)} is right-linear, but ${quoted(left.text)} is left-linear`,
      left,
    );
  return left !== undefined;
}
