import './lecture.css';
import type { ReactNode } from 'react';
import { stageTitle } from '../../pipeline/run';
import { exampleOf, titleOfPaged } from '../../teaching/document/in-view';
import { shortened } from '../../text/english';
import { Prose } from '../components/Rich';
import { useDocument } from '../state/document';
import { useExample } from '../state/example-actions';
import { useRun } from '../state/run';
import { toggleLecture } from '../state/screen';
import { useView } from '../state/view';

const LONGEST_HEADING = 200;

/** Tells the room what it is looking at, now that the panels are gone. */
export function LectureBar(): ReactNode {
  const stage = useView((view) => view.stop?.stage ?? 0);
  const recorded = useRun((run) => run.recorded);
  const title = useDocument((document) => {
    const { title, fileName } = exampleOf(document);
    return document.activity.kind === 'free' ? (title ?? fileName) : titleOfPaged(document.activity);
  });
  const typed = useExample(({ source }) => shortened(source.trim(), LONGEST_HEADING));
  const step = recorded?.turns ? undefined : recorded?.stages[stage]?.step;
  return (
    <div className="lecture-bar">
      <b>{step ? <Prose text={stageTitle(step)} /> : recorded && 'By hand'}</b>
      {recorded?.parsed ? <code>{typed}</code> : <span>{title}</span>}
      <button className="link-button" title="L or Esc" onClick={toggleLecture}>
        Leave the lecture view
      </button>
    </div>
  );
}
