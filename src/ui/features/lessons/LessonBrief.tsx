import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { pageNumber } from '../../../teaching/document/in-view';
import { begun, type OpenLesson, type Page } from '../../../teaching/lessons/lesson';
import { paragraphsOf, type TextPiece } from '../../../teaching/lessons/page-text';
import { focusPlayer } from '../../components/focus';
import { WithTerms } from '../../components/glossary/Explained';
import { IconButton } from '../../components/IconButton';
import { PageList } from '../../components/PageList';
import { useDocument } from '../../state/document';
import { currentExample } from '../../state/example-actions';
import { playStage, showWordRun } from '../../state/player';
import { pointing } from '../../state/pointer';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { goToArea, openExample, openPaged, turnTo } from '../../storage/navigate';
import './lessons.css';

const ROLE_NAMES = {
  question: 'The question',
  terms: 'New terms',
  example: 'Worked example',
  predict: 'Predict',
  try: 'Try it',
  exercise: 'Exercise',
  summary: 'Summary',
};

/** The open page, and the way through the lesson. `children` is the page's task, if it stands under the text. */
export function LessonBrief({ open, children }: { open: OpenLesson; children: ReactNode }): ReactNode {
  const { title, pages, paper } = open.lesson;
  const number = pageNumber(open);
  const [page, isLast] = [pages[number], number === pages.length - 1];
  const exercises = pages.filter(({ role }) => role === 'exercise');
  return (
    <section className="brief" aria-label="Lesson">
      <header>
        <h2>{title || 'Lesson'}</h2>
        <IconButton label="Close the lesson" icon={X} onClick={() => goToArea('lessons')} />
      </header>
      <PageList open={open} />
      {page.role && (
        <p className="page-role">
          {ROLE_NAMES[page.role]}
          {exercises.includes(page) && ` ${exercises.indexOf(page) + 1} of ${exercises.length}`}
        </p>
      )}
      {page.heading && <h3>{page.heading}</h3>}
      <Paragraphs text={page.text} />
      {children}
      <div className="row">
        <PageAction page={page} />
        <span className="pager-buttons">
          <button className="button small" disabled={number === 0} onClick={() => turnTo(number - 1)}>
            Back
          </button>
          <span className="note">
            {number + 1}/{pages.length}
          </span>
          <button
            className="button small primary"
            onClick={() => (isLast ? void openNextLesson(title) : turnTo(number + 1))}
          >
            {isLast ? 'Go on' : 'Next'}
          </button>
        </span>
      </div>
      {isLast && <p className="note paper">From {paper}.</p>}
    </section>
  );
}

/** After the last, or after a lesson that isn't in the course, the list. */
async function openNextLesson(title: string): Promise<void> {
  const { LESSONS } = await import('../../../teaching/course/course');
  const next = LESSONS.find((_, index) => index > 0 && LESSONS[index - 1].title === title);
  if (next) openPaged(begun(next));
  else goToArea('lessons');
}

function PageAction({ page: { example, word, shows, role } }: { page: Page }): ReactNode {
  const lastStage = useRun(({ recorded }) => (recorded?.stages.length ?? 1) - 1);
  const isPlayable = useView(({ stops }) => stops.length > 1);
  if (example && word)
    return (
      <button
        className="button small"
        onClick={() => void showWordRun({ stage: lastStage, letters: Array.from(word), read: 0 }).then(focusPlayer)}
      >
        Start reading {word}
      </button>
    );
  if (!example || !isPlayable) return null;
  if (!shows)
    return (
      <button className="button small" onClick={() => playStage(lastStage)}>
        Watch it
      </button>
    );
  return (
    role === 'example' && (
      <button className="link-button" onClick={() => openExample(currentExample(), useDocument.getState().at)}>
        Open in the Workbench
      </button>
    )
  );
}

function Paragraphs({ text }: { text: string }): ReactNode {
  return paragraphsOf(text).map((pieces, index) => (
    <p key={index} className="brief-text">
      {pieces.map((piece, at) => (
        <Piece key={at} piece={piece} />
      ))}
    </p>
  ));
}

function Piece({ piece }: { piece: TextPiece }): ReactNode {
  if (piece.kind === 'code') return <code {...pointing({ names: [piece.text] })}>{piece.text}</code>;
  return piece.isDefined ? (
    <dfn>
      <WithTerms parts={piece.parts} />
    </dfn>
  ) : (
    <WithTerms parts={piece.parts} />
  );
}
