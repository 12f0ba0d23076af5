import { InputError, type Span } from './errors';

export const LIMITS = {
  nesting: 1_000,
  positions: 100_000,
  transitions: 5_000_000,
  subsets: 1_000_000,
  preorderStates: 40_000,
  subsetMembers: 150_000_000,
  productStates: 1_000_000,
  eliminatedStates: 2_000,
  eliminatedLetters: 20_000,
  derivedLetters: 2_000,
  derivedNesting: 200,
  derivatives: 20_000,
  residuals: 2_000,
} as const;

const shown = (limit: keyof typeof LIMITS): string => LIMITS[limit].toLocaleString('en-US');

export class LimitError extends InputError {
  override readonly code = 'limit';
}

/** Makes a check that throws a `LimitError` with the limit's own message. */
export function limitCheck<Name extends string>(
  limits: Readonly<Record<Name, number>>,
  refusals: Readonly<Record<Name, string>>,
): (limit: Name, amount: number, span?: Span) => void {
  return (limit, amount, span) => {
    if (amount > limits[limit]) throw new LimitError(refusals[limit], span);
  };
}

export const enforceLimit = limitCheck(LIMITS, {
  nesting: `The expression passes the limit of ${shown('nesting')} levels of nesting here.`,
  positions: `Written out, the expression passes the limit of ${shown('positions')} positions.`,
  transitions: `The automaton passes the limit of ${LIMITS.transitions / 1e6} million transitions.`,
  preorderStates: `Preorders are found for at most ${shown('preorderStates')} states. Merge equivalent states first.`,
  subsetMembers: `The subsets pass the limit of ${LIMITS.subsetMembers / 1e6} million members in all.`,
  productStates: `The product passes the limit of ${LIMITS.productStates / 1e6} million states. Reduce the two automata first.`,
  eliminatedStates: `State elimination takes at most ${shown('eliminatedStates')} states. Shrink the automaton first.`,
  eliminatedLetters: `The expression would pass the limit of ${shown('eliminatedLetters')} letters. Shrink the automaton first.`,
  derivedLetters: `Derivatives are found for at most ${shown('derivedLetters')} letters. Use the subset construction instead.`,
  derivedNesting: `Derivatives are found for at most ${shown('derivedNesting')} levels of nesting. Use the subset construction instead.`,
  derivatives: `The expression has more derivatives than the limit of ${shown('derivatives')}. Use the subset construction instead.`,
  residuals: `The minimal DFA has more states than this step’s limit of ${shown('residuals')}.`,
  subsets: `The subset construction passes the limit of ${LIMITS.subsets / 1e6} million states.`,
});

/** Gives nothing if the work passes a limit. */
export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
