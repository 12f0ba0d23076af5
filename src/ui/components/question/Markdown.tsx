import type { ReactNode } from 'react';
import ReactMarkdown, { type Components, type Options } from 'react-markdown';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { formulasWithinLimits, MOST_EXPANSIONS, objectionToNesting } from './markdown-limits';

/** MathML needs no fonts or styles of its own. The limits keep a formula from a link small and quick. */
const PLUGINS: Options = {
  remarkPlugins: [remarkMath],
  rehypePlugins: [
    formulasWithinLimits,
    [rehypeKatex, { output: 'mathml', trust: false, strict: 'ignore', maxSize: 10, maxExpand: MOST_EXPANSIONS }],
  ],
};

/** A lecturer's text. HTML in it stays text, and no picture is fetched. */
export default function Markdown({ text }: { text: string }): ReactNode {
  const objection = objectionToNesting(text);
  if (objection)
    return (
      <p>
        {text} <span className="error-text">{objection}</span>
      </p>
    );
  const components: Components = {
    img: ({ alt }) => alt,
    a: ({ href, children }) =>
      /^https?:/.test(href ?? '') ? (
        <a href={href} target="_blank" rel="noreferrer">
          {children}
        </a>
      ) : (
        children
      ),
    // In (a+b)*abb(a+b)*, the stars are the expression's own.
    em: ({ node, children }) =>
      /[^\s(]\*$/.test(text.slice(0, (node?.position?.start.offset ?? 0) + 1)) ? (
        <>*{children}*</>
      ) : (
        <em>{children}</em>
      ),
  };
  return (
    <ReactMarkdown {...PLUGINS} components={components}>
      {text}
    </ReactMarkdown>
  );
}
