import { badgePlace, badgeWidth } from '../drawing/badges';
import { angleOf, enclosing, grown, towards, type Box, type Point } from '../drawing/geometry';
import {
  BADGE_RADIUS,
  BADGE_SIZE,
  brokenIntoLines,
  LABEL_SIZE,
  LINE_HEIGHT,
  nameplate,
  textWidth,
} from '../drawing/lettering';
import { ENCLOSURE_CORNER } from '../drawing/routing/enclosures';
import { startTip } from '../drawing/routing/route';
import { pathOf } from '../drawing/spline';
import { escapeMarkup } from '../formats/export/markup';
import { labelPieces, linesOfArrow, tagBox, type Scene, type SceneArrow, type SceneState } from '../playback/scene';
import { TOKEN_SIZE } from '../playback/scene-of';
import {
  arrowPen,
  blockInks,
  boundsOf,
  FOCUS,
  GREY,
  INK,
  keyLines,
  PAPER,
  shadeOf,
  statePen,
  tagInks,
  unmarked,
  type Pen,
} from './ink';

const HEAD = { length: 13, angle: 0.4 };
/** From the middle of a line of text to its baseline, in ems. Not every program knows `dominant-baseline`. */
const BASELINE = 0.35;

const KEY_SIZE = 19;
const NARROWEST_KEY = 480;
/** The file may be opened without Inter. DejaVu Sans and Verdana, which may stand in for it, are up to this much wider. */
const WIDEST_FONT = 1.2;

type Attributes = Record<string, string | number | undefined>;

/** It uses only what every editor and word processor draws: no style sheet and no markers. */
export function svgOf(marked: Scene, isColoured: boolean, bounds?: Box): string {
  const scene = isColoured ? marked : unmarked(marked);
  const drawn = bounds ?? boundsOf(scene);
  const key = keyBelow(scene, drawn);
  const { x, y, width, height } = enclosing([drawn, ...key.map(({ box }) => box)]);
  const { region } = scene;
  const shapes = [
    ...(region?.boxes ?? []).map((box) =>
      rectangle(box, 37, { fill: `#${FOCUS.fill}`, ...stroke({ colour: FOCUS.ink, width: 1.5, dashes: [6, 3] }) }),
    ),
    ...scene.enclosures.flatMap(({ block, boxes }) => {
      const { ink, fill } = shadeOf(block, isColoured);
      return boxes.map((box) =>
        rectangle(box, ENCLOSURE_CORNER, { fill: `#${fill}`, ...stroke({ colour: ink, width: 1.2 }) }),
      );
    }),
    ...scene.arrows.flatMap(arrowShapes),
    ...scene.states.flatMap(stateShapes),
    ...(region ? [text(region.label, [region.text], LABEL_SIZE, FOCUS.ink)] : []),
    ...scene.enclosures.flatMap(({ label, name, block }) => [
      rectangle(grown(label, 3), 5, { fill: `#${PAPER}` }),
      text(label, [name], LABEL_SIZE, shadeOf(block, isColoured).ink),
    ]),
    ...scene.arrows.flatMap(({ stubs = [] }) =>
      stubs.flatMap(({ tag: end }) => [
        rectangle(tagBox(end), 7, { fill: `#${tagInks(end.block, isColoured).fill}` }),
        text(end, [end.text], LABEL_SIZE, tagInks(end.block, isColoured).ink),
      ]),
    ),
    ...key.map(({ box, line }) => text(box, [line], KEY_SIZE, INK)),
    ...scene.tokens.flatMap((token) => [
      rectangle({ ...token, width: TOKEN_SIZE, height: TOKEN_SIZE }, 6, {
        fill: `#${token.isDead ? GREY : FOCUS.ink}`,
      }),
      text(token, [token.text], LABEL_SIZE, PAPER),
    ]),
  ];
  const enclosure = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: [x - width / 2, y - height / 2, width, height].map(rounded).join(' '),
    width: Math.ceil(width),
    height: Math.ceil(height),
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'text-anchor': 'middle',
  };
  return `${tag('svg', enclosure, `\n${shapes.join('\n')}\n`)}\n`;
}

