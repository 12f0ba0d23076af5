import { lettersOf, type Letter } from '../automaton/alphabet';
import type { Done, Nfa } from '../automaton/nfa';
import { TransitionList, type State } from '../automaton/transitions';
import { enforceLimit, LimitError } from '../limits';
import { Algebra, operandsOf } from '../regex/algebra';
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
/** Looking at a known tail takes far less time than making a symbol does. */
const VISITS_PER_SYMBOL = 4;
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
  const deriver = new Deriver(algebra, matches);

  const whole = algebra.of(regex.tree);
  const states = new Map<Expression, State>([[whole, 0]]);
  const transitions = new TransitionList();
  trace?.({ kind: 'first' });
  for (const [expression, from] of states) {
    for (const letter of lettersOf(alphabet)) {
      const next = deriver.derive(expression, letter);
      const known = states.size;
      const to = next === EMPTY_SET && !complete ? undefined : (states.get(next) ?? known);
      if (to !== undefined) {
        states.set(next, to);
        transitions.add(from, letter, to);
      }
      trace?.({ kind: 'move', from, letter, to, isNew: to === known });
    }
    enforceLimit('derivatives', states.size);
    if (algebra.work + deriver.visits / VISITS_PER_SYMBOL > MOST_WORK)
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

/** The factors of a product from some factor on. Products that end alike share these. */
interface Tail {
  readonly factor: Expression;
  readonly isSkippable: boolean;
  readonly rest?: Tail;
  readonly longer: Map<Expression, Tail>;
  /** For each letter, the derivative of the factor, times the rest. */
  readonly options: Expression[];
  /** The last sum that has taken in its options. */
  visitedBy?: readonly Expression[];
}

/**
 * Finds derivatives, and keeps them. The options of a sum often are tails of each other, as in (a?)ⁿ. Each tail is visited
 * once for the whole sum, so the work is linear in the number of different tails. It recurses only as deep as the nesting.
 */
class Deriver {
  visits = 0;
  private readonly known = new Map<Expression, Expression[]>();
  private readonly lastFactors = new Map<Expression, Tail>();
  private readonly tails = new Map<Expression, Tail | undefined>();

  constructor(
    private readonly algebra: Algebra,
    private readonly matches: ReadonlyMap<Expression, readonly Letter[]>,
  ) {}

  derive(node: Expression, letter: Letter): Expression {
    const known = this.known.get(node) ?? [];
    this.known.set(node, known);
    return (known[letter] ??= this.deriveAnew(node, letter));
  }

  private deriveAnew(node: Expression, letter: Letter): Expression {
    const { algebra } = this;
    if (node.kind === 'star') return algebra.product([this.derive(node.body, letter), node]);
    if (node.kind !== 'union' && node.kind !== 'concat')
      return this.matches.get(node)?.includes(letter) ? EMPTY_WORD : EMPTY_SET;
    const options: Expression[] = [];
    for (const part of operandsOf(node, 'union')) {
      this.visits++;
      if (part.kind === 'concat') this.addOptions(part, letter, options);
      else options.push(this.derive(part, letter));
    }
    return options.length === 0 ? EMPTY_SET : algebra.sum(options);
  }

  private addOptions(product: Expression, letter: Letter, options: Expression[]): void {
    for (let tail = this.tailOf(product); tail && tail.visitedBy !== options; tail = tail.rest) {
      this.visits++;
      const option = (tail.options[letter] ??= this.optionOf(tail, letter));
      tail.visitedBy = options;
      if (option !== EMPTY_SET) options.push(option);
      if (!tail.isSkippable) return;
    }
  }

  private optionOf({ factor, rest }: Tail, letter: Letter): Expression {
    const factors = [this.derive(factor, letter)];
    if (factors[0] === EMPTY_SET) return EMPTY_SET;
    for (let tail = rest; tail; tail = tail.rest) factors.push(tail.factor);
    return this.algebra.product(factors);
  }

  private tailOf(product: Expression): Tail | undefined {
    const whole =
      this.tails.get(product) ??
      operandsOf(product, 'concat').reduceRight<Tail | undefined>((rest, factor) => {
        const known = rest?.longer ?? this.lastFactors;
        const isSkippable = this.algebra.acceptsEmptyWord(factor);
        const tail = known.get(factor) ?? { factor, isSkippable, rest, longer: new Map(), options: [] };
        known.set(factor, tail);
        return tail;
      }, undefined);
    this.tails.set(product, whole);
    return whole;
  }
}
