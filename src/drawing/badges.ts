import { towards, type Disc, type Point } from './geometry';
import { BADGE_RADIUS, BADGE_SIZE, textWidth } from './lettering';

/** A badge is a disc, or a pill if it has more than one character. */
export function badgeWidth(text: string): number {
  return [...text].length === 1
    ? 2 * BADGE_RADIUS
    : Math.max(2 * BADGE_RADIUS, textWidth(text, BADGE_SIZE) + BADGE_RADIUS);
}

/** On the state's rim. A pill reaches outwards from there. */
export function badgePlace(state: Disc, angle: number, text: string): Point {
  const { x, y } = towards(state, angle, state.radius + 2);
  return { x: x + Math.sign(Math.round(Math.cos(angle))) * (badgeWidth(text) / 2 - BADGE_RADIUS), y };
}
