import type { State } from '../../core/automaton/nfa';
import { upTo } from '../../core/collections/grouping';
import { randomBelow, seededRandom } from '../../core/random';
import type { Extent, Point } from '../geometry';
import type { Graph } from '../graph';
import { labelExtent } from '../lettering';
import type { Room } from '../room';
import { rankByShortestPath } from './ranks';

/** In half cells. */
interface Grid {
  readonly columns: number;
  readonly rows: number;
}

/** Cells for each state, from the grid in which the graph is untangled to the tightest that it is then pressed into. */
const ROOMINESS = [3.6, 2.6, 1.9, 1.4];
const HEAT = { untangling: 14, pressing: 5, last: 0.4 };
const MOVES = { perStateSquared: 90, least: 1_500, pressing: 0.35 };
const ATTEMPTS = 3;
/** A move costs about the square of the lines over the states. This bounds the sum of that, for one attempt. */
const MOST_WORK = 12_000_000;

/**
 * Places a tangled graph by simulated annealing, on grids of the room's shape. Columns force a dense graph's arrows
 * past its states; this lets the states step out of their way, while the graph still reads from left to right.
 */
export function untangled(graph: Graph, room: Room): Point[][] {
  const count = graph.states.length;
  const cell = cellOf(graph);
  const grids = ROOMINESS.map((cells) => gridOf(cells * count, room, cell));
  const random = seededRandom(1);
  const scattered = (): Point[] =>
    upTo(count).map(() => ({ x: randomBelow(random, grids[0].columns), y: randomBelow(random, grids[0].rows) }));
  const attempts = upTo(ATTEMPTS).map(() => new LineDrawing(graph, scattered()));
  const affordable = (MOST_WORK * count) / (attempts[0].lineCount + 1) ** 2;
  const moves = Math.min(affordable, MOVES.least + MOVES.perStateSquared * count ** 2);
  for (const attempt of attempts) anneal(attempt, grids[0], HEAT.untangling, moves, random);

  const results = attempts
    .sort((a, b) => a.total() - b.total())
    .slice(0, 2)
    .reverse()
    .map(({ places }) => places);
  for (const grid of grids.slice(1)) {
    const pressed = new LineDrawing(graph, pressedInto(grid, results[results.length - 1]));
    anneal(pressed, grid, HEAT.pressing, MOVES.pressing * moves, random);
    results.push(pressed.places);
  }
  return results.map((places) => places.map(({ x, y }) => ({ x: (x * cell.width) / 2, y: (y * cell.height) / 2 })));
}

/** Room for a state, an arrow and most labels. A dense graph gets more. */
function cellOf({ states, arrows }: Graph): Extent {
  const widths = arrows.map(({ label }) => labelExtent(label).width).sort((a, b) => a - b);
  const label = widths[Math.floor(0.75 * widths.length)] ?? 0;
  const bare = 2 * Math.max(...states.map(({ radius }) => radius)) + 36 + (9 * arrows.length) / states.length;
  return { width: bare + Math.max(14, label), height: bare + Math.max(14, label / 3) };
}

function gridOf(cells: number, room: Room, cell: Extent): Grid {
  const ratio = room.width / cell.width / (room.height / cell.height);
  const rows = Math.max(1.5, Math.round(2 * Math.sqrt(cells / ratio)) / 2);
  return { rows: 2 * rows - 1, columns: Math.max(3, Math.round((2 * cells) / rows) - 1) };
}

function pressedInto({ columns, rows }: Grid, places: readonly Point[]): Point[] {
  const pressed = (values: number[], cells: number): number[] => {
    const least = Math.min(...values);
    const scale = Math.min(1, (cells - 1) / (Math.max(...values) - least || 1));
    return values.map((value) => Math.round((value - least) * scale));
  };
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  const down = pressed(ys, rows);
  return pressed(xs, columns).map((x, state) => ({ x, y: down[state] }));
}

/** Moves a state a little or anywhere. If another is there already, the two change places. */
function anneal(drawing: LineDrawing, grid: Grid, firstHeat: number, moves: number, random: () => number): void {
  const { places } = drawing;
  const known = new Float64Array(places.length).fill(-1);
  const costOf = (state: number): number => (known[state] < 0 ? (known[state] = drawing.costOf(state)) : known[state]);
  const cooling = (HEAT.last / firstHeat) ** (1 / moves);
  for (let move = 0, heat = firstHeat; move < moves; move++, heat *= cooling) {
    const state = randomBelow(random, places.length);
    const old = places[state];
    const reach = [1, 2, 4, grid.columns][move % 4];
    const x = stepped(old.x, reach, grid.columns, random);
    const y = stepped(old.y, reach, grid.rows, random);
    const other = places.findIndex((place) => place.x === x && place.y === y);
    if (other === state) continue;
    const tolerated = costOf(state) + (other < 0 ? 0 : costOf(other)) - heat * Math.log(random());
    places[state] = { x, y };
    if (other >= 0) places[other] = old;
    const own = drawing.costOf(state, tolerated);
    if (own <= tolerated && (other < 0 || own + drawing.costOf(other, tolerated - own) <= tolerated)) {
      known.fill(-1);
    } else {
      if (other >= 0) places[other] = places[state];
      places[state] = old;
    }
  }
}

function stepped(from: number, reach: number, cells: number, random: () => number): number {
  const least = Math.max(0, from - reach);
  return least + randomBelow(random, Math.min(cells - 1, from + reach) - least + 1);
}

/** The arrows between two states, as one straight line. */
interface Line {
  readonly left: State;
  readonly right: State;
  /** 2 if there is an arrow each way. */
  readonly weight: number;
  /** Whether `right` is further from the start, so that it should stand further right. */
  readonly advances: boolean;
}

