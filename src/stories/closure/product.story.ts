import { distinctNames } from '../../core/automaton/names';
import { statesOf, type Nfa } from '../../core/automaton/nfa';
import type { State } from '../../core/automaton/transitions';
import {
  PRODUCT,
  type ProductEvent,
  type ProductMove,
  type ProductSubject,
  type SetOperation,
} from '../../core/closure/product';
import { sortedSet } from '../../core/collections/grouping';
import { sideBySide } from '../../core/language/side-by-side';
import { isDrawable } from '../../drawing/drawable';
import type { Point } from '../../drawing/geometry';
import { letter, named, say, statesCalled } from '../../playback/caption';
import { type Drawn, type Figure, isKind, type Panel, type Story, type Tone, twoEnclosed } from '../../playback/frame';
import { byRounds, indicesOf, runsOf } from '../../playback/groups';
import { resultAmong, sizeInWords } from '../../playback/sizes';
import { IDEAS } from '../ideas';

type Ending = ProductEvent & { kind: 'done' };
type Line = 'start' | 'loop' | 'each' | 'move' | 'final';

const OPERATIONS: Record<SetOperation, { sign: string; test: string; final: string; words: string }> = {
  intersect: {
    sign: 'Intersection',
    test: 'p ∈ F₁ and q ∈ F₂',
    final: 'both its states are final',
    words: 'both automata accept',
  },
  union: {
    sign: 'Union',
    test: 'p ∈ F₁ or q ∈ F₂',
    final: 'at least one of its states is final',
    words: 'at least one of the automata accepts',
  },
  difference: {
    sign: 'Difference',
    test: 'p ∈ F₁ and q ∉ F₂',
    final: 'its first state is final and its second state is not',
    words: 'the first automaton accepts and the second rejects',
  },
};

const PREPARATIONS = {
  completed: ' A dead state ∅ takes the missing transitions, so that no word gets stuck.',
  determinized: ' The second has been made a complete DFA, so that a word has exactly one path in it.',
};

const MOVES_SHOWN = 4;

export const productStory: Story<ProductSubject, ProductEvent, Line> = {
  algorithm: PRODUCT,
  guide: ({ operation }) => ({
    title: `${OPERATIONS[operation].sign} by the product`,
    cost: 'O(m₁m₂)',
    lines: {
      start: 'Q ← I₁ × I₂',
      loop: 'for each (p, q) ∈ Q and letter a:',
      each: '  for each p′ ∈ δ₁(p, a), q′ ∈ δ₂(q, a):',
      move: '    add (p′, q′) to Q, and to δ((p, q), a)',
      final: `F ← {(p, q) ∈ Q : ${OPERATIONS[operation].test}}`,
    },
    notation:
      'I₁, F₁ and δ₁ are the initial states, final states and transitions of the first automaton. I₂, F₂ and δ₂ are those of the second.',
    idea: IDEAS.product,
  }),
  made({ nfa }, events) {
    const { result, pairs } = events[events.length - 1] as Ending;
    return pairs.map((pair, state) => ({
      name: result.names[state],
      kind: 'pair',
      parts: pair.map((part) => nfa.names[part]),
    }));
  },
  groups(_, events) {
    const fromAt = (index: number): State => (events[index] as ProductMove).from;
    const rows = runsOf(indicesOf(events, 'move').slice(MOVES_SHOWN), fromAt);
    return byRounds(rows, { withExample: 0, most: 4 }, (indices) => {
      const sources = sortedSet(indices.map(fromAt));
      return {
        caption: say`In the same way, we add the transitions that leave ${statesCalled(resultAmong(events), sources, 'pair')}.`,
        about: sources.map((state) => resultAmong(events).names[state]),
        marks: { arrowTone: (from, to) => toneOfArrow(events, indices, indices[indices.length - 1], from, to) },
      };
    });
  },

  frame(subject, events, index) {
    const { nfa, operation, prepared } = subject;
    const ending = events[events.length - 1] as Ending;
    const { result, pairs } = ending;
    const { whole, alone, offset } = productGrid(subject, ending);
    const event = events[index];
    const moves = events.slice(0, index + 1).filter(isKind<ProductMove>('move'));
    const found = new Set([...(event.kind === 'grid' ? [] : result.initial), ...moves.map(({ to }) => to)]);
    const partsOf = (states: readonly State[]): State[] =>
      states.flatMap((state) => [state, ...pairs[state].map((part) => part + offset)]);
    const figureFor = (lit: readonly State[], arrows: readonly (readonly [State, State])[] = []): Figure => ({
      ...whole,
      nfa:
        event.kind === 'final'
          ? whole.nfa
          : { ...whole.nfa, final: whole.nfa.final.filter((state) => state >= offset) },
      placedLike: whole,
      stateTone: (state) => (state < offset && !found.has(state) ? 'hidden' : lit.includes(state) ? 'focus' : 'plain'),
      arrowTone: (from, to) =>
        arrows.some(([p, q]) => p === from && q === to) ? 'focus' : toneOfArrow(events, [], index, from, to),
    });
    const panels = [pairTableOf(subject, ending, [...found], moves, event.kind === 'move' ? event : undefined)];

    switch (event.kind) {
      case 'grid':
        return {
          caption: say`We run two automata at once${whole.places ? ': the first is on the left, and the second is at the top. A pair of their states stands in the row of one and the column of the other.' : '. Each new state is a pair of their states.'}${prepared ? PREPARATIONS[prepared] : ''}`,
          figure: figureFor([]),
          panels,
        };
      case 'start':
        return {
          line: 'start',
          caption:
            result.initial.length === 0
              ? say`One of the automata has no initial state, so the product has none.`
              : say`Both automata start in an initial state. So the product starts in ${statesCalled(result, result.initial, 'the pair')}.`,
          figure: figureFor(partsOf(result.initial)),
          panels,
        };
      case 'move': {
        const [[p, q], [p2, q2]] = [pairs[event.from], pairs[event.to]];
        const [from, to] = [event.from, event.to].map((state) => named(result, state));
        return {
          line: 'move',
          caption: say`On ${letter(nfa, event.letter)}, the first automaton goes from ${named(nfa, p)} to ${named(nfa, p2)}, and the second goes from ${named(nfa, q)} to ${named(nfa, q2)}. So the product goes from the pair ${from} to the pair ${to}.`,
          figure: figureFor(partsOf([event.to]), [
            [event.from, event.to],
            [p + offset, p2 + offset],
            [q + offset, q2 + offset],
          ]),
          panels,
        };
      }
      case 'final':
        return {
          line: 'final',
          caption: say`A pair is final if ${OPERATIONS[operation].final}. ${result.final.length === 0 ? 'No pair here is like that.' : say`That is true for ${statesCalled(result, result.final, 'the pair')}.`}`,
          figure: figureFor(result.final),
          panels,
        };
      case 'done':
        return {
          caption: say`The product has ${sizeInWords(result)}. It accepts the words that ${OPERATIONS[operation].words}.`,
          figure: { ...alone, placedLike: alone },
          panels,
        };
    }
  },
};

