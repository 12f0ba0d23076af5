import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { arrowsFrom } from '../../../core/automaton/arrows';
import { showLetters } from '../../../formats/notation/letters';
import type { Figure } from '../../../playback/frame';
import { paintedStates, select, setCursor, useCanvas } from '../../state/canvas';
import { useLabels } from '../../state/view';

interface WalkProps {
  readonly figure: Figure;
  readonly onPick: (name: string) => void;
  readonly onZoom: (factor: number | 'fit') => void;
  readonly children: ReactNode;
}

const MOST_TOLD = 8;
export const ZOOM_STEP = 1.4;
const ZOOMS: Record<string, number | 'fit'> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, 0: 'fit' };

/** Lets the keyboard go from state to state, and says where it is. */
export function KeyboardNavigation({ figure: { nfa }, onPick, onZoom, children }: WalkProps): ReactNode {
  const selected = useCanvas((canvas) => canvas.selected);
  const cursor = useCanvas((canvas) => canvas.cursor);
  const labels = useLabels();
  /** Where the walk was when the focus went away. */
  const left = useRef<string>(undefined);
  const state = cursor === undefined ? -1 : nfa.names.indexOf(cursor);

  const onKeyDown = (event: KeyboardEvent): void => {
    const order = paintedStates()
      .toSorted((a, b) => a.x - b.x || a.y - b.y)
      .map(({ name }) => name);
    const at = cursor === undefined ? -1 : order.indexOf(cursor);
    if (event.key === 'ArrowDown') setCursor(order[(at + 1) % order.length]);
    else if (event.key === 'ArrowUp') setCursor(order.at(Math.max(at, 0) - 1));
    else if (event.key === 'Enter' && at >= 0) onPick(order[at]);
    else if (event.key === 'Escape' && selected.length > 0) select([]);
    else if (Object.hasOwn(ZOOMS, event.key) && !event.ctrlKey && !event.metaKey) onZoom(ZOOMS[event.key]);
    else return;
    event.preventDefault();
  };

  const describe = (): string => {
    const marks = Object.entries({
      initial: nfa.initial.includes(state),
      final: nfa.final.includes(state),
      selected: selected.includes(nfa.names[state]),
    });
    const arrows = arrowsFrom(nfa, state).map(
      ({ letters, to }) => `${showLetters(nfa.alphabet, letters)} to ${labels.of(nfa.names[to])}`,
    );
    const told =
      arrows.length > MOST_TOLD ? [...arrows.slice(0, MOST_TOLD), `${arrows.length - MOST_TOLD} more`] : arrows;
    return `${[`State ${labels.of(nfa.names[state])}`, ...marks.flatMap(([mark, holds]) => (holds ? mark : []))].join(', ')}: ${told.join('; ') || 'no transitions'}.`;
  };

  return (
    <div
      className="walk"
      role="application"
      aria-label="Canvas"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDownCapture={({ currentTarget }) => {
        currentTarget.focus({ preventScroll: true, focusVisible: false });
        setCursor(undefined);
      }}
      onFocus={() => setCursor(left.current)}
      onBlur={() => {
        left.current = cursor;
        setCursor(undefined);
      }}
    >
      {children}
      <p className="walk-text note" aria-live="polite" data-walking={state >= 0 || undefined}>
        {state >= 0 ? describe() : '↓ and ↑ go from state to state, and Enter selects one.'}
      </p>
    </div>
  );
}
