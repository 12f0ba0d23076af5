import { type Nfa, statesOf, successors } from '../../../core/automaton/nfa';
import { epsilonClosure } from '../../../core/automaton/reachable';
import { EPSILON_REMOVAL, removeEpsilon } from '../../../core/automaton/remove-epsilon';
import { say, stateCalled } from '../../../playback/caption';
import { nfaThat } from '../common/small-automata';
import {
  type CellMaker,
  columnsOf,
  eventsOf,
  namesInOrder,
  setOf,
  type Worksheet,
  YES_OR_NO,
} from '../common/worksheet';
import { smallAutomaton, worksheetKind } from './kind';
import { holdsFinal, whyReached } from './subset-table';

export const EPSILON_REMOVAL_KIND = worksheetKind(
  'epsilon-removal',
  {},
  {
    title: 'Remove ε-transitions',
    ask: 'Remove the ε-transitions of this NFA.',
    generate: (level, random) =>
      nfaThat({ states: 3 + level, transitions: 3 + level, epsilons: 1 + level }, random, (nfa) =>
        statesOf(nfa).some((state) => epsilonClosure(nfa, [state]).length > 1 + Math.min(level, 1)),
      ),
    tables: (task, cell) => epsilonWorksheet(smallAutomaton(task), cell),
  },
);

function epsilonWorksheet(nfa: Nfa, cell: CellMaker): Worksheet {
  const [columns, input] = [columnsOf(nfa), { kind: 'set', options: namesInOrder(nfa, statesOf(nfa)) } as const];
  const events = eventsOf(EPSILON_REMOVAL, (watch) => removeEpsilon(nfa, watch));
  const closures = new Map(events.flatMap((event) => (event.kind === 'closure' ? [[event.state, event.closure]] : [])));
  const [result] = events.flatMap((event) => (event.kind === 'done' ? event.result : []));
  const rows = input.options.map((label) => {
    const state = nfa.names.indexOf(label);
    const closure = closures.get(state) ?? [state];
    const whyInClosure = {
      missing: (name: string) =>
        name === label
          ? say`Each state is in its own ε-closure.`
          : say`ε-transitions lead there from ${stateCalled(label)}.`,
      extra: () => say`No path of ε-transitions leads there from ${stateCalled(label)}.`,
    };
    const moves = columns.map(({ shown, read }) => {
      const targets = successors(result, state, read);
      // Some textbooks also follow the ε-transitions after the letter, which is just as right.
      const judge = setOf(
        namesInOrder(nfa, targets),
        whyReached(nfa, [state], read, shown),
        namesInOrder(nfa, epsilonClosure(nfa, targets)),
      );
      return cell(`${label} ${shown}`, `From ${label} on ${shown}`, input, judge);
    });
    return {
      label,
      cells: [
        cell(`${label} closure`, `The ε-closure of ${label}`, input, setOf(namesInOrder(nfa, closure), whyInClosure)),
        ...moves,
        cell(
          `${label} final?`,
          `Is ${label} final afterwards?`,
          YES_OR_NO,
          holdsFinal(nfa, closure, say`The ε-closure of ${stateCalled(label)}`),
        ),
      ],
    };
  });
  return {
    advice:
      'Find the ε-closure of each state. The state gets all the transitions that leave its ε-closure. It is final if its ε-closure holds a final state.',
    tables: [{ head: ['State', 'ε-closure', ...columns.map(({ shown }) => shown), 'Final?'], rows }],
  };
}
