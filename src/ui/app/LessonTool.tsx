import type { ReactNode } from 'react';
import { automatonOf } from '../../pipeline/run';
import { statesInOption } from '../../pipeline/steps/step';
import { hasTaskBeside } from '../../teaching/document/in-view';
import type { Page } from '../../teaching/lessons/lesson';
import { ExpressionResult } from '../features/pipeline/ResultPanel';
import TaskView from '../features/task/TaskView';
import Venn from '../features/venn/Venn';
import { Pump } from '../features/words/Pump';
import { useDocument } from '../state/document';
import { useRun } from '../state/run';

/** What the student works with beside a lesson's example. */
export default function LessonTool({ page: { shows = [], role, task } }: { page: Page }): ReactNode {
  const last = useRun(({ recorded }) => recorded?.stages.at(-1)?.value);
  const isBeside = useDocument(hasTaskBeside);
  // In an exercise, the result of the default order would give the answer away.
  const isChosen = useRun(
    ({ recorded, request }) =>
      statesInOption(request?.steps.at(-1)?.split(':') ?? [], 'order').length ===
      automatonOf(recorded?.stages[0])?.names.length,
  );
  return (
    <>
      {isBeside && <TaskView />}
      {shows.includes('venn') && <Venn />}
      {shows.includes('pump') && <Pump />}
      {task && last?.kind === 'expression' && (role !== 'exercise' || isChosen) && (
        <>
          <h2 className="heading">The expression</h2>
          <ExpressionResult expression={last} />
        </>
      )}
    </>
  );
}
