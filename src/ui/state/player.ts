import { asTwoAutomata } from '../../core/closure/two-automata';
import type { Word } from '../../core/language/words';
import type { Machine } from '../../core/pushdown/machine';
import type { RunningWord } from '../../formats/document/fields';
import { machineOf } from '../../pipeline/run';
import type { Figure } from '../../playback/frame';
import { compareStops, isInside, readingTime, type Stop } from '../../playback/timeline';
import { questionAt } from '../../runs/frames';
import { stopsForStage, stopsOpening } from '../../runs/stops';
import { type GamePlay, isComputersTurn, playingBest } from '../../teaching/games/game-play';
import { LatestJobWorker } from '../../worker/latest-job-worker';
import { setRunningWord, showFrame, useDocument } from './document';
import { type Guess, type Mode, TIMELINE } from './mode';
import { notify } from './notices';
import { isSameRequest, requestOf } from './request';
import { useRun } from './run';
import { showMode, useView } from './view';

// Every change of mode, and all that moves through the timeline.

export const SPEEDS = [0.5, 1, 2, 4];

/** The sentences of a running word are all alike, so its letters keep an even pace. */
const DWELL_MS = { perLetter: 1_800, beforeFirst: 250 };
/** Long enough to see one's own move in a game before the computer's. */
const THINKING_MS = 1_100;

const wordWorker = new LatestJobWorker();
/** For the next frame, or for the computer's move. */
let timer: ReturnType<typeof setTimeout> | undefined;
/** What the document was last told of the word on the screen. Any other word in it has come with a link. */
let notedWord: RunningWord | undefined;

export function pause(): void {
  clearTimeout(timer);
  useView.setState({ isPlaying: false, isScrubbed: false });
}

/** Whatever the last mode was waiting for comes to nothing. */
function enter(mode: Mode, hasNewStops = false): void {
  pause();
  wordWorker.cancel();
  showMode(mode, hasNewStops);
  // A word that a link has brought is still waiting for its run.
  if (mode.kind !== 'word' && !(hasNewStops && useDocument.getState().running !== notedWord)) noteWord(undefined);
}

export function backToTimeline(): void {
  if (useView.getState().mode !== TIMELINE) return enter(TIMELINE);
  pause();
  wordWorker.cancel();
}

/** A word, a game or a question was about the run before. */
export function showNewRun(): void {
  enter(TIMELINE, true);
  followRunningWord();
}

/** Leaves a game or a question. A running word stays, since the stops are its own. */
function moveTo(stop: Stop, answer?: Guess): void {
  if (useRun.getState().isArriving) return;
  const { mode } = useView.getState();
  if (mode.kind === 'word') {
    showMode({ ...mode, read: stop.frame });
    return noteWord(notedWord && { ...notedWord, read: stop.frame });
  }
  useView.setState({ mode: answer ? { kind: 'timeline', answer } : TIMELINE });
  const { stage, frame, since } = stop;
  showFrame(since === undefined ? { stage, frame } : { stage, frame, since });
}

export function goTo(stop: Stop | undefined): void {
  if (!stop && useView.getState().mode.kind === 'game') return;
  pause();
  if (stop) moveTo(stop);
}

export function scrubTo(stop: Stop): void {
  goTo(stop);
  useView.setState({ isScrubbed: true });
}

export function stepForward(): void {
  const { stops, index } = useView.getState();
  if (index + 1 >= stops.length || !ask(stops[index + 1], false)) goTo(stops[index + 1]);
}

export function stepBack(): void {
  const { stops, stop } = useView.getState();
  goTo(stop && stops.findLast((other) => compareStops(other, stop) < 0));
}

export function setSpeed(speed: number): void {
  useView.setState({ speed });
}

export function togglePlay(): void {
  const { stops, index, isPlaying } = useView.getState();
  if (isPlaying) pause();
  else playFrom(index === stops.length - 1 ? stops[0] : undefined);
}

/** Opens the group in view, or else closes the one that the frame belongs to. */
export function toggleGroup(): void {
  const { recorded } = useRun.getState();
  const { stops, stop, index, mode } = useView.getState();
  if (!recorded || !stop || mode.kind !== 'timeline') return;
  if (stop.since === undefined) return goTo(stops[index].within);
  const opened = stopsOpening(recorded, stop);
  useView.setState({ stops: opened });
  goTo(opened.find((other) => isInside(other, stop)));
}

export function playStage(stage: number): void {
  backToTimeline();
  const { recorded } = useRun.getState();
  if (recorded) useView.setState({ stops: stopsForStage(recorded, useDocument.getState().detail, stage) });
  playFrom(useView.getState().stops.find((stop) => stop.stage === stage));
}

