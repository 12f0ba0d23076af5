import * as v from 'valibot';
import { type Nfa, statesOf, successors } from '../../../core/automaton/nfa';
import type { State } from '../../../core/automaton/transitions';
import { widened } from '../../../core/automaton/widen';
import { product, PRODUCT, type SetOperation } from '../../../core/closure/product';
import { inNaturalOrder } from '../../../core/collections/natural-order';
import { pick } from '../../../core/random';
import { type Caption, named, say } from '../../../playback/caption';
import { storedAutomaton } from '../common/languages';
import { minimalSmallDfa } from '../common/small-automata';
import {
  type CellMaker,
  columnsOf,
  eventsOf,
  judgeYesOrNo,
  letterPart,
  type Worksheet,
  YES_OR_NO,
} from '../common/worksheet';
import { givenDfa, insistOn, MOST_BY_HAND, smallAutomaton, worksheetKind } from './kind';

const OPERATIONS = ['intersect', 'union', 'difference'] as const;

const RULES_OF_FINALITY: Record<SetOperation, string> = {
  intersect: 'For the intersection, both halves must be final.',
  union: 'For the union, one final half is enough.',
  difference: 'For the difference, the first half must be final, and the second must not.',
};

const AIMS: Record<SetOperation, string> = {
  intersect: 'intersection: a pair is final if both its states are',
  union: 'union: a pair is final if at least one of its states is',
  difference: 'difference: a pair is final if its first state is, and its second is not',
};

export const PRODUCT_KIND = worksheetKind(
  'product',
  { operation: v.optional(v.picklist(OPERATIONS)) },
  {
    title: 'The product',
    ask: 'Build the product of these two DFAs.',
    needs: ['given', 'second'],
    takes: ['operation'],
    read: ({ fields }) => ({ operation: fields.choice('operation', OPERATIONS) }),
    generate(level, random) {
      const [a, b] = [minimalSmallDfa(level < 2 ? 2 : 3, random), minimalSmallDfa(level < 1 ? 2 : 3, random, 'xyz')];
      const operation = pick(OPERATIONS.slice(0, level + 1), random);
      const isSized = a && b && [0, 1].includes(product(a, b, operation).names.length - [3, 5, 6][level]);
      return isSized && { given: storedAutomaton(a), second: storedAutomaton(b), operation };
    },
    tables(task, cell) {
      const [first, second] = [smallAutomaton(task), smallAutomaton(task, 'second')];
      const [a, b] = [widened(first, second.alphabet.flat()), widened(second, first.alphabet.flat())].map(givenDfa);
      insistOn(a.names.length * b.names.length <= MOST_BY_HAND.rows, `at most ${MOST_BY_HAND.rows} pairs of states`);
      return productWorksheet(a, b, task.operation ?? 'intersect', cell);
    },
  },
);

/** Both automata are complete DFAs over one alphabet. */
function productWorksheet(a: Nfa, b: Nfa, operation: SetOperation, cell: CellMaker): Worksheet {
  const labelOf = (p: State, q: State): string => `(${a.names[p]}, ${b.names[q]})`;
  const pairs = new Map(statesOf(a).flatMap((p) => statesOf(b).map((q) => [labelOf(p, q), [p, q]] as const)));
  const input = { kind: 'choice', options: inNaturalOrder([...pairs.keys()]) } as const;
  const startLabel = labelOf(a.initial[0], b.initial[0]);
  const first = cell('start', 'The first pair', input, ([label]) =>
    label === startLabel
      ? undefined
      : say`Each automaton starts in its initial state: the first in ${named(a, a.initial[0])}, and the second in ${named(b, b.initial[0])}.`,
  );
  const labels = new Set(first.entry);
  const rows = [];
  for (const label of labels) {
    const [p, q] = pairs.get(label) ?? [0, 0];
    const events = eventsOf(PRODUCT, (watch) =>
      product({ ...a, initial: [p] }, { ...b, initial: [q] }, operation, watch),
    );
    const [{ result, pairs: reached }] = events.flatMap((event) => (event.kind === 'done' ? event : []));
    const moves = columnsOf(result).map(({ shown, read }) => {
      const [left, shifted] = reached[successors(result, 0, read)[0]];
      const right = shifted - a.names.length;
      return cell(`${label} ${shown}`, `From ${label} on ${shown}`, input, ([written]) =>
        written === labelOf(left, right)
          ? undefined
          : say`On ${letterPart(shown)}, the first automaton goes from ${named(a, p)} to ${named(a, left)}. The second goes from ${named(b, q)} to ${named(b, right)}.`,
      );
    });
    for (const { entry = [] } of moves) entry.forEach((next) => labels.add(next));
    const half = (nfa: Nfa, state: State): Caption =>
      say`${named(nfa, state)} is ${nfa.final.includes(state) ? 'final' : 'not final'}`;
    const finality = judgeYesOrNo(
      result.final.includes(0),
      () => say`Here ${half(a, p)}, and ${half(b, q)}. ${RULES_OF_FINALITY[operation]}`,
    );
    rows.push({ label, cells: [...moves, cell(`${label} final?`, `Is ${label} final?`, YES_OR_NO, finality)] });
  }
  const columns = columnsOf(a).map(({ shown }) => shown);
  return {
    advice: `Build the product for the ${AIMS[operation]}. Begin with the pair that it starts in. Each pair that you write gets a row.`,
    tables: [
      { head: ['', 'Pair'], rows: [{ label: 'Start', cells: [first] }] },
      { head: ['Pair', ...columns, 'Final?'], rows },
    ],
    least: 1 + product(a, b, operation).names.length * (columns.length + 1),
  };
}
