import type { ReactNode } from 'react';
import { sidesOfEquation } from '../../../formats/import/equation';
import { compareSides } from '../../state/example-actions';

/** A text such as `X = Y` may be a question. */
export function EquationOffer({ source }: { source: string }): ReactNode {
  const sides = sidesOfEquation(source);
  if (!sides) return null;
  return (
    <p className="remark">
      This looks like two expressions.{' '}
      <button className="button small primary" onClick={() => compareSides(sides)}>
        Compare the two sides
      </button>
    </p>
  );
}
