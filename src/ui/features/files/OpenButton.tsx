import { useRef, type ReactNode } from 'react';
import { openFiles } from '../../storage/open-file';

export function OpenButton({ label }: { label?: string }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        className="button"
        title={
          label
            ? undefined
            : 'Open a table, a grammar, an automaton from JFLAP, TikZ, Graphviz, Mata and others, or a list of rules'
        }
        onClick={() => picker.current?.click()}
      >
        {label ?? 'Open'}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}
