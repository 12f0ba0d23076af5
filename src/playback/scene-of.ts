import { flags, type State } from '../core/automaton/nfa';
import { roleOf } from '../core/pushdown/outline';
import { EMPTY_STACK, movesBetween, type Pushdown } from '../core/pushdown/pushdown';
import {
  type Box,
  boxAround,
  boxesOverlap,
  distanceToBox,
  enclosing,
  grown,
  type Point,
  towards,
} from '../drawing/geometry';
import { enclosureNumbers, movesByLine, type Drawing, type Route, type Stub } from '../drawing/graph';
import { labelExtent, LONGEST_AT_FULL_SIZE } from '../drawing/lettering';
import { samplesOf } from '../drawing/spline';
import { showSymbol, symbolsAt } from '../formats/notation/stack-moves';
import { shortened } from '../text/english';
import { labelOfPart } from './caption';
import type { Badge, Figure, Tone } from './frame';
import { graphFor } from './labelled';
import { LONG_NAMES, type KeyEntry } from './labels';
import type { Scene, SceneArrow, SceneRegion, SceneState, SceneStub, SceneToken } from './scene';

export const TOKEN_SIZE = 32;
const MOST_TOKENS = 5;

export function sceneOf(figure: Figure, drawing: Drawing): Scene {
  const {
    nfa,
    pushdown,
    stateTone,
    arrowTone,
    arrowKinds,
    badge,
    region,
    runs = [],
    pebbles = [],
    labels = LONG_NAMES,
  } = figure;
  const graph = graphFor(figure, labels);
  const enclosureOf = enclosureNumbers(graph);
  const lettered = (mark: Badge | undefined): Badge | undefined =>
    mark?.kind === 'block' ? { ...mark, text: labelOfPart(mark, labels) } : mark;
  const isFinal = flags(nfa, nfa.final);
  const states = graph.states.map(({ name, label, isInitial }, state): SceneState => ({
    ...drawing.states[state],
    name,
    label,
    isInitial,
    isFinal: isFinal[state] === 1,
    tone: stateTone?.(state) ?? 'plain',
    badge: lettered(badge?.(state)) ?? (pushdown && stackBadge(pushdown, state)),
    heat: figure.heat?.(state),
    origins: nfa.origins?.[state] ?? [],
  }));
  const stubsOf = ({ stubs }: Route, from: State, to: State): SceneArrow['stubs'] => {
    const tagFor = ({ tag }: Stub, far: State): SceneStub['tag'] => ({
      ...tag,
      text: shortened(states[far].label, LONGEST_AT_FULL_SIZE),
      block: graph.enclosures[enclosureOf[far]]?.block,
    });
    return (
      stubs && [
        { ...stubs.exit, from: states[from], to: stubs.exit.tag, tag: tagFor(stubs.exit, to) },
        { ...stubs.entry, from: stubs.entry.tag, to: states[to], tag: tagFor(stubs.entry, from) },
      ]
    );
  };
  const arrows = graph.arrows.map(({ from, to, label }, index): SceneArrow => ({
    ...drawing.routes[index],
    from: states[from],
    to: states[to],
    text: label,
    stubs: stubsOf(drawing.routes[index], from, to),
    isTaken: runs.length > 0 && arrowTone?.(from, to) === 'focus',
    tone: arrowTone?.(from, to) ?? 'plain',
    lineTones: lineTonesOf(figure, from, to),
    kinds:
      arrowKinds?.(from, to) ??
      (pushdown ? movesBetween(pushdown, from, to).map((move) => roleOf(pushdown, move)) : []),
  }));
  const carried = [
    ...runs.flatMap(({ state, symbol, isDead, caller }) =>
      symbol === EMPTY_STACK
        ? []
        : { state, isDead, text: showSymbol(symbol), origin: caller === undefined ? undefined : topOf(states[caller]) },
    ),
    ...pebbles.map((pebble) => ({ ...pebble, isDead: false })),
  ];
  const isVisible = ({ tone }: { tone: Tone }): boolean => tone !== 'hidden';
  return {
    states: states.filter(isVisible),
    arrows: arrows.filter((arrow) => [arrow, arrow.from, arrow.to].every(isVisible)),
    region: region && regionOf(region.label, region.states, states, arrows),
    enclosures: graph.enclosures.map(({ name, block }, enclosure) => ({
      ...drawing.enclosures[enclosure],
      name,
      block,
    })),
    key: [...keyFor(figure), ...(figure.arrowKey ?? [])],
    tokens: states.flatMap((state, index) =>
      tokensAt(
        state,
        carried.filter((token) => token.state === index),
      ),
    ),
    popped: runs.flatMap(({ state, popped }) =>
      popped === undefined ? [] : tokensAt(states[state], [{ text: showSymbol(popped), isDead: false }]),
    ),
  };
}

