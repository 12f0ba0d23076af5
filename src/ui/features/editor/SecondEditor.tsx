import type { ReactNode } from 'react';
import { describeDiagnostic } from '../../../core/errors';
import { chooseAutomaton, closeSecond, editSecondText, takeSecondOffer, useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { AutomatonPicker } from './AutomatonPicker';
import { PLACEHOLDER } from './field';
import { OfferButton, PlainNotes, SuspectNotes, wordsInBrief } from './ReadingNotes';
import './editor.css';

const MOST_ROWS = 8;

/** The second input. Closing it takes away the steps that need it. */
export function SecondEditor(): ReactNode {
  const second = useExample((example) => example.second) ?? { source: '', readings: [] };
  const { source, automaton } = second;
  const read = useRun(({ recorded }) => recorded?.second);
  return (
    <section aria-label="Second language">
      <div className="heading">
        <h2>Second language</h2>
        <button className="link-button" aria-label="Close the second language" onClick={closeSecond}>
          Close
        </button>
      </div>
      <textarea
        className="field second-editor"
        aria-label="Second expression or automaton"
        rows={Math.min(MOST_ROWS, source.split('\n', MOST_ROWS).length)}
        placeholder={PLACEHOLDER}
        spellCheck={false}
        autoCapitalize="off"
        value={source}
        onChange={({ target }) => editSecondText(target.value)}
      />
      {read?.diagnostic && (
        <p className="error-text remark" role="alert">
          {describeDiagnostic(read.diagnostic)} <OfferButton offer={read.diagnostic.offer} onTake={takeSecondOffer} />
        </p>
      )}
      {read?.nfa && (
        <>
          <AutomatonPicker
            names={read.automata}
            chosen={automaton}
            onChoose={(chosen) => chooseAutomaton(chosen, true)}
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
