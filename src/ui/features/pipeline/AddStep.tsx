import { Plus } from 'lucide-react';
import { lazy, useRef, useState, type ReactNode } from 'react';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { focusPlayer } from '../../components/focus';
import { Popup } from '../../components/Popup';
import { useExample } from '../../state/example-actions';

const StepMenu = lazy(() => import('./StepMenu'));

export function AddStep(): ReactNode {
  const isFull = useExample(({ steps }) => steps.length >= DOCUMENT_LIMITS.steps);
  const [isAdding, setAdding] = useState(false);
  const hasAdded = useRef(false);
  const moveOn = (closing: Event): void => {
    if (!hasAdded.current) return;
    hasAdded.current = false;
    closing.preventDefault();
    focusPlayer();
  };
  return (
    <Popup
      onCloseAutoFocus={moveOn}
      label="Add a step"
      side={innerWidth < 760 ? 'bottom' : 'right'}
      align="center"
      open={isAdding}
      onOpenChange={setAdding}
      trigger={
        <button className="add-step" title="S" disabled={isFull}>
          <Plus aria-hidden /> {isFull ? `At most ${DOCUMENT_LIMITS.steps} steps` : 'Add a step'}
        </button>
      }
    >
      <StepMenu
        onDone={() => {
          hasAdded.current = true;
          setAdding(false);
        }}
      />
    </Popup>
  );
}