function lineTonesOf({ pushdown, moveTone }: Figure, from: State, to: State): Tone[] | undefined {
  if (!pushdown || !moveTone) return undefined;
  const tones = movesByLine(movesBetween(pushdown, from, to)).map((moves) => {
    const own = moves.map(moveTone);
    return own.includes('focus') ? 'focus' : (own.find((tone) => tone !== 'plain') ?? 'plain');
  });
  return new Set(tones).size > 1 ? tones : undefined;
}

/** What the labels of the states in sight stand for. */
export function keyFor({ nfa, labels = LONG_NAMES, stateTone }: Figure): KeyEntry[] {
  return labels.keyTo(nfa.names.filter((_, state) => stateTone?.(state) !== 'hidden'));
}

/** λ and φ: the symbols that a state starts with, and accepts with. */
function stackBadge({ initial, final }: Pushdown, state: State): Badge | undefined {
  const parts = Object.entries({ start: symbolsAt(initial, state), accept: symbolsAt(final, state) });
  const text = parts.flatMap(([role, symbols]) => (symbols ? `${role} ${symbols}` : [])).join(', ');
  return text ? { kind: 'stack', text } : undefined;
}

function topOf(state: SceneState): Point {
  return towards(state, -Math.PI / 2, state.radius + TOKEN_SIZE / 4);
}

/** Tokens sit in a row on top of their state. */
function tokensAt(state: SceneState, held: readonly Omit<SceneToken, 'x' | 'y' | 'state'>[]): SceneToken[] {
  const top = topOf(state);
  return held.slice(0, MOST_TOKENS).map((token, index, row) => ({
    ...token,
    x: top.x + (index - (row.length - 1) / 2) * (TOKEN_SIZE + 2),
    y: top.y,
    text: index === MOST_TOKENS - 1 && held.length > MOST_TOKENS ? '…' : token.text,
    state,
  }));
}

const REGION_MARGIN = 12;

/** One outline around all the members, unless it would take in another state: then one around each. */
function regionOf(
  text: string,
  members: readonly State[],
  states: readonly SceneState[],
  arrows: readonly SceneArrow[],
): SceneRegion {
  const halos = members.map((state) => boxAround(states[state], states[state].radius + REGION_MARGIN));
  const whole = enclosing(halos);
  const hasStranger = states.some(
    (disc, state) => !members.includes(state) && distanceToBox(disc, whole) < disc.radius + 4,
  );
  const boxes = hasStranger ? halos : [whole];
  return { boxes, text, label: labelPlace(text, boxes, states, arrows) };
}

/** Beside one of the boxes, where it meets the least ink. */
function labelPlace(
  text: string,
  boxes: readonly Box[],
  states: readonly SceneState[],
  arrows: readonly SceneArrow[],
): Box {
  const obstacles = [...states.map((disc) => boxAround(disc, disc.radius)), ...arrows.map(({ label }) => label)];
  const ink = arrows.length > 200 ? [] : arrows.flatMap(({ from, controls, to }) => samplesOf(from, controls, to));
  const extent = labelExtent(text);
  const inSight = grown(enclosing(obstacles), REGION_MARGIN);
  const spots = [
    [0, -1],
    [0, 1],
    [1, 0],
    [-1, 0],
  ].flatMap(([dx, dy]) =>
    boxes.slice(0, 8).map((box): Box => ({
      ...extent,
      x: box.x + dx * ((box.width + extent.width) / 2 + 4),
      y: box.y + dy * ((box.height + extent.height) / 2 + 4),
    })),
  );
  const clutter = spots.map(
    (spot) =>
      20 * obstacles.filter((box) => boxesOverlap(box, grown(spot, 2))).length +
      ink.filter((point) => distanceToBox(point, spot) < 3).length +
      distanceToBox(spot, inSight),
  );
  return spots[clutter.indexOf(Math.min(...clutter))];
}
