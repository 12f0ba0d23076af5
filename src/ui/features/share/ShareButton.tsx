import { lazy, useState, type ReactNode } from 'react';
import type { SavedDocument } from '../../../teaching/document/document';
import { sharedView } from '../../../teaching/document/in-view';
import { LinkField } from '../../components/LinkField';
import { Modal } from '../../components/Modal';
import { Popup } from '../../components/Popup';
import { useDocument } from '../../state/document';
import { Embed } from './Embed';

const QrCode = lazy(() => import('./QrCode'));

/** The children are more ways to share, beside the QR code. */
export function ShareButton({ children }: { children: ReactNode }): ReactNode {
  return (
    <Popup label="Share" align="end" trigger={<button className="button primary">Share</button>}>
      <Sharing>{children}</Sharing>
    </Popup>
  );
}

function Sharing({ children }: { children: ReactNode }): ReactNode {
  const [document] = useState(() => sharedView(useDocument.getState()));
  return (
    <>
      <LinkField
        document={document}
        more={(url) => (
          <p className="row share-more">
            <Modal trigger="QR code" title="Scan to open">
              <QrCode url={url} />
            </Modal>
            <Modal trigger="Embed" title="Embed in a course page" isNarrow>
              <Embed document={document} />
            </Modal>
            {children}
          </p>
        )}
      >
        {whatItOpens(document)}
      </LinkField>
    </>
  );
}

function whatItOpens({ activity }: SavedDocument): string {
  if (activity.kind === 'free' || (activity.kind === 'set' && activity.origin === 'hand-in'))
    return 'It opens this work at this frame.';
  return `It opens this page, ${activity.work.length > 0 ? 'with your answer to it, and no other' : 'without your answers'}.`;
}
