import { type Nfa, statesOf } from '../../../core/automaton/nfa';
import { above } from '../../../core/collections/relation';
import { preorderByCounters, type Strike } from '../../../core/relation/counter-preorder';
import { type Caption, say, stateCalled } from '../../../playback/caption';
import { reasonForStrike } from '../../../stories/relation/counter-preorder.story';
import { nfaThat } from '../common/small-automata';
import { type Cell, type CellMaker, judgeYesOrNo, namesInOrder, type Worksheet, YES_OR_NO } from '../common/worksheet';
import { smallAutomaton, withoutEpsilon, worksheetKind } from './kind';

export const SIMULATION_KIND = worksheetKind(
  'simulation',
  {},
  {
    title: 'The simulation preorder',
    ask: 'Which states of this automaton simulate which?',
    generate: (level, random) =>
      nfaThat({ states: 3 + level, transitions: 5 + level }, random, (nfa) => {
        let deep = 0;
        const order = preorderByCounters(
          nfa,
          (event) => (deep += Number(event.kind === 'strike' && event.reason === 'counter')),
        );
        return (
          deep > level && statesOf(nfa).filter((state) => above(order, state).length > 1).length > Math.min(level, 1)
        );
      }),
    tables: (task, cell) => simulationWorksheet(withoutEpsilon(smallAutomaton(task)), cell),
  },
);

function simulationWorksheet(nfa: Nfa, cell: CellMaker): Worksheet {
  const strikes: Strike[] = [];
  preorderByCounters(nfa, (event) => event.kind === 'strike' && strikes.push(event));
  const names = namesInOrder(nfa, statesOf(nfa));
  const cellFor = (lower: string, upper: string): Cell => {
    const strike = strikes.find(({ state, other }) => nfa.names[state] === lower && nfa.names[other] === upper);
    const [p, q] = [stateCalled(lower), stateCalled(upper)];
    const reason = (): Caption =>
      strike
        ? reasonForStrike({ nfa, side: 'right' }, strike)
        : say`State ${q} can copy every move of ${p}, and land in a state that simulates the one where ${p} lands. It is final if ${p} is.`;
    return {
      ...cell(`${lower} ${upper}`, `Does ${upper} simulate ${lower}?`, YES_OR_NO, judgeYesOrNo(!strike, reason)),
      isRare: !strike,
    };
  };
  const rows = names.map((label) => ({
    label,
    cells: names.map((upper) => (upper === label ? undefined : cellFor(label, upper))),
  }));
  return {
    advice:
      'Each cell asks: does the state of its column simulate the state of its row? The answer is no if only the row’s state is final, or if only it can read some letter. Begin with these cells.',
    tables: [{ head: ['', ...names], rows }],
  };
}
