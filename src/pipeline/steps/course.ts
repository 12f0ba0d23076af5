import type { Nfa } from '../../core/automaton/nfa';
import { removeEpsilon } from '../../core/automaton/remove-epsilon';
import { renameStates } from '../../core/automaton/rename';
import { complement } from '../../core/closure/complement';
import { searchForDifference } from '../../core/closure/difference-search';
import { product } from '../../core/closure/product';
import { concatenate, kleeneStar } from '../../core/closure/sequence';
import { derivativeAutomaton } from '../../core/construct/derivative';
import { eliminateStates } from '../../core/elimination/state-elimination';
import { withinLimits } from '../../core/limits';
import { brzozowski } from '../../core/minimise/brzozowski';
import { hopcroft } from '../../core/minimise/hopcroft';
import { moore } from '../../core/minimise/moore';
import { nerodeAutomaton } from '../../core/minimise/nerode';
import { residualAutomaton } from '../../core/minimise/residual';
import { tableFilling } from '../../core/minimise/table-filling';
import { type DfaOptions, minimiseBy } from '../../core/minimise/textbook';
import { shrink } from '../../core/reduce/shrink/shrink';
import { atomsOf, type Regex } from '../../core/regex/expression';
import { counted, formatCount } from '../../text/english';
import { comparisonInWords } from './remarks';
import { DELGADO_MORAIS, DENIS_LEMAY_TERLUTTE, HOPCROFT_KARP, MOORE_PAPER } from './sources';
import { KEEP_DEAD_STATE, statesInOption, type Step, type StepContext, type Transformation } from './step';

const STEP = { kind: 'transformation', takesEpsilon: true, keepsLanguage: true } as const;
const COMBINING = { ...STEP, group: 'Make another language', keepsLanguage: false } as const;
const BY_PRODUCT = { ...COMBINING, takesSecond: true, takesEpsilon: false } as const;
const MINIMISING = {
  ...STEP,
  group: 'Minimise a DFA, as in the textbooks',
  reduces: true,
  options: [KEEP_DEAD_STATE],
} as const;

const dfaOptions = ({ options }: StepContext): DfaOptions => ({ complete: options.has('complete') });

const TRANSFORMATIONS: readonly Transformation[] = [
  {
    ...MINIMISING,
    name: 'moore',
    title: 'Moore’s algorithm',
    needsDfa: true,
    summary: 'Splits the blocks round by round, by where each letter leads.',
    aliases: 'minimise minimization minimal DFA partition refinement k-equivalence',
    source: MOORE_PAPER,
    run: (dfa, context) => minimiseBy(moore, dfa, dfaOptions(context), context.watch),
  },
  {
    ...MINIMISING,
    name: 'table-filling',
    title: 'Table filling',
    needsDfa: true,
    summary: 'Marks each pair of states with a word that tells the two apart.',
    aliases: 'minimise minimization minimal DFA marking pairs distinguishable',
    run: (dfa, context) => minimiseBy(tableFilling, dfa, dfaOptions(context), context.watch),
  },
  {
    ...MINIMISING,
    name: 'hopcroft',
    title: 'Hopcroft’s algorithm',
    needsDfa: true,
    summary: 'Splits the blocks with a waiting list of splitters. It is the fastest method.',
    aliases: 'minimise minimization minimal DFA partition refinement',
    source: 'Hopcroft, “An n log n algorithm for minimizing states in a finite automaton”',
    run: (dfa, context) => minimiseBy(hopcroft, dfa, dfaOptions(context), context.watch),
  },
  {
    ...MINIMISING,
    name: 'brzozowski',
    title: 'Brzozowski’s algorithm',
    summary: 'Reverses the automaton and makes it deterministic, and then does both again.',
    aliases: 'minimise minimization minimal DFA double reversal',
    source: 'Brzozowski, “Canonical regular expressions and minimal state graphs for definite events”',
    run: (nfa, context) => brzozowski(nfa, dfaOptions(context), context.watch),
  },
  {
    ...MINIMISING,
    name: 'myhill-nerode',
    title: 'Myhill–Nerode table',
    group: 'Why it can’t be smaller',
    summary: 'Sorts the prefixes by the suffixes that complete them. Each class is a state of the minimal DFA.',
    aliases: 'minimal DFA equivalence classes observation table distinguishing',
    run: (nfa, context) => nerodeAutomaton(nfa, dfaOptions(context), context.watch),
  },
  {
    ...STEP,
    name: 'residual',
    title: 'Residual automaton',
    group: 'Why it can’t be smaller',
    reduces: true,
    summary: 'Starts from the minimal DFA, and drops each state that is a union of others.',
    aliases: 'RFSA canonical prime quotients',
    source: DENIS_LEMAY_TERLUTTE,
    run: (nfa, { watch }) => residualAutomaton(nfa, watch),
  },
  {
    ...COMBINING,
    name: 'complement',
    title: 'Complement',
    usesAlphabet: true,
    summary: 'Accepts exactly the words that were rejected.',
    aliases: 'closure negation not complementation',
    run: (nfa, { watch }) => complement(nfa, watch),
  },
  {
    ...BY_PRODUCT,
    name: 'intersect',
    title: 'Intersection',
    summary: 'Accepts the words that are also in a second language.',
    aliases: 'closure product cross and',
    run: (nfa, { second, watch }) => product(nfa, removeEpsilon(second()), 'intersect', watch),
  },
  {
    ...BY_PRODUCT,
    name: 'union',
    title: 'Union',
    summary: 'Accepts the words of a second language too.',
    aliases: 'closure product cross or',
    run: (nfa, { second, watch }) => product(nfa, removeEpsilon(second()), 'union', watch),
  },
  {
    ...BY_PRODUCT,
    name: 'difference',
    title: 'Difference',
    summary: 'Accepts only the words that are not in a second language.',
    aliases: 'closure product minus subtract without',
    run: (nfa, { second, watch }) => product(nfa, removeEpsilon(second()), 'difference', watch),
  },
  {
    ...COMBINING,
    name: 'concatenate',
    title: 'Concatenation',
    takesSecond: true,
    summary: 'Accepts a word of this language followed by a word of a second language.',
    aliases: 'closure sequence append',
    run: (nfa, { second, watch }) => concatenate(nfa, second(), watch),
  },
  {
    ...COMBINING,
    name: 'star',
    title: 'Star',
    summary: 'Accepts any number of the words, one after the other.',
    aliases: 'Kleene closure iteration repetition',
    run: (nfa, { watch }) => kleeneStar(nfa, watch),
  },
  {
    ...STEP,
    name: 'compare',
    title: 'Compare with a second language',
    group: 'Two languages',
    takesSecond: true,
    summary: 'Searches for a word that only one of two automata accepts. If there is none, that is a proof.',
    aliases: 'equal equality equivalence test same Hopcroft Karp congruence Venn inclusion',
    source: `${HOPCROFT_KARP}; Bonchi and Pous, “Checking NFA equivalence with bisimulations up to congruence”`,
    run: (nfa, { second, watch, remark }) => {
      remark(comparisonInWords(searchForDifference(nfa, second(), watch)));
      return nfa;
    },
  },
  {
    ...STEP,
    name: 'rename',
    title: 'Rename the states',
    group: 'Basics',
    summary: 'Calls the states A, B, C and so on, starting from the initial state.',
    aliases: 'relabel names number',
    options: [{ name: 'q', title: 'Use q0, q1, …' }],
    run: (nfa, { options, watch }) => renameStates(nfa, options.has('q') ? 'q' : undefined, watch),
  },
];

