import type { Part } from './caption';
import { withRowsLit } from './cited';
import type { EventGroup, Figure, Frame, Panel, Summary, Tone } from './frame';

// What stories build their groups from. A group only says which events share a frame, and never drops or reorders any.
// Its frame is that of its last event, with the marks taken off and a summary laid over it. `runs/stops.ts` opens them.

export function indicesOf<Event extends { readonly kind: string }>(
  events: readonly Event[],
  kind: Event['kind'],
): number[] {
  return events.flatMap((event, index) => (event.kind === kind ? index : []));
}

/** One group from the first of these events to the last. A single event is better told by itself. */
export function together(indices: readonly number[], tell: (indices: readonly number[]) => Summary): EventGroup[] {
  return indices.length < 2 ? [] : [{ from: indices[0], to: indices[indices.length - 1], tell: () => tell(indices) }];
}

/** The first few events show the idea, and those after them only repeat it. */
export function allBut(
  shown: number,
  indices: readonly number[],
  tell: (indices: readonly number[]) => Summary,
): EventGroup[] {
  return together(indices.slice(shown), tell);
}

/** Cuts a list wherever the key changes. */
export function runsOf(indices: readonly number[], keyOf: (index: number) => unknown): number[][] {
  const runs: number[][] = [];
  indices.forEach((index, at) => {
    if (at === 0 || keyOf(index) !== keyOf(indices[at - 1])) runs.push([]);
    runs[runs.length - 1].push(index);
  });
  return runs;
}

interface RoundPlan {
  /** How many rounds have their first event told by itself. */
  readonly withExample: number;
  /** The rounds after this many share one frame. */
  readonly most: number;
}

/** A group for each round of an algorithm. */
export function byRounds(
  rounds: readonly (readonly number[])[],
  { withExample, most }: RoundPlan,
  tell: (indices: readonly number[]) => Summary,
): EventGroup[] {
  const later = rounds.length > most + 1 ? together(rounds.slice(most).flat(), tell) : [];
  return [...later, ...rounds.flatMap((round, number) => allBut(number < withExample ? 1 : 0, round, tell))];
}

export function summaryFrame(last: Frame, { about, marks, ...summary }: Summary): Frame {
  const { figure, line, panels } = last;
  const names = new Set(about);
  return {
    line,
    panels: panels?.map((panel) => unmarkedPanel(panel, names)),
    figure: figure && ('nfa' in figure ? { ...unmarkedFigure(figure, names), ...marks } : { regex: figure.regex }),
    ...summary,
  };
}

function unmarkedFigure(figure: Figure, lit?: ReadonlySet<string>): Figure {
  const calm = (tone?: Tone): Tone => (tone === 'hidden' ? tone : 'plain');
  return {
    ...figure,
    region: undefined,
    stateTone: (state) => (lit?.has(figure.nfa.names[state]) ? 'focus' : calm(figure.stateTone?.(state))),
    arrowTone: (from, to) => calm(figure.arrowTone?.(from, to)),
  };
}

function unmarkedPanel(panel: Panel, lit: ReadonlySet<string>): Panel {
  switch (panel.kind) {
    case 'table':
      return {
        ...panel,
        rows: withRowsLit(
          panel.rows.map(({ cells }) => ({ cells })),
          lit,
        ),
      };
    case 'partition':
      return { ...panel, rows: panel.rows.map(({ label, states }) => ({ label, states })) };
    case 'figure':
      return { ...panel, figure: unmarkedFigure(panel.figure) };
    case 'matrix':
      return {
        ...panel,
        current: undefined,
        cell: (row, column) => ({ ...panel.cell(row, column), isReason: false, isNew: false }),
      };
    case 'text':
      return { ...panel, text: panel.text.map(unmarkedPart) };
    default:
      return panel;
  }
}

function unmarkedPart(part: Part): Part {
  if (typeof part === 'string' || part.kind !== 'formula') return part;
  return { ...part, glyphs: part.glyphs.map((glyph) => ({ ...glyph, inFocus: false })) };
}

/** "Round 2 marks" or "Rounds 2 to 5 mark". */
export function roundsInWords(first: number, last: number, verb: string, third = `${verb}s`): string {
  return first === last ? `Round ${first} ${third}` : `Rounds ${first} to ${last} ${verb}`;
}
