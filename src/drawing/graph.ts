import { arrowsOf } from '../core/automaton/arrows';
import { flags, type Nfa, type State } from '../core/automaton/nfa';
import { procedureAt, proceduresOf } from '../core/pushdown/outline';
import { EMPTY_STACK, movesBetween, movesFrom, type Pushdown, type StackTransition } from '../core/pushdown/pushdown';
import { checksum } from '../formats/notation/checksum';
import { showLetters } from '../formats/notation/letters';
import { showMove } from '../formats/notation/stack-moves';
import type { Box, Disc, Point } from './geometry';
import { labelText, nameplate } from './lettering';

export interface GraphState {
  readonly name: string;
  /** What is written in it. */
  readonly label: string;
  readonly radius: number;
  readonly isInitial: boolean;
}

export interface GraphArrow {
  readonly from: State;
  readonly to: State;
  readonly label: string;
}

/** States that are drawn together in a named box: a procedure, or one of two parts that are about to become one. */
export interface Enclosure {
  readonly name: string;
  readonly states: readonly State[];
  /** Gives the colour. */
  readonly block?: number;
  /** Twins stand one above the other. */
  readonly isTwin?: boolean;
}

/** As much of an automaton as decides where things go. */
export interface Graph {
  readonly states: readonly GraphState[];
  readonly arrows: readonly GraphArrow[];
  readonly enclosures: readonly Enclosure[];
  /** The pairs of arrows by which a run can go from the unenclosed states into the enclosures, and come back. */
  readonly excursions: readonly (readonly [exit: number, entry: number])[];
  /** For a graph whose shape has a meaning, such as a grid. Only its arrows are left to draw. */
  readonly places?: readonly Point[];
}

export const UNENCLOSED = -1;

/** For each state, the enclosure that it is in. */
export function enclosureNumbers({ states, enclosures }: Pick<Graph, 'states' | 'enclosures'>): number[] {
  const enclosureOf = states.map(() => UNENCLOSED);
  enclosures.forEach((enclosure, number) => enclosure.states.forEach((state) => (enclosureOf[state] = number)));
  return enclosureOf;
}

export interface Route {
  readonly controls: readonly Point[];
  readonly label: Box;
  /** An arrow between enclosures may be drawn as its two ends alone. */
  readonly stubs?: { readonly exit: Stub; readonly entry: Stub };
}

export interface Stub extends Omit<Route, 'stubs'> {
  /** Stands in for the state at the arrow's other end. */
  readonly tag: Disc;
}

export interface DrawnEnclosure {
  readonly boxes: readonly Box[];
  readonly label: Box;
}

export interface DrawnState extends Disc {
  /** The directions that are freest for a start arrow and for a badge. */
  readonly startAngle: number;
  readonly badgeAngle: number;
}

/** Where the states and arrows of a graph are, in its order. */
export interface Drawing {
  readonly states: readonly DrawnState[];
  readonly routes: readonly Route[];
  readonly enclosures: readonly DrawnEnclosure[];
  readonly bounds: Box;
}

export interface GraphOptions {
  /** By default a state is labelled with its name. */
  readonly labelOf?: (name: string) => string;
  readonly twins?: readonly Enclosure[];
  readonly places?: readonly Point[];
}

const arrowLists = new WeakMap<Nfa, GraphArrow[]>();

/** A pushdown automaton is drawn as its skeleton, with its own labels, and an enclosure for each procedure. */
export function graphOf(nfa: Nfa, pushdown?: Pushdown, { labelOf, twins = [], places }: GraphOptions = {}): Graph {
  const arrows =
    arrowLists.get(nfa) ??
    arrowsOf(nfa).map(({ from, to, letters }) => ({
      from,
      to,
      label: pushdown
        ? stackLabel(nfa, movesBetween(pushdown, from, to))
        : labelText(showLetters(nfa.alphabet, letters)),
    }));
  arrowLists.set(nfa, arrows);
  const isInitial = flags(nfa, nfa.initial);
  const states = nfa.names.map((name, state) => {
    const label = labelOf?.(name) ?? name;
    return { name, label, radius: nameplate(label).radius, isInitial: isInitial[state] === 1 };
  });
  if (!pushdown)
    return {
      states,
      arrows,
      enclosures: twins.filter((twin) => twin.states.length > 0),
      excursions: [],
      ...(places && { places }),
    };
  const enclosures = enclosuresOf(pushdown, twins);
  return {
    states,
    arrows,
    enclosures,
    excursions: excursionsOf(pushdown, arrows, enclosureNumbers({ states, enclosures })),
  };
}

/** A state is in the enclosure of its innermost procedure, unless it is in a twin. */
function enclosuresOf(pushdown: Pushdown, twins: readonly Enclosure[]): Enclosure[] {
  const taken = new Set(twins.flatMap(({ states }) => states));
  const procedures = proceduresOf(pushdown).map((procedure, block) => ({
    name: procedure.name,
    block,
    states: procedure.states.filter((state) => !taken.has(state) && procedureAt(pushdown, state) === procedure),
  }));
  return [...twins, ...procedures].filter(({ states }) => states.length > 0);
}

function excursionsOf(
  pushdown: Pushdown,
  arrows: readonly GraphArrow[],
  enclosureOf: readonly number[],
): Graph['excursions'] {
  const arrowFor = ({ from, to }: StackTransition): number =>
    arrows.findIndex((arrow) => arrow.from === from && arrow.to === to);
  const calls = pushdown.moves.filter(
    ({ from, to }) => enclosureOf[from] === UNENCLOSED && enclosureOf[to] !== UNENCLOSED,
  );
  return calls.flatMap((call) => {
    const reached = new Map([[`${call.to} ${call.push}`, { state: call.to, symbol: call.push }]]);
    const returns = new Set<number>();
    for (const { state, symbol } of reached.values()) {
      for (const move of movesFrom(pushdown, state).filter(({ pop }) => pop === EMPTY_STACK || pop === symbol)) {
        const held = move.pop === EMPTY_STACK && move.push === EMPTY_STACK ? symbol : move.push;
        if (enclosureOf[move.to] === UNENCLOSED) returns.add(arrowFor(move));
        else reached.set(`${move.to} ${held}`, { state: move.to, symbol: held });
      }
    }
    return [...returns].map((entry) => [arrowFor(call), entry] as const);
  });
}

const MOST_LINES = 4;

/** The moves that each line of an arrow's label stands for. */
export function movesByLine(moves: readonly StackTransition[]): StackTransition[][] {
  return moves.slice(0, MOST_LINES).map((move, line) => (line === MOST_LINES - 1 ? moves.slice(line) : [move]));
}

function stackLabel({ alphabet }: Nfa, moves: readonly StackTransition[]): string {
  return movesByLine(moves)
    .map((own) => (own.length === 1 ? showMove(alphabet, own[0], labelText) : `and ${own.length} more`))
    .join('\n');
}

/** Tells drawings apart by their states and arrows, whatever the letters. Stored links depend on it. */
export function fingerprint({ states, arrows }: Graph): string {
  const names = states.map((state) => JSON.stringify(state.name));
  return checksum([...names, ...arrows.map(({ from, to }) => names[from] + names[to])].sort().join());
}