const PRICE = {
  crowding: 400,
  crossing: 11,
  grazing: 40,
  narrowAngle: 10,
  backwards: 3,
  slant: 0.6,
  length: 0.9,
  beforeStart: 30,
};
/** In half cells. A state's radius is about 0.4. */
const APART = 1.9;
const CLEAR = { perArrow: 0.22, least: 0.68, touching: 0.42 };

/** A graph drawn with straight lines on a grid of half cells, and what each state's place costs in legibility. */
class LineDrawing {
  private readonly lines: readonly Line[];
  private readonly linesAt: readonly (readonly Line[])[];
  private readonly isInitial: readonly boolean[];

  constructor(
    graph: Graph,
    readonly places: Point[],
  ) {
    const lines = linesOf(graph);
    this.lines = lines;
    this.linesAt = graph.states.map((_, state) => lines.filter(({ left, right }) => left === state || right === state));
    // With many initial states, they can't all stand on the left.
    const isInitial = graph.states.map((state) => state.isInitial);
    this.isInitial = isInitial.filter(Boolean).length > 3 ? isInitial.map(() => false) : isInitial;
  }

  get lineCount(): number {
    return this.lines.length;
  }

  total(): number {
    return this.places.reduce((sum, _, state) => sum + this.costOf(state), 0);
  }

  /** All that depends on where this state is. It stops counting at `enough`. */
  costOf(state: State, enough = Infinity): number {
    const { places, isInitial } = this;
    const here = places[state];
    let cost = 0;
    for (let other = 0; other < places.length; other++) {
      const there = places[other];
      if (other !== state && (here.x - there.x) ** 2 + (here.y - there.y) ** 2 < APART ** 2) cost += PRICE.crowding;
      if (isInitial[state] !== isInitial[other] && (isInitial[state] ? here.x >= there.x : here.x <= there.x))
        cost += here.x === there.x ? PRICE.beforeStart / 6 : PRICE.beforeStart;
    }
    for (const line of this.linesAt[state]) if (cost <= enough) cost += this.lineCost(line);
    if (cost <= enough) for (const line of this.lines) cost += this.grazing(line, state);
    return cost;
  }

  private grazing({ left, right, weight }: Line, state: State): number {
    if (state === left || state === right) return 0;
    const a = this.places[left];
    const b = this.places[right];
    const { x, y } = this.places[state];
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const square = dx * dx + dy * dy;
    const along = (x - a.x) * dx + (y - a.y) * dy;
    if (along <= 0 || along >= square) return 0;
    const aside = (x - a.x) * dy - (y - a.y) * dx;
    const clear = CLEAR.least + CLEAR.perArrow * weight;
    if (aside * aside >= clear * clear * square) return 0;
    return PRICE.grazing * Math.min(1, (clear - Math.abs(aside) / Math.sqrt(square)) / (clear - CLEAR.touching));
  }

  private lineCost(line: Line): number {
    const { places } = this;
    const { left, right, weight } = line;
    const a = places[left];
    const b = places[right];
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const square = (dx * dx + dy * dy) / 4;
    let cost = PRICE.length * Math.min(square, 2 * Math.sqrt(square));
    if (dx !== 0 && dy !== 0) cost += PRICE.slant;
    if (line.advances && dx <= 0) cost += PRICE.backwards * (dx < 0 ? 2 : 1);
    for (let state = 0; state < places.length; state++) cost += this.grazing(line, state);
    for (const other of this.lines) {
      if (other === line) continue;
      const c = places[other.left];
      const d = places[other.right];
      const arrows = weight + other.weight;
      if (other.left === left || other.right === left) cost += narrowness(a, b, other.left === left ? d : c, arrows);
      else if (other.left === right || other.right === right)
        cost += narrowness(b, a, other.left === right ? d : c, arrows);
      else if (
        (dx * (c.y - a.y) - dy * (c.x - a.x)) * (dx * (d.y - a.y) - dy * (d.x - a.x)) < 0 &&
        ((d.x - c.x) * (a.y - c.y) - (d.y - c.y) * (a.x - c.x)) *
          ((d.x - c.x) * (b.y - c.y) - (d.y - c.y) * (b.x - c.x)) <
          0
      )
        cost += PRICE.crossing * weight * other.weight;
    }
    return cost;
  }
}

function linesOf(graph: Graph): Line[] {
  const { column } = rankByShortestPath(graph);
  const lines = new Map<string, Line>();
  for (const { from, to } of graph.arrows.filter((arrow) => arrow.from !== arrow.to)) {
    const [left, right] = (column[from] - column[to] || from - to) < 0 ? [from, to] : [to, from];
    const key = `${left} ${right}`;
    const isOpposite = lines.has(key);
    const advances = column[left] < column[right] && (isOpposite || left === from);
    lines.set(key, { left, right, weight: isOpposite ? 2 : 1, advances });
  }
  return [...lines.values()];
}

/** Most for two lines that leave a joint in the same direction, and nothing for those that part enough for their arrows. */
function narrowness(joint: Point, a: Point, b: Point, arrows: number): number {
  const product = (a.x - joint.x) * (b.x - joint.x) + (a.y - joint.y) * (b.y - joint.y);
  if (product <= 0) return 0;
  const squares = ((a.x - joint.x) ** 2 + (a.y - joint.y) ** 2) * ((b.x - joint.x) ** 2 + (b.y - joint.y) ** 2);
  const enough = 0.98 - 0.06 * arrows;
  return PRICE.narrowAngle * Math.max(0, (product / Math.sqrt(squares) - enough) / (1 - enough));
}
