import { memoised } from '../core/collections/memoised';
import type { Hand } from '../formats/document/hand';
import { readNfaText } from '../formats/import/written/nfa';
import type { Stage } from '../pipeline/run';
import { Recorder, type Recording } from '../playback/recorder';
import { algorithmStory } from '../stories';
import { afterMove } from '../teaching/moves/judge';
import { replay } from '../teaching/moves/replay';
import { BY_HAND, type Turn } from '../teaching/moves/turn';
import type { RecordedRun, ShownExpression } from './record';

/** A fold is played before its turn. */
const chaptersBefore = memoised(({ made }: Turn): Recording['chapters'] => {
  const recorder = new Recorder(algorithmStory);
  if (made?.move.kind === 'fold') afterMove(made.before, made.move, recorder.watch);
  return recorder.finish().chapters;
});

/** Each move is a stage, so that the timeline, the words and the table work as for a pipeline. */
export function recordByHand(hand: Pick<Hand, 'start' | 'moves'>): RecordedRun {
  const { turns, refusal } = replay(hand);
  const subject = { start: turns[0].handState.nfa };
  const label = (index: number): string => (index === 0 ? 'Start' : `Move ${index}`);
  const { notes, places } = readNfaText(hand.start);
  return {
    turns,
    stages: turns.map(({ handState }, index): Stage<ShownExpression> => ({
      step: label(index),
      value: handState.machine,
      keepsLanguage: true,
      ms: 0,
    })),
    recordings: turns.map((turn) => ({
      kept: 'all',
      chapters: [...chaptersBefore(turn), { algorithm: BY_HAND.name, subject, events: [turn] }],
    })),
    failure: refusal === undefined ? undefined : { step: label(turns.length), diagnostic: { message: refusal } },
    skipped: [],
    notes: subject.start.names.length > 0 ? notes : [],
    places,
  };
}
