import { type ReactNode, useMemo } from 'react';
import type { CutWords } from '../../../formats/document/fields';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { CutWordsField } from '../../components/controls/CutWordsField';
import { Explained } from '../../components/glossary/Explained';
import { Outcome } from '../../components/Outcome';
import { Rich } from '../../components/Rich';
import { useCurrentAutomaton } from '../../state/automata';
import { setCutWords, useExample } from '../../state/example-actions';
import { useJob } from '../../state/use-job';
import './why.css';

const worker = new LatestJobWorker();
const NO_ROWS: CutWords = [];

/** The student proves a lower bound for the language in view. */
export default function FoolingSet(): ReactNode {
  const current = useCurrentAutomaton();
  const rows = useExample(({ cutWords }) => cutWords ?? NO_ROWS);
  const nfa = current?.machine.kind === 'automaton' ? current.nfa : undefined;
  const ending = useJob(
    worker,
    useMemo(
      () => (nfa && rows.length > 0 ? (jobs: RemoteJobs) => jobs.markFoolingSet(nfa, rows) : undefined),
      [nfa, rows],
    ),
  );
  const mark = ending?.kind === 'done' ? ending.result : undefined;
  if (!nfa) return null;
  return (
    <section className="fooling-set" aria-label="Fooling set">
      <h2 className="heading">Prove that no NFA is smaller</h2>
      <p className="note">
        <Explained text="Build a fooling set. Each row is an accepted word, cut into a prefix and a suffix. Leave a field empty for ε." />
      </p>
      <CutWordsField rows={rows} onChange={setCutWords} />
      <div role="status" aria-label="Verdict">
        {ending?.kind === 'failed' && <p className="error-text">{ending.reason}</p>}
        {mark && (
          <Outcome outcome={mark.outcome} hasWord={false}>
            <Rich caption={mark.remark} />
          </Outcome>
        )}
      </div>
    </section>
  );
}
