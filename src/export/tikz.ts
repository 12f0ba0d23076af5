import type { WrittenLetter } from '../core/automaton/named';
import { badgePlace } from '../drawing/badges';
import { between, distance, distanceToSegment, type Box, type Point } from '../drawing/geometry';
import { BADGE_SIZE, LABEL_SIZE, nameplate } from '../drawing/lettering';
import { ENCLOSURE_CORNER } from '../drawing/routing/enclosures';
import { quadraticsOf } from '../drawing/spline';
import type { TexWriter } from '../formats/export/tex';
import { lettersComment } from '../formats/notation/letter-list';
import {
  labelPieces,
  linesOfArrow,
  type Scene,
  type SceneArrow,
  type SceneLine,
  type SceneState,
} from '../playback/scene';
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

export const CM_PER_PIXEL = 0.02;
/** Text of this many pixels is the document's own size. */
const NORMAL_SIZE = 20;
const POINTS_PER_PIXEL = 0.4;

export interface TikzOptions {
  readonly isColoured: boolean;
  /** In centimetres. A larger figure is scaled down. */
  readonly room: { readonly width: number; readonly height: number };
  /** Figures with the same bounds have their states in the same places. */
  readonly bounds?: Box;
  readonly lettersOf?: LettersOf;
}

/** The exact letters of an arrow, whose label may not tell them. */
export type LettersOf = (arrow: SceneArrow) => readonly WrittenLetter[];

export function commentOn(label: string, letters: readonly WrittenLetter[] | undefined): string {
  const comment = letters && lettersComment(label, letters);
  return comment ? ` % ${comment}` : '';
}

/** TikZ's word for the side that an angle points to. */
export function sideOf(angle: number): string {
  return ['right', 'below', 'left', 'above'][(Math.round(angle / (Math.PI / 2)) + 4) % 4];
}

export function stateOptions({ isInitial, isFinal, startAngle }: SceneState): string[] {
  const side = sideOf(startAngle);
  const initial = side === 'left' ? 'initial' : `initial ${side}`;
  return ['state', ...(isInitial ? [initial] : []), ...(isFinal ? ['accepting'] : [])];
}

export const TIKZ_PREAMBLE = '\\usepackage{tikz}\n\\usetikzlibrary{automata}';

/** Below this scale, the labels are hard to read in print. */
export const LEGIBLE_SCALE = 0.6;

export function scaleToFit(bounds: Box, room: TikzOptions['room']): number {
  return Math.min(1, room.width / (CM_PER_PIXEL * bounds.width), room.height / (CM_PER_PIXEL * bounds.height));
}

