import { badgePlace, badgeWidth } from '../../../drawing/badges';
import { angleOf, distance, toChord, towards, type Point } from '../../../drawing/geometry';
import { nameplate, START_ARROW_LENGTH } from '../../../drawing/lettering';
import { middleOf } from '../../../drawing/spline';
import {
  labelPieces,
  linesOfArrow,
  tagBox,
  type Scene,
  type SceneArrow,
  type SceneEnclosure,
  type SceneLine,
  type SceneRegion,
  type SceneState,
  type SceneToken,
} from '../../../playback/scene';

/** A Cytoscape element, as the painter should leave it. */
export interface Sprite {
  readonly id: string;
  readonly classes: readonly string[];
  /** What the style sheet reads, and changes at once. */
  readonly data: Readonly<Record<string, string | number | undefined>>;
  /** What the style sheet reads, and changes gradually. */
  readonly shape: Readonly<Record<string, readonly number[]>>;
  /** Nodes have one. */
  readonly place?: Point;
  /** The state that it is, or that it travels with. */
  readonly state?: SceneState;
  /** Where it comes from when it appears. */
  readonly origin?: Point;
  /** Whether it goes away once it has reached its place. */
  readonly fadesOut?: boolean;
}

/** Cytoscape puts a loop's control points at this multiple of the distance that it is given. */
const LOOP_SCALE = 1.4;

/** Nodes come before the edges that need them. */
export function spritesOf({ states, arrows, region, enclosures, tokens, popped = [] }: Scene): Sprite[] {
  return [
    ...(region ? regionSprites(region) : []),
    ...states.flatMap(stateSprites),
    ...enclosures.flatMap(enclosureSprites),
    ...arrows.flatMap(arrowSprites),
    ...arrows.flatMap(labelLineSprites),
    ...[...tokens, ...popped]
      .map(tokenSprite)
      .map((sprite, index) => ({ ...sprite, fadesOut: index >= tokens.length })),
  ];
}

function stateId(name: string): string {
  return `state ${name}`;
}

function stateSprites(state: SceneState): Sprite[] {
  const { name, tone, badge, radius } = state;
  const { lines, fontSize } = nameplate(state.label);
  const block = badge?.kind === 'block' ? badge.block : undefined;
  const sprite = (id: string, classes: string[], data: Sprite['data'], place?: Point): Sprite => ({
    id,
    classes: [...classes, tone],
    data,
    shape: {},
    place,
    state,
  });

  const classes = state.isFinal ? ['state', 'final'] : ['state'];
  const sprites = [
    sprite(stateId(name), classes, { name, label: lines.join('\n'), fontSize, radius, block, heat: state.heat }, state),
  ];
  if (badge) {
    sprites.push(
      sprite(
        `badge ${badge.text} ${name}`,
        ['badge'],
        { label: badge.text, block, width: badgeWidth(badge.text) },
        badgePlace(state, state.badgeAngle, badge.text),
      ),
    );
  }
  if (state.isInitial) {
    sprites.push(sprite(`tip ${name}`, ['tip'], {}, towards(state, state.startAngle, radius + START_ARROW_LENGTH)));
    sprites.push({
      id: `start ${name}`,
      classes: ['start'],
      data: { source: `tip ${name}`, target: stateId(name) },
      shape: {},
    });
  }
  return sprites;
}

function arrowSprites(arrow: SceneArrow): Sprite[] {
  const { from, to, text, tone, kinds, stubs, isTaken } = arrow;
  // A new text makes a new element. Cytoscape would stretch it to the width of the old one.
  const id = JSON.stringify([from.name, to.name, text]);
  const data = { source: stateId(from.name), target: stateId(to.name), label: text, from: from.name, to: to.name };
  const classes = ['arrow', tone, ...kinds, ...(arrow.lineTones ? ['unlabelled'] : [])];
  if (!stubs) return [{ id, data, classes: from === to ? [...classes, 'loop'] : classes, shape: shapeOf(arrow) }];
  // Cytoscape may fail to draw an edge that was hidden when its states moved, so the hidden one is another element.
  const whole = `whole ${id}`;
  return [
    { id: whole, data, classes: [...classes, 'whole', ...(isTaken ? ['taken'] : [])], shape: shapeOf(arrow) },
    ...stubs.flatMap((stub, index): Sprite[] => {
      const [end, state] = index === 0 ? ['target', from] : ['source', to];
      const [tag, { text: label, block }] = [`tag ${end} ${id}`, stub.tag];
      return [
        {
          id: tag,
          classes: ['tag'],
          data: { label, block, whole, width: tagBox(stub.tag).width },
          shape: {},
          place: stub.tag,
          state,
        },
        {
          id: `stub ${end} ${id}`,
          classes: [...classes, 'stub'],
          data: { ...data, [end]: tag, whole },
          shape: shapeOf(stub),
        },
      ];
    }),
  ];
}

/** Cytoscape gives a label one colour, so lines of different tones are elements of their own. */
function labelLineSprites(arrow: SceneArrow): Sprite[] {
  if (!arrow.lineTones) return [];
  return linesOfArrow(arrow).flatMap(({ label }, end) =>
    labelPieces(arrow, label).map(({ text, tone, box }) => ({
      id: `line ${JSON.stringify([arrow.from.name, arrow.to.name, end, text])}`,
      classes: ['label-line', tone],
      data: { label: text },
      shape: {},
      place: box,
    })),
  );
}

function shapeOf({ from, to, controls, label }: SceneLine): Sprite['shape'] {
  const middle = middleOf(from, controls, to);
  const margin = [label.x - middle.x, label.y - middle.y];
  if (from === to) {
    // Cytoscape measures a loop's direction from twelve o'clock.
    const direction = angleOf(from, middle) + Math.PI / 2;
    const reach = distance(from, controls[0]);
    const sweep = 2 * Math.asin(distance(controls[0], controls[1]) / 2 / reach);
    return { margin, loop: [direction, sweep], aside: [reach / LOOP_SCALE] };
  }
  const offsets = controls.map((control) => toChord(from, to, control));
  return { margin, along: offsets.map(({ along }) => along), aside: offsets.map(({ aside }) => aside) };
}

/** A token keeps its id from enclosure to enclosure, so it travels with its run. */
function tokenSprite(
  { x, y, text, isDead, state, origin }: SceneToken,
  index: number,
  all: readonly SceneToken[],
): Sprite {
  const rank = all.slice(0, index).filter((token) => token.text === text).length;
  return {
    id: `token ${text} ${rank}`,
    classes: ['token', isDead ? 'dead' : 'held'],
    origin,
    data: { label: text },
    shape: {},
    place: { x, y },
    state,
  };
}

function enclosureSprites({ name, block, boxes, label }: SceneEnclosure): Sprite[] {
  return [
    ...boxes.map((box, index) => ({
      id: `frame ${name} ${boxes.length} ${index}`,
      classes: ['frame'],
      data: { block },
      shape: { extent: [box.width, box.height] },
      place: box,
    })),
    { id: `name ${name}`, classes: ['region-label'], data: { label: name, block }, shape: {}, place: label },
  ];
}

function regionSprites({ boxes, text, label }: SceneRegion): Sprite[] {
  const idOf = (kind: string, box: object): string => `${kind} ${JSON.stringify(box)}`;
  return [
    ...boxes.map((box) => ({
      id: idOf('region', box),
      classes: ['region'],
      data: { width: box.width, height: box.height },
      shape: {},
      place: box,
    })),
    { id: idOf(text, label), classes: ['region-label'], data: { label: text }, shape: {}, place: label },
  ];
}
