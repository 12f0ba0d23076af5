import { lazy, type ReactNode, Suspense } from 'react';
import { screenOf } from '../../../teaching/document/in-view';
import { useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import './question.css';

const LONGEST_WAIT_MS = 2_500;

/** The code for formulas is a third as large as the page's own, so it lets a canvas have its first drawing. */
const Markdown = lazy(async () => {
  const hasCanvas = ['workbench', 'by-hand'].includes(screenOf(useDocument.getState()));
  if (hasCanvas && !useCanvas.getState().scene)
    await new Promise((resume) => {
      const stop = useCanvas.subscribe(({ scene }) => scene && resume(stop()));
      setTimeout(() => resume(stop()), LONGEST_WAIT_MS);
    });
  return import('./Markdown');
});

/** Most questions are plain, or have only names in backquotes. They don't wait for the code that sets Markdown. */
export function QuestionText({ text }: { text: string }): ReactNode {
  const plain = (
    <p>{text.split('`').map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece))}</p>
  );
  const isPlain = !/[$*_[\\\n`]|^\W|^\d+\./.test(text.replace(/`[^`\n]+`/g, 'x'));
  return (
    <div className="question">
      {isPlain ? (
        plain
      ) : (
        <Suspense fallback={plain}>
          <Markdown text={text} />
        </Suspense>
      )}
    </div>
  );
}
