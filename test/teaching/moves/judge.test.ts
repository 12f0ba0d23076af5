import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sizeOfMachine } from '../../../src/core/pushdown/machine';
import { RULES } from '../../../src/formats/document/rules';
import { machineToJson } from '../../../src/formats/export/json';
import { afterMove, handStateOf, judge } from '../../../src/teaching/moves/judge';
import { parOf, provedMinimum } from '../../../src/teaching/moves/par';
import { NFA_RULES, permits } from '../../../src/teaching/moves/permissions';
import { plan } from '../../../src/teaching/moves/plan';
import { replay } from '../../../src/teaching/moves/replay';
import { automata, automaton, plain, transitionSet } from '../../support/automata';
import { cases } from '../../support/cases';
import { accepts, relationByDefinition, reversed, shortestDifference } from '../../support/definitions';
import { explore, reachablePart } from '../../support/pushdown';

const small = fc.oneof(automata({ most: 5 }), automata({ most: 5, epsilon: true }));

function everyMove({ states, transitions }) {
  const pairs = states.flatMap((p) => states.map((q) => [p, q]));
  const has = (p, a, q) => transitions.some((t) => t[0] === p && t[1] === a && t[2] === q);
  return [
    ...pairs.filter(([p, q]) => p !== q).map(([state, into]) => ({ kind: 'merge', state, into })),
    ...pairs.flatMap(([from, to]) =>
      [['a'], ['b'], [null], ['a', 'b']].flatMap((letters) => {
        const count = letters.filter((letter) => has(from, letter, to)).length;
        return count === 0
          ? { kind: 'add', from, letters, to }
          : count === letters.length
            ? { kind: 'remove', from, letters, to }
            : [];
      }),
    ),
    ...states.flatMap((state) => ['remove-state', 'toggle-initial', 'toggle-final'].map((kind) => ({ kind, state }))),
  ];
}

/** The rules that allow a merge, or a change of one transition, straight from their definitions. */
function rulesByDefinition(m, move) {
  const [right, left] = [m, reversed(m)].map((side) => relationByDefinition(side, 'simulation'));
  const strictly = (order, p, q) => order(p, q) && !order(q, p);
  const reaches = (side, from, to) => reachablePart({ ...side, initial: from }).states.includes(to);
  const isUseless = (state) => !reaches(m, m.initial, state) || !reaches(reversed(m), m.final, state);
  const alike = m.transitions.filter(([, letter]) => letter === move.letters?.[0]);
  const { state: p, into: q, from, to } = move;
  const dominated = (a, b) =>
    right(a, b) &&
    left(a, b) &&
    !reaches(
      m,
      m.transitions.filter(([s]) => s === a).map((t) => t[2]),
      a,
    );
  const conditions = {
    merge: () => ({
      'equivalent-right': relationByDefinition(m, 'bisimulation')(p, q),
      'equivalent-left': relationByDefinition(reversed(m), 'bisimulation')(p, q),
      right: right(p, q) && right(q, p),
      left: left(p, q) && left(q, p),
      dominated: dominated(p, q) || dominated(q, p),
    }),
    remove: () => ({
      trim: isUseless(from) || isUseless(to),
      prune: alike.some(
        ([s, , t]) => left(from, s) && right(to, t) && (strictly(left, from, s) || strictly(right, to, t)),
      ),
    }),
    add: () => ({ saturate: alike.some(([s, , t]) => (s === from && right(to, t)) || (t === to && left(from, s))) }),
    'remove-state': () => ({ trim: isUseless(p) }),
  };
  return Object.entries(conditions[move.kind]?.() ?? {}).flatMap(([rule, holds]) => (holds ? rule : []));
}

test('the judge names just the rules that hold, and otherwise agrees with brute force on the language', () => {
  const seen = new Set();
  fc.assert(
    fc.property(small, (nfa) => {
      const [handState, m] = [handStateOf(nfa), plain(nfa)];
      for (const move of everyMove(m)) {
        const next = afterMove(handState, move);
        const judgement = judge(handState, move, next);
        const difference = shortestDifference(m, plain(next.nfa));
        const rules = judgement.reasons?.map(({ rule }) => rule) ?? [];
        [judgement.kind, ...rules].forEach((answer) => seen.add(answer));
        expect(judgement.word?.length).toBe(difference?.length);
        if (judgement.word)
          expect([m, plain(next.nfa)].map((one) => accepts(one, judgement.word))).toEqual(
            ['first', 'second'].map((side) => side === judgement.acceptedBy),
          );
        if (!move.letters || move.letters.length === 1) expect(rules).toEqual(rulesByDefinition(m, move));
      }
    }),
    { numRuns: cases(150) },
  );
  expect([...seen].sort()).toEqual(['different', 'rule', 'same', ...NFA_RULES].sort());
});

