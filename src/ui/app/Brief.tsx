import '../components/brief.css';
import { X } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { exampleOf, hasTaskBeside } from '../../teaching/document/in-view';
import { IconButton } from '../components/IconButton';
import { LessonBrief } from '../features/lessons/LessonBrief';
import { ProblemBrief } from '../features/sets/ProblemBrief';
import TaskView from '../features/task/TaskView';
import { useDocument } from '../state/document';
import { closeNote } from '../state/example-actions';

const Marking = lazy(async () => ({ default: (await import('../features/homework/Marking')).Marking }));

/** The open lesson, set or note. All of it may come from a link, so it is only ever text. */
export default function Brief(): ReactNode {
  const activity = useDocument((document) => document.activity);
  const isBeside = useDocument(hasTaskBeside);
  const { title, note } = useDocument(exampleOf);
  if (activity.kind === 'lesson') return <LessonBrief open={activity}>{!isBeside && <TaskView />}</LessonBrief>;
  if (activity.kind === 'set')
    return (
      <ProblemBrief open={activity} marking={<Marking set={activity.set} />}>
        <TaskView />
      </ProblemBrief>
    );
  return (
    <section className="brief" aria-label="Note">
      <header>
        <h2>{title ?? 'Note'}</h2>
        <IconButton label="Close the note" icon={X} onClick={closeNote} />
      </header>
      {note && <p className="brief-text">{note}</p>}
    </section>
  );
}
