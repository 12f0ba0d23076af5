import type { ReactNode } from 'react';
import type { StackAction } from '../../../core/pushdown/pushdown';
import { DASHES } from '../../../playback/scene';
import { TermLink } from '../../components/glossary/TermLink';
import { useCanvas } from '../../state/canvas';

const TERMS = { call: 'call', return: 'return', procedure: 'procedure-transition', auxiliary: 'auxiliary' } as const;

/** How to read a pushdown automaton. */
export function Legend(): ReactNode {
  const hasStubs = useCanvas(({ scene }) => scene?.arrows.some(({ stubs }) => stubs));
  return (
    <ul className="legend" aria-label="Legend">
      {Object.entries(TERMS).map(([kind, id]) => (
        <li key={kind}>
          <svg viewBox="0 0 36 8" aria-hidden>
            <path
              d="M0 4H36"
              strokeWidth={kind === 'procedure' ? 4.2 : 2.2}
              strokeDasharray={DASHES[kind as StackAction]?.join(' ')}
            />
          </svg>
          <TermLink id={id}>{kind}</TermLink>
        </li>
      ))}
      {/* It keeps its room, or the canvas would change size with its own drawing. */}
      <li
        title="The two ends of one arrow. Point at either to see it whole"
        style={{ visibility: hasStubs ? 'visible' : 'hidden' }}
      >
        <b className="legend-tag" /> a state drawn elsewhere
      </li>
      <li title="An arrow with no such ending leaves the stack alone">
        labels:{' '}
        <TermLink id="pushdown">
          <code>letter, pop/push</code>
        </TermLink>
      </li>
    </ul>
  );
}
