import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../src/core/budget';
import { areBisimilar, compareLanguages } from '../../../src/core/language/compare';
import { sideBySide } from '../../../src/core/language/side-by-side';
import { checkChain } from '../../../src/pipeline/check';
import { after, automata, automaton, build, plain } from '../../support/automata';
import { cases } from '../../support/cases';
import { accepts, shortestDifference } from '../../support/definitions';

/** Unrelated automata differ at once. These differ in one transition, so late or not at all. */
const nearTwins = fc.tuple(automata({ most: 8, epsilon: true }), fc.nat()).map(([nfa, index]) => {
  const m = plain(nfa);
  return [
    after(nfa, ['equiv-left']),
    build({ ...m, transitions: m.transitions.toSpliced(index % (m.transitions.length || 1), 1) }),
  ];
});
const strangers = fc.tuple(automata({ epsilon: true }), automata({ letters: ['b', 'c', 'a'] }));

test.each([
  ['the usual budgets', undefined],
  ['budgets so small that every method gets a turn', [50, 200, 400, 800, 1600, 3200, 1e9]],
])('with %s, the answer is the definition’s, and the word is a shortest one', (_, budgets) => {
  fc.assert(
    fc.property(fc.oneof(nearTwins, nearTwins, strangers), ([a, b]) => {
      const wanted = shortestDifference(plain(a), plain(b));
      const comparison = compareLanguages(a, b, budgets);
      expect(comparison.kind).toBe(wanted ? 'different' : 'same');
      if (!wanted) return;
      expect(comparison.word.length).toBe(wanted.length);
      expect([accepts(plain(a), comparison.word), accepts(plain(b), comparison.word)]).toEqual(
        comparison.acceptedBy === 'first' ? [true, false] : [false, true],
      );
    }),
    { numRuns: cases(3000) },
  );
});

test('the bisimulation shortcut accepts every quotient by ≡R, and nothing with another language', () => {
  const bisimilar = (a, b) => areBisimilar(sideBySide(a, b), new Budget(Infinity));
  fc.assert(fc.property(automata(), (nfa) => bisimilar(nfa, after(nfa, ['equiv-right']))));
  fc.assert(
    fc.property(nearTwins, ([a, b]) => !bisimilar(a, b) || shortestDifference(plain(a), plain(b)) === undefined),
  );
});

test('it decides languages whose DFAs have 2⁴⁰ states', () => {
  const tail = '(a+b)'.repeat(39);
  expect(compareLanguages(after(`(a+b)*a${tail}`), after(`(a*b*)*a${tail}+ba${tail}`))).toEqual({ kind: 'same' });
});

test('with too small a budget it says so, and doesn’t guess', () => {
  expect(compareLanguages(after('a'.repeat(60)), after('a'.repeat(61)), [100])).toEqual({ kind: 'undecided' });
});

test('a wrong step in the middle of a chain is found, with its word', () => {
  const [right, wrong] = [automaton('initial q0; final q0 q1; q0 a q1'), automaton('initial q; final q; q a q')];
  const chain = [right, right, wrong, wrong].map((nfa) => ({ step: 'trim', machine: { kind: 'automaton', nfa } }));
  expect(checkChain(chain)).toEqual({
    kind: 'different',
    word: ['a', 'a'],
    acceptedBy: 'second',
    failedCertificate: { step: 'trim', reason: 'It is not true that every state that is named exists.' },
  });
});
