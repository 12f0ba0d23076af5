// All that the library takes and gives is plain data: it can be cloned, posted and stored, and shares nothing with Quotient.

/** A letter is a string of one or more characters. `null` is ε. */
export type Letter = string | null;

export interface Automaton {
  readonly kind: 'nfa';
  readonly states: readonly string[];
  readonly initial: readonly string[];
  readonly final: readonly string[];
  readonly transitions: readonly (readonly [from: string, letter: Letter, to: string])[];
}

/** Its stack holds one symbol, or none, which is `null`. */
export interface PushdownAutomaton {
  readonly kind: 'pushdown';
  readonly states: readonly string[];
  readonly stackSymbols: readonly string[];
  readonly initial: readonly (readonly [state: string, stack: string | null])[];
  readonly final: readonly (readonly [state: string, stack: string | null])[];
  readonly transitions: readonly (readonly [
    from: string,
    letter: Letter,
    pop: string | null,
    push: string | null,
    to: string,
  ])[];
}

export interface RegularExpression {
  readonly kind: 'expression';
  readonly text: string;
  readonly syntax: 'textbook' | 'programmer';
}

export interface ReadOptions {
  readonly syntax?: 'auto' | 'textbook' | 'programmer';
  /** Other readings of the text, as `--read` takes them. */
  readonly read?: readonly string[];
  /** By default, the letters that the inputs use. */
  readonly alphabet?: readonly string[];
  /** Which automaton of a file that has several, counted from 1. */
  readonly automaton?: number;
}

export interface RunOptions extends ReadOptions {
  readonly steps?: readonly string[];
  /** The second input, for steps such as `intersect`. */
  readonly with?: string;
  readonly seed?: number;
  /** Whether to check that the steps kept the language. */
  readonly check?: boolean;
  /** The words that `approximate` counts. */
  readonly words?: readonly string[];
}

/** How a text was read. `suspect` is there if its author may have meant another language. */
export interface ReadNotes {
  readonly notes: readonly string[];
  readonly suspect?: true;
}

export interface Parsed extends ReadNotes {
  readonly value: Automaton | RegularExpression;
}

export interface AutomatonStage {
  readonly step: string;
  readonly states: number;
  readonly transitions: number;
  readonly stackSymbols?: number;
  /** For `exact`: accepted words, each as a prefix and a suffix, that all need states of their own. */
  readonly foolingSet?: readonly (readonly [prefix: readonly string[], suffix: readonly string[]])[];
  readonly ms: number;
}

export interface ExpressionStage {
  readonly step: string;
  readonly expression: string;
  readonly size: number;
  readonly alph: number;
  readonly rpn: number;
  readonly reduced: boolean;
  readonly starNormalForm: boolean;
  readonly ms: number;
}

export interface RunReport extends ReadNotes {
  readonly input: string;
  readonly stages: readonly (AutomatonStage | ExpressionStage)[];
  readonly automaton: Automaton | PushdownAutomaton;
  /** With `check`: whether the result has the language of the first automaton, or of the last stage that changes it on purpose. */
  readonly verdict?: 'same' | 'different' | 'undecided';
  readonly provedBy?: 'comparison' | 'certificates';
  /** The step whose evidence the checker refused, and why. The verdict then rests on a comparison alone. */
  readonly failedCertificate?: { readonly step: string; readonly reason: string };
  /** For `different`, a shortest word that shows it. */
  readonly word?: readonly string[];
}

/** `word` is a shortest one that only one of the two accepts. */
export type ComparisonReport = ReadNotes &
  (
    | { readonly kind: 'same' | 'undecided' }
    | { readonly kind: 'different'; readonly word: readonly string[]; readonly acceptedBy: 'first' | 'second' }
  );

/** A shortest word of a region, `null` if it has none, or `'undecided'`. */
export type RegionWord = readonly string[] | null | 'undecided';

export interface RelationReport extends ReadNotes {
  readonly kind: 'equal' | 'first-inside' | 'second-inside' | 'disjoint' | 'overlapping' | 'undecided';
  readonly onlyFirst: RegionWord;
  readonly both: RegionWord;
  readonly onlySecond: RegionWord;
  readonly neither: RegionWord;
}

/** `right` compares how states go on, and `left` how they are reached. */
export type Direction = 'right' | 'left';

/** What every reduction gives. */
export interface Reduced {
  readonly automaton: Automaton;
  /** Each old state with its new one, or with `null` if it was removed. A search that builds other states has no map. */
  readonly map: readonly (readonly [before: string, after: string | null])[] | null;
  /** No automaton for the language has fewer states than this. Only `fewestStates` proves such a bound. */
  readonly lowerBound: number | null;
}

export type WriteFormat =
  | 'nfa'
  | 'markdown'
  | 'csv'
  | 'latex'
  | 'grammar'
  | 'mermaid'
  | 'dot'
  | 'jff'
  | 'mata'
  | 'vtf'
  | 'timbuk'
  | 'ba'
  | 'fado'
  | 'json'
  | 'svg'
  | 'tikz'
  | 'tikz-editable';

export interface WrittenText {
  readonly text: string;
  /** What had to be converted to fit the format. */
  readonly notes: readonly string[];
}
