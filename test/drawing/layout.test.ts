import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../src/core/random';
import { distance } from '../../src/drawing/geometry';
import { fingerprint, graphOf } from '../../src/drawing/graph';
import { draftOf } from '../../src/drawing/layout/draft';
import { fixedLayout, layOut } from '../../src/drawing/layout/layout';
import { settle } from '../../src/drawing/layout/settle';
import { STANDARD_ROOM } from '../../src/drawing/room';
import { route } from '../../src/drawing/routing/route';
import { after, automaton, build } from '../support/automata';
import { cases } from '../support/cases';
import { expressions } from '../support/expressions';
import { faultsOf } from '../support/figures';
import { framesOf, recordedRunOf } from '../support/runs';

const lectureSized = expressions({ leaves: ['a', 'b', 'c'], repeats: ['*'] }).filter((text) =>
  /^([^a-c]*[a-c]){4,15}[^a-c]*$/.test(text),
);

test.each([
  ['draft', 100, (graph) => draftOf(graph, STANDARD_ROOM).drawing],
  ['fixed layout', 30, fixedLayout],
  ['best layout', 12, layOut],
])('nothing lies on anything else in the %s, at any stage of random expressions', (_, numRuns, draw) => {
  fc.assert(
    fc.property(lectureSized, (text) => {
      for (const { value } of recordedRunOf(text, ['equiv-right', 'equiv-left']).stages) {
        const graph = graphOf(value.nfa);
        expect(faultsOf(graph, draw(graph))).toEqual([]);
      }
    }),
    { numRuns: cases(numRuns), endOnFailure: true },
  );
});

test.each(['cat + bat + cut + but', '(a+b)(a*+ba*+b*)*', '(ab+ab+ba)*(aa+ba)b*', 'abc+abd+bbc+b(b+c)d'])(
  'while %s merges, the other states hold still and the figure stays clean',
  (text) => {
    const merges = framesOf(recordedRunOf(text, ['equiv-right', 'equiv-left'])).filter(({ line }) => line === 'merge');
    expect(merges.length).toBeGreaterThan(0);
    for (const { figure } of merges) {
      const { states } = layOut(graphOf(figure.placedLike.nfa));
      const graph = graphOf(figure.nfa);
      const { replaced } = figure.placedLike;
      const places = settle(
        graph,
        replaced.map((olds) => ({ kind: 'near', places: olds.map((old) => states[old]) })),
      );
      replaced.forEach((olds, state) => olds.length === 1 && expect(distance(places[state], states[olds[0]])).toBe(0));
      expect(faultsOf(graph, route(graph, places))).toEqual([]);
    }
  },
);

test.each([
  ['a(b+c)*d+(cb+d)a', '0,-120 148,-286 254,-350 360,-390 466,-302 148,-143 254,-143 254,0 360,-48'],
  ['(ab+c)(ba+d)*', '0,-82 106,-82 212,-82 212,4 318,-82 424,-82 530,-82'],
])('beside dragged states, those of %s lie where stored links expect them', (text, places) => {
  const { states } = fixedLayout(graphOf(after(text)));
  expect(states.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' ')).toBe(places);
});

test('a word is drawn from left to right on one line, with straight arrows', () => {
  const { states, routes } = layOut(graphOf(after('abcd')));
  expect(states.map(({ x }) => x)).toEqual(states.map(({ x }) => x).sort((a, b) => a - b));
  expect(new Set([...states, ...routes.flatMap(({ controls }) => controls)].map(({ y }) => y)).size).toBe(1);
});

test('opposite arrows bend apart, and one arrow carries all the letters of its pair', () => {
  const graph = graphOf(automaton('initial p; p a q; p b q; q a p'));
  const { states, routes } = layOut(graph);
  expect(graph.arrows.map(({ label }) => label)).toEqual(['a, b', 'a']);
  expect(routes.map(({ controls }) => Math.sign(controls[0].y - states[0].y))).toEqual([-1, 1]);
});

test('an arrow finds its way through a wall of states that no bow can pass', () => {
  const wall = Array.from({ length: 17 }, (_, index) => index - 8).filter((row) => row !== 1);
  const graph = graphOf(automaton(`states p q ${wall.join(' ')}; initial; p a q`));
  const places = [{ x: -200, y: 0 }, { x: 200, y: 0 }, ...wall.map((row) => ({ x: 0, y: 52 * row }))];
  expect(faultsOf(graph, route(graph, places))).toEqual([]);
});

test('the largest and most tangled graph that is drawn whole gets a place for every state', () => {
  const random = seededRandom(5);
  const states = Array.from({ length: 300 }, (_, index) => `q${index}`);
  const pick = () => states[Math.floor(random() * 300)];
  const graph = graphOf(
    build({
      states,
      initial: ['q0'],
      final: [],
      transitions: Array.from({ length: 1000 }, () => [pick(), 'a', pick()]),
    }),
  );
  expect(faultsOf(graph, layOut(graph)).filter((fault) => fault.startsWith('state'))).toEqual([]);
});

test('the name under which links store moved states never changes', () => {
  expect(fingerprint(graphOf(after('cat + bat + cut + but')))).toBe('dc46fbdb');
});
