import { Compare } from './Compare';
import { ParseTree } from './ParseTree';
import './expression.css';
import { type ReactNode } from 'react';
import { SYNTAX_CHOICES, type SyntaxChoice } from '../../../core/regex/syntax';
import { Modal } from '../../components/Modal';
import { setSyntax, useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';

const SYNTAX_NAMES = { textbook: 'Textbook', programmer: 'Programmers’' };

/** What can be done with an expression besides running it. */
export function ExpressionTools(): ReactNode {
  const choice = useExample((example) => example.syntax);
  const taken = useRun(({ recorded, diagnostic }) => (diagnostic ? undefined : recorded?.parsed?.syntax));
  const nameOf = (option: SyntaxChoice): string =>
    option !== 'auto'
      ? SYNTAX_NAMES[option]
      : choice === 'auto' && taken
        ? `Auto: ${SYNTAX_NAMES[taken].toLowerCase()}`
        : 'Auto';

  return (
    <div className="expression-tools">
      <select
        aria-label="Syntax of the expression"
        value={choice}
        onChange={({ target }) => setSyntax(SYNTAX_CHOICES[target.selectedIndex])}
      >
        {SYNTAX_CHOICES.map((option) => (
          <option key={option} value={option}>
            {nameOf(option)}
          </option>
        ))}
      </select>
      <Modal trigger="Tree" title="How the expression was read" disabled={!taken}>
        <ParseTree />
      </Modal>
      <Modal trigger="Compare" title="Four automata for one expression" disabled={!taken}>
        <Compare />
      </Modal>
    </div>
  );
}
