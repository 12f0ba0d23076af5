import type { Alphabet } from '../../core/automaton/alphabet';
import type { Nfa } from '../../core/automaton/nfa';
import type { CutWord } from '../../core/language/fooling-set';
import type { Word } from '../../core/language/words';
import type { Pushdown } from '../../core/pushdown/pushdown';
import type { Regex } from '../../core/regex/expression';
import type { Watch } from '../../core/trace';

export interface StageEvidence {
  /** A word that the stage accepts, and the one before did not. */
  readonly gained?: Word;
  /** Shows that no NFA for the language has fewer states than it has words. */
  readonly foolingSet?: readonly CutWord[];
}

export interface StepContext {
  readonly options: ReadonlySet<string>;
  /** The option with this name, which has a number. */
  readonly valueOf: (name: string) => number;
  /** The user's own words, in the letters of an alphabet. */
  readonly wordsIn?: (alphabet: Alphabet) => readonly Word[];
  readonly seed: number;
  readonly watch?: Watch;
  /** The second input, as an automaton. */
  readonly second: () => Nfa;
  /** Says something about the result that its size doesn't. */
  readonly remark: (sentence: string, evidence?: StageEvidence) => void;
  /** Tells what share of a long search is done. */
  readonly progress?: (share: number) => void;
}

export interface StepOption {
  readonly name: string;
  readonly title: string;
  /** The page offers it only on the card in view. */
  readonly isMinor?: boolean;
  /** It makes no difference on a smaller input, so the page doesn't offer it there. */
  readonly fromStates?: number;
  /** For an option such as `order=q1/q0`. */
  readonly listsStates?: boolean;
  /** For an option such as `keep=0.3`. */
  readonly number?: { readonly usual: number; readonly least: number; readonly most: number };
}

interface Description {
  /** As written in links and on the command line. It never changes. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Other words that people search for it by. */
  readonly aliases?: string;
  /** Whether its purpose is a smaller automaton. */
  readonly reduces?: boolean;
  /** Whether it hands over an `Inference` for each of its moves. Otherwise only a comparison can prove its result. */
  readonly isCertified?: boolean;
  /** The heading that it has in the menu. */
  readonly group: string;
  /** Where it is published. */
  readonly source?: string;
  readonly takesSecond?: boolean;
  /** Whether unused letters change its result. With the option `complete`, they always do. */
  readonly usesAlphabet?: boolean;
  readonly isSeeded?: boolean;
  readonly readsWords?: boolean;
  readonly options?: readonly StepOption[];
}

/** Takes an expression and gives an expression for the same language. */
export interface Rewriting extends Description {
  readonly kind: 'rewriting';
  readonly run: (regex: Regex, context: StepContext) => Regex;
}

/** Takes an expression and gives an automaton for the same language. */
export interface Construction extends Description {
  readonly kind: 'construction';
  readonly run: (regex: Regex, context: StepContext) => Nfa;
}

interface AutomatonStep extends Description {
  readonly takesEpsilon: boolean;
  /** An NFA gets the subset construction first. */
  readonly needsDfa?: boolean;
  readonly keepsLanguage: boolean;
}

/** Takes an NFA and gives an NFA. */
export interface Transformation extends AutomatonStep {
  readonly kind: 'transformation';
  readonly run: (nfa: Nfa, context: StepContext) => Nfa;
}

/** Takes an NFA and gives a pushdown automaton. */
export interface FoldingStep extends AutomatonStep {
  readonly kind: 'folding';
  readonly run: (nfa: Nfa, context: StepContext) => Pushdown;
}

/** Takes a pushdown automaton and gives an NFA. */
export interface UnfoldingStep extends AutomatonStep {
  readonly kind: 'unfolding';
  readonly run: (pushdown: Pushdown, context: StepContext) => Nfa;
}

/** Takes an NFA and gives an expression. */
export interface EliminationStep extends AutomatonStep {
  readonly kind: 'elimination';
  readonly run: (nfa: Nfa, context: StepContext) => Regex;
}

export type Step = Rewriting | Construction | Transformation | FoldingStep | UnfoldingStep | EliminationStep;

export const KEEP_DEAD_STATE: StepOption = { name: 'complete', title: 'Keep the dead state' };

export function givesExpression(step: Step | undefined): boolean {
  return step?.kind === 'rewriting' || step?.kind === 'elimination';
}

/** The names in an option such as `order=q1/q0`. Each is written as in an address, so that it has no , : or /. */
export function statesInOption(options: Iterable<string>, name: string): string[] {
  const [, list = ''] = [...options].findLast((option) => option.split('=')[0].trim() === name)?.split('=') ?? [];
  return list
    .split('/')
    .flatMap(
      (written) =>
        new URLSearchParams(`name=${written.trim().replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('name') || [],
    );
}

export function stateListOption(name: string, states: readonly string[]): string {
  return `${name}=${states.map((state) => encodeURIComponent(state.replace(/\p{Surrogate}/gu, '\ufffd'))).join('/')}`;
}

export function takesExpression(step: Step): step is Rewriting | Construction {
  return step.kind === 'rewriting' || step.kind === 'construction';
}

export const REPEAT_OPTION: StepOption = { name: 'repeat', title: 'Repeat until nothing changes', isMinor: true };
