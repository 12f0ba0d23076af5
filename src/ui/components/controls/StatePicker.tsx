import type { ReactNode } from 'react';
import { inNaturalOrder } from '../../../core/collections/natural-order';
import { select, useCanvas } from '../../state/canvas';
import { useLabels } from '../../state/view';

/** Two lists that show the selection on the canvas, and can set it. */
export function StatePicker({ names }: { names: readonly string[] }): ReactNode {
  const states = useCanvas((canvas) => canvas.selected);
  const labels = useLabels();
  const options = new Map(names.map((name) => [labels.of(name), name]));
  return ['First state', 'Second state'].map((label, index) => (
    <select
      key={label}
      className="button small state-picker"
      aria-label={label}
      disabled={index > states.length}
      value={states[index] ?? ''}
      onChange={({ target }) => select(states.slice(0, 2).toSpliced(index, 1, target.value))}
    >
      <option value="" disabled>
        {label}
      </option>
      {inNaturalOrder([...options.keys()]).map((shown) => (
        <option key={shown} value={options.get(shown)}>
          {shown}
        </option>
      ))}
    </select>
  ));
}
