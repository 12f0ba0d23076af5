import { Lightbulb } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { sizeOfMachine } from '../../../core/pushdown/machine';
import { type Rule, RULES, type SizeMeasure } from '../../../formats/document/rules';
import { handOf } from '../../../teaching/document/in-view';
import { hintsOf } from '../../../teaching/moves/hints';
import type { HandState } from '../../../teaching/moves/judge';
import { NFA_RULES, rulesAmong } from '../../../teaching/moves/permissions';
import type { Turn } from '../../../teaching/moves/turn';
import type { Task } from '../../../teaching/tasks/task';
import { counted } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { Rich } from '../../components/Rich';
import { select } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { useRun } from '../../state/run';
import { useJob } from '../../state/use-job';
import { useTurn } from './act';

const [parWorker, minimumWorker, hintWorker] = [new LatestJobWorker(), new LatestJobWorker(), new LatestJobWorker()];

/** The size now, what the rules can reach, the minimum, and the hints. */
export function Score({ goal }: { goal?: Task & { kind: 'reduce' } }): ReactNode {
  const turn = useTurn();
  const start = useDocument((document) => handOf(document)?.start);
  const isCurrent = useRun(({ request }) => request?.hand?.start === start);
  const isFolded = Boolean(turn?.handState.folds.length);
  const measure = goal?.measure ?? (isFolded ? 'transitions' : 'states');
  const allowed = useMemo(() => (goal ? rulesAmong(goal.allowed) : isFolded ? RULES : NFA_RULES), [goal, isFolded]);
  if (!turn || !isCurrent) return null;
  const size = sizeOfMachine(turn.handState.machine);
  const other = measure === 'states' ? 'transitions' : 'states';

  return (
    <section className="score" aria-label="Score">
      <p className="result-sizes">
        <b>{size[measure]}</b> {size[measure] === 1 ? measure.slice(0, -1) : measure},{' '}
        {counted(size[other], other.slice(0, -1))}
        {size.stackSymbols !== undefined && `, ${counted(size.stackSymbols, 'stack symbol')}`}
      </p>
      {!goal && <Par key={start} allowed={allowed} measure={measure} />}
      {goal?.hasHints !== false && <Hint turn={turn} allowed={allowed} measure={measure} />}
    </section>
  );
}

interface Aim {
  readonly allowed: readonly Rule[];
  readonly measure: SizeMeasure;
}

function Par({ allowed, measure }: Aim): ReactNode {
  // Each move brings a new copy of the same start.
  const [nfa] = useState(() => useRun.getState().recorded?.turns?.[0].handState.nfa);
  const job = useMemo(() => nfa && ((jobs: RemoteJobs) => jobs.parOf(nfa, allowed, measure)), [nfa, allowed, measure]);
  const par = useJob(parWorker, job);
  const isKnown = par?.kind === 'done';
  const minimum = useJob(
    minimumWorker,
    useMemo(
      () => (nfa && isKnown && measure === 'states' ? (jobs: RemoteJobs) => jobs.provedMinimum(nfa) : undefined),
      [nfa, isKnown, measure],
    ),
  );
  if (par?.kind !== 'done')
    return <p className="note">{par?.kind === 'failed' ? par.reason : 'Finding out what the rules can reach…'}</p>;
  return (
    <p className="note">
      The rules can reach {counted(par.result[measure], measure.slice(0, -1))}.
      {minimum?.kind === 'done' &&
        minimum.result !== undefined &&
        ` A minimal NFA has ${counted(minimum.result, 'state')}.`}
    </p>
  );
}

function Hint({ turn, allowed, measure }: Aim & { turn: Turn }): ReactNode {
  const { handState } = turn;
  const [asked, setAsked] = useState<{ handState: HandState; grade: number }>();
  const grade = asked?.handState === handState ? asked.grade : 0;
  const isAsked = grade > 0;
  const ending = useJob(
    hintWorker,
    useMemo(
      () => (isAsked ? (jobs: RemoteJobs) => jobs.plan(handState, allowed, measure) : undefined),
      [isAsked, handState, allowed, measure],
    ),
  );
  const hints = ending?.kind === 'done' ? hintsOf(turn, ending.result, measure) : undefined;
  const next = (): void => {
    setAsked({ handState, grade: grade + 1 });
    if (hints?.[grade]) select(hints[grade].states);
  };

  return (
    <>
      <p className="row">
        <button className="button small" disabled={isAsked && grade >= (hints?.length ?? 0)} onClick={next}>
          <Lightbulb aria-hidden /> {(grade < (hints?.length ?? 0) && ['Where?', 'Which move?'][grade - 1]) || 'Hint'}
        </button>
      </p>
      <p className="hint" role="status" aria-label="Hint">
        {hints ? (
          <Rich caption={hints[Math.min(grade, hints.length) - 1].text} />
        ) : ending?.kind === 'failed' ? (
          ending.reason
        ) : (
          isAsked && 'Thinking…'
        )}
      </p>
    </>
  );
}
