import './lessons.css';
import type { ReactNode } from 'react';
import { atEnd } from '../../../formats/document/document';
import { pageNumber, workOn, type OpenLesson, type Page } from '../../../formats/document/lesson-pages';
import { focusPlayer } from '../../components/focus';
import { edit, useDocument } from '../../state/document';
import { playStage, showWordRun } from '../../state/player';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { openNextLesson, turnTo } from './open-lesson';

export function Pager({ lesson }: { lesson: OpenLesson }): ReactNode {
  const { pages, paper } = lesson;
  const number = pageNumber(lesson);
  const isLast = number === pages.length - 1;
  return (
    <>
      <div className="row">
        <PageAction page={pages[number]} />
        <span className="pager-buttons">
          <button className="button small" disabled={number === 0} onClick={() => turnTo(number - 1)}>
            Back
          </button>
          <span className="note">
            {number + 1}/{pages.length}
          </span>
          <button
            className="button small primary"
            onClick={() => (isLast ? void openNextLesson() : turnTo(number + 1))}
          >
            {isLast ? 'Go on' : 'Next'}
          </button>
        </span>
      </div>
      {isLast && <p className="note paper">From {paper}.</p>}
    </>
  );
}

/** A button for each page, ticked where its question is answered. */
export function PageList({ lesson }: { lesson: OpenLesson }): ReactNode {
  return (
    <nav className="page-list" aria-label="Pages">
      {lesson.pages.map(({ heading }, number) => {
        const isSolved = workOn(lesson, number)?.isSolved;
        return (
          <button
            key={number}
            aria-label={`Page ${number + 1}${isSolved ? ', solved' : ''}`}
            aria-current={number === pageNumber(lesson) ? 'page' : undefined}
            title={heading}
            data-solved={isSolved || undefined}
            onClick={() => turnTo(number)}
          >
            {isSolved ? '✓' : number + 1}
          </button>
        );
      })}
    </nav>
  );
}

function PageAction({ page }: { page: Page }): ReactNode {
  const hand = useDocument((document) => document.hand);
  const lastStage = useRun(({ recorded }) => (recorded?.stages.length ?? 1) - 1);
  const isPlayable = useView(({ stops }) => stops.length > 1);
  if (page.kind === 'try' && hand?.start === page.start)
    return (
      <button
        className="button small"
        onClick={() => edit({ hand: { ...hand, isDrawing: false, moves: page.moves }, at: atEnd() })}
      >
        Do it for me
      </button>
    );
  if (page.kind === 'watch' && page.word) {
    const word = Array.from(page.word);
    return (
      <button
        className="button small"
        onClick={() => void showWordRun({ stage: lastStage, letters: [...word], read: 0 }).then(focusPlayer)}
      >
        Start reading {page.word}
      </button>
    );
  }
  if (page.kind !== 'watch' || !isPlayable) return null;
  if (!page.shows)
    return (
      <button className="button small" onClick={() => playStage(lastStage)}>
        Watch it
      </button>
    );
  return page.role === 'example' && <a href="#workbench">Open in the Workbench</a>;
}
