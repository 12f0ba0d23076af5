import type { Bookmark } from '../../formats/document/fields';
import { chainOf } from '../../pipeline/check';
import type { Progress, RecordedRun, RunRequest } from '../../runs/record';
import type { Document } from '../../teaching/document/document';
import type { JobResult } from '../../worker/inputs';
import { type Ending, LatestJobWorker } from '../../worker/latest-job-worker';
import { showFrame, useDocument } from './document';
import { notify } from './notices';
import { keptSourceFor } from './opened-source';
import { hasSameInput, isSameRequest, requestOf } from './request';
import { useRun } from './run';

const IDLE = { kind: 'idle' } as const;

const pipelineWorker = new LatestJobWorker({
  isKeptWarm: true,
  onLoss: () => notify('note', 'A background worker stopped, and has been replaced. Nothing was lost.'),
});
const verdictWorker = new LatestJobWorker();

const PROGRESS_DELAY_MS = 300;

/** The check waits this long, so that it takes no processor from a drawing, nor from the next keystroke. */
const VERDICT_DELAY_MS = 200;
let verdictTimer: ReturnType<typeof setTimeout> | undefined;

export function runIfChanged(now: Document, before: Document): void {
  if (isSameRequest(requestOf(now), requestOf(before))) return;
  useRun.setState({ isArriving: now.at !== before.at });
  void runDocument();
}

export async function runDocument(): Promise<void> {
  const request = requestOf(useDocument.getState());
  const stepsBefore = useRun.getState().request?.steps ?? request.steps;
  const ending = await recordWithProgress(request);
  if (ending.kind === 'dropped') return;
  const keepsPlace = useRun.getState().isArriving;
  useRun.setState({ isArriving: false });
  if (ending.kind === 'failed')
    return useRun.setState({ status: { kind: 'stopped', reason: `The run failed. ${ending.reason}` } });
  // The last drawing stands in for a broken text, but not for one in another place.
  if (Boolean(request.hand) !== Boolean(useRun.getState().recorded?.turns) && !ending.result.ok)
    useRun.setState({ recorded: undefined, request: undefined });
  if (!ending.result.ok) return useRun.setState({ status: IDLE, diagnostic: ending.result.diagnostic });

  const recorded = ending.result.result;
  if (recorded.failure && recorded.stages.length === 0)
    return useRun.setState({ status: IDLE, diagnostic: recorded.failure.diagnostic });
  const at = keepsPlace ? undefined : landing(recorded, request, stepsBefore);
  useRun.setState({ status: IDLE, diagnostic: undefined, recorded, request });
  if (at) showFrame(at);
  check(recorded, request.seed);
}

export function cancelRun(): void {
  pipelineWorker.cancel();
  useRun.setState({ status: { kind: 'stopped', reason: 'Cancelled.' } });
}

/** Most runs end before anyone could read a progress bar, so it is held back. */
async function recordWithProgress(request: RunRequest): Promise<Ending<JobResult<RecordedRun>>> {
  let stage: Progress | undefined;
  let isSlow = false;
  const report = (): void => void (isSlow && useRun.setState({ status: { kind: 'working', stage } }));
  const timer = setTimeout(() => {
    isSlow = true;
    forgetOtherDocument(request);
    report();
  }, PROGRESS_DELAY_MS);
  const ending = await pipelineWorker.run(
    (jobs) => jobs.recordRun(request, keptSourceFor(request)),
    ({ soFar, ...label }) => {
      stage = label;
      if (soFar) showSoFar(soFar, request);
      report();
    },
  );
  clearTimeout(timer);
  return ending;
}

/** Shows the stages that are done, while a long one runs. The document keeps its place for the whole run. */
function showSoFar(recorded: RecordedRun, request: RunRequest): void {
  clearTimeout(verdictTimer);
  verdictWorker.cancel();
  useRun.setState({ recorded, request, diagnostic: undefined, verdict: undefined });
}

/** The last run may stand in for a moment, or for an edit, but must not pass for that of a document just opened. */
function forgetOtherDocument(request: RunRequest): void {
  const { isArriving, request: shown } = useRun.getState();
  // Drawing by hand changes the input with every move.
  if (request.hand && shown?.hand) return;
  if (isArriving && shown && !hasSameInput(shown, request) && isSameRequest(request, requestOf(useDocument.getState())))
    useRun.setState({ recorded: undefined, request: undefined, verdict: undefined, diagnostic: undefined });
}

/** Where the timeline goes after an edit: to the result of the step that changed, or of the one that was in view. */
function landing(recorded: RecordedRun, request: RunRequest, before: readonly string[]): Bookmark {
  const { at } = useDocument.getState();
  if (before.join() === request.steps.join())
    return at.stage === 0 && at.frame === 0 ? at : { stage: at.stage, frame: 'last' };
  const changed = request.steps.findIndex((step, index) => step !== before[index]);
  const stage = recorded.stages.findIndex(({ listed }) => listed === changed);
  return { stage: stage >= 0 ? stage : recorded.stages.length - 1, frame: 'last' };
}

function check(recorded: RecordedRun, seed: number): void {
  const chain = recorded.turns
    ? []
    : [
        ...chainOf(recorded.stages),
        ...(recorded.checked
          ? [{ step: 'position', machine: { kind: 'automaton', nfa: recorded.checked } } as const]
          : []),
      ];
  clearTimeout(verdictTimer);
  verdictWorker.cancel();
  useRun.setState({ verdict: chain.length > 1 ? { kind: 'checking' } : undefined });
  if (chain.length <= 1) return;
  verdictTimer = setTimeout(() => {
    void verdictWorker
      .run((jobs) => jobs.checkChain(chain, seed))
      .then(
        (ending) =>
          ending.kind !== 'dropped' && useRun.setState({ verdict: ending.kind === 'done' ? ending.result : ending }),
      );
  }, VERDICT_DELAY_MS);
}
