import { ScratchSet } from '../../core/collections/scratch-set';
import { boxAround, boxesOverlap, distance, distanceToBox, grown, type Box, type Point, type Disc } from '../geometry';
import type { Route } from '../graph';
import { SAMPLE_STEP } from '../spline';

/** The cost of something that must not be seen: an arrow through a state, or a label on a state or a label. */
export const FAULT = 1000;

const CLEARANCE = 18;
const TOUCHING = 4;
const ON_INK = 6;
const THROUGH_LABEL = 30;
const UNDER_LABEL = 5;
const NEAR_LABEL = 1.6;

// Things are looked up in buckets, and ink is counted in cells. Both grids wrap around, which only huge drawings notice.
const BUCKET = 64;
const BUCKETS_A_SIDE = 64;
const CELLS_A_SIDE = 512;

/** What is on the paper so far, and what it would cost in legibility to add a line or a label. */
export class OccupancyGrid {
  private readonly states = new Array<Disc[] | undefined>(BUCKETS_A_SIDE ** 2);
  private readonly labels = new Array<Box[] | undefined>(BUCKETS_A_SIDE ** 2);
  private readonly ink = new Uint8Array(CELLS_A_SIDE ** 2);

  constructor(states: readonly Disc[]) {
    for (const state of states) {
      for (const key of bucketsOf(boxAround(state, state.radius + CLEARANCE))) (this.states[key] ??= []).push(state);
    }
  }

  /** The cost of a line that joins two states. It stops counting at `enough`. */
  lineCost(samples: readonly Point[], from: Disc, to: Disc, enough = Infinity): number {
    let cost = 0;
    for (let index = 0; index < samples.length && cost < enough; index++)
      cost += this.pointCost(samples[index], from, to);
    return cost;
  }

  pointCost(point: Point, from: Disc, to: Disc): number {
    const key = bucketAt(point.x, point.y);
    let cost = ON_INK * this.ink[cellAt(point.x, point.y)];
    const states = this.states[key];
    const labels = this.labels[key];
    if (states)
      for (const state of states) {
        const gap = distance(point, state) - state.radius;
        if (state === from || state === to) cost += gap < -TOUCHING ? FAULT : 0;
        else if (gap < CLEARANCE) cost += gap < TOUCHING ? FAULT : (CLEARANCE - gap) / 2;
      }
    if (labels) for (const label of labels) if (distanceToBox(point, label) < 2) cost += THROUGH_LABEL;
    return cost;
  }

  labelCost(box: Box): number {
    let cost = 0;
    const padded = grown(box, 3);
    for (const key of bucketsOf(padded)) {
      if (this.states[key]?.some((state) => distanceToBox(state, padded) < state.radius)) cost += FAULT;
      if (this.labels[key]?.some((label) => boxesOverlap(label, padded))) cost += FAULT;
    }
    // A label near another line could be taken for that line's.
    return cost + UNDER_LABEL * this.inkIn(box) + NEAR_LABEL * this.inkIn(grown(box, SAMPLE_STEP));
  }

  inkIn({ x, y, width, height }: Box): number {
    let ink = 0;
    for (let dx = 1 - width / 2; dx < width / 2; dx += SAMPLE_STEP) {
      for (let dy = 1 - height / 2; dy < height / 2; dy += SAMPLE_STEP) ink += this.ink[cellAt(x + dx, y + dy)];
    }
    return ink;
  }

  /** Draws a line three cells wide, or with −1 rubs it out. */
  stroke(samples: readonly Point[], amount: 1 | -1): void {
    stroked.clear();
    for (const { x, y } of samples) {
      for (let dx = -SAMPLE_STEP; dx <= SAMPLE_STEP; dx += SAMPLE_STEP) {
        for (let dy = -SAMPLE_STEP; dy <= SAMPLE_STEP; dy += SAMPLE_STEP) {
          const cell = cellAt(x + dx, y + dy);
          if (stroked.add(cell)) this.ink[cell] += amount;
        }
      }
    }
  }

  addLabel(box: Box): void {
    for (const key of bucketsOf(box)) (this.labels[key] ??= []).push(box);
  }

  removeLabel(box: Box): void {
    for (const key of bucketsOf(box)) this.labels[key] = this.labels[key]?.filter((other) => other !== box);
  }
}

const stroked = new ScratchSet(CELLS_A_SIDE ** 2);

function cellAt(x: number, y: number): number {
  return (
    (Math.floor(y / SAMPLE_STEP) & (CELLS_A_SIDE - 1)) * CELLS_A_SIDE +
    (Math.floor(x / SAMPLE_STEP) & (CELLS_A_SIDE - 1))
  );
}

function bucketAt(x: number, y: number): number {
  return (
    (Math.floor(y / BUCKET) & (BUCKETS_A_SIDE - 1)) * BUCKETS_A_SIDE + (Math.floor(x / BUCKET) & (BUCKETS_A_SIDE - 1))
  );
}

function bucketsOf({ x, y, width, height }: Box): number[] {
  const keys: number[] = [];
  for (let left = Math.floor((x - width / 2) / BUCKET) * BUCKET; left <= x + width / 2; left += BUCKET) {
    for (let top = Math.floor((y - height / 2) / BUCKET) * BUCKET; top <= y + height / 2; top += BUCKET) {
      keys.push(bucketAt(left, top));
    }
  }
  return keys;
}

/** One way to draw an arrow, and all that it puts on the paper. */
export interface RouteTrial<Shape = Route> {
  readonly shape: Shape;
  readonly lines: readonly (readonly Point[])[];
  readonly boxes: readonly Box[];
  readonly cost: number;
}

export function put({ lines, boxes }: RouteTrial<unknown>, grid: OccupancyGrid): void {
  for (const line of lines) grid.stroke(line, 1);
  for (const box of boxes) grid.addLabel(box);
}

export function rubOut({ lines, boxes }: RouteTrial<unknown>, grid: OccupancyGrid): void {
  for (const line of lines) grid.stroke(line, -1);
  for (const box of boxes) grid.removeLabel(box);
}
