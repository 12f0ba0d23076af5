import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { permissionsIn } from '../../../teaching/document/in-view';
import { rulesAmong } from '../../../teaching/moves/permissions';
import { RULE_STATEMENTS } from '../../../teaching/moves/sentences';
import { Explained } from '../../components/glossary/Explained';
import { useDocument } from '../../state/document';
import { useView } from '../../state/view';

/** The rules that the work is about, with the one that allowed the last move marked. */
export function RulesTab({ children }: { children: ReactNode }): ReactNode {
  const rules = useDocument(useShallow((document) => rulesAmong(permissionsIn(document))));
  const isFree = useDocument((document) => permissionsIn(document).includes('any'));
  const line = useView(({ frame }) => frame?.line);
  return (
    <>
      {children}
      <h2 className="heading">{rules.length === 1 ? 'The rule' : 'The rules'}</h2>
      <ul className="rules" aria-label="Rules">
        {rules.map((rule) => (
          <li key={rule} aria-current={rule === line || undefined}>
            <Explained text={RULE_STATEMENTS[rule]} />
          </li>
        ))}
      </ul>
      {isFree && (
        <p className="note tab-note">
          A move may keep the language even if no rule allows it. So for such a move, Quotient compares the languages
          before and after.
        </p>
      )}
    </>
  );
}