/** Shows a stage's result. A running word moves over to that stage. */
export function showResult(stage: number): void {
  const { mode } = useView.getState();
  backToTimeline();
  showFrame({ stage, frame: 'last' });
  if (mode.kind === 'word') void showWordRun({ stage, letters: [...mode.run.word], read: 0 });
}

function playFrom(at: Stop | undefined): void {
  pause();
  if (at) moveTo(at);
  playAfter(at ? dwell() : DWELL_MS.beforeFirst);
}

function dwell(): number {
  const { mode, frame } = useView.getState();
  return mode.kind === 'word' ? DWELL_MS.perLetter : readingTime(frame?.caption ?? []);
}

function playAfter(ms: number): void {
  useView.setState({ isPlaying: true });
  timer = setTimeout(() => {
    const { stops, index } = useView.getState();
    if (index + 1 < stops.length && ask(stops[index + 1], true)) return;
    if (index + 1 < stops.length) moveTo(stops[index + 1]);
    if (index + 2 < stops.length) playAfter(dwell());
    else pause();
  }, ms / useView.getState().speed);
}

export async function playWord(
  stage: number,
  word: Word,
  how?: Pick<RunningWord, 'copies' | 'isOnBoth'>,
): Promise<void> {
  pause();
  const isShown = await showWordRun({ stage, letters: [...word], read: 0, ...how });
  if (isShown && useView.getState().stops.length > 1) playFrom({ stage, frame: 0 });
}

/** Tells whether the word is on the screen. It isn't if the user has gone on to something else meanwhile. */
export async function showWordRun(running: RunningWord): Promise<boolean> {
  const { recorded } = useRun.getState();
  const { stage, letters, copies, isOnBoth } = running;
  const own = machineOf(recorded?.stages[stage]);
  if (!recorded || !own) return false;
  const both = isOnBoth && recorded.second?.nfa ? asTwoAutomata(own.nfa, recorded.second.nfa) : undefined;
  const machine: Machine = both ? { kind: 'automaton', nfa: both.nfa } : own;
  const placedLike = recorded.turns && { nfa: recorded.turns[0].handState.nfa, replaced: recorded.turns[stage].homes };
  const ending = await wordWorker.run((jobs) => jobs.runWord(machine.nfa, letters, copies));
  if (ending.kind === 'failed') notify('error', `The word was not run. ${ending.reason}`);
  if (ending.kind !== 'done') return false;
  if (!ending.result.ok) return (notify('error', ending.result.diagnostic.message), false);
  const run = { ...ending.result.result, machine, placedLike, boundary: both?.boundary };
  const read = Math.min(running.read, run.word.length);
  enter({ kind: 'word', run, stage, read });
  noteWord({ ...running, read });
  return true;
}

function noteWord(running: RunningWord | undefined): void {
  notedWord = running;
  if (useDocument.getState().running !== running) setRunningWord(running);
}

/** Runs the word that a link has brought, or ends the one on the screen if the link has none. */
export function followRunningWord(): void {
  const document = useDocument.getState();
  const { request } = useRun.getState();
  if (document.running === notedWord || !request || !isSameRequest(request, requestOf(document))) return;
  if (document.running) void showWordRun(document.running);
  else backToTimeline();
}

export function playGame(play: GamePlay, figure: Figure, unclear?: string): void {
  enter({ kind: 'game', play, figure, unclear });
  if (isComputersTurn(play)) timer = setTimeout(() => playGame(playingBest(play), figure), THINKING_MS);
}

export function setPredicting(isOn: boolean): void {
  useView.setState({ score: isOn ? { right: 0, asked: 0 } : undefined });
  const { kind } = useView.getState().mode;
  if (kind === 'question' || kind === 'timeline') useView.setState({ mode: TIMELINE });
}

/** Tells whether the timeline must wait for an answer. Asking for the same frame again passes the question by. */
function ask(stop: Stop, wasPlaying: boolean): boolean {
  const { score, mode } = useView.getState();
  const { recorded, isArriving } = useRun.getState();
  const mayAsk = score && recorded && !isArriving && mode.kind !== 'question' && mode.kind !== 'word';
  const question = mayAsk && questionAt(recorded, stop);
  if (question) enter({ kind: 'question', question, stop, wasPlaying });
  return Boolean(question);
}

/** Shows the frame that was asked about, and plays on if the question had stopped the play. */
export function answerQuestion(answer?: Guess): void {
  const { mode, score } = useView.getState();
  if (mode.kind !== 'question') return;
  moveTo(mode.stop, answer);
  if (answer && score)
    useView.setState({ score: { right: score.right + Number(answer.isRight), asked: score.asked + 1 } });
  const { index, stops } = useView.getState();
  if (mode.wasPlaying && index + 1 < stops.length) playAfter(dwell());
}
