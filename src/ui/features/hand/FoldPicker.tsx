import { useMemo, useState, type ReactNode } from 'react';
import { sizeOfMachine } from '../../../core/pushdown/machine';
import type { Fold } from '../../../formats/document/hand';
import { gainInWords } from '../../../stories/pushdown/folding/folding-choice';
import type { HandState } from '../../../teaching/moves/judge';
import { counted } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { useCanvas } from '../../state/canvas';
import { useJob } from '../../state/use-job';
import { useLabels } from '../../state/view';
import { act } from './act';
import { endPrompt } from './commands';

const worker = new LatestJobWorker();

/** The user picks the states of one path and then of the other, and sees the gain before folding. */
export function FoldPicker({ handState }: { handState: HandState }): ReactNode {
  const picked = useCanvas((canvas) => canvas.selected);
  const labels = useLabels();
  const [cut, setCut] = useState<number>();
  const length = cut !== undefined && picked.length >= cut ? cut : undefined;
  const [first, second] = [picked.slice(0, length), length === undefined ? [] : picked.slice(length)];

  const fold = useMemo((): Fold | undefined => {
    if (length === undefined || picked.length !== 2 * length) return undefined;
    const { machine } = handState;
    const memberOf = (name: string): string =>
      machine.kind === 'pushdown'
        ? machine.pushdown.members[machine.pushdown.skeleton.names.indexOf(name)][0].name
        : name;
    return {
      kind: 'fold',
      pairs: picked.slice(0, length).map((name, index) => [memberOf(name), memberOf(picked[length + index])]),
    };
  }, [picked, length, handState]);
  const ending = useJob(
    worker,
    useMemo(() => fold && ((jobs: RemoteJobs) => jobs.tryFold(handState, fold)), [handState, fold]),
  );
  const tried = ending?.kind === 'done' ? ending.result : undefined;

  const status = (): string => {
    const [one, other] = [first, second].map((path) => path.map(labels.of).join(', '));
    if (length === undefined)
      return first.length === 0
        ? 'Click the states of the first path, in order.'
        : `First path: ${one}. When it is complete, press “Other path”.`;
    if (!fold)
      return `Click ${counted(length, 'state')} to pair with ${one}, in the same order.${other && ` So far: ${other}.`}`;
    if (!tried) return 'Counting…';
    return tried.ok
      ? `This fold ${gainInWords(sizeOfMachine(handState.machine).transitions - tried.result.transitions)}.`
      : tried.diagnostic.message;
  };
  return (
    <div className="toolbar" role="group" aria-label="Fold paths">
      <span role="status">{status()}</span>
      {length === undefined ? (
        <button className="button small primary" disabled={picked.length === 0} onClick={() => setCut(picked.length)}>
          Other path
        </button>
      ) : (
        <button
          className="button small primary"
          disabled={!tried?.ok}
          onClick={() => fold && act([fold]) && endPrompt()}
        >
          Fold
        </button>
      )}
      <button className="button small" onClick={endPrompt}>
        Cancel
      </button>
    </div>
  );
}
