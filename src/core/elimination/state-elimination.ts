import type { Letter } from '../automaton/alphabet';
import { arrowsOf } from '../automaton/arrows';
import { writtenLetters, type WrittenLetter } from '../automaton/named';
import { sizeOf, statesOf, type Nfa } from '../automaton/nfa';
import type { State } from '../automaton/transitions';
import { sortedSet } from '../collections/grouping';
import { enforceLimit, LIMITS } from '../limits';
import { InputError, UnsupportedError } from '../errors';
import { trim } from '../reduce/trim';
import { Algebra } from '../regex/algebra';
import { charSet, isOneCharacter, singleChar } from '../regex/char-set';
import { EMPTY_SET, EMPTY_WORD, writtenOut } from '../regex/compose';
import { fold, type Expression, type Regex } from '../regex/expression';
import { spellLetterForAnyReader } from '../regex/print';
import type { Algorithm, Watch } from '../trace';
import { expressionRules } from './factoring';
import { LabelledGraph, type ExpressionArrow } from './labelled-graph';
import { COUNTING, promisingOrders } from './orders';

/** The arrows at one moment. With n states, the new initial state is n, and the new final state n + 1. */
type Arrows = readonly ExpressionArrow<Expression>[];

export type EliminationEvent =
  | { readonly kind: 'start' }
  | { readonly kind: 'frame'; readonly arrows: Arrows }
  /** `weights` are those of the states that are left, this one among them. */
  | {
      readonly kind: 'choose';
      readonly state: State;
      readonly isAsked: boolean;
      readonly weights: readonly (readonly [State, number])[];
    }
  | {
      readonly kind: 'path';
      readonly state: State;
      readonly from: State;
      readonly to: State;
      readonly label: Expression;
    }
  | { readonly kind: 'remove'; readonly state: State }
  | { readonly kind: 'done'; readonly regex: Regex };

/** The subject is the input without its useless states. */
export const STATE_ELIMINATION: Algorithm<{ nfa: Nfa; isTrimmed: boolean }, EliminationEvent> = {
  name: 'state-elimination',
};

/** Expressions that are larger than this are not worth watching grow. */
const MOST_LETTERS_WATCHED = 400;

/**
 * A textbook expression for the automaton's language (Brzozowski and McCluskey). The states in `asked` go first, and the
 * others in the best order that a search finds. Invariant: the labels of the paths from a new first state to a new last
 * one spell the language. A state goes once each way in, round its loop and out is an arrow of its own. With 0 a 1,
 * 1 b 1, 1 c 2, from 0 to 2, the arrow ab*c takes the place of 1.
 */
export function eliminateStates(input: Nfa, asked: readonly string[] = [], watch?: Watch): Regex {
  const unknown = asked.find((name) => !input.names.includes(name));
  if (unknown !== undefined)
    throw new InputError(`The order has the state “${unknown}”, but the automaton has no such state.`);
  const { nfa } = trim(input);
  enforceLimit('eliminatedStates', nfa.names.length);
  const algebra = new Algebra();
  const arrows = arrowsWithEnds(nfa, algebra);
  const graphOf = (): LabelledGraph<Expression> =>
    new LabelledGraph(nfa.names.length + 2, arrows, expressionRules(algebra));

  const first = [...new Set(asked)].map((name) => nfa.names.indexOf(name)).filter((state) => state >= 0);
  const opened = graphOf();
  if (lettersAfter(opened, first) === Infinity) enforceLimit('eliminatedLetters', Infinity);
  const counts = opened.arrows().map((arrow) => ({ ...arrow, label: algebra.lettersIn(arrow.label) }));
  let best = { order: first, letters: Infinity };
  for (const rest of promisingOrders(
    new LabelledGraph(nfa.names.length + 2, counts, COUNTING),
    statesOf(nfa).filter((state) => !first.includes(state)),
  )) {
    const letters = lettersAfter(opened.copy(), rest);
    if (letters < best.letters) best = { order: [...first, ...rest], letters };
  }
  enforceLimit('eliminatedLetters', best.letters);

  const trace =
    best.letters <= MOST_LETTERS_WATCHED ? watch?.(STATE_ELIMINATION, { nfa, isTrimmed: nfa !== input }) : undefined;
  const graph = graphOf();
  trace?.({ kind: 'start' });
  trace?.({ kind: 'frame', arrows: graph.arrows() });
  best.order.forEach((state, done) => {
    trace?.({
      kind: 'choose',
      state,
      isAsked: done < first.length,
      weights: sortedSet(best.order.slice(done)).map((other) => [other, graph.weightOf(other)]),
    });
    graph.eliminate(
      state,
      trace && ((from, to) => trace({ kind: 'path', state, from, to, label: graph.labelOf(from, to) ?? EMPTY_SET })),
    );
    trace?.({ kind: 'remove', state });
  });
  const tree = writtenOut(graph.labelOf(nfa.names.length, nfa.names.length + 1) ?? EMPTY_SET);
  enforceLimit(
    'nesting',
    fold<number>(tree, (_, depths) => depths.reduce((most, depth) => Math.max(most, depth + 1), 0)),
  );
  const regex: Regex = {
    tree,
    syntax: 'textbook',
    universe: charSet(input.alphabet.flat().filter(isOneCharacter).flatMap(singleChar)),
    longLetters: input.alphabet.flat().filter((letter) => !isOneCharacter(letter)),
  };
  trace?.({ kind: 'done', regex });
  return regex;
}

/** Beyond this many letters on the way, no simplification will bring the result within the limit. */
const HOPELESS = 10 * LIMITS.eliminatedLetters;

function lettersAfter(graph: LabelledGraph<Expression>, order: readonly State[]): number {
  for (const state of order) {
    if (graph.letters + graph.weightOf(state) > HOPELESS) return Infinity;
    graph.eliminate(state);
  }
  return graph.letters;
}

function arrowsWithEnds(nfa: Nfa, algebra: Algebra): Arrows {
  enforceLimit('eliminatedLetters', sizeOf(nfa).transitions / 10);
  const atomOf = (written: WrittenLetter): Expression => {
    if (written === null) return EMPTY_WORD;
    if (!isOneCharacter(written))
      throw new UnsupportedError(
        `Each letter of an expression is one character, so the letter “${written}” can’t be written in one.`,
      );
    return algebra.atom({ chars: singleChar(written), text: spellLetterForAnyReader(written) });
  };
  const labelOf = (letters: readonly Letter[]): Expression =>
    algebra.sum(letters.flatMap((letter) => writtenLetters(nfa.alphabet, letter)).map(atomOf));
  // Sums list their options in the order in which these were made.
  labelOf(sortedSet(nfa.transitions.letter));
  const [start, end] = [nfa.names.length, nfa.names.length + 1];
  return [
    ...arrowsOf(nfa).map(({ from, to, letters }) => ({ from, to, label: labelOf(letters) })),
    ...nfa.initial.map((to) => ({ from: start, to, label: EMPTY_WORD })),
    ...nfa.final.map((from) => ({ from, to: end, label: EMPTY_WORD })),
  ];
}
