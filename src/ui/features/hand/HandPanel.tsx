import { type ReactNode, useMemo, useState } from 'react';
import { type Hand, newHand } from '../../../formats/document/hand';
import { writeNfaText } from '../../../formats/export/nfa';
import { openTask } from '../../../teaching/document/in-view';
import { select } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { useRun } from '../../state/run';
import { changeHand } from '../../state/work-actions';
import { startOver, useTurn } from './act';
import { MoveList } from './MoveList';
import { Score } from './Score';
import './hand.css';

interface HandPanelProps {
  readonly hand: Hand;
  /** For the automaton as text, while it is drawn. */
  readonly editor: ReactNode;
  /** More things to do with the work, unless it is an exercise. */
  readonly actions: ReactNode;
}

export function HandPanel({ hand, editor, actions }: HandPanelProps): ReactNode {
  const task = useDocument((document) => openTask(document)?.task);
  const diagnostic = useRun((state) => state.diagnostic);
  const offered = useRun(({ workbenchStart: start }) => (start === hand.start || task ? undefined : start));
  return (
    <>
      {offered !== undefined && (
        <p className="note offer">
          The Workbench has a different automaton.{' '}
          <button className="link-button" onClick={() => startOver(newHand(offered))}>
            Use that one instead
          </button>
        </p>
      )}
      {hand.isDrawing ? (
        task ? (
          <Unfolding title="Type it as text">{editor}</Unfolding>
        ) : (
          editor
        )
      ) : (
        <>
          {diagnostic && (
            <p className="error-text remark" role="alert">
              This automaton can’t be used. {diagnostic.message}
            </p>
          )}
          {task?.kind !== 'classes' && (
            <>
              {(!task || task.kind === 'reduce') && <Score goal={task} />}
              <MoveList />
            </>
          )}
          {!task && <AsText />}
        </>
      )}
      <div className="row hand-foot">
        {(hand.moves.length > 0 || hand.classes.length > 0) && (
          <button className="link-button" onClick={() => (select([]), changeHand({ moves: [], classes: [] }))}>
            Start again
          </button>
        )}
        {!task && actions}
      </div>
    </>
  );
}

function AsText(): ReactNode {
  const handState = useTurn()?.handState;
  const text = useMemo(() => handState && writeNfaText(handState.nfa), [handState]);
  return (
    <details className="as-text">
      <summary>{handState?.folds.length ? 'Unfolded, as text' : 'As text'}</summary>
      <pre tabIndex={0}>{text}</pre>
    </details>
  );
}

/** What it holds is made only once it is opened. */
function Unfolding({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="as-text" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}
