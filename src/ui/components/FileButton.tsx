import { type ReactNode, useRef } from 'react';

interface FileButtonProps {
  readonly label: string;
  readonly title?: string;
  /** By default, one file. */
  readonly takes?: 'files' | 'folder';
  readonly className?: string;
  readonly onFiles: (files: readonly File[]) => unknown;
}

export function FileButton({ label, title, takes, className = 'button', onFiles }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className={className} title={title} onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input
        ref={picker}
        type="file"
        aria-label={label}
        hidden
        multiple={takes !== undefined}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}
