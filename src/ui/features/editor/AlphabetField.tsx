import { useState, type ReactNode } from 'react';
import { diagnosticOf } from '../../../core/errors';
import { readAlphabet, writeLetters } from '../../../formats/notation/letter-list';
import { shortened } from '../../../text/english';
import { setAlphabet, useExample } from '../../state/example-actions';

/** The alphabet. Pressing it lets the user declare one, or go back to the letters that the input uses. */
export function AlphabetField({ shown }: { shown?: string }): ReactNode {
  const declared = useExample((example) => example.alphabet);
  const [draft, setDraft] = useState<{ text: string; diagnostic?: string }>();
  const written = declared ? writeLetters(declared).replaceAll(/(?<=\w),(?=\w)/g, ', ') : '';
  if (!draft)
    return (
      <>
        <button
          className="link-button"
          aria-label={`Change the alphabet ${shown ?? ''}`}
          title="Change the alphabet"
          onClick={() => setDraft({ text: written })}
        >
          {shown ?? `{${shortened(written, 60)}}`}
        </button>
        {declared && <span className="note"> declared</span>}
      </>
    );
  const submit = (): void => {
    try {
      setAlphabet(draft.text.trim() === '' ? undefined : readAlphabet(draft.text));
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...draft, diagnostic: diagnosticOf(error).message });
    }
  };
  return (
    <form className="alphabet-form" action={submit}>
      <input
        className="field"
        aria-label="Alphabet"
        placeholder="a, b, c"
        autoFocus
        autoCapitalize="off"
        spellCheck={false}
        value={draft.text}
        onChange={({ target }) => setDraft({ text: target.value })}
        onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
      />
      <button className="button small">OK</button>
      <p className={draft.diagnostic ? 'error-text' : 'note'} role={draft.diagnostic && 'alert'}>
        {draft.diagnostic ?? 'Leave it empty to use the letters of the input.'}
      </p>
    </form>
  );
}
