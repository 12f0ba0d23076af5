import type { ReactNode } from 'react';
import { stepOf } from '../../../pipeline/plan';
import { INPUT_STAGE } from '../../../pipeline/run';
import { panelsIn } from '../../../teaching/document/in-view';
import { Explained } from '../../components/glossary/Explained';
import { useDocument } from '../../state/document';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { PanelView } from './PanelView';
import { PseudoCode } from './PseudoCode';
import './details.css';

/** The algorithm's data comes first, since the sentence speaks of it. A lesson shows only that. */
export function AlgorithmTab(): ReactNode {
  const { frame, stop, mode } = useView();
  const call = useRun(({ recorded }) => stop && recorded?.stages[stop.stage]?.step);
  const isInLesson = useDocument((document) => panelsIn(document) !== undefined);
  const showsEveryEvent = useDocument(({ detail }) => detail === 'all');
  if (!frame || !call) return null;
  const { guide, panels = [], line } = frame;
  const data = panels.map((panel) => <PanelView key={panel.title} panel={panel} />);
  if (isInLesson)
    return data.length > 0 ? data : <p className="note tab-note">Tables appear here as you step forward.</p>;

  if (mode.kind === 'word' && data.length === 0)
    return <p className="note tab-note">A word is running. Press Esc to go back to the algorithm.</p>;

  const step = stepOf(call);
  const idea = guide?.idea ?? step?.summary;
  return (
    <>
      {data}
      {call === INPUT_STAGE && (
        <p className="note tab-note">
          This is your automaton, before any step. Step forward, or add a step, to see an algorithm work on it.
        </p>
      )}
      {idea && <Passage title="The idea" text={idea} />}
      {guide && <PseudoCode guide={guide} current={line} />}
      {guide?.notation && (
        <p className="note tab-note">
          <Explained text={guide.notation} />
        </p>
      )}
      {showsEveryEvent && guide?.bookkeeping && <Passage title="Why it is fast" text={guide.bookkeeping} />}
      {step?.source && <p className="note tab-note">{step.source}</p>}
    </>
  );
}

function Passage({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <>
      <h2 className="heading">{title}</h2>
      <p className="idea">
        <Explained text={text} />
      </p>
    </>
  );
}