/** As many entries on each line as the drawing is wide. A longer entry takes several lines. */
function keyBelow(scene: Scene, { x, y, width, height }: Box): { box: Box; line: string }[] {
  const size = KEY_SIZE * WIDEST_FONT;
  const room = Math.max(width, NARROWEST_KEY);
  const lines: string[] = [];
  for (const entry of keyLines(scene)) {
    const longer = `${lines.at(-1)}\u2003${entry}`;
    if (lines.length > 0 && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else for (const line of brokenIntoLines(entry, room, size)) lines.push(line);
  }
  const pitch = 1.5 * KEY_SIZE;
  return lines.map((line, row) => ({
    line,
    box: { x, y: y + height / 2 + (row + 0.5) * pitch, width: textWidth(line, size), height: pitch },
  }));
}

function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? rounded(value) : value}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function stroke({ colour, width, dashes }: Pen): Attributes {
  return { stroke: `#${colour}`, 'stroke-width': width, 'stroke-dasharray': dashes?.join(' ') };
}

function rectangle({ x, y, width, height }: Box, rx: number, look: Attributes): string {
  return tag('rect', { x: x - width / 2, y: y - height / 2, width, height, rx, ...look });
}

function text({ x, y }: Point, lines: readonly string[], size: number, colour: string, pitch = 1): string {
  const lineAt = (line: string, index: number): string =>
    tag(
      'text',
      { x, y: y + size * (BASELINE + pitch * (index - (lines.length - 1) / 2)), 'font-size': size, fill: `#${colour}` },
      escapeMarkup(line),
    );
  return lines.map(lineAt).join('');
}

function head(tip: Point, backwards: number, colour: string): string {
  const corners = [tip, ...[-1, 1].map((side) => towards(tip, backwards + side * HEAD.angle, HEAD.length))];
  return tag('polygon', {
    points: corners.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' '),
    fill: `#${colour}`,
  });
}

function arrowShapes(arrow: SceneArrow): string[] {
  const pen = arrowPen(arrow);
  return linesOfArrow(arrow).flatMap(({ from, controls, to, label }) => {
    const backwards = angleOf(to, controls[controls.length - 1]);
    return [
      tag('path', {
        d: pathOf(from, controls, { ...to, radius: to.radius + HEAD.length / 2 }),
        fill: 'none',
        ...stroke(pen),
      }),
      head(towards(to, backwards, to.radius), backwards, pen.colour),
      ...labelPieces(arrow, label).map(({ text: own, tone, box }) =>
        text(box, own.split('\n'), LABEL_SIZE, arrowPen({ ...arrow, tone }).colour, LINE_HEIGHT),
      ),
    ];
  });
}

function stateShapes(state: SceneState): string[] {
  const { x, y, radius, badge, startAngle } = state;
  const pen = statePen(state);
  const { lines, fontSize } = nameplate(state.label);
  const [tail, rim] = [startTip(state, startAngle), towards(state, startAngle, radius)];
  const place = badge && badgePlace(state, state.badgeAngle, badge.text);
  return [
    ...(state.isInitial
      ? [
          tag('line', { x1: tail.x, y1: tail.y, x2: rim.x, y2: rim.y, ...stroke({ colour: INK, width: 1.6 }) }),
          head(rim, startAngle, INK),
        ]
      : []),
    tag('circle', { cx: x, cy: y, r: radius - 1, fill: `#${pen.fill}`, ...stroke(pen) }),
    ...(state.isFinal ? [tag('circle', { cx: x, cy: y, r: radius - 6, fill: 'none', ...stroke(pen) })] : []),
    text(state, lines, fontSize, INK),
    ...(badge && place
      ? [
          rectangle({ ...place, width: badgeWidth(badge.text), height: 2 * BADGE_RADIUS }, BADGE_RADIUS, {
            fill: `#${badge.kind === 'block' ? blockInks(badge.block).ink : GREY}`,
          }),
          text(place, [badge.text], BADGE_SIZE, PAPER),
        ]
      : []),
  ];
}
