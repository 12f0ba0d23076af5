import { useEffect, useState, type ReactNode } from 'react';
import type { SavedDocument } from '../../teaching/document/document';
import { formatCount } from '../../text/english';
import { saveDocument } from './save-document';
import { copy, linkTo, type ShareLink } from './share-link';

/** Mail and chat programs begin to cut links at about this length. */
const SAFE_LENGTH = 2_000;

/** Makes a link to a document, copies it and shows it. The children say what it is for. */
export function LinkField({
  document,
  children,
  more,
}: {
  document: Partial<SavedDocument>;
  children: ReactNode;
  more?: (url: string) => ReactNode;
}): ReactNode {
  const [sharing, setSharing] = useState<ShareLink & { isCopied: boolean }>();
  useEffect(() => {
    const made = linkTo(document);
    const copied = copy(made.then((link) => (link?.kind === 'made' ? link.url : undefined)));
    void made.then(async (link) => link && setSharing({ ...link, isCopied: link.kind === 'made' && (await copied) }));
  }, [document]);
  if (!sharing) return <p>Packing the link…</p>;
  if (sharing.kind === 'refused')
    return (
      <p className="error-text" role="alert">
        {sharing.reason} <SaveAsFile document={document} />
      </p>
    );

  const { url, isCopied } = sharing;
  return (
    <div className="form">
      <p role="alert">
        <b>{isCopied ? 'Link copied.' : 'Copy this link.'}</b> {children}
      </p>
      <input className="field" aria-label="Link" readOnly value={url} onFocus={({ target }) => target.select()} />
      {url.length > SAFE_LENGTH && (
        <p className="note">
          It has {formatCount(url.length)} characters, and some mail and chat programs cut a link that long.{' '}
          <SaveAsFile document={document} />
        </p>
      )}
      <LocalWarning />
      {more?.(url)}
    </div>
  );
}

export function LocalWarning(): ReactNode {
  return (
    ['127.0.0.1', 'localhost'].includes(location.hostname) && (
      <p className="note">It points at this computer. For a link that others can open, put Quotient on a web host.</p>
    )
  );
}

function SaveAsFile({ document }: { document: Partial<SavedDocument> }): ReactNode {
  return (
    <button type="button" className="link-button" onClick={() => saveDocument(document)}>
      Save it as a file instead
    </button>
  );
}
