import './words.css';
import { Check, X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Nfa } from '../../../core/automaton/nfa';
import type { Word } from '../../../core/language/words';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { hasLongLetters, showWord, tryWord } from '../../../formats/notation/words';
import { stageTitle } from '../../../pipeline/run';
import { onCanvas } from '../../../teaching/document/in-view';
import { shortened } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { focusPlayer } from '../../components/focus';
import { IconButton } from '../../components/IconButton';
import { Prose } from '../../components/Rich';
import { type NumberedAutomaton, useAutomata, useCurrentAutomaton } from '../../state/automata';
import { useDocument } from '../../state/document';
import { setWords } from '../../state/example-actions';
import { playWord } from '../../state/player';
import { useJob } from '../../state/use-job';

const testWorker = new LatestJobWorker();
const shortestWorker = new LatestJobWorker();

export default function WordsTab({ children }: { children?: ReactNode }): ReactNode {
  const automata = useAutomata();
  const current = useCurrentAutomaton();
  if (!current) return null;
  return (
    <>
      <WordField current={current} />
      <TestWords automata={automata} />
      <ShortestWords current={current} />
      {children}
    </>
  );
}

function WordField({ current: { nfa, stage } }: { current: NumberedAutomaton }): ReactNode {
  const [text, setText] = useState('');
  const [diagnostic, setDiagnostic] = useState<string>();
  const run = (): void => {
    const word = tryWord(text, nfa.alphabet);
    const { words } = onCanvas(useDocument.getState());
    const isKept = words.includes(text) || words.length < DOCUMENT_LIMITS.words;
    setDiagnostic(
      'message' in word
        ? word.message
        : isKept
          ? undefined
          : `The list holds ${DOCUMENT_LIMITS.words} words, so this one is only run.`,
    );
    if ('message' in word) return;
    if (isKept) setWords([...new Set([...words, text])]);
    setText('');
    focusPlayer();
    void playWord(stage, word);
  };

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        run();
      }}
    >
      <h2 className="heading">Run a word</h2>
      <div className="word-field">
        <input
          className="field"
          aria-label="Word"
          placeholder="ε"
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button className="button">Run</button>
      </div>
      {hasLongLetters(nfa.alphabet) && <p className="note remark">Put spaces between the letters.</p>}
      {diagnostic && (
        <p className="error-text remark" role="alert">
          {diagnostic}
        </p>
      )}
    </form>
  );
}

function TestWords({ automata }: { automata: readonly NumberedAutomaton[] }): ReactNode {
  const texts = useDocument((document) => onCanvas(document).words);
  const words = useMemo(() => texts.map((text) => tryWord(text, automata[0].nfa.alphabet)), [texts, automata]);
  const job = useMemo(() => {
    const nfas = automata.map(({ nfa }): Nfa => nfa);
    return words.length === 0
      ? undefined
      : (jobs: RemoteJobs) =>
          jobs.testWords(
            nfas,
            words.map((word) => ('message' in word ? [] : word)),
          );
  }, [automata, words]);
  const ending = useJob(testWorker, job);
  if (texts.length === 0)
    return (
      <p className="note tab-note">
        The words that you run are listed here. You see whether each automaton accepts them.
      </p>
    );

  const answer = (word: Word, row: number, { stage, step }: NumberedAutomaton, column: number): ReactNode => {
    if (ending?.kind !== 'done') return '…';
    const isAccepted = ending.result[row][column];
    const label = `${stageTitle(step)} ${isAccepted ? 'accepts' : 'rejects'} ${texts[row] || 'ε'}`;
    return (
      <IconButton
        className={isAccepted ? 'accepted' : 'rejected'}
        label={label}
        icon={isAccepted ? Check : X}
        onClick={() => void playWord(stage, word)}
      />
    );
  };
  return (
    <section aria-label="Test words">
      <h2 className="heading">Test words</h2>
      <div className="table-box test-words">
        <table>
          <thead>
            <tr>
              <th>Word</th>
              {automata.map(({ stage, step }, column) => (
                <th key={stage} title={stageTitle(step)}>
                  {column + 1}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {words.map((word, row) => (
              <tr key={texts[row]}>
                <td className="letter">{shortened(texts[row], 60) || 'ε'}</td>
                {'message' in word ? (
                  <td colSpan={automata.length}>{word.message}</td>
                ) : (
                  automata.map((automaton, column) => <td key={column}>{answer(word, row, automaton, column)}</td>)
                )}
                <td>
                  <button
                    className="link-button"
                    aria-label={`Remove ${texts[row] || 'ε'}`}
                    onClick={() => setWords(texts.toSpliced(row, 1))}
                  >
                    Remove
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {ending?.kind === 'failed' && <p className="error-text remark">{ending.reason}</p>}
      <p className="note remark">
        <Prose
          text={`${automata.map(({ step }, column) => `${column + 1}: ${stageTitle(step)}`).join('. ')}. Click an answer to watch that run.`}
        />
      </p>
    </section>
  );
}

function ShortestWords({ current: { nfa, stage, step } }: { current: NumberedAutomaton }): ReactNode {
  const ending = useJob(
    shortestWorker,
    useMemo(() => (jobs: RemoteJobs) => jobs.shortestWords(nfa), [nfa]),
  );
  const found = (word: Word | 'none' | 'undecided', otherwise: string): ReactNode =>
    typeof word === 'string' ? (
      { none: otherwise, undecided: 'not found: the search stopped at its limit' }[word]
    ) : (
      <button className="link-button letter" title="Run it" onClick={() => void playWord(stage, word)}>
        {shortened(showWord(word, nfa.alphabet), 200)}
      </button>
    );

  return (
    <section aria-label="Shortest words">
      <div className="heading">
        <h2>Shortest words</h2>
        <span>
          <Prose text={stageTitle(step)} />
        </span>
      </div>
      {ending?.kind === 'done' ? (
        <dl className="shortest">
          <dt>Accepted</dt>
          <dd>{found(ending.result.accepted, 'none: the language is empty')}</dd>
          <dt>Rejected</dt>
          <dd>{found(ending.result.rejected, 'none: every word over its alphabet is accepted')}</dd>
        </dl>
      ) : (
        <p className="note">{ending?.kind === 'failed' ? ending.reason : 'Searching…'}</p>
      )}
    </section>
  );
}
