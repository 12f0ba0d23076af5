import { beforeEach, describe, expect, test, vi } from 'vitest';
import { solveGame } from '../../../src/core/relation/game';
import { plainText } from '../../../src/playback/caption';
import { stopsOf } from '../../../src/runs/stops';
import { decodeLink, encodeLink } from '../../../src/teaching/document/document';
import { replaceDocument, useDocument } from '../../../src/ui/state/document';
import {
  answerQuestion,
  backToTimeline,
  followRunningWord,
  goTo,
  playGame,
  playWord,
  setPredicting,
  showNewRun,
  showResult,
  stepForward,
  togglePlay,
} from '../../../src/ui/state/player';
import { requestOf } from '../../../src/ui/state/request';
import { useRun } from '../../../src/ui/state/run';
import { followDocument, useView } from '../../../src/ui/state/view';
import { documentOf, savedOf } from '../../support/documents';
import { recordedRunOf } from '../../support/runs';

vi.mock('../../../src/worker/thread', async () => {
  const { runWord } = await import('../../../src/worker/word-jobs');
  return {
    Thread: class {
      jobs = {
        runWord: (...input) => new Promise((end) => setTimeout(() => end({ ok: true, result: runWord(...input) }), 5)),
      };
      stop() {}
    },
  };
});

const RECORDED = recordedRunOf('cat + bat', ['equiv-right']);
const { nfa } = RECORDED.stages[0].value;
const mode = () => useView.getState().mode;
const caption = () => plainText(useView.getState().frame.caption);
const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

useDocument.subscribe((now, before) => {
  followDocument(now, before);
  if (now.running !== before.running) followRunningWord();
});

beforeEach(() => {
  vi.useFakeTimers();
  replaceDocument(documentOf(savedOf({ source: 'cat + bat', steps: ['equiv-right'] })));
  useRun.setState({ recorded: RECORDED, request: requestOf(useDocument.getState()), isArriving: false });
  setPredicting(false);
  showNewRun();
});

const ENTER = {
  word: async () => {
    void playWord(0, [...'cat']);
    await wait(10);
  },
  // The computer is Spoiler, so it has a move to make.
  game: () =>
    playGame(
      { game: solveGame(nfa, { kind: 'simulation', side: 'right' }, [1, 2]), person: 'duplicator', rounds: [] },
      { nfa },
    ),
  question: () => {
    setPredicting(true);
    if (mode().kind === 'word') backToTimeline();
    goTo({ stage: 1, frame: 0 });
    for (let steps = 0; steps < 50 && mode().kind !== 'question'; steps++) stepForward();
  },
};

describe.each(Object.keys(ENTER))('a %s', (kind) => {
  test.each(Object.keys(ENTER))('gives way to a %s, and leaves no timer behind', async (next) => {
    await ENTER[kind]();
    await ENTER[next]();
    await wait(10_000);
    expect(mode().kind).toBe(next);
  });

  test.each([backToTimeline, showNewRun])('ends with %o, and the timeline is as it was', async (leave) => {
    await ENTER[kind]();
    expect(mode().kind).toBe(kind);
    const { at } = useDocument.getState();
    leave();
    await wait(10_000);
    expect(useView.getState()).toMatchObject({
      mode: { kind: 'timeline' },
      stop: at,
      isPlaying: false,
      stops: stopsOf(RECORDED, 'main'),
    });
  });
});

test('a word plays to its end on a timeline of its own, and the document stays where it was', async () => {
  await ENTER.word();
  await wait(10_000);
  expect([mode().read, useView.getState().stops.length, useDocument.getState().at]).toEqual([
    3,
    4,
    { stage: 0, frame: 0 },
  ]);
  expect(caption()).toContain('accepted');
});

test.each([
  ['that needs a new run', showNewRun],
  ['to the same run', () => undefined],
])('a link %s, copied while a word runs, opens at the same letter', async (_, arrive) => {
  await ENTER.word();
  goTo({ stage: 0, frame: 2 });
  const [link, told] = [encodeLink(useDocument.getState()), caption()];
  backToTimeline();
  expect(useDocument.getState().running).toBeUndefined();
  replaceDocument(documentOf(decodeLink(link)));
  arrive();
  await wait(10_000);
  expect([mode().kind, mode().read, caption()]).toEqual(['word', 2, told]);
});

test('a link without a word ends the one that runs', async () => {
  const link = encodeLink(useDocument.getState());
  await ENTER.word();
  replaceDocument(documentOf(decodeLink(link)));
  expect(mode().kind).toBe('timeline');
});

test('a running word moves over to the stage that is opened', async () => {
  await ENTER.word();
  showResult(1);
  await wait(10);
  expect(mode()).toMatchObject({ kind: 'word', stage: 1 });
});

test('a word that is still being worked out doesn’t take over a game', async () => {
  void playWord(0, [...'cat']);
  ENTER.game();
  await wait(10);
  expect(mode().kind).toBe('game');
});

test('a question stops the play, and its answer is scored and lets the play go on', async () => {
  setPredicting(true);
  togglePlay();
  await wait(100_000);
  const { stop } = mode();
  expect([mode().kind, useView.getState().isPlaying]).toEqual(['question', false]);
  answerQuestion({ isRight: true, correction: '' });
  expect(useView.getState()).toMatchObject({
    mode: { kind: 'timeline', answer: { isRight: true } },
    stop,
    score: { right: 1, asked: 1 },
    isPlaying: true,
  });
});
