import { lettersOf, type Letter } from '../automaton/alphabet';
import type { Done, Nfa } from '../automaton/nfa';
import { TransitionList, type State } from '../automaton/transitions';
import { enforceLimit, LimitError } from '../limits';
import { Algebra } from '../regex/algebra';
import { atomLetters } from '../regex/atom-letters';
import { EMPTY_SET, EMPTY_WORD, flattened } from '../regex/compose';
import { atomsOf, fold, type Expression, type Regex } from '../regex/expression';
import type { Algorithm, Watch } from '../trace';

/** The derivative of a state by a letter. There is no `to` if it is ∅, and no dead state is wanted. */
export interface DerivativeMove {
  readonly kind: 'move';
  readonly from: State;
  readonly letter: Letter;
  readonly to?: State;
  readonly isNew: boolean;
}

export type BrzozowskiEvent =
  | { readonly kind: 'start' | 'first' }
  | DerivativeMove
  /** An expression that is too long to show is left out. */
  | (Done & { readonly expressions: readonly (Expression | undefined)[] });

export const DERIVATIVE: Algorithm<{ regex: Regex }, BrzozowskiEvent> = { name: 'derivative' };

const MOST_WORK = 20_000_000;
const MOST_LETTERS_SHOWN = 200;

/** Brzozowski's DFA. Sums are compared as sets, which is what makes the derivatives finitely many. */
export function derivativeAutomaton(regex: Regex, { complete }: { readonly complete: boolean }, watch?: Watch): Nfa {
  const atoms = atomsOf(regex.tree);
  enforceLimit('derivedLetters', atoms.length);
  enforceLimit(
    'derivedNesting',
    fold<number>(regex.tree, (_, depths) => 1 + Math.max(-1, ...depths), flattened),
  );
  const trace = watch?.(DERIVATIVE, { regex });
  trace?.({ kind: 'start' });
  const algebra = new Algebra();
  const { alphabet, letters } = atomLetters(atoms, regex.universe, regex.longLetters);
  const matches = new Map(atoms.map((atom, index) => [algebra.atom(atom), letters[index]]));
  const derivers = alphabet.map((_, letter) =>
    deriver(algebra, (atom) => matches.get(atom)?.includes(letter) === true),
  );

  const whole = algebra.of(regex.tree);
  const states = new Map<Expression, State>([[whole, 0]]);
  const transitions = new TransitionList();
  trace?.({ kind: 'first' });
  for (const [expression, from] of states) {
    for (const letter of lettersOf(alphabet)) {
      const next = derivers[letter](expression);
      const known = states.size;
      const to = next === EMPTY_SET && !complete ? undefined : (states.get(next) ?? known);
      if (to !== undefined) {
        states.set(next, to);
        transitions.add(from, letter, to);
      }
      trace?.({ kind: 'move', from, letter, to, isNew: to === known });
    }
    enforceLimit('derivatives', states.size);
    if (algebra.work > MOST_WORK)
      throw new LimitError(
        `The derivatives pass the limit of ${MOST_WORK / 1e6} million symbols in all. Use the subset construction instead.`,
      );
  }

  const expressions = [...states.keys()];
  const result: Nfa = {
    alphabet,
    names: expressions.map((_, state) => `q${state}`),
    initial: [0],
    final: expressions.flatMap((expression, state) => (algebra.acceptsEmptyWord(expression) ? state : [])),
    transitions: transitions.build(states.size, alphabet),
  };
  trace?.({
    kind: 'done',
    result,
    expressions: expressions.map((one) => (algebra.lettersIn(one) <= MOST_LETTERS_SHOWN ? one : undefined)),
  });
  return result;
}

/** Gives the derivative by one letter. It recurses only as deep as the expression is nested. */
function deriver(algebra: Algebra, matches: (atom: Expression) => boolean): (node: Expression) => Expression {
  const known = new Map<Expression, Expression>();
  const derive = (node: Expression): Expression => {
    const result = known.get(node) ?? deriveAnew(node);
    known.set(node, result);
    return result;
  };
  const deriveAnew = (node: Expression): Expression => {
    if (node.kind === 'union') return algebra.sum(node.parts.map(derive));
    if (node.kind === 'star') return algebra.product([derive(node.body), node]);
    if (node.kind !== 'concat') return matches(node) ? EMPTY_WORD : EMPTY_SET;
    const options: Expression[] = [];
    for (const [index, factor] of node.parts.entries()) {
      const head = derive(factor);
      if (head !== EMPTY_SET) options.push(algebra.product([head, ...node.parts.slice(index + 1)]));
      if (!algebra.acceptsEmptyWord(factor)) break;
    }
    return algebra.sum(options);
  };
  return derive;
}
