import { createContext, use } from 'react';
import { create } from 'zustand';
import type { EliminationEvent } from '../../core/elimination/state-elimination';
import type { Bookmark } from '../../formats/document/fields';
import { say } from '../../playback/caption';
import type { Figure, Frame } from '../../playback/frame';
import { withLabels } from '../../playback/labelled';
import { Labels, LONG_NAMES } from '../../playback/labels';
import { compareStops, type Stop } from '../../playback/timeline';
import { wordFrame } from '../../playback/word-run';
import { frameAt } from '../../runs/frames';
import { labelsAfter, labelsAt } from '../../runs/labelling';
import type { RecordedRun } from '../../runs/record';
import { type ListedStop, stopAt, stopsOf } from '../../runs/stops';
import type { Document } from '../../teaching/document/document';
import { handOf, openPage, openTask, permissionsIn } from '../../teaching/document/in-view';
import { gameFrame } from '../../teaching/games/game-frame';
import { withLitStates } from '../../teaching/lessons/page-text';
import { withClasses } from '../../teaching/moves/marked-classes';
import { isForbidden } from '../../teaching/moves/permissions';
import { moveInWords, standingInWords } from '../../teaching/moves/sentences';
import { useDocument } from './document';
import { type Mode, TIMELINE } from './mode';
import { isSameRequest, requestOf } from './request';
import { useRun } from './run';
import { useScreen } from './screen';

/** What the run, the mode and the document's place on the timeline put on the screen. It is derived, never set by hand. */
interface Shown {
  readonly stops: readonly ListedStop[];
  readonly stop?: Stop;
  /** The last of `stops` that is not after `stop`. */
  readonly index: number;
  readonly frame?: ReturnType<typeof frameAt>;
  /** The frame's figure, if that is an automaton. */
  readonly figure?: Figure;
  readonly labels: Labels;
}

interface View extends Shown {
  readonly mode: Mode;
  readonly isPlaying: boolean;
  /** Whether the slider brought the frame, so that the canvas must keep up, without motion. */
  readonly isScrubbed: boolean;
  readonly speed: number;
  /** There is one while the timeline asks for predictions. */
  readonly score?: { readonly right: number; readonly asked: number };
}

const NOTHING: Omit<Shown, 'labels'> = { stops: [], index: 0, stop: undefined, frame: undefined, figure: undefined };

/** Only this file and player.ts set it. */
export const useView = create<View>(() => ({
  ...NOTHING,
  labels: LONG_NAMES,
  mode: TIMELINE,
  isPlaying: false,
  isScrubbed: false,
  speed: 1,
}));

/** The mode, if it is of this kind. */
export function useMode<Kind extends Mode['kind']>(kind: Kind): Extract<Mode, { kind: Kind }> | undefined {
  return useView(({ mode }) => (mode.kind === kind ? (mode as Extract<Mode, { kind: Kind }>) : undefined));
}

/** Shows a mode. The timeline's stops are found anew only if they may have changed, since there can be thousands. */
export function showMode(mode: Mode, hasNewStops = false): void {
  const before = useView.getState();
  const wordOf = (other: Mode): unknown => other.kind === 'word' && other.run;
  const keepsStops = !hasNewStops && wordOf(mode) === wordOf(before.mode);
  const shown = shownIn(mode, keepsStops ? before.stops : undefined);
  const labels = labelsIn(mode, shown.stop);
  const frame = shown.frame && withLabels(shown.frame, labels);
  const figure = frame?.figure;
  useView.setState({ ...shown, mode, labels, frame, figure: figure && 'nfa' in figure ? figure : undefined });
}

/** The automaton that each stage of the timeline ends on. */
export function* resultFigures(): Generator<Figure> {
  const { recorded } = useRun.getState();
  const { stops, mode } = useView.getState();
  if (!recorded || recorded.turns || mode.kind !== 'timeline') return;
  for (const stop of stops.filter(({ stage }, index) => stops[index + 1]?.stage !== stage)) {
    const { figure } = withLabels(frameOrFault(recorded, stop), labelsIn(mode, stop));
    if (figure && 'nfa' in figure) yield figure;
  }
}

