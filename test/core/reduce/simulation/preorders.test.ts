import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flags, sizeOf } from '../../../../src/core/automaton/nfa';
import { homogeneityOf } from '../../../../src/core/automaton/properties';
import { Budget } from '../../../../src/core/budget';
import { minimumVertexCover } from '../../../../src/core/collections/matching';
import { holds, respecting } from '../../../../src/core/collections/relation';
import { smallestCover } from '../../../../src/core/collections/set-cover';
import { preorderByCounters } from '../../../../src/core/relation/counter-preorder';
import { languageInclusion } from '../../../../src/core/relation/inclusion';
import { lookaheadSimulation } from '../../../../src/core/relation/lookahead';
import { simulation } from '../../../../src/core/relation/simulation';
import { runPipeline } from '../../../../src/pipeline/run';
import { after, automata, automaton, build, plain, transitionSet } from '../../../support/automata';
import { cases } from '../../../support/cases';
import { closure, largestInvariant, reversed, shortestDifference } from '../../../support/definitions';
import { expressions } from '../../../support/expressions';
import { corpus, DATA } from '../../../support/shared-data';

const simulates = (m) => largestInvariant(m, { symmetric: false });
const table = (m, related) => m.states.map((p, i) => m.states.map((q, j) => related(p, q, i, j)));
const tableOf = (m, relation) => table(m, (...at) => holds(relation, at[2], at[3]));
const isIncluded = (m, p, q) => shortestDifference({ ...m, initial: [p, q] }, { ...m, initial: [q] }) === undefined;
const statesAfter = (nfa, ...steps) => after(nfa, steps).names.length;
const subsetsOf = (count) =>
  Array.from({ length: 2 ** count }, (_, bits) => [...Array(count).keys()].filter((index) => bits & (1 << index)));
const mixed = fc.oneof(
  automata({ most: 8 }),
  expressions({ depth: 3, leaves: ['a', 'b'] }).map((text) => after(text, [], 'textbook')),
);

describe('the relations', () => {
  test('both algorithms find the largest preorder of the definition', () => {
    fc.assert(
      fc.property(mixed, (nfa) => {
        const m = plain(nfa);
        expect(tableOf(m, simulation(nfa, 'right'))).toEqual(table(m, simulates(m)));
        expect(tableOf(m, preorderByCounters(nfa))).toEqual(table(m, simulates(m)));
        expect(tableOf(m, simulation(nfa, 'left'))).toEqual(table(m, simulates(reversed(m))));
      }),
    );
  });

  test('they agree past 32 states and 32 letters, where rows take several words', () => {
    const letters = Array.from({ length: 40 }, (_, index) => `l${index}`);
    fc.assert(
      fc.property(fc.oneof(automata({ most: 80 }), automata({ most: 80, letters })), (nfa) => {
        expect(tableOf(plain(nfa), simulation(nfa, 'right'))).toEqual(tableOf(plain(nfa), preorderByCounters(nfa)));
      }),
      { numRuns: cases(100) },
    );
  });

  test('with budget to spare, inclusion is exact; with any budget, it lies between simulation and that', () => {
    fc.assert(
      fc.property(
        automata({ most: 6 }),
        fc.constantFrom(0, 60, 200),
        fc.constantFrom(0, 500, 1e9),
        (nfa, subsets, lookahead) => {
          const m = plain(nfa);
          const truth = table(m, (p, q) => isIncluded(m, p, q));
          const within = (a, b) => languageInclusion(nfa, { subsets: new Budget(a), lookahead: new Budget(b) }).order;
          expect(tableOf(m, within(1e9, 0))).toEqual(truth);
          const [found, least] = [tableOf(m, within(subsets, lookahead)).flat(), table(m, simulates(m)).flat()];
          expect(found.every((is, index) => (is ? truth.flat()[index] : !least[index]))).toBe(true);
        },
      ),
    );
  });

  test('lookahead sees that a choice can wait, where simulation can’t', () => {
    const nfa = automaton('states p q; initial; final f; p a x; x b,c f; q a y; q a z; y b f; z c f');
    const known = simulation(nfa, 'right');
    const further = lookaheadSimulation(nfa, respecting(flags(nfa, nfa.final)), known, new Budget(1e9)).order;
    expect([holds(known, 0, 1), holds(further, 0, 1)]).toEqual([false, true]);
  });

  test('more than 40,000 states are refused', () => {
    expect(() => after('a'.repeat(40_000), ['sim-right'])).toThrow('at most 40,000 states');
  });

  test.skipIf(!DATA)('the corpus has Mata’s class counts', () => {
    const rows = corpus().filter((row) => row.sim_right !== '-');
    const found = rows
      .map(({ path }) => after(readFileSync(path, 'utf8')))
      .map((nfa) => [statesAfter(nfa, 'sim-right'), statesAfter(nfa, 'sim-left')]);
    expect(found).toEqual(rows.map((row) => [Number(row.sim_right), Number(row.sim_left)]));
  });
});

