import type { ReactNode } from 'react';
import { withoutOption } from '../../../pipeline/editing';
import { automatonOf } from '../../../pipeline/run';
import { stateListOption, statesInOption } from '../../../pipeline/steps/step';
import { LONG_NAMES } from '../../../playback/labels';
import { labelsAfter } from '../../../runs/labelling';
import { OrderPicker } from '../../components/controls/OrderPicker';
import { setSteps, useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';

/** The order of the step at this place in the list. */
export function OrderOption({ listed }: { listed: number }): ReactNode {
  const steps = useExample((example) => example.steps);
  const recorded = useRun((run) => run.recorded);
  const call = steps[listed];
  const own = recorded?.stages.findIndex((stage) => stage.listed === listed) ?? -1;
  const change = (states: readonly string[]): void =>
    setSteps(
      steps.with(
        listed,
        [withoutOption(call, 'order'), ...(states.length > 0 ? [stateListOption('order', states)] : [])].join(':'),
      ),
    );
  return (
    <OrderPicker
      names={automatonOf(recorded?.stages[own - 1])?.names ?? []}
      order={statesInOption(call.split(':'), 'order')}
      labels={recorded && own > 0 ? labelsAfter(recorded, own - 1) : LONG_NAMES}
      onChange={change}
    />
  );
}
