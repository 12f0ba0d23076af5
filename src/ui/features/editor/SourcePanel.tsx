import { EquationOffer } from './EquationOffer';
import './editor.css';
import { Suspense, useMemo, useRef, type ReactNode } from 'react';
import { formatOf } from '../../../formats/import/detect';
import { exampleOf, handOf } from '../../../teaching/document/in-view';
import { counted } from '../../../text/english';
import { Popup } from '../../components/Popup';
import { openingExample, useDocument } from '../../state/document';
import { textOf } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { openExample } from '../../storage/navigate';
import { Conversion, Preview } from './Conversion';
import { Editor, type EditorHandle } from './Editor';
import { ExpressionTools } from './ExpressionTools';
import { LONGEST_EDITABLE } from './field';
import { ReadingNotes } from './ReadingNotes';
import { SyntaxHelp } from './SyntaxHelp';

const HARD_TO_TYPE = { ε: 'the empty word', '∅': 'the empty set' };

/** `tools` stand in its heading. */
export function SourcePanel({ tools }: { tools?: ReactNode }): ReactNode {
  const isEditable = useDocument((document) => textOf(document).length <= LONGEST_EDITABLE);
  const source = useDocument((document) => (handOf(document) ? undefined : exampleOf(document).source));
  const format = useMemo(() => (source === undefined ? 'nfa' : formatOf(source)), [source]);
  const hasResult = useRun(({ recorded, diagnostic }) => recorded !== undefined && !diagnostic);
  const isExpression = useRun(({ recorded, diagnostic }) =>
    diagnostic || !recorded ? format === 'expression' || format === 'rules' : recorded.parsed !== undefined,
  );
  const isMarkup = hasResult && (format === 'jflap' || format === 'json');
  const fileName = useDocument((document) =>
    handOf(document) ? 'The automaton as text' : exampleOf(document).fileName,
  );
  const editor = useRef<EditorHandle>(null);

  return (
    <section>
      <div className="heading source-heading">
        <h2 title={fileName}>{fileName ?? 'Input'}</h2>
        {isEditable && !isMarkup && <Symbols onInsert={(symbol) => editor.current?.insert(symbol)} />}
        {tools}
        <Popup label="Syntax" trigger={<button className="link-button">Syntax</button>}>
          <SyntaxHelp />
        </Popup>
      </div>
      {!isEditable ? <LongSource /> : isMarkup ? <Preview /> : <Editor ref={editor} />}
      {isExpression && !isMarkup ? <ExpressionTools /> : isEditable && hasResult && format !== 'nfa' && <Conversion />}
      <Suspense>
        {format === 'expression' && source && /[=≡≠⊆⊂⊇⊃≟]/.test(source) && <EquationOffer source={source} />}
      </Suspense>
      <ReadingNotes onLocate={(span) => editor.current?.select(span)} />
    </section>
  );
}

function Symbols({ onInsert }: { onInsert: (symbol: string) => void }): ReactNode {
  return Object.entries(HARD_TO_TYPE).map(([symbol, meaning]) => (
    <button
      key={symbol}
      className="symbol"
      aria-label={`Insert ${meaning}`}
      title={`Insert ${meaning}`}
      onClick={() => onInsert(symbol)}
    >
      {symbol}
    </button>
  ));
}

function LongSource(): ReactNode {
  const source = useDocument(textOf);
  return (
    <div className="editor long-source">
      <pre>{source.slice(0, 300).split('\n').slice(0, 3).join('\n')}</pre>
      <p className="note">
        {counted(source.length, 'character')}: too long to edit here.{' '}
        <button className="link-button" onClick={() => openExample(openingExample())}>
          Start afresh
        </button>
      </p>
    </div>
  );
}
