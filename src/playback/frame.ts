import { type Nfa, type State, statesOf } from '../core/automaton/nfa';
import type { Span } from '../core/errors';
import type { Machine } from '../core/pushdown/machine';
import type { Configuration, Pushdown, StackAction, StackSymbol, StackTransition } from '../core/pushdown/pushdown';
import type { Expression, Regex } from '../core/regex/expression';
import type { Algorithm } from '../core/trace';
import type { Point } from '../drawing/geometry';
import type { Enclosure } from '../drawing/graph';
import type { BlockLabel, Caption } from './caption';
import { Labels, type KeyEntry, type MadeState } from './labels';

/** How a state or an arrow stands out. `focus` is what the sentence is about, and `contrast` what it is set against. */
export type Tone = 'plain' | 'focus' | 'contrast' | 'added' | 'doomed' | 'faded' | 'hidden';

/** A block of a partition, with its colour, or a few characters with none. A `stack` badge is part of the automaton. */
export type Badge = BlockLabel | { readonly kind: 'text' | 'stack'; readonly text: string };

/** An NFA, or a pushdown automaton and its skeleton. */
export interface Drawn {
  readonly nfa: Nfa;
  readonly pushdown?: Pushdown;
  /** Two parts of it that are drawn side by side. */
  readonly twins?: readonly Enclosure[];
  /** Where its states must stand, if that has a meaning. */
  readonly places?: readonly Point[];
  /** What its one arrow says, whole and in lines, in place of its letters. */
  readonly arrowText?: string;
}

export function drawn(pushdown: Pushdown): Drawn {
  return { nfa: pushdown.skeleton, pushdown };
}

export function drawnMachine(machine: Machine): Drawn {
  return machine.kind === 'pushdown' ? drawn(machine.pushdown) : { nfa: machine.nfa };
}

/** One of the parallel runs of a word through a pushdown automaton. A dead one has just failed to read a letter. */
export interface StackRun extends Configuration {
  readonly isDead: boolean;
  /** The state from which a call has just brought its symbol. */
  readonly caller?: State;
  /** The symbol that a return has just taken off its stack. */
  readonly popped?: StackSymbol;
}

/** What the canvas shows. */
export interface Figure extends Drawn {
  /** Takes the layout of another automaton, so that states hold still while a step works on them. */
  readonly placedLike?: Drawn & {
    /** For each state, the states of that automaton which it replaces. By default, the one with the same number. A new one has none. */
    readonly replaced?: readonly (readonly State[])[];
  };
  /** Set if its arrows carry expressions, so that it is no automaton to ask questions about. */
  readonly isSchematic?: boolean;
  /** What the short names on its arrows stand for. */
  readonly arrowKey?: readonly KeyEntry[];
  /** Without them, states show their names. */
  readonly labels?: Labels;
  readonly stateTone?: (state: State) => Tone;
  readonly arrowTone?: (from: State, to: State) => Tone;
  /** For a pushdown automaton, whose arrows have a line of label for each move. By default, the arrow's tone. */
  readonly moveTone?: (move: StackTransition) => Tone;
  /** In place of the kinds that follow from the arrow's moves. */
  readonly arrowKinds?: (from: State, to: State) => readonly StackAction[] | undefined;
  /** From 0 to 1. */
  readonly heat?: (state: State) => number;
  readonly pebbles?: readonly { readonly state: State; readonly text: string }[];
  readonly runs?: readonly StackRun[];
  readonly badge?: (state: State) => Badge | undefined;
  readonly region?: { readonly label: string; readonly states: readonly State[] };
}

export interface TreeFigure {
  readonly regex: Regex;
  readonly focus?: Expression;
}

export interface MatrixPanel {
  readonly kind: 'matrix';
  readonly title: string;
  readonly names: readonly string[];
  /** If the columns are not the same things as the rows. Then neither are states. */
  readonly columnNames?: readonly string[];
  /** How to read it. */
  readonly note?: string;
  /** A triangle has only the cells below the diagonal. */
  readonly shape: 'square' | 'triangle';
  readonly current?: readonly [row: State, column: State];
  readonly cell: (
    row: State,
    column: State,
  ) => {
    readonly text: string;
    readonly isOut: boolean;
    readonly isReason: boolean;
    readonly isNew?: boolean;
    /** They stand in for the text, and light up with the states. */
    readonly states?: readonly string[];
  };
}

/** A small graph of sets of states, on a grid of columns and rows that need not be whole. */
export interface DiagramPanel {
  readonly kind: 'diagram';
  readonly title: string;
  /** Which way the edges run. */
  readonly flow: 'across' | 'upwards' | 'downwards';
  readonly nodes: readonly {
    readonly x: number;
    readonly y: number;
    readonly states: readonly string[];
    /** By default, the states with commas between. */
    readonly text?: (labelOf: (name: string) => string) => string;
    readonly tone: Tone;
  }[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly tone: Tone;
    readonly label?: string;
  }[];
}

export interface HeatPanel {
  readonly kind: 'heat';
  readonly title: string;
  readonly cells: readonly {
    readonly name: string;
    readonly count: number;
    readonly heat: number;
    readonly isCut: boolean;
  }[];
}

export interface BlockRow {
  readonly label: BlockLabel;
  readonly states: readonly string[];
  readonly remark?: string;
  readonly isCurrent?: boolean;
}

