import type { ReactNode } from 'react';
import { describeProblem } from '../../../core/problem';
import { stepOf } from '../../../pipeline/plan';
import { edit, editSecondText, takeSecondOffer, useDocument } from '../../state/document';
import { useRun } from '../../state/run';
import { AutomatonPicker } from './AutomatonPicker';
import { OfferButton, PlainNotes, SuspectNotes, wordsInBrief } from './ReadingNotes';
import { PLACEHOLDER } from './field';
import './editor.css';

const MOST_ROWS = 8;

/** The second input. Closing it takes away the steps that need it. */
export default function SecondEditor({ isInLesson }: { isInLesson?: boolean }): ReactNode {
  const second = useDocument((document) => document.second) ?? { source: '', readings: [] };
  const { source, automaton } = second;
  const read = useRun(({ recorded }) => recorded?.second);
  const close = (): void =>
    edit({ second: undefined, steps: useDocument.getState().steps.filter((call) => !stepOf(call)?.takesSecond) });
  const title = isInLesson ? 'Your expression' : 'Second language';
  return (
    <section aria-label={title}>
      <div className="heading">
        <h2>{title}</h2>
        {!isInLesson && (
          <button className="link-button" aria-label="Close the second language" onClick={close}>
            Close
          </button>
        )}
      </div>
      <textarea
        className="field second-editor"
        aria-label="Second expression or automaton"
        rows={Math.min(MOST_ROWS, source.split('\n', MOST_ROWS).length)}
        placeholder={isInLesson ? undefined : PLACEHOLDER}
        spellCheck={false}
        autoCapitalize="off"
        value={source}
        onChange={({ target }) => editSecondText(target.value)}
      />
      {read?.problem && !(isInLesson && source === '') && (
        <p className="problem remark" role="alert">
          {describeProblem(read.problem)} <OfferButton offer={read.problem.offer} onTake={takeSecondOffer} />
        </p>
      )}
      {read?.nfa && (
        <>
          <AutomatonPicker
            names={read.automata}
            chosen={automaton}
            onChoose={(chosen) => edit({ second: { ...second, automaton: chosen } })}
          />
          <SuspectNotes notes={read.notes} isOfSecond />
          <PlainNotes notes={read.notes} onTake={takeSecondOffer} />
          <dl className="understood">
            <dt>Words</dt>
            <dd>{wordsInBrief(read.understanding) || <em>none</em>}</dd>
          </dl>
        </>
      )}
    </section>
  );
}
