import { lazy, type ReactNode, useLayoutEffect } from 'react';
import { needsSecond } from '../../pipeline/plan';
import { screenOf } from '../../teaching/document/in-view';
import { DropZone } from '../components/DropZone';
import { PanelErrorBoundary } from '../components/PanelErrorBoundary';
import { SecondEditor } from '../features/editor/SecondEditor';
import { SourcePanel } from '../features/editor/SourcePanel';
import { RandomButton } from '../features/lab/RandomButton';
import { AddStep } from '../features/pipeline/AddStep';
import { PipelinePanel } from '../features/pipeline/PipelinePanel';
import { ResultPanel } from '../features/pipeline/ResultPanel';
import { useDocument } from '../state/document';
import { useExample } from '../state/example-actions';
import { useRun } from '../state/run';
import { useScreen } from '../state/screen';
import { openFiles, openPasted } from '../storage/open-file';
import { Embedded } from './Embedded';
import { Header } from './Header';
import { NoticeList } from './NoticeList';
import { Picture } from './Picture';
import { WorkbenchLayout } from './WorkbenchLayout';
import './shell.css';

const ByHand = lazy(() => import('./ByHand'));
const Venn = lazy(() => import('../features/venn/Venn'));
const Lab = lazy(() => import('../features/lab/Lab'));
const LessonsArea = lazy(() => import('./LessonsArea'));
const Brief = lazy(() => import('./Brief'));

export function App(): ReactNode {
  const area = useDocument(screenOf);
  const isEmbedded = useDocument((document) => document.isEmbedded);
  const isPacked = useScreen((screen) => screen.isPacked);
  const openings = useRun((run) => run.openings);
  useLayoutEffect(() => scrollToTop(), [area, openings]);
  if (isEmbedded)
    return (
      <PanelErrorBoundary>
        <Embedded />
      </PanelErrorBoundary>
    );
  return (
    <div className="app">
      {!isPacked && <Header />}
      <PanelErrorBoundary key={area}>
        {area === 'workbench' && <Workbench />}
        {area === 'by-hand' && <ByHand />}
        {(area === 'lessons' || area === 'practice' || area === 'homework') && <LessonsArea open={area} />}
        {area === 'page' && (
          <main className="problem-page" data-lesson>
            <Brief />
          </main>
        )}
        {area === 'lab' && <Lab />}
      </PanelErrorBoundary>
      <NoticeList />
      {area !== 'lab' && area !== 'homework' && <DropZone onFiles={openFiles} onPaste={openPasted} />}
    </div>
  );
}

function scrollToTop(): void {
  for (const scroller of document.querySelectorAll('html, .input-side')) scroller.scrollTop = 0;
}

function Workbench(): ReactNode {
  const hasSecond = useExample(({ second, steps }) => second !== undefined || needsSecond(steps));
  const input = (
    <>
      <PanelErrorBoundary>
        <SourcePanel tools={<RandomButton />} />
      </PanelErrorBoundary>
      <PanelErrorBoundary>
        {hasSecond && (
          <>
            <SecondEditor />
            <Venn />
          </>
        )}
      </PanelErrorBoundary>
      <PanelErrorBoundary>
        <PipelinePanel />
      </PanelErrorBoundary>
      <div className="pipeline-foot">
        <PanelErrorBoundary>
          <AddStep />
          <ResultPanel />
        </PanelErrorBoundary>
      </div>
    </>
  );
  return <WorkbenchLayout input={input} picture={<Picture />} />;
}