export interface TableRow {
  readonly cells: readonly Caption[];
  readonly isCurrent?: boolean;
  /** The cell that the sentence is about. */
  readonly currentColumn?: number;
}

/** What stands beside the canvas. */
export type Panel =
  | { readonly kind: 'partition'; readonly title: string; readonly rows: readonly BlockRow[] }
  | {
      readonly kind: 'table';
      readonly title: string;
      readonly head: readonly string[];
      readonly rows: readonly TableRow[];
    }
  | MatrixPanel
  | DiagramPanel
  | HeatPanel
  | { readonly kind: 'figure'; readonly title: string; readonly figure: Figure }
  | { readonly kind: 'text'; readonly title: string; readonly text: Caption };

/** An algorithm in a few lines of pseudo-code, and its idea in words. */
export interface Guide<Line extends string = string> {
  readonly title: string;
  readonly cost?: string;
  /** Leading spaces indent a line, two to a level. A comment follows a ▷. */
  readonly lines: Readonly<Record<Line, string | undefined>>;
  /** What the symbols in the lines mean. */
  readonly notation?: string;
  readonly idea: string;
  /** How it gets its speed, for those who watch every event. */
  readonly bookkeeping?: string;
}

export interface Frame<Line extends string = string> {
  readonly caption: Caption;
  /** There is none for an expression that is too large to draw. */
  readonly figure?: Figure | TreeFigure;
  readonly line?: Line;
  readonly panels?: readonly Panel[];
  /** Whether the sentence points to them. Otherwise a lecture's last frame gives their room to the result. */
  readonly citesPanels?: boolean;
  /** The part of the source that the frame is about. */
  readonly span?: Span;
}

/** What a group's frame has in place of the frame of its last event. */
export interface Summary extends Partial<Frame> {
  readonly caption: Caption;
  /** The names of the states that its events worked on. They are lit, and so are their rows in a table. */
  readonly about?: readonly string[];
  /** Laid over the last event's figure, whose own marks are taken off. */
  readonly marks?: Partial<Figure>;
}

/** Events in a row, which the timeline shows as one frame until the user opens it. Groups may nest. */
export interface EventGroup {
  readonly from: number;
  readonly to: number;
  readonly tell: () => Summary;
  /** Whether opening it shows its minor events too. */
  readonly opensWhole?: boolean;
}

/** Tells the events of one algorithm as frames, one for each. */
export interface Story<Subject, Event, Line extends string = string> {
  readonly algorithm: Algorithm<Subject, Event>;
  guide?(subject: Subject): Guide<Line>;
  /** Whether this event belongs to the idea, as all do by default. A trace that is too long keeps only these. */
  isMain?(event: Event): boolean;
  /** Whether the frames of main events rely on this one, so that it must be kept with them. */
  isNeeded?(event: Event): boolean;
  frame(subject: Subject, events: readonly Event[], index: number): Frame<Line>;
  /** The events that share a frame by default. */
  groups?(subject: Subject, events: readonly Event[]): readonly EventGroup[];
  /** All of it in one frame, for where it only prepares a later step, or has been told before. */
  overview?(subject: Subject, events: readonly Event[]): Summary;
  /** The states that it merges, folds or collects, so that they can be given short labels. */
  made?(subject: Subject, events: readonly Event[]): readonly MadeState[];
  /** What to ask about an event before its frame is shown. */
  question?(subject: Subject, events: readonly Event[], index: number): Question | undefined;
}

/** Gives one tone to the listed states and another to the rest. */
export function toned(states: Iterable<State>, tone: Tone, otherwise: Tone = 'plain'): (state: State) => Tone {
  const listed = new Set(states);
  return (state) => (listed.has(state) ? tone : otherwise);
}

/** Lights the states that a sentence is about, and those that it sets them against. */
export function setAgainst(subject: Iterable<State>, others: Iterable<State>): (state: State) => Tone {
  const [focus, contrast] = [new Set(subject), new Set(others)];
  return (state) => (focus.has(state) ? 'focus' : contrast.has(state) ? 'contrast' : 'plain');
}

/** For picking the events of one kind out of a trace. */
export function isKind<Event extends { readonly kind: string }>(
  kind: Event['kind'],
): (event: { readonly kind: string }) => event is Event {
  return (event): event is Event => event.kind === kind;
}

/** Finds an algorithm's story by the algorithm's name. */
export type StoryIndex = (algorithm: string) => Story<unknown, unknown>;

/** What predict mode asks before it shows a frame. */
export type Question =
  | {
      readonly kind: 'block';
      readonly prompt: Caption;
      readonly options: readonly { readonly label: BlockLabel; readonly isRight: boolean }[];
    }
  | {
      readonly kind: 'pair';
      readonly prompt: Caption;
      readonly names: readonly string[];
      readonly isRight: (a: string, b: string) => boolean;
    };

/** Two automata in one drawing, each in a frame. */
export function twoEnclosed(nfa: Nfa, boundary: State): Drawn {
  const states = statesOf(nfa);
  return {
    nfa,
    twins: [
      { name: 'First', isTwin: true, states: states.slice(0, boundary) },
      { name: 'Second', isTwin: true, states: states.slice(boundary) },
    ],
  };
}
