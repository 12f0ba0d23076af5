import { EPSILON } from '../../core/automaton/alphabet';
import { distinctNames } from '../../core/automaton/names';
import { forEachTransition, hasEpsilon, type Nfa } from '../../core/automaton/nfa';
import { removeEpsilon } from '../../core/automaton/remove-epsilon';
import { TransitionList } from '../../core/automaton/transitions';
import { sortedSet } from '../../core/collections/grouping';
import { UnsupportedError } from '../../core/errors';
import { quoted } from '../../text/english';
import { showLetter } from '../notation/letters';

/** A file's text, and what had to be changed to make it. */
export interface ExportedFile {
  readonly text: string;
  readonly notes: readonly string[];
}

/** What a format can hold. */
export interface Needs {
  readonly format: string;
  readonly noEpsilon?: boolean;
  readonly oneInitial?: boolean;
  /** Whether a reader would supply an initial state where there is none. */
  readonly someInitial?: boolean;
  readonly names?: RegExp;
  readonly letters?: { readonly pattern: RegExp; readonly rule: string };
}

/** Changes an automaton to fit a format, but never its language. So a letter that doesn't fit is refused. */
export function fitted(
  input: Nfa,
  { format, noEpsilon, oneInitial, someInitial, names, letters }: Needs,
): { nfa: Nfa; notes: string[] } {
  const used = sortedSet(input.transitions.letter).flatMap((letter) => input.alphabet[letter]);
  const misfit = letters && used.find((letter) => !letters.pattern.test(letter));
  if (misfit !== undefined)
    throw new UnsupportedError(`${format} can’t hold the letter ${quoted(showLetter(misfit))}: ${letters?.rule}.`);

  const notes: string[] = [];
  let nfa = input;
  if (oneInitial ? nfa.initial.length !== 1 : someInitial && nfa.initial.length === 0) {
    nfa = withNewStart(nfa);
    const need = oneInitial ? 'has exactly one' : 'needs an';
    notes.push(`${format} ${need} initial state, so a new one was added. The language is the same.`);
  }
  if (noEpsilon && hasEpsilon(nfa)) {
    if (hasEpsilon(input))
      notes.push(`${format} has no ε-transitions, so they were removed. The language is the same.`);
    nfa = removeEpsilon(nfa);
  }
  if (names && !nfa.names.every((name) => names.test(name))) {
    nfa = { ...nfa, names: nfa.names.map((_, state) => `q${state}`) };
    notes.push(`${format} can’t hold some of the names, so the states are called q0, q1 and so on.`);
  }
  return { nfa, notes };
}

function withNewStart(nfa: Nfa): Nfa {
  const start = nfa.names.length;
  const transitions = new TransitionList();
  forEachTransition(nfa, (from, letter, to) => transitions.add(from, letter, to));
  for (const state of nfa.initial) transitions.add(start, EPSILON, state);
  return {
    alphabet: nfa.alphabet,
    names: distinctNames([...nfa.names, 'start']),
    initial: [start],
    final: nfa.final,
    transitions: transitions.build(start + 1, nfa.alphabet),
  };
}
