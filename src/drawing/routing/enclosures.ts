import { leastBy } from '../../core/collections/grouping';
import { boxAround, distanceToBox, enclosing, grown, type Box, type Disc } from '../geometry';
import { enclosureNumbers, type DrawnEnclosure, type Graph, type Route } from '../graph';
import { boxOf } from '../legibility';
import { labelExtent } from '../lettering';
import { samplesOf } from '../spline';
import type { OccupancyGrid } from './occupancy-grid';

/** Between an enclosure and what it holds. */
export const ENCLOSURE_MARGIN = 14;
export const ENCLOSURE_CORNER = 18;
const NAME_INSET = 16;

/** A box around each enclosure's states, arrows and stubs. If it would take in a stranger, each state gets a box of its own. */
export function enclosuresAround(
  graph: Graph,
  states: readonly Disc[],
  routes: readonly Route[],
  grid: OccupancyGrid,
): DrawnEnclosure[] {
  const enclosureOf = enclosureNumbers(graph);
  return graph.enclosures.map(({ name, states: members }, enclosure) => {
    const halos = members.map((state) => boxAround(states[state], states[state].radius + ENCLOSURE_MARGIN / 2));
    const inside = graph.arrows.flatMap(({ from, to }, index): Box[] => {
      const { controls, label, stubs } = routes[index];
      if (enclosureOf[from] === enclosure && enclosureOf[to] === enclosure)
        return [label, boxOf(samplesOf(states[from], controls, states[to]))];
      const stub =
        enclosureOf[from] === enclosure ? stubs?.exit : enclosureOf[to] === enclosure ? stubs?.entry : undefined;
      return stub ? [stub.label, boxAround(stub.tag, stub.tag.radius)] : [];
    });
    const content = grown(enclosing([...halos, ...inside]), ENCLOSURE_MARGIN);
    const whole = { ...content, width: Math.max(content.width, labelExtent(name).width + 2 * NAME_INSET) };
    const hasStranger = states.some(
      (state, index) => enclosureOf[index] !== enclosure && distanceToBox(state, whole) < state.radius,
    );
    const boxes = hasStranger ? halos : [whole];
    return { boxes, label: namePlace(name, hasStranger ? grown(halos[0], ENCLOSURE_MARGIN) : whole, grid) };
  });
}

/** On the enclosure's upper edge, as far left as is free. */
function namePlace(name: string, enclosure: Box, grid: OccupancyGrid): Box {
  const extent = labelExtent(name);
  const slack = Math.max(0, enclosure.width - extent.width - 2 * NAME_INSET);
  const spots = [-1, 1].flatMap((side) =>
    [-0.5, -0.25, 0, 0.25, 0.5].map((share) => ({
      ...extent,
      x: enclosure.x + share * slack,
      y: enclosure.y + (side * enclosure.height) / 2,
    })),
  );
  const best = leastBy(spots, (spot) => grid.labelCost(spot));
  grid.addLabel(best);
  return best;
}
