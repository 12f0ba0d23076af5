import type { ReactNode } from 'react';
import { BLANK, type Hand, newHand } from '../../../formats/document/hand';
import { writeNfaText } from '../../../formats/export/nfa';
import { openTask, panelsIn } from '../../../teaching/document/in-view';
import { useDocument } from '../../state/document';
import { openInWorkbench } from '../../storage/navigate';
import { currentHandState, setDrawing, startOver, tryTo } from './act';

/** Drawing or reducing, and the ways to begin afresh or go on elsewhere. An exercise or a lesson has none of these. */
export function HandControls({ hand }: { hand: Hand }): ReactNode {
  const isFree = useDocument(
    (document) => !panelsIn(document) && [undefined, 'try'].includes(openTask(document)?.task.kind),
  );
  if (!isFree) return null;
  return (
    <div className="hand-controls">
      <div className="modes" role="group" aria-label="Mode">
        <button aria-pressed={hand.isDrawing} title="Change the automaton freely" onClick={() => setDrawing(true)}>
          Draw
        </button>
        <button
          aria-pressed={!hand.isDrawing}
          title="Each change is checked: does it keep the language?"
          onClick={() => setDrawing(false)}
        >
          Reduce
        </button>
      </div>
      <button className="link-button" onClick={() => startOver(newHand(BLANK, true))}>
        Blank canvas
      </button>
      <button
        className="link-button"
        onClick={() => tryTo(() => openInWorkbench(writeNfaText(currentHandState().handState.nfa)))}
      >
        To the Workbench
      </button>
    </div>
  );
}
