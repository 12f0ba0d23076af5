import { appendTo } from '../core/collections/grouping';
import type { Bookmark } from '../formats/document/fields';
import { stepOf } from '../pipeline/plan';
import { takesExpression } from '../pipeline/steps/step';
import type { EventGroup, Summary } from '../playback/frame';
import type { Recording } from '../playback/recorder';
import { compareStops, type Detail, isInside, resolve, type Stop } from '../playback/timeline';
import type { RecordedRun } from './record';
import { storyOf } from './stories';

// Where the timeline stops. By default that is at the main events, with like ones grouped.
// A group is a range of a stage's events. Closed, it is one stop, which stands at its last event and names its first in
// `since`. Groups nest, and the longest closed one that starts at an event wins. Opening a group adds stops but numbers
// no event anew, so a link's place means the same whichever groups are open.

export interface ListedStop extends Stop {
  /** The opened group that it belongs to. */
  readonly within?: Stop;
}

interface StageGroup extends Pick<EventGroup, 'tell' | 'opensWhole'> {
  readonly stop: Stop;
  /** Whether it stands for a stage that only prepares later ones. */
  readonly isPrelude?: boolean;
}

/** With more algorithms than this in one stage, each gets a single frame. */
const MOST_TOLD_IN_FULL = 3;

const knownGroups = new WeakMap<Recording, readonly StageGroup[]>();

/** Closed groups are one stop each. `at` opens the groups that it lies in. */
export function stopsOf(recorded: RecordedRun, detail: Detail, at?: Stop): ListedStop[] {
  // A group's last event shows what the group shows, so being there is no reason to open it.
  const isOpen = ({ stop }: StageGroup): boolean =>
    at !== undefined && isInside(at, stop) && (at.frame < stop.frame || (at.since ?? -1) > (stop.since ?? 0));
  return listStops(recorded, detail, isOpen);
}

/** The stops for someone who has asked for one stage, which is then told in full. */
export function stopsForStage(recorded: RecordedRun, detail: Detail, stage: number): ListedStop[] {
  return listStops(recorded, detail, ({ stop, isPrelude = false }) => isPrelude && stop.stage === stage);
}

/** The stops once a group has been opened. */
export function stopsOpening(recorded: RecordedRun, opened: Stop): ListedStop[] {
  return listStops(recorded, 'main', ({ stop }) => isInside(opened, stop));
}

export function summaryAt(recorded: RecordedRun, at: Stop): Summary | undefined {
  return groupAt(recorded, at)?.tell();
}

/** The stop that a bookmark means. If its group no longer exists, that is the group's last event. */
export function stopAt(recorded: RecordedRun, at: Bookmark): Stop {
  const event = resolve(recorded, at);
  return groupAt(recorded, { ...event, since: at.since })?.stop ?? event;
}

function groupAt(recorded: RecordedRun, at: Stop): StageGroup | undefined {
  if (at.since === undefined) return undefined;
  return groupsOf(recorded, at.stage).find(({ stop }) => compareStops(stop, at) === 0);
}

function listStops(recorded: RecordedRun, detail: Detail, isOpen: (group: StageGroup) => boolean): ListedStop[] {
  return recorded.recordings.flatMap(({ chapters, kept }, stage) => {
    const isShown = chapters.flatMap(({ algorithm, events }) => {
      const story = storyOf(algorithm);
      return events.map((event) => (detail === 'all' && kept === 'all') || story.isMain?.(event) !== false);
    });
    if (isShown.length === 0) return { stage, frame: 0 };

    const startingAt = new Map<number | undefined, StageGroup[]>();
    if (detail === 'main') for (const one of groupsOf(recorded, stage)) appendTo(startingAt, one.stop.since, one);
    const stops: ListedStop[] = [];
    let open: StageGroup[] = [];
    for (let frame = 0; frame < isShown.length; frame++) {
      const starting = startingAt.get(frame) ?? [];
      const closed = starting.find((one) => !isOpen(one));
      open = [...open.filter(({ stop }) => stop.frame >= frame), ...starting.filter(isOpen)];
      const around = open.at(-1);
      if (closed || isShown[frame] || around?.opensWhole)
        stops.push({ stage, frame, ...closed?.stop, ...(around && { within: around.stop }) });
      if (closed) frame = closed.stop.frame;
    }
    return stops;
  });
}

/** The longest come first. */
function groupsOf({ stages, recordings }: RecordedRun, stage: number): readonly StageGroup[] {
  const known = knownGroups.get(recordings[stage]);
  if (known) return known;
  const { chapters } = recordings[stage];
  const step = stepOf(stages[stage].step);
  const isPrelude =
    step !== undefined && stage < stages.length - 1 && (stages[stage].listed === undefined || takesExpression(step));

  const groups = new Map<string, StageGroup>();
  let first = 0;
  chapters.forEach(({ algorithm, subject, events }, index) => {
    const story = storyOf(algorithm);
    const add = ({ from, to, ...told }: EventGroup & Pick<StageGroup, 'isPrelude'>): unknown =>
      from < to &&
      groups.set(`${first + from} ${first + to}`, { ...told, stop: { stage, since: first + from, frame: first + to } });
    story.groups?.(subject, events).forEach(add);

    const isRepeat = chapters.findIndex((other) => other.algorithm === algorithm) < index;
    const overview = story.overview?.bind(story);
    if (overview && (isPrelude || isRepeat || chapters.length > MOST_TOLD_IN_FULL)) {
      // A run's first frame and a step's result are always stops of their own.
      const from = stage === 0 && index === 0 ? 1 : 0;
      const to = events.length - (index === chapters.length - 1 && !isPrelude ? 2 : 1);
      add({ from, to, isPrelude, tell: () => overview(subject, events) });
    }
    first += events.length;
  });
  const lengthOf = ({ stop }: StageGroup): number => stop.frame - (stop.since ?? 0);
  const sorted = [...groups.values()].sort((a, b) => lengthOf(b) - lengthOf(a));
  knownGroups.set(recordings[stage], sorted);
  return sorted;
}
