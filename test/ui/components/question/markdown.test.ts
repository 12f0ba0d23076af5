import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import Markdown from '../../../../src/ui/components/question/Markdown';

const htmlOf = (text) => renderToStaticMarkup(createElement(Markdown, { text }));

test.each([
  [String.raw`$\def\N{\mathbb{N}} n \in \N$`, '<mi mathvariant="double-struck">N</mi>'],
  [String.raw`$\newcommand{\pair}[2]{(#1, #2)} \pair{p}{q}$`, '<mi>p</mi><mo separator="true">,</mo><mi>q</mi>'],
  [String.raw`$\left( \delta \right) \begin{alignedat}{2} a &= b \end{alignedat}$`, '<mtable'],
  [String.raw`$\begin{cases} a \\ b \end{cases}$`, '<mtable'],
  [`${'>'.repeat(19)} - a`, '<li>a</li>'],
])('%s is set', (text, html) => {
  expect(htmlOf(text)).toContain(html);
  expect(htmlOf(text)).not.toContain('as it was written');
});

test.each([
  ['quotations', '>'.repeat(5_000), 'at most 20 levels'],
  ['lists', `Go.\n\n${'- 1. '.repeat(900)}a`, 'at most 20 levels'],
  ['a long macro', `$\\def\\a{${'x'.repeat(2_000)}}${'\\a'.repeat(199)}$`, 'at most 100 characters'],
  ['many macros', `$\\def\\a{${'x'.repeat(60)}}$ `.repeat(2), 'at most 100 characters'],
  ['a macro that doubles', '```math\n\\def\\a#1{\\a{#1#1}}\\a x\n```', 'each parameter only once'],
  ['a macro that makes a macro', String.raw`$\def\a#1{\def\b{#1}} \a{x} \b$`, 'only at its start'],
  ['a macro that is expanded at once', String.raw`$\edef\a{x} \a$`, 'only at its start'],
  ['columns', String.raw`$\begin{alignedat}{3000000} a \end{alignedat}$`, 'at most 99 columns'],
])('a question that passes the limit on %s is shown as it was written', (_, text, reason) => {
  expect(htmlOf(text)).toContain(reason);
  expect(htmlOf(text).length).toBeLessThan(5 * text.length + 500);
});
