import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CutWords, DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { IconButton } from '../IconButton';
import './cut-words.css';

/** A list of words, each cut into a prefix and a suffix, with fields for one more. */
export function CutWordsField({ rows, onChange }: { rows: CutWords; onChange: (rows: CutWords) => void }): ReactNode {
  const add = (form: FormData): void =>
    onChange([...rows, [form.get('prefix') as string, form.get('suffix') as string]]);
  return (
    <div className="cut-words">
      <ol>
        {rows.map(([prefix, suffix], row) => (
          <li key={row}>
            <span className="note">{row + 1}.</span>
            <b className="letter">{prefix.trim() || 'ε'}</b> · <b className="letter">{suffix.trim() || 'ε'}</b>
            <IconButton label={`Remove row ${row + 1}`} icon={X} onClick={() => onChange(rows.toSpliced(row, 1))} />
          </li>
        ))}
      </ol>
      <form action={add}>
        {['prefix', 'suffix'].map((name) => (
          <input
            key={name}
            className="field"
            name={name}
            aria-label={name === 'prefix' ? 'Prefix' : 'Suffix'}
            placeholder={name}
            maxLength={DOCUMENT_LIMITS.title}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
          />
        ))}
        <button className="button" disabled={rows.length >= DOCUMENT_LIMITS.cutWords}>
          Add
        </button>
      </form>
    </div>
  );
}
