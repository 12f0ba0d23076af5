import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sizeOf } from '../../../src/core/automaton/nfa';
import { Folding } from '../../../src/core/pushdown/folding/folding';
import { grow, zipBestPart } from '../../../src/core/pushdown/folding/grow';
import { allPaths } from '../../../src/core/pushdown/folding/subproduct';
import { placementOf } from '../../../src/core/pushdown/folding/symbols';
import { sizeOfMachine } from '../../../src/core/pushdown/machine';
import { pushdownOf, sizeOfPushdown } from '../../../src/core/pushdown/pushdown';
import { machineToJson } from '../../../src/formats/export/json';
import { writeNfaText } from '../../../src/formats/export/nfa';
import { runPipeline } from '../../../src/pipeline/run';
import { after, automata, automaton, build, machineAfter, plain } from '../../support/automata';
import { cases } from '../../support/cases';
import { explore, reachablePart } from '../../support/pushdown';
import { framesOf, recordedRunOf } from '../../support/runs';
import { corpus, DATA } from '../../support/shared-data';

const METHODS = ['procedures-paper', 'procedures'];

/** Copies of one automaton, each slightly changed and with a few transitions between them. */
const repetitive = fc
  .tuple(
    automata({ most: 4, epsilon: true }),
    fc.integer({ min: 2, max: 4 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 6 }),
  )
  .map(([nfa, copies, changes]) => {
    const piece = plain(nfa);
    const each = (make) => Array.from({ length: copies }, (_, copy) => make((name) => `${name}_${copy}`, copy)).flat();
    const states = each((own) => piece.states.map(own));
    const stray = changes.map(([p, a, q]) => [states[p % states.length], 'abc'[a % 3], states[q % states.length]]);
    const transitions = each((own, copy) => [
      ['s', 'wxyz'[copy], own('q0')],
      ...piece.transitions.map(([p, a, q]) => [own(p), a, own(q)]),
    ]);
    return build({
      states: ['s', ...states],
      initial: ['s', ...stray.slice(4).map(([p]) => p)],
      final: each((own, copy) => piece.final.slice(copy % 2).map(own)),
      transitions: [...transitions.filter((_, index) => index !== changes[0]?.[0] % 20), ...stray],
    });
  });
const inputs = fc.oneof(repetitive, repetitive, automata({ most: 9, epsilon: true }));

function expectFaithful(nfa, machine) {
  const explored = explore(machineToJson(machine));
  expect(explored.deepest).toBeLessThanOrEqual(1);
  const { members, skeleton } = machine.pushdown;
  const names = new Map(
    members.flatMap((own, host) =>
      own.map(({ name, symbol }) => [
        JSON.stringify([skeleton.names[host], ...(symbol ? [String(symbol)] : [])]),
        name,
      ]),
    ),
  );
  const expected = reachablePart(plain(nfa));
  expect(reachablePart(explored, (key) => names.get(key))).toEqual(expected);
  expect(reachablePart(plain(machine.nfa))).toEqual(expected);
  expect(machine.nfa.names.length).toBe(expected.states.length);
  expect(sizeOfMachine(machine).transitions).toBeLessThanOrEqual(expected.transitions.length);
}

describe.each(METHODS)('%s', (method) => {
  test('folds Šedý’s example to 5 states, 6 transitions and 2 stack symbols', () => {
    expect(sizeOfMachine(machineAfter('xabx + yaby', ['equiv-right', method]))).toEqual({
      states: 5,
      transitions: 6,
      stackSymbols: 2,
    });
  });

  test('never holds two symbols, never adds a transition, and unfolds to the reachable part of its input', () => {
    fc.assert(
      fc.property(inputs, (nfa) => expectFaithful(nfa, machineAfter(nfa, [method]))),
      { numRuns: cases(400) },
    );
  });

  test('gives the same when it is watched, and every frame is a sentence', () => {
    fc.assert(
      fc.property(inputs.map(writeNfaText), (text) => {
        const show = recordedRunOf(text, [method, 'unfold']);
        expect(machineToJson(show.stages[1].value)).toEqual(machineToJson(machineAfter(text, [method])));
        for (const frame of framesOf(show)) expect(frame.text).toMatch(/^(?!.*(undefined|NaN| {2}| [,.]))\S.*\.$/);
      }),
      { numRuns: cases(150) },
    );
  });

  test('starts and accepts inside a procedure by λ and φ, and shares a loop', () => {
    const json = machineToJson(machineAfter(automaton('initial p r; final q; p a q; q b q; r a s; s b s'), [method]));
    expect(json).toEqual({
      kind: 'pushdown',
      states: ['p|r', 'q|s'],
      stackSymbols: ['1', '2'],
      initial: [
        ['p|r', '1'],
        ['p|r', '2'],
      ],
      final: [['q|s', '1']],
      transitions: [
        ['p|r', 'a', null, null, 'q|s'],
        ['q|s', 'b', null, null, 'q|s'],
      ],
    });
  });

  test('takes an earlier procedure into a later one', () => {
    const machine = machineAfter('xabcx + yabcy + zabcz', ['equiv-right', method]);
    expect(sizeOfMachine(machine)).toEqual({ states: 6, transitions: 9, stackSymbols: 3 });
  });

  test.skipIf(!DATA).each(corpus())('unfolds to $name', ({ path }) => {
    const nfa = after(readFileSync(path, 'utf8'));
    expectFaithful(nfa, machineAfter(nfa, [method === 'procedures' ? 'procedures:effort=0.2' : method]));
  });
});

