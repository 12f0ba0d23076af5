import { ExternalLink } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { encodeLink } from '../../teaching/document/document';
import { sharedView } from '../../teaching/document/in-view';
import { ReadingWarning } from '../features/editor/ReadingNotes';
import { Timeline } from '../features/timeline/Timeline';
import { useDocument } from '../state/document';
import { NoticeList } from './NoticeList';
import { Picture } from './Picture';

/** What a frame in someone else's page shows. */
export function Embedded(): ReactNode {
  const aim = ({ currentTarget }: MouseEvent<HTMLAnchorElement>): void => {
    currentTarget.hash = encodeLink({ ...sharedView(useDocument.getState()), isEmbedded: undefined });
  };
  return (
    <main className="embedded">
      <ReadingWarning />
      <Picture />
      <Timeline />
      <a
        className="icon-button fold-right"
        href="#"
        target="_blank"
        title="Open in Quotient"
        aria-label="Open in Quotient"
        onClick={aim}
        onAuxClick={aim}
        onContextMenu={aim}
      >
        <ExternalLink aria-hidden />
      </a>
      <NoticeList />
    </main>
  );
}
