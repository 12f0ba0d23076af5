import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isDeterministic } from '../../../src/core/automaton/properties';
import { isComplete } from '../../../src/core/closure/complete';
import { residualAutomaton } from '../../../src/core/minimise/residual';
import { after, automata, automaton, plain, transitionSet } from '../../support/automata';
import { cases } from '../../support/cases';
import { accepts, closure, lettersOf, read, shortestDifference } from '../../support/definitions';
import { expressions } from '../../support/expressions';
import { framesOf, recordedRunOf } from '../../support/runs';

const from = (m, states) => ({ ...m, initial: states });
const isSame = (m, n) => shortestDifference(m, n) === undefined;

/** The different languages that can follow a prefix, each as a set of states. */
function residualsOf(m) {
  const found = [closure(m, m.initial)];
  for (const states of found)
    for (const next of lettersOf(m).map((a) => read(m, states, a)))
      if (!found.some((known) => isSame(from(m, known), from(m, next)))) found.push(next);
  return found;
}

describe.each(['moore', 'table-filling', 'hopcroft', 'brzozowski', 'myhill-nerode'])('%s', (step) => {
  test('gives a DFA with one state for each residual, and a dead state only on request', () =>
    fc.assert(
      fc.property(automata({ most: 5, epsilon: true }), (nfa) => {
        const m = plain(nfa);
        const residuals = residualsOf(m);
        const [partial, whole] = [step, `${step}:complete`].map((call) => after(nfa, [call]));
        expect([partial, whole].map((dfa) => isDeterministic(dfa) && isSame(m, plain(dfa)))).toEqual([true, true]);
        expect(isComplete(whole)).toBe(true);
        expect(whole.names.length).toBe(residuals.length);
        expect(partial.names.length).toBe(residuals.filter((states) => !isSame(from(m, states), from(m, []))).length);
      }),
      { numRuns: cases(200) },
    ));

  test('agrees with minimal-dfa on a DFA too large to watch', () =>
    expect(after('[ab]*a[ab]{8}|b*', [step]).names.length).toBe(
      after('[ab]*a[ab]{8}|b*', ['minimal-dfa']).names.length,
    ));
});

test('the derivative automaton is deterministic', () =>
  fc.assert(fc.property(expressions(), (text) => isDeterministic(after(text, ['derivative'], 'textbook')))));

test('each word in the table of pairs tells its two states apart', () => {
  const source = 'initial p; final t; p a q; p b p; q a q; q b r; r a q; r b t; t a q; t b p';
  const m = plain(automaton(source));
  const { names, cell } = framesOf(recordedRunOf(source, ['table-filling']))
    .flatMap(({ panels = [] }) => panels)
    .findLast(({ kind }) => kind === 'matrix');
  const verdicts = names.flatMap((p, row) =>
    names.slice(0, row).map((q, column) => {
      const word = cell(row, column).text.replace('ε', '');
      return accepts(from(m, [p]), word) !== accepts(from(m, [q]), word);
    }),
  );
  expect(verdicts).toEqual(Array(6).fill(true));
});

test('the residual automaton has one state for each residual that is not a union of others', () =>
  fc.assert(
    fc.property(automata({ most: 4 }), (nfa) => {
      const m = plain(nfa);
      const residuals = residualsOf(m);
      const inside = (large) =>
        residuals.filter((small) => small !== large && isSame(from(m, large), from(m, [...large, ...small])));
      const primes = residuals.filter((states) => !isSame(from(m, states), from(m, inside(states).flat())));
      const result = plain(after(nfa, ['residual']));
      expect(result.states.length).toBe(primes.length);
      for (const states of primes)
        expect(result.states.some((p) => isSame(from(result, [p]), from(m, states)))).toBe(true);
    }),
    { numRuns: cases(200) },
  ));

test('rename goes breadth-first from the start, in the order of the letters', () => {
  const source = 'initial z; final w; z b x; z a y; x a w; states lost'.replaceAll('; ', '\n');
  expect(transitionSet(after(source, ['rename']))).toEqual(['A a B', 'A b C', 'C a D']);
  expect(after(source, ['rename:q']).names).toEqual(['q0', 'q1', 'q2', 'q3', 'q4']);
});

test.each([
  ['residual', '[ab]*a[ab]{11}', 'limit of 2,000'],
  ['myhill-nerode', '[ab]*a[ab]{11}', 'limit of 2,000'],
  ['derivative', 'ab'.repeat(1001), 'at most 2,000 letters'],
  ['derivative', '[ab]*a[ab]{15}', 'limit of 20,000'],
  ['to-expression', 'a{2001}', 'at most 2,000 states'],
])('%s refuses what passes its limit (%#)', (step, source, words) =>
  expect(() => after(source, [step])).toThrow(words),
);

test('the derivatives of (a?)ⁿ are its n + 1 tails, within the limit of work', () => {
  const dfa = after('a?'.repeat(600), ['derivative']);
  expect([dfa.names.length, dfa.final.length, isDeterministic(dfa)]).toEqual([601, 601, true]);
});

test.each([
  ['a{1998}', 1_999, 1_998],
  ['a{0,600}', 601, (600 * 601) / 2],
])('every residual of %s is prime, and is found so within the limit of work', (source, states, transitions) => {
  const result = after(source, ['residual']);
  expect([result.names.length, result.transitions.target.length]).toEqual([states, transitions]);
});

test('the word that shows a state to be prime is accepted by it, and by none of its parts', () =>
  fc.assert(
    fc.property(automata({ most: 4 }), (nfa) => {
      residualAutomaton(nfa, ({ name }, { nfa: dfa }) => ({ kind, state, parts, word }) => {
        if (name !== 'residual' || kind !== 'prime') return;
        const acceptedFrom = (states) =>
          accepts(
            from(
              plain(dfa),
              states.map((one) => dfa.names[one]),
            ),
            word,
          );
        expect([acceptedFrom([state]), acceptedFrom(parts)]).toEqual([true, false]);
      });
    }),
    { numRuns: cases(200) },
  ));
