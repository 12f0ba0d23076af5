import fc from 'fast-check';
import { expect, test } from 'vitest';
import { image } from '../../../src/core/automaton/image';
import { sorted } from '../../../src/core/automaton/transitions';
import { mappedInference, namedInference } from '../../../src/core/certificate/certificate';
import { faultInChain, faultInUnfolding } from '../../../src/core/certificate/checker/check';
import { equivalenceOf } from '../../../src/core/relation/equivalence';
import { simulation } from '../../../src/core/relation/simulation';
import { CATALOGUE } from '../../../src/pipeline/catalogue';
import { certificateOf, checkChain } from '../../../src/pipeline/check';
import { after, automata, automaton, machineAfter, plain } from '../../support/automata';
import { cases } from '../../support/cases';
import { inferencesOfMoves } from '../../support/certificates';
import { shortestDifference } from '../../support/definitions';

const CERTIFIED = CATALOGUE.filter(({ isCertified }) => isCertified).map(({ name }) => name);
const SIDES = ['right', 'left'];
const trimmed = automata({ most: 6 }).map((nfa) => after(nfa, ['trim']));
const fault = (nfa, inference) => faultInChain(nfa, [inference], inference.after);

/** The automaton as the algorithms see it, through `start`. */
function seenThroughIndex({ names, alphabet, initial, final, transitions: { start, letter, target } }) {
  const states = [...names.keys()];
  const own = (state) => [...letter.keys()].slice(start[state], start[state + 1]);
  const transitions = states.flatMap((p) =>
    own(p).flatMap((t) => (letter[t] === 0 ? [null] : alphabet[letter[t]]).map((a) => [p, a, target[t]])),
  );
  return { states, initial, final, transitions };
}

const isTrue = (before, inference) =>
  [plain, seenThroughIndex].every((view) => shortestDifference(plain(before), view(inference.after)) === undefined);

/** Every copy of a value that has one field changed, left out or, in a list, repeated. */
function* corruptions(value) {
  if (typeof value === 'number') yield* [value + 1, value - 1, 0, ~value, value + 0.5].filter((one) => one !== value);
  else if (typeof value === 'string')
    yield* ['right', 'left', 'dead', 'pruning', 'domination', 'nonsense'].filter((one) => one !== value);
  else if (ArrayBuffer.isView(value)) for (const list of corruptions([...value])) yield Int32Array.from(list);
  else if (Array.isArray(value))
    for (const [at, item] of value.entries()) {
      yield* [value.toSpliced(at, 1), value.toSpliced(at, 0, item)];
      for (const other of corruptions(item)) yield value.with(at, other);
    }
  else if (value)
    for (const key of Object.keys(value).filter((one) => !['names', 'origins'].includes(one)))
      for (const other of [undefined, ...corruptions(value[key])]) yield { ...value, [key]: other };
}

function* inferencesWithTheirStarts(nfa, step) {
  let before = nfa;
  for (const inference of certificateOf(nfa, step, after(nfa, [step]))) {
    yield [before, inference];
    before = inference.after;
  }
}

test('an inference of any step with one field corrupted is rejected, or is still true', () => {
  const kinds = new Set();
  const check = (before, inference) => {
    kinds.add(inference.kind);
    for (const corrupted of corruptions(inference))
      if (!fault(before, corrupted) && !isTrue(before, corrupted)) expect(corrupted).toBe(inference);
  };
  for (const step of CERTIFIED)
    fc.assert(
      fc.property(automata({ most: 6 }), (nfa) => {
        for (const [before, inference] of inferencesWithTheirStarts(nfa, step)) check(before, inference);
      }),
      { numRuns: cases(10) },
    );
  const rich = after('ab + (a+b)(a+b) + b*a', ['trim']);
  for (const inference of inferencesOfMoves(rich, 1e9)) check(rich, inference);
  for (const [before, inference] of inferencesWithTheirStarts(after('ab + (a+c)(b+d)'), 'preorder'))
    check(before, inference);
  expect([...kinds].sort()).toEqual(['domination', 'paired-subsets', 'pruning', 'same-languages']);
});

