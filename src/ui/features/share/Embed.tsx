import { useEffect, useState, type ReactNode } from 'react';
import { escapeMarkup } from '../../../formats/export/markup';
import type { SavedDocument } from '../../../teaching/document/document';
import { copy, linkTo } from '../../components/share-link';

export function Embed({ document }: { document: SavedDocument }): ReactNode {
  const [snippet, setSnippet] = useState('');
  const [message, setMessage] = useState('');
  useEffect(() => {
    void linkTo({ ...document, isEmbedded: true }).then((link) => {
      if (link?.kind === 'refused') setMessage(link.reason);
      if (link?.kind !== 'made') return;
      const title = escapeMarkup(document.workbench.example?.title ?? 'An automaton in Quotient');
      setSnippet(
        `<iframe src="${escapeMarkup(link.url)}" title="${title}" width="100%" height="480" style="border: 1px solid #cbd5e1" loading="lazy"></iframe>`,
      );
    });
  }, [document]);
  return (
    <div className="form">
      <label>
        Paste this into your page’s HTML. It shows only the canvas, the sentence and the timeline.
        <textarea
          className="field"
          aria-label="Snippet"
          rows={5}
          readOnly
          value={snippet}
          onFocus={({ target }) => target.select()}
        />
      </label>
      <button
        className="button primary"
        disabled={!snippet}
        onClick={() =>
          void copy(snippet).then((isCopied) => setMessage(isCopied ? 'Copied.' : 'Copy it from the field.'))
        }
      >
        Copy
      </button>
      <p className="note" role="status">
        {message}
      </p>
    </div>
  );
}
