import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Span } from '../../../core/errors';
import type { Note, Offer } from '../../../formats/import/common/notes';
import type { Understanding } from '../../../runs/understanding';
import { exampleOf, handOf } from '../../../teaching/document/in-view';
import { useDocument } from '../../state/document';
import { chooseAutomaton, takeOffer, takeSecondOffer, useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { AlphabetField } from './AlphabetField';
import { AutomatonPicker } from './AutomatonPicker';

/** The error in the text, or else what it was understood to mean, with the notes on how it was read. */
export function ReadingNotes({ onLocate }: { onLocate: (span: Span) => void }): ReactNode {
  const diagnostic = useRun((state) => state.diagnostic);
  const recorded = useRun((state) => state.recorded);
  const chosen = useExample(({ automaton }) => automaton);
  const alphabet = useDocument((document) => !handOf(document) && exampleOf(document).alphabet);
  if (diagnostic) {
    const { message, span, line, column, offer } = diagnostic;
    return (
      <>
        <p className="error-text remark" role="alert">
          {message}{' '}
          {span && span.end > span.start && (
            <button className="link-button" onClick={() => onLocate(span)}>
              Line {line}, column {column}
            </button>
          )}{' '}
          <OfferButton offer={offer} onTake={takeOffer} />
        </p>
        {alphabet && (
          <dl className="understood">
            <dt>Alphabet</dt>
            <dd>
              <AlphabetField />
            </dd>
          </dl>
        )}
      </>
    );
  }
  if (!recorded) return null;
  // A drawing by hand is often unfinished, and has no other reading.
  const notes = recorded.turns ? recorded.notes.map(({ text }): Note => ({ text })) : recorded.notes;
  return (
    <>
      <AutomatonPicker names={recorded.automata} chosen={chosen} onChoose={(automaton) => chooseAutomaton(automaton)} />
      <SuspectNotes notes={notes} />
      {recorded.understanding && <Understood {...recorded.understanding} expression={recorded.parsed?.text} />}
      <PlainNotes notes={notes} onTake={takeOffer} />
    </>
  );
}

/** The suspect notes alone, for a screen that doesn't show the editors. */
export function ReadingWarning(): ReactNode {
  const recorded = useRun(({ recorded, diagnostic }) => (diagnostic || recorded?.turns ? undefined : recorded));
  return (
    recorded && (
      <>
        <SuspectNotes notes={recorded.notes} />
        {recorded.second?.nfa && <SuspectNotes notes={recorded.second.notes} isOfSecond />}
      </>
    )
  );
}

export function SuspectNotes({ notes, isOfSecond }: { notes: readonly Note[]; isOfSecond?: boolean }): ReactNode {
  const readings = useExample((example) => (isOfSecond ? example.second : example)?.readings) ?? [];
  const suspects = notes.filter(({ isSuspect }) => isSuspect);
  if (suspects.length === 0) return null;
  const take = isOfSecond ? takeSecondOffer : takeOffer;
  return (
    <section className="suspect" aria-label={isOfSecond ? 'Check the second reading' : 'Check the reading'}>
      <h3>
        <TriangleAlert aria-hidden /> {isOfSecond ? 'Is the second input what you meant?' : 'Is this what you meant?'}
      </h3>
      {suspects.map(({ text, offer }) => (
        <p key={text} role="alert">
          {text} <OfferButton offer={offer} onTake={take} />
        </p>
      ))}
      <OfferButton offer={{ label: 'Yes, keep it as it is', readings: [...readings, 'confirmed'] }} onTake={take} />
    </section>
  );
}

export function PlainNotes({ notes, onTake }: { notes: readonly Note[]; onTake: (offer: Offer) => void }): ReactNode {
  return notes
    .filter(({ isSuspect }) => !isSuspect)
    .map(({ text, offer }) => (
      <p key={text} className="note remark">
        {text} <OfferButton offer={offer} onTake={onTake} />
      </p>
    ));
}

export function OfferButton({ offer, onTake }: { offer?: Offer; onTake: (offer: Offer) => void }): ReactNode {
  return (
    offer && (
      <button className="link-button" onClick={() => onTake(offer)}>
        {offer.label}
      </button>
    )
  );
}

function Understood({ title, alphabet, words, isAll, expression }: Understanding & { expression?: string }): ReactNode {
  return (
    <dl className="understood" aria-label="What was understood">
      <dt>Read as</dt>
      <dd>{expression === undefined ? title : <Typeset expression={expression} />}</dd>
      <dt>Alphabet</dt>
      <dd>
        <AlphabetField shown={alphabet} />
      </dd>
      <dt title={isAll ? 'All the words of the language' : 'The shortest words of the language'}>Words</dt>
      <dd>{wordsInBrief({ words, isAll }) || <em>none</em>}</dd>
    </dl>
  );
}

/** With the repeats raised, and the operators in another colour than the letters. */
function Typeset({ expression }: { expression: string }): ReactNode {
  return (
    <span className="typeset">
      {expression
        .split(/(\\.|\[(?:\\.|[^\]\\])*\]| \+ |[*⁺+?|ε∅])/u)
        .map((piece, index) =>
          /^[⁺+?]$/.test(piece) ? (
            <sup key={index}>{piece.replace('⁺', '+')}</sup>
          ) : /^( \+ |[*|ε∅])$/.test(piece) ? (
            <b key={index}>{piece}</b>
          ) : (
            piece
          ),
        )}
    </span>
  );
}

export function wordsInBrief({ words, isAll }: Pick<Understanding, 'words' | 'isAll'>): string {
  return [...words, ...(isAll ? [] : ['…'])].join(', ');
}