test('a plan uses only allowed moves, and the par is never below the true minimum', () => {
  fc.assert(
    fc.property(small, fc.subarray([...RULES]), fc.constantFrom('states', 'transitions'), (nfa, allowed, measure) => {
      let handState = handStateOf(nfa);
      for (const move of plan(handState, allowed, measure).moves) {
        const next = afterMove(handState, move);
        expect(permits(allowed, judge(handState, move, next))).toBe(true);
        handState = next;
      }
      expect(sizeOfMachine(handState.machine)).toEqual(parOf(nfa, allowed, measure));
      expect(handState.nfa.names.length).toBeGreaterThanOrEqual(provedMinimum(nfa));
    }),
    { numRuns: cases(100) },
  );
});

test('following one hint after another comes to an end', () => {
  fc.assert(
    fc.property(automata({ most: 5 }), (nfa) => {
      let [handState, count] = [handStateOf(nfa), 0];
      for (let move; count < 60 && (move = plan(handState, NFA_RULES, 'states').moves[0]); count++)
        handState = afterMove(handState, move);
      expect(count).toBeLessThan(60);
    }),
    { numRuns: cases(60) },
  );
});

test('any folds by hand keep every run', () => {
  fc.assert(
    fc.property(
      automata({ epsilon: true }),
      fc.array(fc.uniqueArray(fc.nat(6), { minLength: 2, maxLength: 6 }), { maxLength: 3 }),
      (nfa, picks) => {
        let handState = handStateOf(nfa);
        for (const picked of picks) {
          const names = handState.machine.pushdown?.members.map(([{ name }]) => name) ?? nfa.names;
          const states = picked.flatMap((index) => names[index] ?? []);
          const pairs = states.flatMap((state, index) => (index % 2 === 1 ? [[states[index - 1], state]] : []));
          if (pairs.length === 0) continue;
          handState = afterMove(handState, { kind: 'fold', pairs });
          expect(explore(machineToJson(handState.machine)).deepest).toBeLessThanOrEqual(1);
          expect(reachablePart(plain(handState.machine.nfa))).toEqual(reachablePart(plain(nfa)));
        }
      },
    ),
    { numRuns: cases(500) },
  );
});

test('stored moves keep their meaning, and the names that they give', () => {
  const moves = [
    { kind: 'merge', state: 'q10', into: 'q2' },
    { kind: 'add-state', state: '{q2,q10,r}' },
    { kind: 'merge', state: 'r', into: '{q2,q10}' },
    { kind: 'rename', state: '{q2,q10,r}′', name: 'x' },
    { kind: 'add', from: 'x', letters: [null, 'c'], to: 'x' },
    { kind: 'remove', from: 's', letters: ['a'], to: 'x' },
  ];
  const { turns, refusal } = replay({ start: 'initial s\nfinal r\ns a q10\ns b q2\ns d r', moves });
  expect(refusal).toBeUndefined();
  expect(transitionSet(turns.at(-1).handState.nfa)).toEqual(['s b x', 's d x', 'x c x', 'x ε x']);
});

test('a move that names a missing state stops the replay, and the moves before it stand', () => {
  const moves = [
    { kind: 'toggle-final', state: 'p' },
    { kind: 'merge', state: 'p', into: 'nobody' },
  ];
  expect(replay({ start: 'initial p', moves })).toMatchObject({
    turns: { length: 2 },
    refusal: expect.stringContaining('“nobody”'),
  });
});

test('a wrong move marks what follows, until the language is the start’s again', () => {
  const moves = ['toggle-final', 'add-state', 'toggle-final'].map((kind) => ({
    kind,
    state: kind === 'add-state' ? 'r' : 'p',
  }));
  expect(replay({ start: 'initial p\nfinal q\np a q', moves }).turns.map(({ isAstray }) => isAstray)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('an automaton too large to draw is refused by the limit’s name', () => {
  expect(() =>
    handStateOf(automaton(`initial 0; states ${Array.from({ length: 301 }, (_, index) => index).join(' ')}`)),
  ).toThrow('300 states');
});
