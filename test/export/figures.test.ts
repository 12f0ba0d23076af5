import { expect, test } from 'vitest';
import { badgeWidth } from '../../src/drawing/badges';
import { draftOf } from '../../src/drawing/layout/draft';
import { BADGE_SIZE, textWidth } from '../../src/drawing/lettering';
import { STANDARD_ROOM } from '../../src/drawing/room';
import { exportScene } from '../../src/export';
import { plainText } from '../../src/playback/caption';
import { graphFor } from '../../src/playback/labelled';
import { sceneOf } from '../../src/playback/scene-of';
import { labelledFramesOf, recordedRunOf } from '../support/runs';

const sceneFor = ({ figure }) => sceneOf(figure, draftOf(graphFor(figure, figure.labels), STANDARD_ROOM).drawing);
const svgFor = (frame) => exportScene(sceneFor(frame), 'svg', false).text;
const textsIn = (svg) => Array.from(svg.matchAll(/>([^<]+)<\/text>/g), ([, text]) => text);
const withoutSpaces = (text) => text.replace(/\s/g, '');

test.each([
  ['ab', true],
  ['(a+b)*abb + ba(ab+c)*ca', true],
  ['(abc+bca+cab+aabb+ccba)*(abab+cbcb+acca)(ba+cb+ac)*(aaa+bbb+ccc)', true],
  ['mw'.repeat(75), false],
])('the last figure of to-expression holds the whole answer for %s', (source, isOnArrow) => {
  const recorded = recordedRunOf(source, ['follow', 'to-expression']);
  const last = labelledFramesOf(recorded, 'main').at(-1);
  const answer = withoutSpaces(plainText(last.panels[0].text));
  expect(withoutSpaces(textsIn(svgFor(last)).join(''))).toContain(answer);
  expect(withoutSpaces(sceneFor(last).arrows[0].text)).toBe(isOnArrow ? answer : 'R');
  expect(last.citesPanels).toBe(!isOnArrow);
});

test('a figure says what each short name on its arrows stands for', () => {
  const frames = labelledFramesOf(recordedRunOf('(abc+bca+cab+aabb)*(abab+cbcb+acca)c', ['follow', 'to-expression']));
  const { arrows, key } = sceneFor(frames.findLast(({ figure }) => figure.arrowKey?.length > 0));
  expect(
    arrows
      .map(({ text }) => text)
      .filter((text) => text.includes('R'))
      .sort(),
  ).toEqual(key.map(({ label }) => label));
  expect(key.filter(({ text }) => !/^[abcε()+*]{15,}$/.test(text))).toEqual([]);
});

test('the key of an SVG lies inside it in a font a fifth wider than ours', () => {
  for (const source of ['(a+b)*a(a+b)(a+b)', Array(40).fill('a').join('+')]) {
    const svg = svgFor(labelledFramesOf(recordedRunOf(source, ['determinize']), 'main').at(-1));
    const width = Number(/ width="(\d+)"/.exec(svg)[1]);
    const lines = textsIn(svg).filter((text) => /[{}]/.test(text));
    expect(lines.length).toBeGreaterThan(1);
    for (const line of lines) expect(1.2 * textWidth(line, 19)).toBeLessThanOrEqual(width);
  }
});

test.each(['AA', 'AW', '10', '#12'])('the badge %s is wider than its text', (text) =>
  expect(badgeWidth(text)).toBeGreaterThan(textWidth(text, BADGE_SIZE) + 4),
);
