import './lessons.css';
import { useMemo, type ReactNode } from 'react';
import { byNumber, list, plainText } from '../../../playback/caption';
import { COURSE, LESSONS, thumbnailOf } from '../../../teaching/course/course';
import { begun, type Lesson } from '../../../teaching/lessons/lesson';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { lessonId } from '../../storage/answers';
import { openPaged } from '../../storage/navigate';
import { pieceAt, useShelf } from '../../storage/pieces';
import { Glossary } from './Glossary';

export default function Lessons(): ReactNode {
  useShelf((shelf) => shelf.revision);
  return (
    <>
      <h2>Lessons</h2>
      <p className="note">
        A course, in order. Each lesson takes about ten minutes, and ends with exercises. A term with a dotted line
        under it opens the glossary.
      </p>
      {COURSE.map(({ title, lessons }) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          <ol>
            {lessons.map((lesson) => (
              <LessonCard key={lesson.title} lesson={lesson} />
            ))}
          </ol>
        </section>
      ))}
      <Glossary />
    </>
  );
}

function isSolved({ title, formerTitle = title }: Lesson): boolean {
  return [title, formerTitle].some((own) => pieceAt(lessonId(own), 'lesson')?.isSolved);
}

function numberOf(lesson: Lesson): number {
  return LESSONS.indexOf(lesson) + 1;
}

function LessonCard({ lesson }: { lesson: Lesson }): ReactNode {
  const figure = useMemo(() => thumbnailOf(lesson), [lesson]);
  const needs = lesson.needs.map((other) => String(numberOf(other)));
  return (
    <li className="lesson-card">
      <div className="thumbnail" aria-hidden>
        <SmallFigure figure={figure} />
      </div>
      <button onClick={() => openPaged(begun(lesson))}>
        {numberOf(lesson)}. {lesson.title}
      </button>
      <p>{lesson.summary}</p>
      <p className="note">
        {isSolved(lesson) && <b className="good">Solved. </b>}
        {needs.length > 0 && `Needs ${byNumber(needs, 'lesson', 'lessons')} ${plainText(list(needs))} first.`}
      </p>
    </li>
  );
}
