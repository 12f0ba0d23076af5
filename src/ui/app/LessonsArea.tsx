import { lazy, type ReactNode } from 'react';
import type { Area } from '../../teaching/document/document';
import { PanelErrorBoundary } from '../components/PanelErrorBoundary';
import { goToArea } from '../storage/navigate';
import '../features/lessons/lessons.css';

const Lessons = lazy(() => import('../features/lessons/Lessons'));
const Practice = lazy(() => import('../features/sets/Practice'));
const Homework = lazy(() => import('../features/homework/Homework'));

const SECTIONS = [
  ['lessons', 'Course'],
  ['practice', 'Practice'],
  ['homework', 'Set homework'],
] as const;

export default function LessonsArea({ open }: { open: Area }): ReactNode {
  return (
    <main className="lessons">
      <nav className="sections" aria-label="Parts of Lessons">
        {SECTIONS.map(([section, name]) => (
          <button key={name} aria-current={section === open ? 'page' : undefined} onClick={() => goToArea(section)}>
            {name}
          </button>
        ))}
      </nav>
      <PanelErrorBoundary key={open}>
        {open === 'practice' ? <Practice /> : open === 'homework' ? <Homework /> : <Lessons />}
      </PanelErrorBoundary>
    </main>
  );
}