test('the running count of what a folding saves is the true one, through any zips and undos', () => {
  fc.assert(
    fc.property(repetitive, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean())), (nfa, moves) => {
      const folding = new Folding(nfa);
      for (const [p, q, isRelease] of moves) {
        const [left, right] = [p, q].map((state) => folding.hostOf[state % nfa.names.length]);
        if (isRelease) folding.release(p % nfa.names.length);
        else if (left !== right) zipBestPart(folding, grow(folding, left, right), 3);
        const pushdown = pushdownOf(
          nfa,
          placementOf(folding, (state) => 1 + folding.symbolOf[state]),
        );
        expect(folding.saving).toBe(sizeOf(nfa).transitions - sizeOfPushdown(pushdown).transitions);
      }
    }),
    { numRuns: cases(500) },
  );
});

test('the exact search finds the path with the highest gain by the paper’s definition', () => {
  fc.assert(
    fc.property(automata({ most: 6 }), (nfa) => {
      const { states, transitions } = plain(nfa);
      const letters = (p, q) => transitions.filter(([from, , to]) => from === p && to === q).map(([, a]) => a);
      const gain = ([r, s], [t, u]) => letters(r, t).filter((a) => letters(s, u).includes(a)).length;
      const best = (path) => {
        const free = states.filter((state) => !path.flat().includes(state));
        const vertices = free.flatMap((r) => free.filter((s) => s !== r).map((s) => [r, s]));
        const next = vertices.filter((vertex) => path.length === 0 || gain(path.at(-1), vertex) > 0);
        const worth = (vertex) => (path.length > 0 ? gain(path.at(-1), vertex) : 0) + gain(vertex, vertex);
        return Math.max(0, ...next.map((vertex) => worth(vertex) + best([...path, vertex])));
      };
      expect(allPaths(new Folding(nfa), Infinity)[0]?.gain ?? 0).toBe(best([]));
    }),
    { numRuns: cases(300) },
  );
});

test('a candidate whose true gain is negative is passed over, with the reason', () => {
  const texts = framesOf(recordedRunOf('xabcdx + yabcdy + zabcdz + ubv', ['equiv-right', 'procedures-paper'])).map(
    ({ text }) => text,
  );
  expect(texts.filter((text) => text.includes('So we skip it'))).toEqual([
    expect.stringMatching(/gain of 1\. But that fold adds 1 transition, because .*3\|9\|15.*4\|10\|16/),
  ]);
});

test('procedures uses symbols again, and folds a long run to about twice its square root', () => {
  const both = METHODS.map((method) => sizeOfMachine(machineAfter('(xabx+yaby)(ucdu+vcdv)', ['equiv-right', method])));
  expect(both.map(({ stackSymbols }) => stackSymbols)).toEqual([4, 2]);
  expect(sizeOfMachine(machineAfter('a{400}', ['procedures'])).transitions).toBeLessThanOrEqual(48);
});

test('a step that needs an NFA gets a visible unfold before it', () => {
  const { stages } = runPipeline({ kind: 'automaton', nfa: after('xabx + yaby') }, ['procedures', 'equiv-right']);
  expect(stages.map(({ step }) => step)).toEqual(['input', 'procedures', 'unfold', 'equiv-right']);
});
