import { describe, expect, test } from 'vitest';
import { boxesOverlap, distanceToBox } from '../../src/drawing/geometry';
import { enclosureNumbers, UNENCLOSED } from '../../src/drawing/graph';
import { layOut } from '../../src/drawing/layout/layout';
import { crossingsAmong, doubtfulLabels, strokesOf } from '../../src/drawing/legibility';
import { letteringIn } from '../../src/drawing/room';
import { graphFor } from '../../src/playback/labelled';
import { faultsOf } from '../support/figures';
import { labelledFramesOf, recordedRunOf } from '../support/runs';

const PROJECTOR = { width: 1060, height: 520, largestZoom: 1.9 };
const PHONE = { width: 360, height: 320, largestZoom: 1.15 };

function drawn(source, steps, room, pick = (frames) => frames.at(-1)) {
  const { figure } = pick(labelledFramesOf(recordedRunOf(source, steps), 'main'));
  const graph = graphFor(figure, figure.labels);
  const drawing = layOut(graph, room);
  const strokes = strokesOf(graph, drawing);
  return { graph, drawing, strokes, crossings: crossingsAmong(strokes.map(({ samples }) => samples)) };
}

test('crossings are counted once each, even at a sample', () => {
  const line = (...points) => points.map(([x, y]) => ({ x, y }));
  const level = line([0, 0], [5, 0], [10, 0]);
  expect(crossingsAmong([level, line([5, -5], [5, 0], [5, 5])])).toBe(1);
  expect(crossingsAmong([level, line([1, -5], [3, 5], [8, -5]), line([0, 9], [9, 9])])).toBe(2);
});

test('a label is doubtful if another line is as near to it as its own', () => {
  const stroke = (y, labelY) => ({
    samples: [0, 10, 20].map((x) => ({ x, y })),
    label: { x: 10, y: labelY, width: 10, height: 10 },
  });
  expect(doubtfulLabels([stroke(0, -10), stroke(40, 30)])).toBe(0);
  expect(doubtfulLabels([stroke(0, -10), stroke(20, 10)])).toBe(1);
});

test.each([
  ['projector', PROJECTOR, 'abcdefghijklmnopqrstuvw'],
  ['phone', PHONE, 'abcdefghijklm'],
])('on a %s, a chain wraps like text', (_, room, word) => {
  const { drawing, crossings } = drawn(word, [], room);
  const { states } = drawing;
  const steps = states
    .slice(1)
    .map(({ x, y }, before) =>
      y === states[before].y && x > states[before].x
        ? 'on'
        : y > states[before].y && x === states[0].x
          ? 'break'
          : 'other',
    );
  expect(new Set(steps)).toEqual(new Set(['on', 'break']));
  expect(crossings).toBe(0);
  expect(letteringIn(drawing.bounds, room)).toBeGreaterThanOrEqual(14);
});

test('a DFA of 16 states is untangled, large, and the same every time', () => {
  const [first, second] = [1, 2].map(() => drawn('(a+b)*a(a+b)(a+b)(a+b)', ['minimal-dfa'], PROJECTOR));
  expect(faultsOf(first.graph, first.drawing)).toEqual([]);
  // Graphviz draws it with 5 crossings.
  expect(first.crossings).toBeLessThanOrEqual(7);
  expect(letteringIn(first.drawing.bounds, PROJECTOR)).toBeGreaterThan(18);
  expect(second.drawing).toEqual(first.drawing);
});

describe('procedures', () => {
  const REQUESTS = ['GET /index.html|POST /index.php|PUT /data.html', ['equiv-right', 'procedures'], PROJECTOR];

  test('stand in frames of their own beneath the main automaton, with stubs for calls and returns', () => {
    const { graph, drawing, strokes } = drawn(...REQUESTS);
    const enclosureOf = enclosureNumbers(graph);
    const boxes = drawing.enclosures.flatMap((frame) => frame.boxes);
    expect(graph.enclosures.map(({ name }) => name)).toEqual(['P1', 'P2']);
    expect(boxes.length).toBe(2);
    expect(boxesOverlap(...boxes)).toBe(false);
    drawing.states.forEach((state, index) => {
      if (enclosureOf[index] !== UNENCLOSED) expect(distanceToBox(state, boxes[enclosureOf[index]])).toBe(0);
      else for (const { y, height } of boxes) expect(state.y).toBeLessThan(y - height / 2);
    });
    expect(drawing.routes.map(({ stubs }) => Boolean(stubs))).toEqual(
      graph.arrows.map(({ from, to }) => enclosureOf[from] !== enclosureOf[to]),
    );
    expect([faultsOf(graph, drawing), doubtfulLabels(strokes)]).toEqual([[], 0]);
    expect(letteringIn(drawing.bounds, PROJECTOR)).toBeGreaterThanOrEqual(14);
  });

  test('keep their arrows whole where nothing tangles', () => {
    const { drawing, crossings } = drawn('xabcdy + zabcdw', ['procedures'], PROJECTOR);
    expect([drawing.routes.filter(({ stubs }) => stubs).length, crossings]).toEqual([0, 0]);
  });

  test('are shown as two parts, one above the other, before they fold', () => {
    const choice = (frames) => frames.find(({ line }) => line === 'choose');
    const { graph, drawing } = drawn('xabcdy + zabcdw', ['procedures'], PROJECTOR, choice);
    const [upper, lower] = graph.enclosures.map(({ states }) => states.map((state) => drawing.states[state]));
    expect(lower.map(({ x }) => x)).toEqual(upper.map(({ x }) => x));
    expect([upper, lower].map((side) => new Set(side.map(({ y }) => y)).size)).toEqual([1, 1]);
    expect(lower[0].y).toBeGreaterThan(upper[0].y);
  });
});
