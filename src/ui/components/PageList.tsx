import type { ReactNode } from 'react';
import { type Paged, pageNumber, slotsOf } from '../../teaching/document/in-view';
import { workOn } from '../../teaching/tasks/common/answer';
import { isAnswered } from '../../teaching/tasks/task';
import { turnTo } from '../storage/navigate';

/** A button for each page of a lesson or a set. A tick means solved, and a ring answered. */
export function PageList({ open, children }: { open: Paged; children?: ReactNode }): ReactNode {
  const noun = open.kind === 'lesson' ? 'Page' : 'Problem';
  return (
    <nav className="page-list" aria-label={`${noun}s`}>
      {slotsOf(open).map(({ id, task }, page) => {
        const work = workOn(open, id);
        const state = work?.best === 1 ? 'solved' : task && isAnswered(task, work) ? 'answered' : undefined;
        return (
          <button
            key={page}
            aria-label={`${noun} ${page + 1}${state ? `, ${state}` : ''}`}
            aria-current={page === pageNumber(open) ? 'page' : undefined}
            title={open.kind === 'lesson' ? open.lesson.pages[page].heading : undefined}
            data-state={state}
            onClick={() => turnTo(page)}
          >
            {state === 'solved' ? '✓' : page + 1}
          </button>
        );
      })}
      {children}
    </nav>
  );
}
