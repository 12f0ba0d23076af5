import {
  boxAround,
  boxesOverlap,
  distanceToBox,
  enclosing,
  grown,
  segmentsCross,
  type Box,
  type Point,
} from './geometry';
import type { Drawing, Graph } from './graph';
import { samplesOf } from './spline';

/** A line on the paper, with its label. */
export interface Stroke {
  readonly samples: readonly Point[];
  readonly label: Box;
}

/** A label is in doubt unless every other line is this much further from it than its own. */
const CLEARLY_FURTHER = 5;
/** A label's box has no ink this close to its edge. */
const BLANK_RIM = 2;

/** What is drawn of each arrow: all of it, or its two stubs. */
export function strokesOf({ arrows }: Graph, { states, routes }: Drawing): Stroke[] {
  return routes.flatMap(({ controls, label, stubs }, index) => {
    const [from, to] = [states[arrows[index].from], states[arrows[index].to]];
    if (!stubs) return { samples: samplesOf(from, controls, to), label };
    return [
      { samples: samplesOf(from, stubs.exit.controls, stubs.exit.tag), label: stubs.exit.label },
      { samples: samplesOf(stubs.entry.tag, stubs.entry.controls, to), label: stubs.entry.label },
    ];
  });
}

export function boxOf(samples: readonly Point[]): Box {
  return enclosing(samples.map((sample) => boxAround(sample, 1)));
}

/** How often one line crosses another. */
export function crossingsAmong(lines: readonly (readonly Point[])[]): number {
  const boxes = lines.map(boxOf);
  let crossings = 0;
  lines.forEach((line, index) => {
    for (let other = 0; other < index; other++)
      if (boxesOverlap(boxes[index], boxes[other])) crossings += crossingsOf(line, lines[other]);
  });
  return crossings;
}

function crossingsOf(one: readonly Point[], other: readonly Point[]): number {
  // Lines on a grid often cross exactly at a sample, where no two segments would be seen to cross.
  const nudged = other.map(({ x, y }) => ({ x: x + 0.013, y: y + 0.029 }));
  let crossings = 0;
  for (let a = 1; a < one.length; a++)
    for (let b = 1; b < nudged.length; b++)
      if (segmentsCross(one[a - 1], one[a], nudged[b - 1], nudged[b])) crossings++;
  return crossings;
}

/** How many labels could be taken for those of another line. */
export function doubtfulLabels(strokes: readonly Stroke[]): number {
  const boxes = strokes.map(({ samples }) => boxOf(samples));
  return strokes.filter((stroke) => {
    const gapTo = ({ samples }: Stroke): number =>
      samples.reduce((least, sample) => Math.min(least, distanceToBox(sample, stroke.label)), Infinity);
    const enough = gapTo(stroke) + CLEARLY_FURTHER;
    return strokes.some(
      (other, index) =>
        other !== stroke && boxesOverlap(boxes[index], grown(stroke.label, enough)) && gapTo(other) < enough,
    );
  }).length;
}

/** How many labels have the edge of an enclosure, or its name, running through their letters. */
export function labelsOnEnclosures(strokes: readonly Stroke[], { enclosures }: Drawing): number {
  const isAcross = (label: Box, enclosure: Box): boolean =>
    boxesOverlap(label, enclosure) &&
    (2 * Math.abs(label.x - enclosure.x) + label.width > enclosure.width ||
      2 * Math.abs(label.y - enclosure.y) + label.height > enclosure.height);
  return strokes
    .map(({ label }) => grown(label, -BLANK_RIM))
    .filter((label) =>
      enclosures.some(
        (enclosure) => boxesOverlap(label, enclosure.label) || enclosure.boxes.some((box) => isAcross(label, box)),
      ),
    ).length;
}
