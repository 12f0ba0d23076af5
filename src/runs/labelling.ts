import type { Nfa } from '../core/automaton/nfa';
import { isDrawable } from '../drawing/drawable';
import { machineOf, type Stage } from '../pipeline/run';
import { drawnMachine } from '../playback/frame';
import { Labeller, type Cast } from '../playback/labeller';
import { LONG_NAMES, type KeyEntry, type Labels } from '../playback/labels';
import type { Chapter } from '../playback/recorder';
import type { Stop } from '../playback/timeline';
import type { RecordedRun, ShownExpression } from './record';
import { storyOf } from './stories';

interface RunLabels {
  /** For each stage, those of each chapter. A stage without chapters has one entry. */
  readonly stages: readonly (readonly Labels[])[];
  readonly longestKey: readonly KeyEntry[];
}

const labelled = new WeakMap<RecordedRun, RunLabels>();

export function labelsAt(recorded: RecordedRun, { stage, frame }: Stop): Labels {
  const all = labelsOf(recorded).stages[stage];
  let event = frame;
  for (const [chapter, { events }] of recorded.recordings[stage].chapters.entries()) {
    if (event < events.length) return all[chapter].at(event);
    event -= events.length;
  }
  return all[all.length - 1];
}

export function labelsAfter(recorded: RecordedRun, stage: number): Labels {
  return labelsOf(recorded).stages[stage]?.at(-1) ?? LONG_NAMES;
}

/** The page keeps room for this, so that the canvas doesn't change size as the key grows. */
export function longestKeyOf(recorded: RecordedRun): readonly KeyEntry[] {
  return labelsOf(recorded).longestKey;
}

export function lengthOfKey(key: readonly KeyEntry[]): number {
  return key.reduce((sum, { label, text }) => sum + label.length + text.length + 6, 0);
}

function labelsOf(recorded: RecordedRun): RunLabels {
  const known = labelled.get(recorded);
  if (known) return known;
  const labeller = new Labeller();
  let longestKey: KeyEntry[] = [];
  const stages = recorded.stages.map((stage, index) => {
    const [before, after] = [drawnNamesOf(recorded.stages[index - 1]), drawnNamesOf(stage)];
    const { chapters } = recorded.recordings[index];
    let living = before;
    return (chapters.length > 0 ? chapters : [undefined]).map((chapter, at) => {
      const { input, made, others, result } = castOf(chapter, living);
      // What one chapter makes keeps its label in the next, even if that names no input of its own.
      living = [...living, ...made.map(({ name }) => name).filter((name) => after.includes(name))];
      const isLast = at >= chapters.length - 1;
      const labels = labeller.next({ input, made, others: isLast ? [...after, ...others] : others });
      const key = labels.keyTo(isLast ? after : result);
      if (lengthOfKey(key) > lengthOfKey(longestKey)) longestKey = key;
      return labels;
    });
  });
  labelled.set(recorded, { stages, longestKey });
  return { stages, longestKey };
}

function drawnNamesOf(stage: Stage<ShownExpression> | undefined): readonly string[] {
  const machine = machineOf(stage);
  return namesIn(machine && drawnMachine(machine).nfa);
}

function namesIn(nfa: Nfa | undefined): readonly string[] {
  return nfa && isDrawable(nfa) ? nfa.names : [];
}

/** Subjects and events hold their automata as `input`, `nfa` and `result`. */
function castOf(chapter: Chapter | undefined, before: readonly string[]): Cast & { result: readonly string[] } {
  if (!chapter) return { input: before, made: [], others: [], result: [] };
  const { algorithm, subject, events } = chapter;
  const { nfa, input = nfa } = subject as { nfa?: Nfa; input?: Nfa };
  const drawn = (events as readonly { nfa?: Nfa; result?: Nfa }[]).flatMap((event) => event.result ?? event.nfa ?? []);
  return {
    input: input ? namesIn(input) : before,
    made: storyOf(algorithm).made?.(subject, events) ?? [],
    others: [...new Set(drawn.reverse().flatMap(namesIn))],
    result: namesIn(drawn.at(0)),
  };
}
