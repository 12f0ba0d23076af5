import { Check, CircleHelp, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Size } from '../../../core/automaton/nfa';
import { sizeOfMachine } from '../../../core/pushdown/machine';
import { showWord } from '../../../formats/notation/words';
import { baselineOf, failureInWords } from '../../../pipeline/check';
import { automatonOf, type Stage, stageTitle } from '../../../pipeline/run';
import type { ShownExpression } from '../../../runs/record';
import { counted, formatCount } from '../../../text/english';
import { copy } from '../../components/share-link';
import { useAutomata } from '../../state/automata';
import { useDocument } from '../../state/document';
import { isSameRequest, requestOf } from '../../state/request';
import { hasSuspectInput, useRun, type Verdict } from '../../state/run';

export function ResultPanel(): ReactNode {
  const recorded = useRun((state) => state.recorded);
  const verdict = useRun((state) => state.verdict);
  const isStale = useRun(({ status, diagnostic }) => diagnostic !== undefined || status.kind !== 'idle');
  const isWorking = useRun(({ status }) => status.kind === 'working');
  const isUnfinished = useRun(
    ({ request }) => isWorking && request && isSameRequest(request, requestOf(useDocument.getState())),
  );
  const automata = useAutomata();
  const sizes = useMemo(
    () =>
      automata
        .filter((_, index) => index === 0 || index === automata.length - 1)
        .map(({ machine }) => sizeOfMachine(machine)),
    [automata],
  );
  // After a comparison, “same language” would be taken for its answer.
  if (!recorded || sizes.length === 0 || recorded.stages.at(-1)?.step === 'compare') return null;
  const change = (measure: keyof Size): string => sizes.map((size) => formatCount(size[measure])).join(' → ');
  const last = sizes[sizes.length - 1];
  const end = recorded.checked && recorded.stages.at(-1)?.value;
  // States can be traded for stack symbols, so with a stack it is the transitions that count.
  const [first, second] =
    last.stackSymbols === undefined ? (['states', 'transitions'] as const) : (['transitions', 'states'] as const);
  const noun = (measure: keyof Size): string => (last[measure] === 1 ? measure.slice(0, -1) : measure);

  return (
    <section className="result" aria-label="Result">
      <div className="heading">
        <h2>
          {isStale && !isUnfinished
            ? 'Result of the last run'
            : isUnfinished || recorded.failure
              ? 'Result so far'
              : 'Result'}
        </h2>
      </div>
      {end?.kind === 'expression' ? (
        <ExpressionResult expression={end} />
      ) : (
        <>
          <p className="result-sizes">
            <b>{change(first)}</b> {noun(first)}
          </p>
          <p className="note">
            {change(second)} {noun(second)}
            {last.stackSymbols !== undefined && `, with ${counted(last.stackSymbols, 'stack symbol')}`}
          </p>
        </>
      )}
      {!isWorking && (
        <VerdictLine
          verdict={verdict}
          baseline={recorded.stages[baselineOf(recorded.stages)]}
          isInDoubt={isStale || hasSuspectInput(recorded)}
        />
      )}
    </section>
  );
}

export function ExpressionResult({
  expression: { text, fullText = text, measures },
}: {
  expression: ShownExpression;
}): ReactNode {
  const [copied, setCopied] = useState<string>();
  return (
    <>
      <p className="result-expression" tabIndex={0}>
        {fullText}
      </p>
      <p className="note">
        {counted(measures.alph, 'letter')}.{' '}
        <button
          className="link-button"
          onClick={() => void copy(fullText).then((isDone) => isDone && setCopied(fullText))}
        >
          {copied === fullText ? 'Copied' : 'Copy'}
        </button>
      </p>
    </>
  );
}

interface VerdictProps {
  readonly verdict?: Verdict;
  readonly baseline: Stage<unknown>;
  /** Whether an input may not be what the text in its editor means. */
  readonly isInDoubt: boolean;
}

function VerdictLine({ verdict, baseline, isInDoubt }: VerdictProps): ReactNode {
  const title = stageTitle(baseline.step);
  if (!verdict)
    return (
      !baseline.keepsLanguage && (
        <p className="note">
          {title} {baseline.remark && !baseline.gained ? 'may change the language' : 'changes the language on purpose'}.
        </p>
      )
    );
  const since = baseline.keepsLanguage ? '' : ` as after ${title}`;

  if ('failedCertificate' in verdict && verdict.failedCertificate) {
    const { failedCertificate, ...compared } = verdict;
    return (
      <>
        <p className="verdict different" role="alert">
          <TriangleAlert aria-hidden />
          {failureInWords({ ...failedCertificate, step: `“${stageTitle(failedCertificate.step)}”` })}
        </p>
        {compared.kind !== 'undecided' && <VerdictLine verdict={compared} baseline={baseline} isInDoubt={isInDoubt} />}
      </>
    );
  }

  switch (verdict.kind) {
    case 'checking':
      return (
        <p className="verdict">
          <LoaderCircle aria-hidden /> Checking the language…
        </p>
      );
    case 'same':
      return isInDoubt ? (
        <p className="verdict doubtful">
          <TriangleAlert aria-hidden /> The steps kept the language, but it may not be the one that you meant. See the
          message on the input.
        </p>
      ) : (
        <>
          <p
            className="verdict same"
            title="A separate algorithm has proved that the two automata accept the same words."
          >
            <Check aria-hidden /> Same language{since}, checked
          </p>
          <p className="note">
            {verdict.provedBy === 'certificates'
              ? 'The steps gave evidence for each change, and a separate checker accepted all of it.'
              : `Compared with ${baseline.keepsLanguage ? 'the first automaton' : 'that step’s result'}.`}
          </p>
        </>
      );
    case 'different':
      return (
        <p className="verdict different" role="alert">
          <TriangleAlert aria-hidden />
          <span>
            Not the same language{since}: the result {verdict.acceptedBy === 'second' ? 'gains' : 'loses'} the word{' '}
            <b className="letter">{showWord(verdict.word, automatonOf(baseline)?.alphabet ?? [])}</b>
          </span>
        </p>
      );
    case 'undecided':
    case 'failed':
      return (
        <p className="verdict">
          <CircleHelp aria-hidden />{' '}
          {verdict.kind === 'failed'
            ? `The language check failed. ${verdict.reason}`
            : 'Not decided: the language check stopped at its limit'}
        </p>
      );
  }
}
