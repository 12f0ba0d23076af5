import type { StackAction } from '../core/pushdown/pushdown';
import { badgePlace, badgeWidth } from '../drawing/badges';
import { blend } from '../drawing/blend';
import { boxAround, enclosing, grown, type Box } from '../drawing/geometry';
import { boxOf } from '../drawing/legibility';
import { BADGE_RADIUS } from '../drawing/lettering';
import { startTip } from '../drawing/routing/route';
import { samplesOf } from '../drawing/spline';
import type { Tone } from '../playback/frame';
import { DASHES, linesOfArrow, type Scene, type SceneArrow, type SceneState } from '../playback/scene';
import { TOKEN_SIZE } from '../playback/scene-of';

// How a scene looks on paper. The colours are those of the page's light theme.

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly dashes?: readonly number[];
}

export const INK = '0f172a';
export const PAPER = 'ffffff';
export const FOCUS = { ink: 'c2410c', fill: 'fff5eb' };
export const GREY = '56657a';

const BLOCKS = [
  '1d5fe0 dbeafe',
  '15803d dcfce7',
  '7e22ce f3e8ff',
  'a16207 fef3c7',
  'be185d fce7f3',
  '0e7490 cffafe',
  '57534e e7e5e4',
  '4d7c0f ecfccb',
  '3730a3 e0e7ff',
  '991b1b fee2e2',
];
const SHADE = 'ececec';
const HEAT = 'fb923c';
const BROKEN = [6, 3];

const PENS: Record<Tone, Pen> = {
  plain: { colour: INK, width: 1.6 },
  hidden: { colour: INK, width: 1.6 },
  focus: { colour: FOCUS.ink, width: 3.4 },
  contrast: { colour: '4338ca', width: 3.4, dashes: BROKEN },
  added: { colour: '15803d', width: 3.4 },
  doomed: { colour: 'c01c1c', width: 1.8, dashes: BROKEN },
  faded: { colour: '94a3b8', width: 1.6, dashes: BROKEN },
};

export function blockInks(block: number): { ink: string; fill: string } {
  const [ink, fill] = BLOCKS[block % BLOCKS.length].split(' ');
  return { ink, fill };
}

/** Without colour, a procedure is still a shade of grey. What belongs to no procedure is not shaded. */
export function shadeOf(block: number | undefined, isColoured: boolean): { ink: string; fill: string } {
  if (block === undefined) return { ink: GREY, fill: PAPER };
  return isColoured ? blockInks(block) : { ink: INK, fill: SHADE };
}

export function tagInks(block: number | undefined, isColoured: boolean): { ink: string; fill: string } {
  return isColoured && block !== undefined ? blockInks(block) : { ink: INK, fill: 'd5dbe3' };
}

export function keyLines({ key }: Pick<Scene, 'key'>): string[] {
  return key.map(({ label, text }) => `${label} = ${text.replace(/\s+/g, ' ')}`);
}

export function statePen({ tone, badge, heat }: SceneState): Pen & { readonly fill: string } {
  const block = badge?.kind === 'block' ? blockInks(badge.block) : undefined;
  const pen = PENS[tone];
  return {
    ...pen,
    colour: block?.ink ?? pen.colour,
    fill:
      block?.fill ??
      (heat === undefined ? undefined : blend(PAPER, HEAT, heat)) ??
      (tone === 'focus' ? FOCUS.fill : PAPER),
  };
}

export function arrowPen({ tone, kinds }: SceneArrow): Pen {
  const pen = PENS[tone];
  const dashes = kinds.map((kind: StackAction) => DASHES[kind]).find(Boolean) ?? pen.dashes;
  return { ...pen, dashes, width: kinds.includes('procedure') ? pen.width + 2 : pen.width };
}

/** The automaton alone, without what an enclosure has marked on it. */
export function unmarked(scene: Scene): Scene {
  const states = new Map(
    scene.states.map((state): [SceneState, SceneState] => [
      state,
      { ...state, tone: 'plain', heat: undefined, badge: state.badge?.kind === 'stack' ? state.badge : undefined },
    ]),
  );
  return {
    enclosures: scene.enclosures,
    key: scene.key,
    tokens: [],
    states: [...states.values()],
    arrows: scene.arrows.map((arrow) => ({ ...arrow, tone: 'plain', lineTones: undefined })),
  };
}

export function boundsOf({ states, arrows, region, enclosures, tokens }: Scene): Box {
  const boxes = [
    ...states.flatMap((state) => [
      boxAround(state, state.radius + 2),
      ...(state.isInitial ? [boxAround(startTip(state, state.startAngle), 2)] : []),
      ...(state.badge
        ? [
            {
              ...badgePlace(state, state.badgeAngle, state.badge.text),
              width: badgeWidth(state.badge.text),
              height: 2 * BADGE_RADIUS,
            },
          ]
        : []),
    ]),
    ...arrows
      .flatMap(linesOfArrow)
      .flatMap(({ from, controls, to, label }) => [label, boxOf(samplesOf(from, controls, to))]),
    ...arrows.flatMap(({ stubs = [] }) => stubs.map(({ tag }) => boxAround(tag, tag.radius))),
    ...(region ? [region.label, ...region.boxes] : []),
    ...enclosures.flatMap((enclosure) => [enclosure.label, ...enclosure.boxes]),
    ...tokens.map((token) => boxAround(token, TOKEN_SIZE / 2)),
  ];
  return grown(enclosing(boxes), 8);
}
