import { determinize } from '../../core/automaton/determinize';
import { removeEpsilon } from '../../core/automaton/remove-epsilon';
import { reverse } from '../../core/automaton/reverse';
import { addSearchLoop } from '../../core/automaton/search-loop';
import { followAutomaton } from '../../core/construct/follow';
import { partialDerivativeAutomaton } from '../../core/construct/partial-derivative';
import { positionAutomaton } from '../../core/construct/position';
import { thompsonAutomaton } from '../../core/construct/thompson';
import { minimalDfa } from '../../core/reduce/equivalence/minimal-dfa';
import { trim } from '../../core/reduce/trim';
import { simplify } from '../../core/regex/simplify';
import { starNormalForm } from '../../core/regex/star-normal-form';
import { GOUVEIA_MOREIRA_REIS, ILIE_NAVARRO_YU } from './sources';
import { KEEP_DEAD_STATE, REPEAT_OPTION, type Step } from './step';

const REWRITING = { group: 'Simplify the expression' };
const CONSTRUCTION = { group: 'From expression to automaton' };
const BASIC = { group: 'Basics', takesEpsilon: true, keepsLanguage: true };
const DFA = { ...BASIC, group: 'Make it deterministic', options: [KEEP_DEAD_STATE] };

export const BASIC_STEPS: readonly Step[] = [
  {
    ...DFA,
    kind: 'transformation',
    name: 'determinize',
    title: 'Subset construction',
    summary: 'Turns an NFA into a DFA. Each new state is a set of old states.',
    aliases: 'determinise determinization powerset Rabin Scott convert NFA to DFA complete dead trap sink state',
    run: (nfa, { options, watch }) => determinize(nfa, { complete: options.has('complete') }, watch),
  },
  {
    ...DFA,
    kind: 'transformation',
    name: 'minimal-dfa',
    reduces: true,
    title: 'Minimal DFA',
    summary: 'Builds the DFA with the fewest states for the language.',
    aliases: 'minimise minimization minimum smallest DFA canonical',
    run: (nfa, { options, watch }) => minimalDfa(nfa, { complete: options.has('complete') }, watch),
  },
  {
    ...CONSTRUCTION,
    kind: 'construction',
    name: 'position',
    title: 'Position automaton',
    summary: 'Has one state for each letter of the expression, and one initial state.',
    aliases: 'Glushkov McNaughton Yamada Berry Sethi regex regular expression to NFA',
    source: `${ILIE_NAVARRO_YU}, section 7`,
    run: (regex, { watch }) => positionAutomaton(regex, watch),
  },
  {
    ...CONSTRUCTION,
    kind: 'construction',
    name: 'follow',
    title: 'Follow automaton',
    summary: 'Is like the position automaton, but positions share a state if the same positions can follow them.',
    aliases: 'Ilie Yu regex regular expression to NFA',
    source: `${GOUVEIA_MOREIRA_REIS}, section 3.2`,
    run: (regex, { watch }) => followAutomaton(regex, watch),
  },
  {
    ...CONSTRUCTION,
    kind: 'construction',
    name: 'partial-derivative',
    title: 'Partial derivative automaton',
    summary: 'Each state is an expression for what is still to be read.',
    aliases: 'Antimirov Mirkin equation regex regular expression to NFA',
    source: `${GOUVEIA_MOREIRA_REIS}, section 3.3`,
    run: (regex, { watch }) => partialDerivativeAutomaton(regex, watch),
  },
  {
    ...CONSTRUCTION,
    kind: 'construction',
    name: 'thompson',
    title: 'Thompson’s automaton',
    summary: 'Builds a small piece for each operator, and joins the pieces with ε-transitions.',
    aliases: 'construction epsilon lambda regex regular expression to NFA',
    run: (regex, { watch }) => thompsonAutomaton(regex, watch),
  },
  {
    ...REWRITING,
    kind: 'rewriting',
    name: 'simplify',
    title: 'Simplify',
    summary: 'Removes needless ε, ∅ and double stars from the expression.',
    aliases: 'simplification rewrite regex',
    source: `${GOUVEIA_MOREIRA_REIS}, section 2`,
    run: (regex, { watch }) => simplify(regex, watch),
  },
  {
    ...REWRITING,
    kind: 'rewriting',
    name: 'star-normal-form',
    title: 'Star normal form',
    summary: 'Removes needless ε and stars from inside each star.',
    aliases: 'SNF Brüggemann Klein rewrite regex',
    source: `${GOUVEIA_MOREIRA_REIS}, section 3.1`,
    run: (regex, { watch }) => starNormalForm(regex, watch),
  },
  {
    ...BASIC,
    kind: 'transformation',
    name: 'trim',
    isCertified: true,
    reduces: true,
    options: [REPEAT_OPTION],
    title: 'Trim',
    summary: 'Deletes the useless states: no accepted word passes through them.',
    aliases: 'trimming unreachable dead accessible coaccessible remove clean',
    run: (nfa, { watch }) => trim(nfa, watch).nfa,
  },
  {
    ...BASIC,
    kind: 'transformation',
    name: 'remove-epsilon',
    title: 'Remove ε-transitions',
    summary: 'Replaces the ε-transitions by transitions that read a letter.',
    aliases: 'epsilon lambda closure removal elimination empty moves',
    run: (nfa, { watch }) => removeEpsilon(nfa, watch),
  },
  {
    ...BASIC,
    kind: 'transformation',
    name: 'reverse',
    title: 'Reverse',
    summary: 'Reverses every arrow, so that the words are accepted backwards.',
    aliases: 'reversal mirror transpose',
    keepsLanguage: false,
    run: (nfa, { watch }) => reverse(nfa, watch),
  },
  {
    ...BASIC,
    kind: 'transformation',
    name: 'search-loop',
    title: 'Search loop',
    summary: 'Adds a loop to the initial state, so that a match can start anywhere in a text.',
    aliases: 'pattern matching grep',
    source: `${ILIE_NAVARRO_YU}, section 9`,
    keepsLanguage: false,
    run: (nfa, { watch }) => addSearchLoop(nfa, watch),
  },
];
