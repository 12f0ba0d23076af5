import { boxAround, enclosing, type Box, type Disc, type Point } from './geometry';
import { LABEL_SIZE } from './lettering';
import { READING_SIZE, zoomToFit, type Room } from './room';

/** A lecture's example is shown whole unless its lettering would be smaller than this. A larger one must be at reading size. */
const EXAMPLE = { states: 26, lettering: 9 };
/** For a part of a drawing. Even a badge can then be read, except in a phone's narrow room. */
const ZOOM_FOR_A_PART = { usual: 0.8, narrow: READING_SIZE / LABEL_SIZE };
/** While all of the action is in sight. */
const LEAST_LETTERING = { usual: 6, narrow: EXAMPLE.lettering };
const NARROW = 480;
/** Around a state of the action, for its badge and its loop. */
const MARGIN = 24;

export interface ToShow {
  readonly bounds: Box;
  readonly stateCount: number;
  /** What the frame is about, the most important first. Without any, the whole is shown. */
  readonly action: readonly Disc[];
}

/** Where the camera looks: at the whole drawing if it can be read, and else at the action. */
export function framing(
  { bounds, stateCount, action }: ToShow,
  room: Room,
): { centre: Point; zoom: number; isPartial: boolean } {
  const whole = { centre: bounds, zoom: zoomToFit(bounds, room), isPartial: false };
  const least = stateCount > EXAMPLE.states ? READING_SIZE : EXAMPLE.lettering;
  if (whole.zoom * LABEL_SIZE >= least || action.length === 0) return whole;

  // The camera steps back to take in all of the action, unless nothing could be read from there.
  const shape = room.width < NARROW ? 'narrow' : 'usual';
  const closest = ZOOM_FOR_A_PART[shape];
  const all = enclosing(action.map((state) => boxAround(state, state.radius + MARGIN)));
  const wide = Math.max(whole.zoom, Math.min(closest, zoomToFit(all, room)));
  const takesAll = wide * LABEL_SIZE >= LEAST_LETTERING[shape];
  if (takesAll && wide === whole.zoom) return whole;
  const zoom = takesAll ? wide : closest;

  const middle = (axis: 'x' | 'y', length: 'width' | 'height'): number => {
    const seen = room[length] / zoom;
    const near = action.map((state) => state[axis]).filter((at) => Math.abs(at - action[0][axis]) < 0.4 * seen);
    const wanted = takesAll ? all[axis] : (Math.min(...near) + Math.max(...near)) / 2;
    // No blank paper is shown beyond the drawing's edge.
    const slack = Math.max(0, (bounds[length] - seen) / 2);
    return Math.max(bounds[axis] - slack, Math.min(bounds[axis] + slack, wanted));
  };
  return { centre: { x: middle('x', 'width'), y: middle('y', 'height') }, zoom, isPartial: true };
}
