import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Drawing, Graph } from '../../../drawing/graph';
import type { Draft } from '../../../drawing/layout/draft';
import { roomOf, type Room } from '../../../drawing/room';
import type { Figure } from '../../../playback/frame';
import { graphFor } from '../../../playback/labelled';
import { sceneOf } from '../../../playback/scene-of';
import { sizeInWords } from '../../../playback/sizes';
import { type Ending, LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { RecentAnswers } from '../recent-answers';
import { useExtent } from '../use-extent';
import { SvgScene, type Pointing } from './SvgScene';

const worker = new LatestJobWorker();
const drafts = new RecentAnswers<Draft>(40);
const drawings = new RecentAnswers<Drawing>(40);
let queue: Promise<unknown> = Promise.resolve();

/** Several figures may be on the screen at once, so they take turns on one worker. */
function inTurn<Result>(job: (jobs: RemoteJobs) => Promise<Result>): Promise<Ending<Result>> {
  const ending = queue.then(() => worker.run(job));
  queue = ending.then(() => undefined);
  return ending;
}

/** Shows the draft, and then what a search finds. It shows nothing if the draft fails. */
async function drawInTiers(question: string, show: (drawing?: Drawing) => void): Promise<void> {
  const [graph, room] = JSON.parse(question) as [Graph, Room];
  const draft = await drafts.recall(question, () => inTurn((jobs) => jobs.draftOf(graph, room)));
  show(draft?.drawing);
  if (!draft || draft.isFinal) return;
  show((await drawings.recall(question, () => inTurn((jobs) => jobs.layOut(graph, room)))) ?? draft.drawing);
}

/** A still picture of an automaton, for places beside the canvas. The style sheet gives it its room. */
export function SmallFigure({ figure, ...pointing }: Pointing & { figure: Figure }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const extent = useExtent(element);
  const question = useMemo(
    () => extent && JSON.stringify([graphFor(figure, figure.labels), roomOf(extent, 1)]),
    [figure, extent],
  );
  const [drawn, setDrawn] = useState<{ question: string; drawing?: Drawing }>();
  useEffect(() => {
    let isCurrent = true;
    if (question) void drawInTiers(question, (drawing) => isCurrent && setDrawn({ question, drawing }));
    return () => void (isCurrent = false);
  }, [question]);

  return (
    <div ref={element} className="figure-room">
      {!drawn || drawn.question !== question ? (
        <p className="note">Laying out…</p>
      ) : drawn.drawing ? (
        <SvgScene
          scene={sceneOf(figure, drawn.drawing)}
          bounds={drawn.drawing.bounds}
          label={`An automaton with ${sizeInWords(figure.nfa)}`}
          {...pointing}
        />
      ) : (
        <p className="error-text">The drawing failed.</p>
      )}
    </div>
  );
}
