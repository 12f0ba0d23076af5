import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultInChain, faultInUnfolding } from '../../../src/core/certificate/checker/check';
import { respecting } from '../../../src/core/collections/relation';
import { CATALOGUE } from '../../../src/pipeline/catalogue';
import { certificateOf, checkChain } from '../../../src/pipeline/check';
import { after, automata, automaton, build, machineAfter, plain } from '../../support/automata';
import { cases } from '../../support/cases';
import { inferencesOfMoves } from '../../support/certificates';
import { shortestDifference } from '../../support/definitions';
import { DATA, dataPath } from '../../support/shared-data';

const CERTIFIED = CATALOGUE.filter(({ isCertified }) => isCertified).map(({ name }) => name);

const trimmed = automata({ most: 8 }).map((nfa) => after(nfa, ['trim']));

const fault = (nfa, inference) => faultInChain(nfa, [inference], inference.after);

/** The automaton with one transition, initial state or final state more or less. */
function spoilt(nfa, seed) {
  const m = plain(nfa);
  const [p, q] = [seed >> 3, seed >> 11].map((index) => m.states[index % m.states.length]);
  const toggled = (states) => (states.includes(p) ? states.filter((state) => state !== p) : [...states, p]);
  const { transitions, initial, final } = build({
    ...m,
    ...[
      { transitions: [...m.transitions, [p, 'a', q]] },
      { transitions: m.transitions.toSpliced((seed >> 3) % (m.transitions.length || 1), 1) },
      { initial: toggled(m.initial) },
      { final: toggled(m.final) },
    ][seed & 3],
  });
  return seed & 2 ? { ...nfa, initial, final } : { ...nfa, transitions };
}

test('the checker imports nothing but types from the code that it checks', () => {
  const folder = 'src/core/certificate/checker';
  const sources = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
  const outward = sources.flatMap((source) => source.match(/^import [^;]* from '\.\.\//gm) ?? []);
  expect(outward.length).toBeGreaterThan(0);
  expect(outward.filter((line) => !line.startsWith('import type '))).toEqual([]);
});

test.each(CERTIFIED)('the certificate of %s is accepted', (step) =>
  fc.assert(
    fc.property(automata({ most: 8 }), (nfa) => {
      const result = after(nfa, [step]);
      expect(faultInChain(nfa, certificateOf(nfa, step, result), result)).toBeUndefined();
    }),
    { numRuns: cases(40) },
  ),
);

test('each move of shrink hands over an inference that is accepted', () =>
  fc.assert(
    fc.property(trimmed, fc.constantFrom(0, 1e9), (nfa, subsets) => {
      for (const inference of inferencesOfMoves(nfa, subsets)) expect(fault(nfa, inference)).toBeUndefined();
    }),
  ));

test('a result with another language is rejected, with the true witness or with one that claims everything', () => {
  const rejected = new Set();
  fc.assert(
    fc.property(
      trimmed.filter(({ alphabet }) => alphabet.length === 3),
      fc.nat(),
      (nfa, seed) => {
        const order = respecting(new Uint8Array(nfa.names.length));
        const boasts = [
          { kind: 'simulation', order },
          { kind: 'partition', classOf: new Int32Array(nfa.names.length) },
          { kind: 'dead', states: [...nfa.names.keys()] },
          { kind: 'subsets', subsets: [nfa.final] },
        ];
        for (const inference of [
          ...inferencesOfMoves(nfa, seed % 2 ? 0 : 1e9),
          certificateOf(nfa, 'preorder', nfa).next().value,
        ]) {
          const wrong = spoilt(inference.after, seed);
          if (shortestDifference(plain(nfa), plain(wrong)) === undefined) continue;
          for (const witness of [undefined, ...boasts]) {
            const forged = witness && {
              witness,
              opposite: witness,
              simulation: order,
              simulations: { right: order, left: order },
              pairs: inference.pairs?.slice(0, 1),
            };
            expect(fault(nfa, { ...inference, ...forged, after: wrong })).toBeDefined();
          }
          rejected.add(inference.kind);
        }
      },
    ),
    { numRuns: 150 },
  );
  expect([...rejected].sort()).toEqual(['domination', 'paired-subsets', 'pruning', 'same-languages']);
});

test.each([
  ['simulation', { kind: 'simulation', order: respecting(Uint8Array.of(0, 0, 1)) }, 'every move has an answer'],
  ['partition', { kind: 'partition', classOf: Int32Array.of(0, 0, 1) }, 'behave alike'],
  ['set of dead states', { kind: 'dead', states: [1] }, 'no dead state leads to a final one'],
  ['list of subsets', { kind: 'subsets', subsets: [[2], [0]] }, 'closed under reading a letter'],
])('a corrupted %s is rejected, even beside a right result', (_, witness, claim) => {
  const nfa = automaton('states p q r; initial p; final r; p a q; q b r');
  const inference = { kind: 'same-languages', after: nfa, side: 'right', parts: [[0], [1], [2]], witness };
  expect(fault(nfa, inference)).toContain(claim);
});

test('a chain must end at the result', () =>
  expect(faultInChain(after('a'), [], after('b'))).toContain('ends at the result'));

test('an unfolding is rejected if the pushdown automaton lacks a move, or pops another symbol', () => {
  const { pushdown, nfa, configurations } = machineAfter('xabcdx+yabcdy', ['procedures'], 'textbook');
  const { moves } = pushdown;
  const faultWith = (changed) => faultInUnfolding({ ...pushdown, moves: changed }, nfa, configurations);
  expect(faultWith(moves)).toBeUndefined();
  for (const index of moves.keys()) expect(faultWith(moves.toSpliced(index, 1))).toBeDefined();
  expect(faultWith(moves.map((move) => ({ ...move, pop: move.pop && 3 - move.pop })))).toBeDefined();
});

test.skipIf(!DATA)('where the comparison runs out, certificates prove shrink on l7-union', () => {
  const nfa = after(readFileSync(dataPath('corpus', 'l7-union.mata'), 'utf8'));
  const chain = [nfa, after(nfa, ['shrink'])].map((one) => ({
    step: 'shrink',
    machine: { kind: 'automaton', nfa: one },
  }));
  expect(checkChain(chain)).toEqual({ kind: 'same', provedBy: 'certificates' });
});
