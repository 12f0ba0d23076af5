import { Tabs } from 'radix-ui';
import { lazy, type ReactNode } from 'react';
import { handOf, hasTaskBeside, openPage, openSet, panelsIn } from '../../teaching/document/in-view';
import type { PagePanel } from '../../teaching/lessons/lesson';
import { Modal } from '../components/Modal';
import { PanelErrorBoundary } from '../components/PanelErrorBoundary';
import { AlgorithmTab } from '../features/details/AlgorithmTab';
import { TableTab } from '../features/details/TableTab';
import { WhyReduceTab } from '../features/details/WhyReduceTab';
import { Pump } from '../features/words/Pump';
import { useDocument } from '../state/document';
import { openTab, useScreen } from '../state/screen';
import { useMode } from '../state/view';
import './inspector.css';

const WordsTab = lazy(() => import('../features/words/WordsTab'));
const WhyTab = lazy(() => import('../features/why/WhyTab'));
const LessonTool = lazy(() => import('./LessonTool'));
const FoolingSet = lazy(() => import('../features/why/FoolingSet'));
const PumpingGame = lazy(() => import('../features/pumping/PumpingGame'));

interface Tab {
  readonly name: string;
  readonly id: string;
  readonly content: ReactNode;
}

/** On a narrow screen the input is a tab too. A lesson's page has only the tabs that it is about, and Why? if it is asked. */
export function useTabs(input: ReactNode, rules: ReactNode): Tab[] {
  const page = useDocument(openPage);
  const shows = useDocument(panelsIn);
  const isInSet = useDocument(openSet) !== undefined;
  const isDrawing = useDocument((document) => handOf(document)?.isDrawing);
  const hasTool = useDocument(hasTaskBeside) || shows?.includes('pump');
  const isPlaying = useMode('game') !== undefined;
  const isAskingWhy = useScreen(({ tab }) => tab === 'Why?');
  const has = (panel?: PagePanel): boolean => !shows || (panel !== undefined && shows.includes(panel));
  return Object.entries({
    [shows && !isDrawing ? 'Moves' : 'Input']: input,
    'Your turn': page && hasTool && <LessonTool key={page.heading} page={page} />,
    Algorithm: !rules && has('data') && <AlgorithmTab />,
    Rules: has('rules') && rules,
    'Why?': (has('why') || (rules && isAskingWhy && !isInSet)) && (
      <>
        <WhyTab />
        {has() && !isPlaying && <FoolingSet />}
      </>
    ),
    Words: has('words') && (
      <WordsTab>
        {has() && (
          <>
            <Pump />
            <p className="remark">
              <Modal trigger="Play the pumping game" title="The pumping game" isNarrow>
                <PumpingGame />
              </Modal>
            </p>
          </>
        )}
      </WordsTab>
    ),
    Table: has() && <TableTab />,
    'Why reduce': !rules && has() && <WhyReduceTab />,
  }).flatMap(([name, content]) => (content ? { name, content, id: name.replaceAll(' ', '-') } : []));
}

/** The panel beside the canvas. On a narrow screen it lies below. */
export function Inspector({ tabs }: { tabs: readonly Tab[] }): ReactNode {
  const wanted = useScreen((screen) => screen.tab);
  return (
    <Tabs.Root
      className="side details-side"
      value={(tabs.find(({ id }) => id === wanted) ?? tabs[0]).id}
      onValueChange={openTab}
      asChild
    >
      <section aria-label="Details">
        <Tabs.List className="tabs" aria-label="Details">
          {tabs.map(({ id, name }) => (
            // A click leaves the focus where it was, so that the arrow keys go on stepping through the timeline.
            <Tabs.Trigger key={id} value={id} onPointerUp={({ currentTarget }) => currentTarget.blur()}>
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tabs.map(({ id, content }) => (
          <Tabs.Content key={id} className="tab" value={id}>
            <PanelErrorBoundary>{content}</PanelErrorBoundary>
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}
