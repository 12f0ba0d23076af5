import type { State } from '../../core/automaton/nfa';
import { upTo } from '../../core/collections/grouping';
import type { Extent, Point } from '../geometry';
import { type Drawing, enclosureNumbers, type Graph, type GraphArrow, type GraphState, UNENCLOSED } from '../graph';
import { labelExtent } from '../lettering';
import { letteringIn, type Room } from '../room';
import { ENCLOSURE_MARGIN } from '../routing/enclosures';
import { route } from '../routing/route';
import { TAG_RADIUS } from '../routing/stubs';
import { balanced, spacedOut, type Layering } from './columns';
import { rankByLongestPath, rankByShortestPath } from './ranks';
import { smallness, type Arrangement } from './score';
import { wrapped } from './wrap';

/** Some states and tags, placed from their own top left corner. */
interface Block extends Extent {
  readonly members: readonly { readonly part: EnclosurePart; readonly places: readonly Point[] }[];
  readonly cut: number;
}

/** The widths that are tried, as shares of the room's. */
const WIDTHS = [0.6, 0.75, 0.9, 1.05, 1.2, 1.38, 1.56, 2.2, 3.5];
const GAP = { withStubs: 14, withArrows: 45 };
const HANDICAP = { stubs: 5, perCut: 1.5 };
/** With arrows in full, the top row is this much wider than the enclosures, so that calls and returns run to the right. */
const OVERHANG = 170;
const MOST_ROWS = 8;
const MOST_ARROWS_IN_FULL = 8;

/** The unenclosed states on top, and the enclosures on shelves beneath them. The most promising arrangement comes first. */
export function enclosedArrangements(graph: Graph, room: Room, inColumns: Layering): Arrangement[] {
  const enclosureOf = enclosureNumbers(graph);
  const edges = graph.arrows.filter(({ from, to }) => enclosureOf[from] !== enclosureOf[to]);
  const [withStubs, inFull = []] = (edges.length <= MOST_ARROWS_IN_FULL ? [true, false] : [true]).map((hasStubs) => {
    const parts = [UNENCLOSED, ...graph.enclosures.keys()].map((enclosure) => partOf(graph, enclosure, hasStubs));
    const wrappings = parts.map((part) => blocksOf(part, inColumns));
    // An arrow in full has its label between the enclosures, or above them.
    const labels = hasStubs
      ? []
      : edges.map(({ from, to, label }) => ({
          ...labelExtent(label),
          isAcross: enclosureOf[from] !== UNENCLOSED && enclosureOf[to] !== UNENCLOSED,
        }));
    const least = hasStubs ? GAP.withStubs : GAP.withArrows;
    const across = Math.max(
      least,
      ...labels.filter(({ isAcross }) => isAcross).map(({ width }) => width + GAP.withStubs),
    );
    const gap = Math.max(least, ...labels.map(({ height }) => height + 2 * GAP.withStubs));
    const pages = WIDTHS.map((share) => {
      const width = share * room.width;
      const [main, ...enclosed] = wrappings.map(
        (blocks) => blocks.find((block) => block.width <= width) ?? blocks.at(-1),
      );
      const inEnclosures = enclosed.filter((block) => block !== undefined);
      const twins = inEnclosures.filter((_, enclosure) => graph.enclosures[enclosure].isTwin);
      const others = inEnclosures.filter((block) => !twins.includes(block));
      const shelves = shelved(twins.length > 0 ? [stacked(twins, GAP.withStubs), ...others] : others, width, across);
      if (!main) return stacked(shelves, gap);
      const span = Math.max(...shelves.map((shelf) => shelf.width)) + OVERHANG;
      return stacked([hasStubs ? main : widened(main, span), ...shelves], gap, !hasStubs);
    });
    const promise = (page: Block): number => smallness(letteringIn(page, room)) + HANDICAP.perCut * page.cut;
    return pages
      .filter((page, index) => page.width !== pages[index - 1]?.width || page.height !== pages[index - 1].height)
      .sort((a, b) => promise(a) - promise(b))
      .slice(0, 3)
      .map((page) => arrangementOf(graph, page, (hasStubs ? HANDICAP.stubs : 0) + HANDICAP.perCut * page.cut));
  });
  return [withStubs[0], ...inFull, ...withStubs.slice(1)];
}

