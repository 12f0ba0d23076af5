import { useRef, type ReactNode } from 'react';
import type { Figure } from '../../playback/frame';
import { useKeptInSight, type Setting } from '../components/keep-in-sight';
import { PanelView } from '../features/details/PanelView';
import { PseudoCode } from '../features/details/PseudoCode';
import { useRun } from '../state/run';
import { useScreen } from '../state/screen';
import { useView } from '../state/view';

/** What the frame has lit, and its figures. Only a subproduct, which runs downwards, may be too large to show whole. */
const SPOKEN_OF = [
  '[data-current]',
  'td:is([data-role=current], [data-role=reason])',
  '.matrix:has([data-role=current], [data-role=reason]) :is(thead, tfoot)',
  '.diagram:not([data-flow=downwards]) svg',
  'section:has(.diagram:not([data-flow=downwards])) .heading',
  '.diagram [data-tone=focus]',
  '.figure-room',
  '.panel-text',
  '[aria-current]',
].join();

/** Somewhat smaller lettering comes first, then leaving out what is not lit, and then lettering as small as at a desk or less. */
const SETTINGS: readonly Setting[] = [
  ...[1, 0.88, 0.76].map((scale) => ({ scale })),
  ...[1, 0.88, 0.76, 0.66, 0.58, 0.5].map((scale) => ({ scale, trim: 'unlit' })),
  // If even that is not enough, the first of the lit rows should at least be legible.
  { scale: 0.76, trim: 'unlit' },
];

/** In the lecture view, what the sentence speaks of beside the drawing: its tables and figures, or else its line of code. */
export function LectureSide(): ReactNode {
  const frame = useView((view) => view.frame);
  const { guide, line, panels = [] } = frame ?? {};
  const side = useRef<HTMLElement>(null);
  useKeptInSight(side, SPOKEN_OF, frame, SETTINGS);
  return (
    <aside ref={side} className="lecture-side" aria-label="Beside the drawing" tabIndex={0}>
      {panels.map((panel) => (
        <PanelView key={panel.title} panel={panel} />
      ))}
      {guide && panels.every(({ kind }) => kind === 'text') && <PseudoCode guide={guide} current={line} />}
    </aside>
  );
}

/** With more states than this, a figure needs most of the side to be read. */
const SMALL_FIGURE = 12;

/** What stands beside the drawing. Outside the lecture view the panels do that, and the result has the room to itself. */
export function useLectureSide(): 'panels' | 'figure' | 'large-figure' | 'tables' | 'key' {
  const isBare = useScreen(({ isLecture, showsDetails }) => isLecture && !showsDetails);
  const isByHand = useRun(({ recorded }) => recorded?.turns !== undefined);
  return useView(({ frame, figure, index, stops }) => {
    if (!isBare) return 'panels';
    const beside = frame?.panels?.find((panel) => panel.kind === 'figure')?.figure;
    const isSmall = (shown?: Figure): boolean => shown !== undefined && shown.nfa.names.length <= SMALL_FIGURE;
    if (index === stops.length - 1 && !frame?.citesPanels) return isSmall(beside) && isSmall(figure) ? 'figure' : 'key';
    if (beside) return isSmall(beside) ? 'figure' : 'large-figure';
    return frame?.guide && !isByHand ? 'tables' : 'key';
  });
}
