import type { ReactNode } from 'react';
import { handOf } from '../../teaching/document/in-view';
import type { Gestures } from '../features/canvas/Canvas';
import { PanelView } from '../features/details/PanelView';
import { SourcePanel } from '../features/editor/SourcePanel';
import { isMarkingClasses, useTurn } from '../features/hand/act';
import { AstrayBanner } from '../features/hand/AstrayBanner';
import { addState, mergeStates, putTogether } from '../features/hand/commands';
import { HandControls } from '../features/hand/HandControls';
import { HandPanel } from '../features/hand/HandPanel';
import { RulesTab } from '../features/hand/RulesTab';
import { Toolbar } from '../features/hand/Toolbar';
import { SetExercise } from '../features/homework/SetExercise';
import { useDocument } from '../state/document';
import { useView } from '../state/view';
import { Picture } from './Picture';
import { WorkbenchLayout } from './WorkbenchLayout';

export default function ByHand(): ReactNode {
  const hand = useDocument(handOf);
  const isMarking = useDocument(isMarkingClasses);
  const panels = useView(({ frame }) => frame?.panels);
  const isAstray = useTurn()?.isAstray;
  if (!hand) return null;
  const gestures: Gestures = {
    onDrop: (name, onto) => (isMarking ? putTogether(hand, [onto, name]) : mergeStates(name, onto)),
    onDoubleTap: addState,
  };
  const picture = (
    <>
      <Toolbar hand={hand} />
      <div className="hand-picture" data-astray={isAstray || undefined}>
        <Picture gestures={gestures} />
        {isAstray && <AstrayBanner />}
      </div>
    </>
  );
  return (
    <WorkbenchLayout
      input={<HandPanel hand={hand} editor={<SourcePanel />} actions={<SetExercise />} />}
      picture={picture}
      controls={<HandControls hand={hand} />}
      rules={
        <RulesTab>
          {panels?.map((panel) => (
            <PanelView key={panel.title} panel={panel} />
          ))}
        </RulesTab>
      }
    />
  );
}
