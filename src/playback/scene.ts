import type { StackAction } from '../core/pushdown/pushdown';
import { boxAround, boxesOverlap, enclosing, type Box, type Disc, type Point } from '../drawing/geometry';
import type { DrawnEnclosure, DrawnState } from '../drawing/graph';
import { LABEL_SIZE, LINE_HEIGHT, textWidth } from '../drawing/lettering';
import type { Badge, Tone } from './frame';
import type { KeyEntry } from './labels';

export interface SceneState extends DrawnState {
  readonly name: string;
  readonly label: string;
  readonly isInitial: boolean;
  readonly isFinal: boolean;
  readonly tone: Tone;
  readonly badge?: Badge;
  readonly heat?: number;
  readonly origins: readonly number[];
}

/** A curve with a label: an arrow, or one of its stubs. */
export interface SceneLine {
  readonly from: Disc;
  readonly to: Disc;
  readonly controls: readonly Point[];
  readonly label: Box;
}

export interface SceneStub extends SceneLine {
  /** It has the label of the state at the arrow's other end, and the colour of that state's procedure. */
  readonly tag: Disc & { readonly text: string; readonly block?: number };
}

export interface SceneArrow extends SceneLine {
  readonly from: SceneState;
  readonly to: SceneState;
  readonly text: string;
  readonly tone: Tone;
  /** The tone of each line of the text, if they are not all alike. */
  readonly lineTones?: readonly Tone[];
  /** Its line has the style of each. */
  readonly kinds: readonly StackAction[];
  /** If it has these, only they are drawn, until it is pointed at or a run takes it. */
  readonly stubs?: readonly [exit: SceneStub, entry: SceneStub];
  readonly isTaken: boolean;
}

export function linesOfArrow(arrow: SceneArrow): readonly SceneLine[] {
  return arrow.stubs ?? [arrow];
}

/** An arrow's text in its box: whole, or line by line if the lines differ in tone. */
export function labelPieces({ text, tone, lineTones }: SceneArrow, box: Box): { text: string; tone: Tone; box: Box }[] {
  if (!lineTones) return [{ text, tone, box }];
  return text.split('\n').map((line, index, { length }) => ({
    text: line,
    tone: lineTones[index],
    box: { ...box, y: box.y + LABEL_SIZE * LINE_HEIGHT * (index - (length - 1) / 2), height: LABEL_SIZE },
  }));
}

export interface SceneRegion {
  readonly boxes: readonly Box[];
  readonly text: string;
  readonly label: Box;
}

/** A procedure, or one of two parts that are about to become one. */
export interface SceneEnclosure extends DrawnEnclosure {
  readonly name: string;
  /** Gives a procedure's colour. */
  readonly block?: number;
}

/** The symbol on the stack of one run, or a pebble in a game. */
export interface SceneToken extends Point {
  readonly text: string;
  readonly isDead: boolean;
  readonly state: SceneState;
  /** Where it comes from, if it is new. */
  readonly origin?: Point;
}

/** A figure with everything in its place, ready to be painted. */
export interface Scene {
  readonly states: readonly SceneState[];
  readonly arrows: readonly SceneArrow[];
  readonly region?: SceneRegion;
  readonly enclosures: readonly SceneEnclosure[];
  readonly key: readonly KeyEntry[];
  readonly tokens: readonly SceneToken[];
  /** The symbols that returns have just popped. They travel to their states and fade there, so a still picture has none. */
  readonly popped?: readonly SceneToken[];
}

/** The states that a scene is about, the most important first. If none is marked, that is where the automaton starts. */
export function actionOf({ states, arrows }: Scene): SceneState[] {
  const isSubject = ({ tone }: { tone: Tone }): boolean => tone !== 'plain' && tone !== 'contrast';
  const ends = arrows.filter(({ tone }) => tone !== 'plain' && tone !== 'faded').flatMap(({ from, to }) => [to, from]);
  const marked = [...states.filter(isSubject), ...ends, ...states.filter(({ tone }) => tone === 'contrast')];
  return marked.length > 0 ? marked : [...states.filter(({ isInitial }) => isInitial), ...states].slice(0, 1);
}

/** The states and arrows that may show in a box, and the states that those arrows need. */
export function sceneWithin(scene: Scene, view: Box): Scene {
  const shows = (points: readonly Point[]): boolean =>
    boxesOverlap(view, enclosing(points.map((point) => boxAround(point, WIDEST_MARK))));
  const arrows = scene.arrows.filter((arrow) =>
    linesOfArrow(arrow).some(({ from, controls, to, label }) => shows([from, ...controls, to, label])),
  );
  const ends = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  return { ...scene, arrows, states: scene.states.filter((state) => ends.has(state) || shows([state])) };
}

/** No state with its badge, and no label, reaches much further from its centre. */
const WIDEST_MARK = 100;

export function tagBox({ x, y, radius, text }: SceneStub['tag']): Box {
  return { x, y, width: Math.max(2 * radius - 3, textWidth(text, LABEL_SIZE) + 6), height: 2 * radius - 5 };
}

/** The lengths of dashes and gaps. Procedure transitions are thick instead. */
export const DASHES: Partial<Record<StackAction, readonly number[]>> = {
  call: [11, 5],
  return: [2.5, 4],
  auxiliary: [12, 4, 2.5, 4],
};