/** An arrow of the product is hidden until the event that makes it. */
function toneOfArrow(
  events: readonly ProductEvent[],
  lit: readonly number[],
  now: number,
  from: State,
  to: State,
): Tone {
  if (from >= resultAmong(events).names.length) return 'plain';
  const makes = (event: ProductEvent): boolean => event.kind === 'move' && event.from === from && event.to === to;
  return lit.some((index) => makes(events[index])) ? 'focus' : events.findIndex(makes) <= now ? 'plain' : 'hidden';
}

function pairTableOf(
  { nfa }: ProductSubject,
  { result, pairs }: Ending,
  found: readonly State[],
  moves: readonly ProductMove[],
  current?: ProductMove,
): Panel {
  const rows = found.map((state) => ({
    isCurrent: state === current?.from || state === current?.to,
    cells: [
      [named(result, state)],
      ...pairs[state].map((part) => [named(nfa, part)]),
      moves.flatMap((move) =>
        move.from === state ? say`${letter(nfa, move.letter)} → ${named(result, move.to)}\n` : [],
      ),
    ],
  }));
  return { kind: 'table', title: 'Pairs', head: ['Pair', 'First', 'Second', 'Transitions'], rows };
}

/** The product with its two automata: the first down the left side, and the second along the top. */
interface ProductGrid {
  /** The product's states come first, and then those of the two automata. */
  readonly whole: Drawn;
  /** The product alone, with its states in the same places. */
  readonly alone: Drawn;
  /** What a state of the two automata is in `whole`. */
  readonly offset: State;
}

const CELL = { width: 150, height: 112, margin: 0.35 };
/** A larger grid couldn't be read. */
const MOST_LINES = 10;

const grids = new WeakMap<Nfa, ProductGrid>();

function productGrid(
  { nfa, boundary }: ProductSubject,
  { result, pairs }: ProductEvent & { kind: 'done' },
): ProductGrid {
  const known = grids.get(result);
  if (known) return known;
  const offset = result.names.length;
  const whole = {
    ...sideBySide(result, nfa).nfa,
    names: distinctNames([...result.names, ...nfa.names]),
    origins: result.origins && nfa.origins && [...result.origins, ...nfa.origins],
  };
  const fits = Math.max(boundary, nfa.names.length - boundary) <= MOST_LINES && isDrawable(whole);
  const place = (column: number, row: number): Point => ({ x: column * CELL.width, y: row * CELL.height });
  const inside = pairs.map(([p, q]) => place(q - boundary, p));
  const around = statesOf(nfa).map((state) =>
    state < boundary ? place(-1 - CELL.margin, state) : place(state - boundary, -1 - CELL.margin),
  );
  const twins = twoEnclosed(nfa, boundary).twins?.map((twin) => ({
    ...twin,
    states: twin.states.map((state) => state + offset),
  }));
  const grid = fits
    ? { whole: { nfa: whole, twins, places: [...inside, ...around] }, alone: { nfa: result, places: inside }, offset }
    : { whole: { nfa: result }, alone: { nfa: result }, offset };
  grids.set(result, grid);
  return grid;
}