describe('the three rules', () => {
  test.each(['preorder', 'preorder-random'])('after %s, none applies', (step) => {
    fc.assert(
      fc.property(mixed, (nfa) => {
        const m = plain(after(nfa, [step]));
        const [right, left] = [simulates(m), simulates(reversed(m))];
        const silent = { transitions: m.transitions.map(([p, , q]) => [p, null, q]) };
        const isOnCycle = (p) =>
          closure(
            silent,
            m.transitions.filter(([from]) => from === p).map(([, , q]) => q),
          ).includes(p);
        const applies = (p, q) =>
          p !== q &&
          ((right(p, q) && right(q, p)) || (left(p, q) && left(q, p)) || (right(p, q) && left(p, q) && !isOnCycle(p)));
        expect(table(m, applies).flat()).not.toContain(true);
      }),
      { numRuns: cases(400) },
    );
  });

  test('the seed decides the random merges', () => {
    const nfa = after('ab + ab + cb + ad');
    const withSeed = (seed) =>
      runPipeline({ kind: 'automaton', nfa }, ['preorder-random'], { seed }).stages[1].value.nfa.names.join();
    expect(withSeed(3)).toBe(withSeed(3));
    expect(new Set([0, 1, 2, 3, 4, 5, 6, 7].map(withSeed)).size).toBeGreaterThan(1);
  });

  test('restricted, they keep a position automaton homogeneous', () => {
    fc.assert(
      fc.property(
        expressions({ depth: 3 }),
        (text) => homogeneityOf(after(text, ['preorder-restricted'], 'textbook')) === 'yes',
      ),
    );
  });

  test('above 300 states they merge in batches, and keep the language', () => {
    const nfa = after(Array.from({ length: 80 }, (_, index) => (index * 37).toString(3)).join('+'));
    expect(nfa.names.length).toBeGreaterThan(300);
    for (const step of ['preorder', 'preorder-random'])
      expect(shortestDifference(plain(nfa), plain(after(nfa, [step])))).toBeUndefined();
  });
});

describe('covers', () => {
  test('the vertex cover covers, and no smaller set does', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 12, size: 'max' }), (edges) => {
        const [first, second] = [0, 1].map((side) => Int32Array.from(edges, (edge) => edge[side]));
        const cover = minimumVertexCover({ first, second, firstCount: 5, secondCount: 5 });
        const least = Math.min(
          ...subsetsOf(5).map(
            (taken) => taken.length + new Set(edges.filter(([u]) => !taken.includes(u)).map(([, v]) => v)).size,
          ),
        );
        expect(edges.every(([u, v]) => cover.first[u] || cover.second[v])).toBe(true);
        expect([...cover.first, ...cover.second].filter(Boolean).length).toBe(least);
      }),
    );
  });

  test('the set cover covers, and is a smallest one whenever it says so', () => {
    const families = fc.array(fc.uniqueArray(fc.nat(7), { minLength: 2, maxLength: 4 }), { maxLength: 8, size: 'max' });
    fc.assert(
      fc.property(families, fc.constantFrom(0, 1e9), (family, steps) => {
        const sets = [...family, ...[...Array(8).keys()].map((element) => [element])];
        const least = Math.min(
          ...subsetsOf(family.length).map(
            (taken) => taken.length + 8 - new Set(taken.flatMap((set) => family[set])).size,
          ),
        );
        const { chosen, isSmallest } = smallestCover(8, sets, new Budget(steps));
        expect(new Set(chosen.flatMap((set) => sets[set])).size).toBe(8);
        expect(isSmallest || steps === 0).toBe(true);
        if (isSmallest) expect(chosen.length).toBe(least);
      }),
    );
  });

  test.each(['equiv-cover', 'preorder-cover', 'equiv-iterated:repeat'])(
    '%s is never worse than ≡R alone, nor a cover than ≡L alone',
    (step) => {
      const rivals = step.includes('cover') ? ['equiv-right', 'equiv-left'] : ['equiv-right'];
      fc.assert(
        fc.property(mixed, (nfa) => rivals.every((rival) => statesAfter(nfa, step) <= statesAfter(nfa, rival))),
      );
    },
  );

  test('after equiv-iterated neither side merges, and after prune:repeat nothing is pruned', () => {
    fc.assert(
      fc.property(mixed, (nfa) => {
        expect(statesAfter(nfa, 'equiv-iterated', 'equiv-right', 'equiv-left')).toBe(
          statesAfter(nfa, 'equiv-iterated'),
        );
        expect(transitionSet(after(nfa, ['prune:repeat', 'prune']))).toEqual(
          transitionSet(after(nfa, ['prune:repeat'])),
        );
      }),
    );
  });
});

describe('transitions', () => {
  test('prune applies the four rules in turn, each to all transitions at once', () => {
    const same = () => (p, q) => p === q;
    const weak = (order) => order;
    const strict = (order) => (p, q) => order(p, q) && !order(q, p);
    fc.assert(
      fc.property(automata(), (nfa) => {
        const pruned = [
          [same, strict],
          [strict, same],
          [strict, weak],
          [weak, strict],
        ].reduce((m, [sources, targets]) => {
          const [left, right] = [sources(simulates(reversed(m))), targets(simulates(m))];
          return {
            ...m,
            transitions: m.transitions.filter(
              ([p, a, q]) => !m.transitions.some(([p2, b, q2]) => a === b && left(p, p2) && right(q, q2)),
            ),
          };
        }, plain(nfa));
        expect(transitionSet(after(nfa, ['prune']))).toEqual(transitionSet(build(pruned)));
      }),
    );
  });

  test('saturation adds every transition into, or out of, a lesser state', () => {
    const saturated = (m, order = simulates(m)) => ({
      ...m,
      transitions: m.transitions.flatMap(([p, a, q]) => m.states.filter((r) => order(r, q)).map((r) => [p, a, r])),
    });
    fc.assert(
      fc.property(automata(), (nfa) => {
        expect(transitionSet(after(nfa, ['saturate-right']))).toEqual(transitionSet(build(saturated(plain(nfa)))));
        expect(sizeOf(after(nfa, ['saturate-left']))).toEqual(sizeOf(build(saturated(reversed(plain(nfa))))));
      }),
    );
  });
});
