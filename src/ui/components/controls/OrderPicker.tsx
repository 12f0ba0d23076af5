import type { ReactNode } from 'react';
import { Labels } from '../../../playback/labels';

/** With more states, the order is given on the command line. */
const MOST_OFFERED = 30;

interface OrderProps {
  readonly names: readonly string[];
  readonly order: readonly string[];
  readonly labels: Labels;
  readonly onChange: (order: string[]) => void;
}

/** The order in which state elimination takes out the states. */
export function OrderPicker({ names, order, labels, onChange: change }: OrderProps): ReactNode {
  const rest = names.length > MOST_OFFERED ? [] : names.filter((name) => !order.includes(name));
  return (
    <div className="stage-option order-option" role="group" aria-label="Order">
      {order.length > 0 && (
        <p>
          Your order: <b>{order.map(labels.of).join(', ')}</b>{' '}
          <button className="link-button" onClick={() => change([])}>
            Clear
          </button>
        </p>
      )}
      {rest.length > 0 && (
        <p className="row">
          Take out {order.length > 0 ? 'next' : 'first'}:
          {rest.map((name) => (
            <button key={name} className="button small" onClick={() => change([...order, name])}>
              {labels.of(name)}
            </button>
          ))}
        </p>
      )}
    </div>
  );
}
