import { between, type Point } from '../../../drawing/geometry';
import type { SceneState } from '../../../playback/scene';
import type { Sprite } from './sprites';

/** How an element looks at one instant. */
export interface Pose {
  readonly place?: Point;
  readonly shape: Sprite['shape'];
  readonly opacity: number;
}

export interface Motion {
  readonly from: Pose;
  readonly to: Pose;
  /** The part of the time in which the opacity changes. */
  readonly fade: readonly [start: number, end: number];
}

export interface Choreography {
  readonly motions: ReadonlyMap<string, Motion>;
  /** Whether states merge or come apart, or a token goes in or out, which deserves more time than a change of marks. */
  readonly hasGlide: boolean;
}

/**
 * Plans the way from what is painted to the next sprites. A state that merges glides to the state that takes it in
 * and gives way to it there. Stepping back plays the same in reverse.
 */
export function choreograph(
  painted: ReadonlyMap<string, { sprite: Sprite; pose: Pose }>,
  next: readonly Sprite[],
  glides: boolean,
): Choreography {
  const staying = new Set(next.map(({ id }) => id));
  const leaving = [...painted.values()].filter(({ sprite }) => !staying.has(sprite.id));
  const arriving = next.filter(({ id }) => !painted.has(id));
  const [leavers, arrivers] = [statesAmong(leaving.map(({ sprite }) => sprite)), statesAmong(arriving)];
  const isMerge = glides && arrivers.length > 0 && leavers.length > arrivers.length;
  const isUnmerge = glides && leavers.length > 0 && arrivers.length > leavers.length;

  const motions = new Map<string, Motion>();
  for (const { sprite, pose } of leaving) {
    const place = isMerge ? insideHost(sprite, leavers, arrivers) : undefined;
    motions.set(sprite.id, {
      from: pose,
      to: { ...pose, place: place ?? pose.place, opacity: 0 },
      fade: isMerge ? [0.7, 1] : [0, 0.3],
    });
  }
  for (const sprite of next) {
    const to = { place: sprite.place, shape: sprite.shape, opacity: sprite.fadesOut ? 0 : 1 };
    const place = isUnmerge ? insideHost(sprite, arrivers, leavers) : glides ? sprite.origin : undefined;
    const from = painted.get(sprite.id)?.pose ?? { ...to, place: place ?? to.place, opacity: 0 };
    const isLate = sprite.fadesOut || (isMerge && from.opacity === 0);
    motions.set(sprite.id, { from, to, fade: isLate ? [0.65, 1] : [0, 0.4] });
  }
  return {
    motions,
    hasGlide: isMerge || isUnmerge || (glides && next.some(({ origin, fadesOut }) => origin ?? fadesOut)),
  };
}

/** `time` runs from 0 to 1. */
export function poseAt({ from, to, fade }: Motion, time: number): Pose {
  if (time >= 1) return to;
  const clamped = (value: number): number => Math.max(0, Math.min(1, value));
  const way = eased(clamped(time / 0.85));
  const blend = (start: readonly number[], end: readonly number[]): number[] =>
    end.map((value, index) => {
      const old = start[Math.floor(((index + 0.5) * start.length) / end.length)];
      return old + (value - old) * way;
    });
  return {
    place: from.place && to.place && between(from.place, to.place, way),
    shape: Object.fromEntries(Object.entries(to.shape).map(([key, end]) => [key, blend(from.shape[key] ?? end, end)])),
    opacity: from.opacity + (to.opacity - from.opacity) * clamped((time - fade[0]) / (fade[1] - fade[0])),
  };
}

export function eased(time: number): number {
  return time * time * (3 - 2 * time);
}

function statesAmong(sprites: readonly Sprite[]): SceneState[] {
  return sprites.flatMap(({ classes, state }) => (state && classes.includes('state') ? state : []));
}

/** Where a sprite would be if its state, one of `guests`, lay on the one of `hosts` that stands for it. */
function insideHost(
  { state, place }: Sprite,
  guests: readonly SceneState[],
  hosts: readonly SceneState[],
): Point | undefined {
  if (!state || !place || !guests.includes(state)) return undefined;
  const host =
    hosts.length === 1
      ? hosts[0]
      : hosts.find(
          ({ origins }) => state.origins.length > 0 && state.origins.every((origin) => origins.includes(origin)),
        );
  return host && { x: place.x + host.x - state.x, y: place.y + host.y - state.y };
}
