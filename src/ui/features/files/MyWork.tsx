import { Trash2 } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { LESSONS } from '../../../teaching/course/course';
import { begun } from '../../../teaching/lessons/lesson';
import { FileButton } from '../../components/FileButton';
import { IconButton } from '../../components/IconButton';
import { saveMyWork } from '../../components/save-document';
import { clearBrowser, openEntry, removeEntry, workEntries, type WorkEntry } from '../../storage/my-work';
import { openPaged } from '../../storage/navigate';
import { openFiles } from '../../storage/open-file';
import { useShelf } from '../../storage/pieces';
import './my-work.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const HEADINGS: Record<WorkEntry['piece']['kind'], string> = {
  set: 'Problem sets',
  lesson: 'Lessons',
  drawing: 'Drawings',
  draft: 'Sets that you are writing',
  example: 'In the Workbench',
  experiment: 'In the Lab',
};
const ONLY_OPENED = 'Opened lately';

const headingOf = ({ piece }: WorkEntry): string => (piece.isOnlyOpened ? ONLY_OPENED : HEADINGS[piece.kind]);

/** A lesson of the course opens as it is today, and not as it was stored. */
function open(entry: WorkEntry): void {
  const lesson =
    entry.piece.kind === 'lesson' &&
    LESSONS.find(({ title, formerTitle }) => [title, formerTitle].includes(entry.title));
  if (lesson) openPaged(begun(lesson));
  else void openEntry(entry);
}

export default function MyWork(): ReactNode {
  const { unsaved } = useShelf();
  const [removed, setRemoved] = useState<{ title: string; undo: () => void }>();
  const entries = workEntries();
  return (
    <div className="my-work">
      {unsaved.size > 0 && (
        <p className="error-text">
          This browser’s storage is full or switched off. Save your work to a file before you leave.
        </p>
      )}
      <p className="note">
        Your work is kept in this browser only. Safari deletes it after a week without a visit, so save what matters to
        a file.
      </p>
      <div className="row">
        <button className="button primary" disabled={entries.length === 0} onClick={() => void saveMyWork()}>
          Save all to a file
        </button>
        <FileButton label="Open a saved file" onFiles={openFiles} />
      </div>
      <p role="status">
        {removed && (
          <>
            “{removed.title}” is removed.{' '}
            <button className="link-button" onClick={() => (removed.undo(), setRemoved(undefined))}>
              Undo
            </button>
          </>
        )}
      </p>
      {entries.length === 0 && <p>Nothing is here yet. What you draw, answer or write will be listed here.</p>}
      {[...Object.values(HEADINGS), ONLY_OPENED].map((heading) => {
        const own = entries.filter((entry) => headingOf(entry) === heading);
        return (
          own.length > 0 && (
            <section key={heading} aria-label={heading}>
              <h3 className="heading">{heading}</h3>
              <ul>
                {own.map((entry) => (
                  <li key={entry.id}>
                    <Dialog.Close className="work-entry" onClick={() => open(entry)}>
                      <b>{entry.title}</b>{' '}
                      <span className="note">
                        {[entry.piece.time > 1 && WHEN.format(entry.piece.time), entry.detail]
                          .filter(Boolean)
                          .join(' · ')}
                      </span>
                    </Dialog.Close>
                    <IconButton
                      label={`Remove ${entry.title}`}
                      icon={Trash2}
                      onClick={() => setRemoved({ title: entry.title, undo: removeEntry(entry) })}
                    />
                  </li>
                ))}
              </ul>
            </section>
          )
        );
      })}
      <details>
        <summary>On a shared computer?</summary>
        <p className="note">
          This deletes all your work from this browser, in every tab, and can’t be undone. Save it to a file first. The
          browser’s own history also holds your work, so clear that too.
        </p>
        <button className="button" onClick={() => void clearBrowser()}>
          Delete all my work here
        </button>
      </details>
    </div>
  );
}