/** The honest evidence that there is about an automaton. */
function evidenceOn(nfa) {
  const simulations = { right: simulation(nfa, 'right'), left: simulation(nfa, 'left') };
  const witnesses = (side) => [
    { kind: 'simulation', order: simulations[side] },
    { kind: 'partition', classOf: equivalenceOf(nfa, side).classOf },
  ];
  return { simulations, witnesses };
}

test('a merge that changes the language is rejected, whichever states it names', () => {
  let rejected = 0;
  fc.assert(
    fc.property(trimmed, (nfa) => {
      const states = [...nfa.names.keys()];
      const pairs = states.flatMap((p) => states.map((q) => [p, q]));
      const { simulations, witnesses } = evidenceOn(nfa);
      for (const [p, q] of pairs.filter(([one, other]) => one < other)) {
        const map = Int32Array.from(states, (state) => (state === q ? p : state - Number(state > q)));
        const merged = image(nfa, map, states.length - 1).nfa;
        if (isTrue(nfa, { after: merged })) continue;
        const inferences = [
          ...pairs.map(([lesser, greater]) => ({
            kind: 'domination',
            after: merged,
            lesser,
            greater,
            map,
            simulations,
          })),
          ...SIDES.flatMap((side) => witnesses(side).map((witness) => mappedInference(merged, map, side, witness))),
        ];
        expect(inferences.filter((inference) => !fault(nfa, inference))).toEqual([]);
        rejected++;
      }
    }),
    { numRuns: cases(300) },
  );
  expect(rejected).toBeGreaterThan(10);
});

test('a pruning that changes the language is rejected, with the true relations of either side', () => {
  let rejected = 0;
  fc.assert(
    fc.property(trimmed, fc.nat(), fc.nat(), (nfa, mask, other) => {
      const { source, letter, target } = nfa.transitions;
      const kept = [source, letter, target].map((column) => column.filter((_, t) => ((mask | other) >> t) & 1));
      const pruned = { ...nfa, transitions: sorted(...kept, nfa.names.length) };
      if (isTrue(nfa, { after: pruned })) return;
      const { simulations, witnesses } = evidenceOn(nfa);
      const inferences = SIDES.flatMap((strict, at) => [
        ...witnesses(SIDES[1 - at]).map((opposite) => ({
          kind: 'pruning',
          after: pruned,
          strict,
          simulation: simulations[strict],
          opposite,
        })),
        ...witnesses(strict).map((witness) => namedInference(nfa, pruned, strict, witness)),
      ]);
      expect(inferences.filter((inference) => !fault(nfa, inference))).toEqual([]);
      rejected++;
    }),
  );
  expect(rejected).toBeGreaterThan(10);
});

test('an inference of an unknown kind is rejected', () =>
  expect(fault(after('a'), { kind: 'trust-me', after: after('aa') })).toContain('of a known kind'));

test('an unfolding with one field of the NFA corrupted is rejected', () => {
  const { pushdown, nfa, configurations } = machineAfter('xabx + yaby', ['equiv-right', 'procedures']);
  const accepted = [...corruptions(nfa)].filter((other) => !faultInUnfolding(pushdown, other, configurations));
  expect(accepted.filter((other) => !isTrue(nfa, { after: other }))).toEqual([]);
});

const stage = (step, nfa) => ({ step, machine: { kind: 'automaton', nfa } });

test('a result that its certificate doesn’t lead to is told as a failed certificate, with the reason', () => {
  const nfa = automaton('states p q; initial p; final q; p a q');
  const wrong = automaton('states p q; initial p; final q; p a q; q a q');
  expect(checkChain([stage('input', nfa), stage('prune', wrong)])).toMatchObject({
    kind: 'different',
    word: ['a', 'a'],
    failedCertificate: { step: 'prune', reason: 'It is not true that the targets accept the same words as before.' },
  });
  expect(checkChain([stage('input', nfa), stage('exact', wrong)]).failedCertificate).toBeUndefined();
});

test('a result with a wrong index of its transitions gets no verdict', () => {
  const nfa = automaton('states p q; initial p; final q; p a q');
  const wrong = { ...nfa, transitions: { ...nfa.transitions, start: Int32Array.of(0, 0, 1) } };
  expect(checkChain([stage('input', nfa), stage('trim', wrong)])).toEqual({
    kind: 'undecided',
    failedCertificate: { step: 'trim', reason: 'It is not true that the index finds each transition at its source.' },
  });
});
