import { useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import { focusPlayer } from '../../components/focus';
import { useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { editText, textOf } from '../../state/example-actions';
import { useRun } from '../../state/run';
import type { CodeEditor } from './code-editor';
import { EDITOR_LABEL, PLACEHOLDER } from './field';

export type EditorHandle = Omit<CodeEditor, 'dispose'>;

/** Monaco is large, so it waits for the first drawing, or for a while if none comes. */
const MONACO_DELAY_MS = { drawn: 150, undrawn: 2_500 };

/** A plain text field that Monaco takes over from when it has arrived. If it never does, the field works on. */
export function Editor({ ref }: { ref: Ref<EditorHandle> }): ReactNode {
  const source = useDocument(textOf);
  const hasResult = useRun(
    ({ recorded, diagnostic, status }) => Boolean(recorded ?? diagnostic) || status.kind === 'stopped',
  );
  const isDrawn = useCanvas(({ scene }) => scene !== undefined);
  const host = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const [isWanted, setWanted] = useState(false);

  useEffect(() => {
    if (!hasResult) return undefined;
    const timer = setTimeout(() => setWanted(true), isDrawn ? MONACO_DELAY_MS.drawn : MONACO_DELAY_MS.undrawn);
    return () => clearTimeout(timer);
  }, [hasResult, isDrawn]);

  useEffect(() => {
    if (!isWanted || !allowsInlineStyles()) return undefined;
    let mounted: CodeEditor | undefined;
    let isGone = false;
    const takeOver = async (): Promise<void> => {
      const module = await import('./code-editor').catch(() => undefined);
      if (!module || isGone || !host.current || !field.current) return;
      const { selectionStart: start, selectionEnd: end } = field.current;
      mounted = module.mountEditor(host.current);
      if (document.activeElement === field.current) mounted.select({ start, end });
      setEditor(mounted);
    };
    void takeOver();
    return () => {
      isGone = true;
      mounted?.dispose();
    };
  }, [isWanted]);

  useImperativeHandle(ref, () => editor ?? plainHandle(field.current), [editor]);

  return (
    <div className="editor" onKeyDownCapture={({ key }) => key === 'Escape' && focusPlayer()}>
      <div ref={host} />
      {!editor && (
        <textarea
          ref={field}
          aria-label={EDITOR_LABEL}
          placeholder={PLACEHOLDER}
          spellCheck={false}
          autoCapitalize="off"
          value={source}
          onChange={({ target }) => editText(target.value)}
        />
      )}
    </div>
  );
}

/** Monaco places its lines with style attributes, which a host's content security policy may forbid. */
function allowsInlineStyles(): boolean {
  const probe = document.createElement('div');
  probe.setAttribute('style', 'top: 0');
  return probe.style.length > 0;
}

function plainHandle(field: HTMLTextAreaElement | null): EditorHandle {
  return {
    insert(text) {
      if (!field) return;
      field.focus();
      field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
      editText(field.value);
    },
    select({ start, end }) {
      field?.focus();
      field?.setSelectionRange(start, end);
    },
  };
}
