import type { ReactNode } from 'react';
import { formatCount } from '../../../text/english';
import { Tree } from '../../components/figure/Tree';
import { useRun } from '../../state/run';

export function ParseTree(): ReactNode {
  const parsed = useRun((state) => state.recorded?.parsed);
  if (!parsed) return null;
  const { text, regex, measures } = parsed;
  const facts = [
    [formatCount(measures.size), 'size: symbols'],
    [formatCount(measures.alph), 'alph: letters'],
    [formatCount(measures.rpn), 'rpn: nodes, with two operands each'],
    [measures.reduced ? 'yes' : 'no', 'reduced'],
    [measures.starNormalForm ? 'yes' : 'no', 'in star normal form'],
  ];

  return (
    <>
      <p className="formula modal-formula">{text}</p>
      {regex ? <Tree regex={regex} /> : <p className="note modal-formula">The tree is too large to draw.</p>}
      <dl className="large-sizes">
        {facts.map(([value, meaning]) => (
          <div key={meaning}>
            <dt>{meaning}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
