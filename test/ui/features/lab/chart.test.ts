import { expect, test, vi } from 'vitest';
import { chartOf } from '../../../../src/ui/features/lab/chart';

// Plot needs a browser to draw, so these tests read what it is asked for.
const plots = vi.hoisted(() => []);
vi.mock('@observablehq/plot', () => {
  const mark = (kind) => (data, options) => ({ kind, data, ...options });
  const nothing = () => undefined;
  const svg = {
    childNodes: [],
    append: nothing,
    setAttribute: nothing,
    querySelector: nothing,
    querySelectorAll: () => [],
  };
  return {
    ...Object.fromEntries(['line', 'ruleX', 'dot', 'text'].map((kind) => [kind, mark(kind)])),
    plot: (options) => (plots.push({ ...options, marks: options.marks.filter(Boolean) }), svg),
  };
});

function drawn({ sizes = [10, 20], densities = [0.1], unit = 'count', titles = ['One'], ...options } = {}) {
  const measures = titles.map((title) => ({ id: title, title, unit }));
  const cells = densities.flatMap((density) => sizes.map((x) => ({ x, density })));
  const points = cells.map((cell, index) => ({ cell, measure: measures[0], mean: index === 0 ? NaN : index }));
  chartOf({ title: 'States', measures, points }, cells, { size: 'Length' }, { width: 800, theme: 'light', ...options });
  const [chart, legend] = plots.splice(0);
  return { chart, entries: legend.marks[0].data, headings: legend.marks.at(-1).data };
}

test('a point without samples is left out, and files are not joined by a line', () => {
  const marksFor = (sizes) => drawn({ sizes }).chart.marks.map(({ kind, data }) => `${kind} ${data.length}`);
  expect(marksFor([1, 2, 3])).toEqual(['line 2', 'ruleX 2', 'dot 2']);
  expect(marksFor(['a.nfa', 'b.nfa', 'c.nfa'])).toEqual(['ruleX 2', 'dot 2']);
});

test('the first and the last size have a tick, and those between if there is room', () => {
  expect(drawn({ sizes: [1, 2, 3, 50, 99, 100] }).chart.x.ticks).toEqual([1, 50, 100]);
  expect(drawn({ sizes: [7] }).chart.x.ticks).toEqual([7]);
});

test('a count starts at zero, a share is in per cent, and a power is on a logarithmic scale', () =>
  expect(['count', 'share', 'power'].map((unit) => drawn({ unit }).chart.y)).toMatchObject([
    { zero: true },
    { tickFormat: '.0%' },
    { type: 'log' },
  ]));

test('the panels of the densities stand side by side, or on a phone one above the other', () => {
  const panelsAt = (width) => ['fx', 'fy'].map((way) => drawn({ densities: [0.1, 0.2], width }).chart[way]?.domain);
  expect([panelsAt(800), panelsAt(390)]).toEqual([
    [[0.1, 0.2], undefined],
    [undefined, [0.1, 0.2]],
  ]);
});

test('a legend wraps above the plot, and a chart that is saved has its heading there too', () => {
  const titles = ['Merge right-equivalent states', 'Merge left-equivalent states', 'Trim'];
  const [shown, saved] = [drawn({ titles, width: 390, onChoose: () => undefined }), drawn({ titles, width: 390 })];
  expect([shown, saved].map(({ entries, headings }) => [headings, entries.map(({ row }) => row)])).toEqual([
    [[], [0, 1, 1]],
    [['States'], [1, 2, 2]],
  ]);
  expect(saved.chart.marginTop).toBeGreaterThan(shown.chart.marginTop);
});

test('of targets that overlap, a click chooses the nearest', () => {
  const onChoose = vi.fn();
  const targets = drawn({ sizes: [1, 2, 3], onChoose }).chart.marks.at(-1);
  const children = [100, 104].map((x) => ({ getBoundingClientRect: () => ({ x, y: 0, width: 16, height: 16 }) }));
  const marks = { children, addEventListener: (_, click) => click({ clientX: 109, clientY: 8 }) };
  targets.render([0, 1], {}, {}, {}, {}, () => marks);
  expect(onChoose.mock.calls).toMatchObject([[{ cell: { x: 2 } }]]);
});
