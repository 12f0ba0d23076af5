import { PanelLeftClose, PanelLeftOpen, PanelRightClose, PanelRightOpen } from 'lucide-react';
import { lazy, type ReactNode, useSyncExternalStore } from 'react';
import { panelsIn } from '../../teaching/document/in-view';
import { IconButton } from '../components/IconButton';
import { useShortcuts } from '../components/keyboard';
import { PanelErrorBoundary } from '../components/PanelErrorBoundary';
import { ReadingWarning } from '../features/editor/ReadingNotes';
import { Timeline } from '../features/timeline/Timeline';
import { useDocument } from '../state/document';
import { togglePanel, useScreen } from '../state/screen';
import { useMode } from '../state/view';
import { Inspector, useTabs } from './Inspector';
import { LectureBar } from './LectureBar';
import { SCREEN_SHORTCUTS } from './shortcuts';

const Brief = lazy(() => import('./Brief'));

/** Keep in step with shell.css. */
const narrow = matchMedia('(width < 960px)');

function onWidthChange(listener: () => void): () => void {
  narrow.addEventListener('change', listener);
  return () => narrow.removeEventListener('change', listener);
}

interface LayoutProps {
  readonly input: ReactNode;
  readonly picture: ReactNode;
  /** They stand above the input, and on a narrow screen above the canvas. */
  readonly controls?: ReactNode;
  /** For work by hand, in place of the algorithm. */
  readonly rules?: ReactNode;
}

/** The canvas and the timeline between two side panels. On a narrow screen the panels are tabs below. */
export function WorkbenchLayout({ input, picture, controls, rules }: LayoutProps): ReactNode {
  const isNarrow = useSyncExternalStore(onWidthChange, () => narrow.matches);
  const { isLecture, showsInput, showsDetails } = useScreen();
  useShortcuts(SCREEN_SHORTCUTS);
  const shows = useDocument(panelsIn);
  const isRunningWord = useMode('word') !== undefined;
  const tabs = useTabs(isNarrow && (!shows || rules) ? input : undefined, rules);
  const hasBrief = useDocument(
    ({ activity, workbench: { example } }) => activity.kind !== 'free' || Boolean(example.title || example.note),
  );
  const brief = (
    <>
      <PanelErrorBoundary>{hasBrief && <Brief />}</PanelErrorBoundary>
      {controls}
    </>
  );

  return (
    <main className="workbench" data-lecture={isLecture || undefined} data-lesson={shows ? '' : undefined}>
      {isNarrow ? (
        brief
      ) : (
        <section className="side input-side" aria-label="Input" hidden={!showsInput}>
          {brief}
          <PanelErrorBoundary>{(!shows || rules) && input}</PanelErrorBoundary>
        </section>
      )}
      <div className="centre">
        {isLecture && <LectureBar />}
        {(isNarrow || !showsInput) && <ReadingWarning />}
        <PanelErrorBoundary>{picture}</PanelErrorBoundary>
        <PanelErrorBoundary>
          {(!shows || shows.includes('timeline') || rules || isRunningWord) && <Timeline />}
        </PanelErrorBoundary>
        {!isNarrow && (
          <>
            <IconButton
              className="fold-left"
              hint="1"
              label={showsInput ? 'Hide the input' : 'Show the input'}
              icon={showsInput ? PanelLeftClose : PanelLeftOpen}
              onClick={() => togglePanel('showsInput')}
            />
            {tabs.length > 0 && (
              <IconButton
                className="fold-right"
                hint="2"
                label={showsDetails ? 'Hide the details' : 'Show the details'}
                icon={showsDetails ? PanelRightClose : PanelRightOpen}
                onClick={() => togglePanel('showsDetails')}
              />
            )}
          </>
        )}
      </div>
      {tabs.length > 0 && (showsDetails || (isNarrow && !isLecture)) && <Inspector tabs={tabs} />}
    </main>
  );
}