/** A part in one row, in two, and so on. */
function blocksOf(part: EnclosurePart, inColumns: Layering): Block[] {
  const { graph, tagsIn } = part;
  if (graph.states.length === 0) return [];
  const strips = [rankByLongestPath(graph), rankByShortestPath(graph)].map((ranking): Drawing & { cost: number } => {
    // A tag stands right before the state that it leads to.
    const column = ranking.column.map((own, state) =>
      tagsIn.has(state) ? ranking.column[tagsIn.get(state) ?? 0] - 1 : own,
    );
    const least = Math.min(...column);
    const edges = graph.arrows
      .filter(({ from, to }) => column[from] !== column[to])
      .map(({ from, to }) => (column[from] < column[to] ? ([from, to] as const) : ([to, from] as const)));
    const columns = inColumns(graph, { column: column.map((own) => own - least), edges, isFixed: true });
    return route(graph, spacedOut(graph, balanced(graph, columns)), { passes: 1 });
  });
  const strip = strips[1].cost < 0.8 * strips[0].cost ? strips[1] : strips[0];
  const margin = part.enclosure === UNENCLOSED ? 0 : ENCLOSURE_MARGIN;
  const blocks = upTo(MOST_ROWS).map((more): Block => {
    const { places, cut, extent } = wrapped(graph, strip, 1 + more);
    const left = Math.min(...places.map(({ x }, state) => x - graph.states[state].radius));
    const inset = margin + (more > 0 || part.enclosure === UNENCLOSED ? 36 : 12);
    return {
      members: [{ part, places: places.map(({ x, y }) => ({ x: x - left + inset, y: y + margin + 10 })) }],
      width: extent.width + 2 * margin - (more > 0 ? 0 : 24),
      height: extent.height + 2 * margin,
      cut,
    };
  });
  return blocks.filter((block, more) => more === 0 || block.width < 0.9 * blocks[more - 1].width);
}

function widened(block: Block, width: number): Block {
  const [{ part, places }] = block.members;
  const xs = places.map(({ x }) => x);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  if (width <= block.width || left === right) return block;
  const scale = 1 + (width - block.width) / (right - left);
  return {
    ...block,
    width,
    members: [{ part, places: places.map(({ x, y }) => ({ x: left + (x - left) * scale, y })) }],
  };
}

function shelved(blocks: readonly Block[], width: number, gap: number): Block[] {
  const shelves: Block[] = [];
  for (const block of blocks) {
    const at = shelves.findIndex((shelf) => shelf.width + gap + block.width <= width);
    if (at < 0) shelves.push(block);
    else shelves[at] = joined(shelves[at], block, { x: shelves[at].width + gap, y: 0 });
  }
  return shelves;
}

function stacked(blocks: readonly Block[], gap: number, isCentred = false): Block {
  const width = Math.max(...blocks.map((block) => block.width));
  return blocks.reduce(
    (stack, block, index) =>
      joined(stack, block, { x: isCentred ? (width - block.width) / 2 : 0, y: index > 0 ? stack.height + gap : 0 }),
    { members: [], width: 0, height: 0, cut: 0 },
  );
}

function joined(first: Block, second: Block, corner: Point): Block {
  const moved = second.members.map(({ part, places }) => ({
    part,
    places: places.map(({ x, y }) => ({ x: x + corner.x, y: y + corner.y })),
  }));
  return {
    members: [...first.members, ...moved],
    width: Math.max(first.width, corner.x + second.width),
    height: Math.max(first.height, corner.y + second.height),
    cut: first.cut + second.cut,
  };
}

