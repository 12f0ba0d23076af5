import { lazy, type ReactNode, Suspense } from 'react';
import './question.css';

const Markdown = lazy(() => import('./Markdown'));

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
