import { leastBy } from '../../core/collections/grouping';
import { boxAround, distanceToBox, enclosing, grown, type Box, type Disc } from '../geometry';
import { frameNumbers, type DrawnFrame, type Graph, type Route } from '../graph';
import { boxOf } from '../legibility';
import { labelExtent } from '../lettering';
import { samplesOf } from '../spline';
import type { OccupancyGrid } from './occupancy-grid';

/** Between a frame and what it holds. */
export const FRAME_MARGIN = 14;
export const FRAME_CORNER = 18;
const NAME_INSET = 16;

/** A box around each frame's states, arrows and stubs. If it would take in a stranger, each state gets a box of its own. */
export function framesAround(
  graph: Graph,
  states: readonly Disc[],
  routes: readonly Route[],
  grid: OccupancyGrid,
): DrawnFrame[] {
  const frameOf = frameNumbers(graph);
  return graph.frames.map(({ name, states: members }, frame) => {
    const halos = members.map((state) => boxAround(states[state], states[state].radius + FRAME_MARGIN / 2));
    const inside = graph.arrows.flatMap(({ from, to }, index): Box[] => {
      const { controls, label, stubs } = routes[index];
      if (frameOf[from] === frame && frameOf[to] === frame)
        return [label, boxOf(samplesOf(states[from], controls, states[to]))];
      const stub = frameOf[from] === frame ? stubs?.exit : frameOf[to] === frame ? stubs?.entry : undefined;
      return stub ? [stub.label, boxAround(stub.tag, stub.tag.radius)] : [];
    });
    const content = grown(enclosing([...halos, ...inside]), FRAME_MARGIN);
    const whole = { ...content, width: Math.max(content.width, labelExtent(name).width + 2 * NAME_INSET) };
    const hasStranger = states.some(
      (state, index) => frameOf[index] !== frame && distanceToBox(state, whole) < state.radius,
    );
    const boxes = hasStranger ? halos : [whole];
    return { boxes, label: namePlace(name, hasStranger ? grown(halos[0], FRAME_MARGIN) : whole, grid) };
  });
}

/** On the frame's upper edge, as far left as is free. */
function namePlace(name: string, frame: Box, grid: OccupancyGrid): Box {
  const extent = labelExtent(name);
  const slack = Math.max(0, frame.width - extent.width - 2 * NAME_INSET);
  const spots = [-1, 1].flatMap((side) =>
    [-0.5, -0.25, 0, 0.25, 0.5].map((share) => ({
      ...extent,
      x: frame.x + share * slack,
      y: frame.y + (side * frame.height) / 2,
    })),
  );
  const best = leastBy(spots, (spot) => grid.labelCost(spot));
  grid.addLabel(best);
  return best;
}