function labelsIn(mode: Mode, stop: Stop | undefined): Labels {
  const { recorded } = useRun.getState();
  if (!recorded || !stop || useScreen.getState().showsLongNames) return LONG_NAMES;
  return mode.kind === 'word' ? labelsAfter(recorded, stop.stage) : labelsAt(recorded, stop);
}

/** Follows a change of the document that needs no new run. */
export function followDocument(now: Document, before: Document): void {
  // A document that has just been opened has a place in its own run, not in the one on the screen.
  if (useRun.getState().isArriving || !isSameRequest(requestOf(now), requestOf(before))) return;
  if (
    now.at !== before.at ||
    now.detail !== before.detail ||
    handOf(now) !== handOf(before) ||
    openPage(now) !== openPage(before)
  )
    showMode(useView.getState().mode, now.detail !== before.detail);
}

function shownIn(mode: Mode, known: readonly ListedStop[] | undefined): Omit<Shown, 'labels'> {
  const { recorded } = useRun.getState();
  if (!recorded) return NOTHING;
  if (mode.kind === 'word') {
    const stops = known ?? mode.run.active.map((_, frame) => ({ stage: mode.stage, frame }));
    return { stops, stop: stops[mode.read], index: mode.read, frame: wordFrame(mode.run, mode.read) };
  }
  const document = useDocument.getState();
  const { at, detail } = document;
  const stop = stopAt(recorded, isChoosingOrder(document) ? afterChosenStates(recorded) : at);
  const stops = known?.some((other) => compareStops(other, stop) === 0) ? known : stopsOf(recorded, detail, stop);
  const index = Math.max(
    0,
    stops.findLastIndex((other) => compareStops(other, stop) <= 0),
  );
  if (mode.kind === 'game') return { stops, stop, index, frame: gameFrame(mode.play, mode.figure, mode.unclear) };
  return { stops, stop, index, frame: marked(frameOrFault(recorded, stop), recorded, stop, document) };
}

const isChoosingOrder = (document: Document): boolean => openTask(document)?.task.kind === 'elimination-order';

/** The run completes a student's order of elimination, but the canvas shows only how far the student has come. */
function afterChosenStates({ recordings }: RecordedRun): Bookmark {
  const events = (recordings.at(-1)?.chapters ?? []).flatMap((chapter) => chapter.events as EliminationEvent[]);
  const choiceOf = (isAsked: boolean): number =>
    events.findIndex((event) => event.kind === 'choose' && event.isAsked === isAsked);
  if (choiceOf(true) < 0) return { stage: 0, frame: 0 };
  return { stage: recordings.length - 1, frame: choiceOf(false) < 0 ? 'last' : choiceOf(false) };
}

/** With what the open task or page adds: a move that it forbids, the classes that a student has marked, or lit states. */
function marked<Told extends Frame>(frame: Told, { turns }: RecordedRun, { stage }: Stop, document: Document): Told {
  const [hand, lit] = [handOf(document), openPage(document)?.lit];
  const [turn, allowed, { figure }] = [turns?.[stage], permissionsIn(document), frame];
  if (turn?.made && isForbidden(allowed, turn.made.judgement)) {
    const { made, handState } = turn;
    const caption = say`${moveInWords(made.move, made.before)}. ${standingInWords(allowed, made, handState)}`;
    return { ...frame, line: undefined, caption };
  }
  // The state that the run takes out next would give the answer away.
  if (isChoosingOrder(document) && figure && 'nfa' in figure)
    return {
      ...frame,
      figure: { ...figure, stateTone: (state) => (figure.stateTone?.(state) === 'hidden' ? 'hidden' : 'plain') },
    };
  if (turns) return hand?.classes.length ? withClasses(frame, hand.classes) : frame;
  return lit ? withLitStates(frame, lit) : frame;
}

/** This runs as the document changes, so an error here would keep that change from being saved. */
function frameOrFault(recorded: RecordedRun, stop: Stop): ReturnType<typeof frameAt> {
  try {
    return frameAt(recorded, stop);
  } catch (error) {
    reportError(error);
    return { caption: say`This frame can’t be shown, through a fault in Quotient. Your work is safe.` };
  }
}

/** For text that is about another frame than the one on the screen. */
export const OtherLabels = createContext<Labels | undefined>(undefined);

export function useLabels(): Labels {
  const own = useView((view) => view.labels);
  return use(OtherLabels) ?? own;
}