/** The steps of a course on regular languages. */
export const COURSE_STEPS: readonly Step[] = [
  ...TRANSFORMATIONS,
  {
    kind: 'elimination',
    takesEpsilon: true,
    keepsLanguage: true,
    name: 'to-expression',
    title: 'State elimination',
    group: 'From automaton to expression',
    summary: 'Turns the automaton into a regular expression, by taking out one state after another.',
    aliases: 'DFA NFA to regex regular expression GNFA removal Kleene convert',
    source: DELGADO_MORAIS,
    options: [{ name: 'order', title: 'Order', listsStates: true }],
    run: toExpression,
  },
  {
    kind: 'construction',
    name: 'derivative',
    title: 'Derivative automaton',
    group: 'From expression to automaton',
    summary: 'Builds a DFA directly. Each state is an expression for what is still to be read.',
    aliases: 'Brzozowski derivatives regex regular expression to DFA',
    source: 'Brzozowski, “Derivatives of Regular Expressions”',
    options: [KEEP_DEAD_STATE],
    run: (regex, context) => derivativeAutomaton(regex, dfaOptions(context), context.watch),
  },
];

/** With more states than this, finding out what else was possible would take longer than the step. */
const MOST_STATES_COMPARED = 100;

/** State elimination, with a remark on what the order costs and what `shrink` would save. */
function toExpression(nfa: Nfa, { options, watch, remark }: StepContext): Regex {
  const order = statesInOption(options, 'order');
  const regex = eliminateStates(nfa, order, watch);
  if (nfa.names.length > MOST_STATES_COMPARED) return regex;
  const letters = atomsOf(regex.tree).length;
  const lettersFrom = (other: () => Nfa): number =>
    withinLimits(() => atomsOf(eliminateStates(other()).tree).length) ?? Infinity;
  const [usual, shrunk] = [
    order.length > 0 ? lettersFrom(() => nfa) : letters,
    lettersFrom(() => shrink(removeEpsilon(nfa))),
  ];
  const byOrder =
    order.length > 0 && usual < Infinity
      ? `Your order gives ${counted(letters, 'letter')}, and the default order ${formatCount(usual)}. `
      : '';
  remark(
    byOrder +
      (shrunk < Math.min(usual, letters)
        ? `With the step Shrink first, ${counted(shrunk, 'letter')} would be enough.`
        : 'The step Shrink first would save no letter.'),
  );
  return regex;
}
