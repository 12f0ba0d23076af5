import fc from 'fast-check';
import { fromNamed } from '../../src/core/automaton/named';
import { nfaToJson } from '../../src/formats/export/json';
import { readAny } from '../../src/formats/import';
import { readNfaText } from '../../src/formats/import/written/nfa';
import { runPipeline } from '../../src/pipeline/run';
import { needsSecond } from '../../src/pipeline/plan';
import { secondAutomaton } from '../../src/pipeline/second-input';

// A "plain" automaton is the JSON form: names, written letters, and null for ε. The definitions work on that.

export const plain = nfaToJson;

export const build = fromNamed;

/** An automaton as text, with ; for line ends. */
export const automaton = (text) => readNfaText(text.replaceAll(';', '\n')).nfa;

/** For the steps that take a second input, unless a test has its own. */
export const SECOND = '(a+b)*ab';

/** The result of steps on an automaton, or on the text of an automaton or expression. */
export const after = (input, steps, syntax) => machineAfter(input, steps, syntax).nfa;

export function machineAfter(input, steps = [], syntax = 'auto', options = {}) {
  const value = typeof input === 'string' ? readAny(input, { syntax }).value : { kind: 'automaton', nfa: input };
  const { stages, failure } = runPipeline(value, steps, {
    second: needsSecond(steps) ? secondAutomaton(readAny(SECOND).value) : undefined,
    ...options,
  });
  if (failure) throw new Error(failure.diagnostic.message);
  return stages.at(-1).value;
}

/** Incomplete automata, with any number of initial states, useless states and empty languages among them. */
export function automata({ most = 7, letters = ['a', 'b'], epsilon = false } = {}) {
  return fc.integer({ min: 1, max: most }).chain((count) => {
    const states = Array.from({ length: count }, (_, index) => `q${index}`);
    const state = fc.constantFrom(...states);
    const letter = fc.constantFrom(...letters, ...(epsilon ? [null] : []));
    return fc
      .record({
        initial: fc.oneof({ arbitrary: fc.constant(['q0']), weight: 2 }, fc.subarray(states)),
        final: fc.subarray(states),
        transitions: fc.array(fc.tuple(state, letter, state), { maxLength: 3 * count, size: 'max' }),
      })
      .map((parts) => build({ states, ...parts }));
  });
}

export function transitionSet(nfa) {
  return plain(nfa)
    .transitions.map(([p, a, q]) => `${p} ${a ?? 'ε'} ${q}`)
    .sort();
}
