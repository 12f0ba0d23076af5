import { INPUT_STAGE, stageTitle } from '../pipeline/run';
import { say } from '../playback/caption';
import { withCitedLit } from '../playback/cited';
import { drawnMachine, type Frame, type Guide, type Question } from '../playback/frame';
import { summaryFrame } from '../playback/groups';
import { changeInWords, sizeInWords } from '../playback/sizes';
import { eventAt, type Stop } from '../playback/timeline';
import { counted } from '../text/english';
import type { RecordedRun } from './record';
import { summaryAt } from './stops';
import { storyOf } from './stories';

export function frameAt(recorded: RecordedRun, stop: Stop): Frame & { readonly guide?: Guide } {
  const found = eventAt(recorded.recordings, stop);
  if (!found) return resultFrame(recorded, stop.stage);
  const story = storyOf(found.algorithm);
  const [frame, summary] = [story.frame(found.subject, found.events, found.index), summaryAt(recorded, stop)];
  return { ...withCitedLit(summary ? summaryFrame(frame, summary) : frame), guide: story.guide?.(found.subject) };
}

/** For a group, the question is about its first event. */
export function questionAt(recorded: RecordedRun, { stage, frame, since = frame }: Stop): Question | undefined {
  const found = eventAt(recorded.recordings, { stage, frame: since });
  return found && storyOf(found.algorithm).question?.(found.subject, found.events, found.index);
}

function resultFrame({ stages }: RecordedRun, index: number): Frame {
  const { step, value } = stages[index];
  const tooLarge = `The input of “${stageTitle(step)}” is too large to animate, so you see only its result.`;
  if (value.kind === 'expression')
    return { caption: say`${tooLarge} The result has ${counted(value.measures.alph, 'letter')}.` };
  const figure = drawnMachine(value);
  const { nfa, pushdown } = figure;
  const before = stages[index - 1]?.value;
  if (step === INPUT_STAGE) return { caption: say`This automaton has ${sizeInWords(nfa)}.`, figure };
  const outcome =
    before?.kind === 'automaton' ? changeInWords(before.nfa, nfa, pushdown) : `The result has ${sizeInWords(nfa)}.`;
  return { caption: say`${tooLarge} ${outcome}`, figure };
}
