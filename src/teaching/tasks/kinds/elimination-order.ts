import * as v from 'valibot';
import { eliminateStates } from '../../../core/elimination/state-elimination';
import { atomsOf } from '../../../core/regex/expression';
import { INDEX } from '../../../formats/document/fields';
import { stateListOption } from '../../../pipeline/steps/step';
import { say } from '../../../playback/caption';
import { counted } from '../../../text/english';
import { taskKind } from '../common/kind';
import { automatonIn } from '../common/languages';
import { fullMark, partialMark } from '../common/mark';

/** The student chooses the order of state elimination. With a `target`, the expression may have that many letters. */
export const ELIMINATION_ORDER_KIND = taskKind(
  'elimination-order',
  { target: v.optional(INDEX) },
  {
    control: 'order',
    shownOn: (example, { kind, value }) =>
      kind === 'picks' && value.length > 0
        ? { ...example, steps: [`to-expression:${stateListOption('order', value)}`] }
        : { ...example, steps: ['to-expression'] },
    judge(task, order) {
      const [nfa, { target = Infinity }] = [automatonIn(task, 'given'), task];
      const left = nfa.names.filter((name) => !order.includes(name)).length;
      if (left > 0) return partialMark(0, say`Take out ${counted(left, 'more state')} to finish.`, 'unfinished');
      const letters = atomsOf(eliminateStates(nfa, order).tree).length;
      const result = `This order gives ${counted(letters, 'letter')}`;
      return letters <= target
        ? fullMark(say`${result}.`)
        : partialMark(0, say`${result}, and the goal is ${target}.`, 'unfinished');
    },
  },
);