function arrangementOf({ arrows }: Graph, { members }: Block, handicap: number): Arrangement {
  const places: Point[] = [];
  const tags = { exit: new Map<number, Point>(), entry: new Map<number, Point>() };
  for (const { part, places: own } of members)
    part.nodes.forEach((node, index) => {
      if (node.kind === 'state') places[node.index] = own[index];
      else tags[node.kind].set(node.index, own[index]);
    });
  const hints = arrows.map((_, arrow) => {
    const [exit, entry] = [tags.exit.get(arrow), tags.entry.get(arrow)];
    return exit && entry && { tags: [exit, entry] as const };
  });
  return { places, handicap, hints };
}

/** What one enclosure holds, or what lies in none, as a graph that can be laid out by itself. */
interface EnclosurePart {
  readonly enclosure: number;
  readonly graph: Graph;
  /** What each of its states is in the whole graph: a state, or the tag on a stub of an arrow. */
  readonly nodes: readonly { readonly kind: 'state' | 'exit' | 'entry'; readonly index: number }[];
  /** For each tag that leads in, the state that it leads to. */
  readonly tagsIn: ReadonlyMap<State, State>;
}

/** Tags stack closer than states do, so they count as smaller. The padding makes up for that across. */
const PADDING = '  ';
const TAG: GraphState = { name: '', label: '', radius: TAG_RADIUS - 7, isInitial: false };

function partOf(whole: Graph, enclosure: number, hasStubs: boolean): EnclosurePart {
  const enclosureOf = enclosureNumbers(whole);
  const members =
    whole.enclosures[enclosure]?.states ??
    [...whole.states.keys()].filter((state) => enclosureOf[state] === UNENCLOSED);
  const nodes: EnclosurePart['nodes'][number][] = members.map((index) => ({ kind: 'state', index }));
  const arrows: GraphArrow[] = [];
  const tagsIn = new Map<State, State>();
  whole.arrows.forEach(({ from, to, label }, index) => {
    const [source, target] = [members.indexOf(from), members.indexOf(to)];
    if (source >= 0 && target >= 0) arrows.push({ from: source, to: target, label });
    else if (hasStubs && (source >= 0 || target >= 0)) {
      const tag = nodes.push({ kind: source >= 0 ? 'exit' : 'entry', index }) - 1;
      arrows.push(
        source >= 0
          ? { from: source, to: tag, label: label + PADDING }
          : { from: tag, to: target, label: label + PADDING },
      );
      if (target >= 0) tagsIn.set(tag, target);
    }
  });

  // Where a run comes back, it goes on to the right of where it left. An arrow that is never drawn sees to that.
  const endOf = (kind: 'exit' | 'entry', arrow: number): State =>
    hasStubs
      ? nodes.findIndex((node) => node.kind === kind && node.index === arrow)
      : members.indexOf(whole.arrows[arrow][kind === 'exit' ? 'from' : 'to']);
  for (const [exit, entry] of enclosure === UNENCLOSED ? whole.excursions : []) {
    const [from, to] = [endOf('exit', exit), endOf('entry', entry)];
    if (from !== to && !arrows.some((arrow) => arrow.from === from && arrow.to === to))
      arrows.push({ from, to, label: '' });
  }
  // A tag that alone leads to its state takes as much height, so that the two stand level.
  const isAlone = (tag: State): boolean =>
    arrows.filter(({ from, to }) => to === tagsIn.get(tag) && from !== to).length === 1;
  const states = nodes.map(({ kind, index }, node) =>
    kind === 'state' ? whole.states[index] : isAlone(node) ? { ...TAG, radius: TAG_RADIUS + 5 } : TAG,
  );
  return { enclosure, nodes, tagsIn, graph: { states, arrows, enclosures: [], excursions: [] } };
}
