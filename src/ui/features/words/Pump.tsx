import './words.css';
import { Fragment, useMemo, useState, type ReactNode } from 'react';
import { upTo } from '../../../core/collections/grouping';
import { pumped } from '../../../core/language/pumping';
import type { Word } from '../../../core/language/words';
import { isDrawable } from '../../../drawing/drawable';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { showWord, tryWord } from '../../../formats/notation/words';
import { say, stateCalled, type Part } from '../../../playback/caption';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { Rich } from '../../components/Rich';
import { useCurrentAutomaton, type NumberedAutomaton } from '../../state/automata';
import { playWord } from '../../state/player';
import { useJob } from '../../state/use-job';

const worker = new LatestJobWorker();
/** Cuts a long word at a loop of its path, and runs it with more or fewer rounds of that loop. */
export function Pump(): ReactNode {
  const current = useCurrentAutomaton();
  const [text, setText] = useState('');
  if (current?.machine.kind !== 'automaton' || !isDrawable(current.nfa)) return null;
  const word = text.trim() === '' ? undefined : tryWord(text, current.nfa.alphabet);
  return (
    <section aria-label="Pumping">
      <h2 className="heading">Pump a word</h2>
      <div className="word-field">
        <input
          className="field"
          aria-label="Word to pump"
          placeholder="a long word of your own"
          maxLength={200}
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      {word && 'message' in word ? (
        <p className="error-text remark">{word.message}</p>
      ) : (
        <Rounds key={text} current={current} given={word} />
      )}
    </section>
  );
}

const OBSTACLES = {
  finite: 'The language is finite, so no accepted word goes round a cycle.',
  rejected: 'This word is rejected. Only an accepted word can be pumped.',
  short: 'This word is accepted on a path with no cycle. Try a longer word.',
};

function Rounds({ current: { nfa, stage }, given }: { current: NumberedAutomaton; given?: Word }): ReactNode {
  const [word] = useState(given);
  const [times, setTimes] = useState(1);
  const ending = useJob(
    worker,
    useMemo(() => (jobs: RemoteJobs) => jobs.loopIn(nfa, word), [nfa, word]),
  );
  if (ending?.kind !== 'done')
    return <p className="note remark">{ending?.kind === 'failed' ? ending.reason : 'Searching…'}</p>;
  const cut = ending.result;
  if (typeof cut === 'string') return <p className="note remark">{OBSTACLES[cut]}</p>;
  const [x, y, z] = [cut.x, cut.y, cut.z].map((part) => showWord(part, nfa.alphabet));
  const run = (count: number): void => {
    setTimes(count);
    void playWord(stage, pumped(cut, 1), { copies: count });
  };
  const state = stateCalled(nfa.names[cut.loop[0]]);
  const [before, loop, after] = [x, y, z].map((text): Part => ({ kind: 'letter', text }));
  return (
    <>
      <p className="remark">
        <Rich
          caption={say`The path is in ${state} after x = ${before}, and again after y = ${loop}. Then it reads z = ${after}. So y can be repeated, or left out.`}
        />
      </p>
      <p className="pumped-word" role="status" aria-label="Pumped word">
        {cut.x.length > 0 && x}{' '}
        {upTo(times).map((copy) => (
          <Fragment key={copy}>
            <b>{y}</b>{' '}
          </Fragment>
        ))}
        {(cut.z.length > 0 || pumped(cut, times).length === 0) && z}
      </p>
      <p className="row">
        <button className="button small" disabled={times === 0} onClick={() => run(times - 1)}>
          Pump down
        </button>
        <button className="button small" onClick={() => run(times)}>
          Run it
        </button>
        <button className="button small" disabled={times === DOCUMENT_LIMITS.copies} onClick={() => run(times + 1)}>
          Pump up
        </button>
      </p>
    </>
  );
}