/** A `tikzpicture` for the `automata` library, with everything where the scene has it. */
export function tikzOf(
  marked: Scene,
  tex: TexWriter,
  { isColoured, room, bounds: given, lettersOf }: TikzOptions,
): string {
  const scene = isColoured ? marked : unmarked(marked);
  const bounds = given ?? boundsOf(scene);
  const scale = scaleToFit(bounds, room);
  const colours = new Set<string>();
  const colour = (hex: string): string =>
    hex === INK ? 'black' : hex === PAPER ? 'white' : (colours.add(hex), `c${hex}`);
  // Lengths are scaled here, since TeX can't count beyond about five metres.
  const length = (pixels: number): string => (pixels * CM_PER_PIXEL * scale).toFixed(2);
  const at = ({ x, y }: Point): string =>
    `(${length(x - bounds.x + bounds.width / 2)},${length(bounds.y + bounds.height / 2 - y)})`;
  const corners = ({ x, y, width, height }: Box): string =>
    `${at({ x: x - width / 2, y: y - height / 2 })} rectangle ${at({ x: x + width / 2, y: y + height / 2 })}`;
  const points = (pixels: number): string => `${(pixels * POINTS_PER_PIXEL * Math.max(scale, 0.5)).toFixed(1)}pt`;
  const pen = ({ colour: hex, width, dashes }: Pen): string[] => [
    ...(hex === INK ? [] : [`draw=${colour(hex)}`]),
    ...(width > 2 ? [`line width=${points(width)}`] : []),
    ...(dashes
      ? [`dash pattern=${dashes.map((dash, index) => `${index % 2 === 0 ? 'on' : 'off'} ${points(dash)}`).join(' ')}`]
      : []),
  ];
  const sized = (size: number): string => `scale=${((scale * size) / NORMAL_SIZE).toFixed(2)}`;
  const lettering = (lines: readonly string[]): string => lines.map((line) => tex.text(line)).join('\\\\{}');
  const label = (place: Point, text: string, size: number, hex: string, ...more: string[]): string =>
    `\\node[${[sized(size), ...(hex === INK ? [] : [`text=${colour(hex)}`]), ...more].join(', ')}] at ${at(place)} {${lettering(text.split('\n'))}};`;
  const pill = (hex: string): string[] => [`fill=${colour(hex)}`, 'rounded corners=2pt', 'inner sep=2pt'];

  const ids = new Map(scene.states.map(({ name }, index) => [name, `(s${index})`]));
  const course = ({ from, controls, to }: SceneLine, ends: readonly (string | undefined)[] = []): string => {
    const pieces = quadraticsOf(from, controls, to);
    const [first = at(pieces[0].start), last = at(pieces[pieces.length - 1].end)] = ends;
    if (distance(from, to) > 0 && controls.every((control) => distanceToSegment(control, from, to) < 1))
      return `${first} -- ${last}`;
    const curves = pieces.map(
      ({ start, control, end }, index) =>
        `.. controls ${at(between(start, control, 2 / 3))} and ${at(between(end, control, 2 / 3))} .. ${index === pieces.length - 1 ? last : at(end)}`,
    );
    return [first, ...curves].join(' ');
  };

  const { region } = scene;
  const lines = [
    `\\useasboundingbox ${corners(bounds)};`,
    ...(region?.boxes ?? []).map(
      (box) =>
        `\\draw[dashed, draw=${colour(FOCUS.ink)}, fill=${colour(FOCUS.fill)}, rounded corners=${length(30)}cm] ${corners(box)};`,
    ),
    ...scene.enclosures.flatMap(({ block, boxes }) => {
      const { ink, fill } = shadeOf(block, isColoured);
      return boxes.map(
        (box) =>
          `\\draw[${colour(ink)}, thin, fill=${colour(fill)}, rounded corners=${length(ENCLOSURE_CORNER)}cm] ${corners(box)};`,
      );
    }),
    ...scene.states.map((state) => {
      const { lines: name, fontSize } = nameplate(state.label);
      const look = statePen(state);
      const options = [
        ...stateOptions(state),
        `minimum size=${length(2 * state.radius)}cm`,
        ...pen(look),
        ...(look.fill !== PAPER || scene.enclosures.length > 0 ? [`fill=${colour(look.fill)}`] : []),
      ];
      const content = name.length > 1 ? `\\shortstack{${lettering(name)}}` : lettering(name);
      return `\\node[${options.join(', ')}] ${ids.get(state.name)} at ${at(state)} {\\makebox[0pt]{\\scalebox{${sized(fontSize).slice(6)}}{${content}}}};`;
    }),
    ...scene.arrows.flatMap((arrow) =>
      linesOfArrow(arrow).flatMap((line) => [
        `\\draw[${['->', ...pen(arrowPen(arrow))].join(', ')}] ${course(line, arrow.stubs ? [] : [ids.get(arrow.from.name), ids.get(arrow.to.name)])};`,
        labelPieces(arrow, line.label)
          .map(({ text, tone, box }) => label(box, text, LABEL_SIZE, arrowPen({ ...arrow, tone }).colour))
          .join('\n') + commentOn(lettering(arrow.text.split('\n')), lettersOf?.(arrow)),
      ]),
    ),
    ...scene.arrows.flatMap(({ stubs = [] }) =>
      stubs.map(({ tag }) =>
        label(
          tag,
          tag.text,
          LABEL_SIZE,
          tagInks(tag.block, isColoured).ink,
          ...pill(tagInks(tag.block, isColoured).fill),
          `minimum size=${(1.7 * tag.radius * CM_PER_PIXEL).toFixed(2)}cm`,
        ),
      ),
    ),
    ...scene.states.flatMap(({ badge, ...state }) =>
      badge
        ? label(
            badgePlace(state, state.badgeAngle, badge.text),
            badge.text,
            BADGE_SIZE,
            PAPER,
            ...pill(badge.kind === 'block' ? blockInks(badge.block).ink : GREY),
          )
        : [],
    ),
    ...(region ? [label(region.label, region.text, LABEL_SIZE, FOCUS.ink)] : []),
    ...scene.enclosures.map(({ label: place, name, block }) =>
      label(place, name, LABEL_SIZE, shadeOf(block, isColoured).ink, ...pill(PAPER)),
    ),
    ...scene.tokens.map((token) =>
      label(token, token.text, LABEL_SIZE, PAPER, ...pill(token.isDead ? GREY : FOCUS.ink)),
    ),
  ];
  const definitions = [...colours].map((hex) => `\\definecolor{c${hex}}{HTML}{${hex.toUpperCase()}}`);
  const style = `>=stealth, ${scale < LEGIBLE_SCALE ? 'very thin' : 'semithick'}, initial text=, initial distance=${length(32)}cm, every node/.style={align=center, inner sep=0pt}`;
  return `\\begin{tikzpicture}[${style}]\n${[...definitions, ...lines].map((line) => `  ${line}\n`).join('')}\\end{tikzpicture}\n`;
}

/** A paragraph to follow a picture, or nothing if no label needs a key. */
export function keyInTex(scene: Pick<Scene, 'key'>, tex: TexWriter, size = 'small'): string {
  // An expression has no spaces at which TeX could end a line.
  const breakable = (line: string): string =>
    line
      .split(/(?<=\+)/)
      .map((piece) => tex.text(piece))
      .join('\\allowbreak{}');
  const entries = keyLines(scene).map((line) => (line.length > 40 ? breakable(line) : `\\mbox{${tex.text(line)}}`));
  return entries.length === 0 ? '' : `\\par{\\${size}\\raggedright ${entries.join(';\\quad\n')}\\par}\n`;
}
