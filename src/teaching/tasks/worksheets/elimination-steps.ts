import { fromNamed, type NamedNfa, toNamed } from '../../../core/automaton/named';
import { freshName } from '../../../core/automaton/names';
import { type Nfa, statesOf } from '../../../core/automaton/nfa';
import { reachable } from '../../../core/automaton/reachable';
import type { State } from '../../../core/automaton/transitions';
import { appendTo } from '../../../core/collections/grouping';
import { positionAutomaton } from '../../../core/construct/position';
import { eliminateStates, STATE_ELIMINATION } from '../../../core/elimination/state-elimination';
import { compareLanguages, QUICK_BUDGETS } from '../../../core/language/compare';
import { LimitError } from '../../../core/limits';
import { InputError } from '../../../core/errors';
import { isTrim } from '../../../core/reduce/trim';
import { charSet, singleChar } from '../../../core/regex/char-set';
import { writtenOut } from '../../../core/regex/compose';
import type { Expression } from '../../../core/regex/expression';
import { attempt } from '../../../formats/import/common/notes';
import { type Caption, nameList, plainText, say, theWord } from '../../../playback/caption';
import { boundedAutomaton, valueOfStored } from '../common/languages';
import { nfaThat } from '../common/small-automata';
import {
  type Cell,
  type CellMaker,
  eventsOf,
  namesInOrder,
  type Worksheet,
  type WorksheetTable,
} from '../common/worksheet';
import { insistOn, MOST_BY_HAND, smallAutomaton, worksheetKind } from './kind';

export const STATE_ELIMINATION_KIND = worksheetKind(
  'state-elimination',
  {},
  {
    title: 'State elimination',
    ask: 'Turn this automaton into an expression by state elimination.',
    generate: (level, random) =>
      nfaThat(
        { states: 2 + level, transitions: 4 + level },
        random,
        (nfa) =>
          nfa.final.length === 1 && statesOf(nfa).some((state) => state > 0 && reachable(nfa, [state]).includes(0)),
      ),
    tables: (task, cell) => eliminationWorksheet(smallAutomaton(task), cell),
  },
);

/** The student chooses the order. A label is right if it has the right language, however it is written. */
function eliminationWorksheet(nfa: Nfa, cell: CellMaker): Worksheet {
  insistOn(
    nfa.names.length <= MOST_BY_HAND.eliminated && isTrim(nfa),
    `at most ${MOST_BY_HAND.eliminated} states, and no useless one`,
  );
  const ends = ['in', 'out'].map((wanted) => freshName(nfa.names, wanted));
  const names = [...nfa.names, ...ends];
  const choices: Cell[] = [];
  const order: string[] = [];
  while (order.length === choices.length && order.length < nfa.names.length) {
    const options = namesInOrder(nfa, statesOf(nfa)).filter((name) => !order.includes(name));
    const choice = cell(
      `after ${JSON.stringify(order)}`,
      `State number ${order.length + 1} to take out`,
      { kind: 'choice', options },
      () => undefined,
    );
    choices.push({ ...choice, isFree: true });
    order.push(...(choice.entry ?? []));
  }
  const events = eventsOf(STATE_ELIMINATION, (watch) => eliminateStates(nfa, order, watch));
  if (events.length === 0)
    throw new LimitError('With this order, the expressions get too long to write by hand. Choose another order.');
  const paths = events.flatMap((event) => (event.kind === 'path' ? event : []));
  let drawn = withEnds(nfa, ends);
  const tables = choices.map((choice, done): WorksheetTable => {
    const own = paths.filter(({ state }) => names[state] === order[done]);
    const arrows = own.map(({ from, to, label }) => {
      const ask = `From ${names[from]} to ${names[to]}`;
      const key = JSON.stringify([...order.slice(0, done + 1), names[from], names[to]]);
      return {
        label: ask,
        cells: [
          cell(key, `${ask}, without ${order[done]}`, { kind: 'expression' }, ([text]) =>
            mistakeIn(text, label, nfa, order[done]),
          ),
        ],
      };
    });
    const written = own.map(
      ({ from, to }, index) =>
        [names[from], arrows[index].cells[0].entry?.[0].replace(/\s/g, '') ?? '?', names[to]] as const,
    );
    drawn = without(drawn, order[done], written);
    const figure =
      done < order.length
        ? { title: `Without ${order[done]}, with your expressions`, nfa: drawable(drawn) }
        : undefined;
    return { figure, head: ['', `Step ${done + 1}`], rows: [{ label: 'Take out', cells: [choice] }, ...arrows] };
  });
  const listed = (states: readonly State[]): string => plainText(nameList(nfa, states));
  return {
    advice: `Imagine two more states: ε leads from “${ends[0]}” to ${listed(nfa.initial)}, and from ${listed(nfa.final)} to “${ends[1]}”. Take out the old states, in any order. Each time, write the new expression on each arrow that changes.`,
    tables,
    least: paths.length,
  };
}

/** The automaton with its two new states, and one expression on each arrow. */
function withEnds(nfa: Nfa, [start, end]: readonly string[]): NamedNfa {
  const { states, initial, final, transitions } = toNamed(nfa);
  const labels = new Map<string, string[]>();
  for (const [from, read, to] of [
    ...initial.map((state) => [start, null, state]),
    ...transitions,
    ...final.map((state) => [state, null, end]),
  ])
    appendTo(labels, JSON.stringify([from, to]), read ?? 'ε');
  const arrows = [...labels].map(
    ([pair, reads]) => (JSON.parse(pair) as string[]).toSpliced(1, 0, reads.join('+')) as [string, string, string],
  );
  return { states: [start, ...states, end], initial: [start], final: [end], transitions: arrows };
}

/** It shows what the student wrote, and a question mark where they haven't yet, so it gives nothing away. */
function without(
  automaton: NamedNfa,
  state: string,
  written: readonly (readonly [string, string, string])[],
): NamedNfa {
  const kept = automaton.transitions.filter(
    ([from, , to]) => from !== state && to !== state && !written.some((own) => own[0] === from && own[2] === to),
  );
  return { ...automaton, states: automaton.states.filter((own) => own !== state), transitions: [...kept, ...written] };
}

/** A letter that is written `ε` would be drawn in quotes. */
function drawable(named: NamedNfa): Nfa {
  return fromNamed({
    ...named,
    transitions: named.transitions.map(([from, label, to]) => [from, label === 'ε' ? null : label, to]),
  });
}

function mistakeIn(text: string, label: Expression, { alphabet }: Nfa, through: string): Caption | undefined {
  const written = attempt(() => boundedAutomaton(valueOfStored({ text, syntax: 'textbook' })));
  if (written instanceof InputError) return [written.message];
  const wanted = positionAutomaton({
    tree: writtenOut(label),
    syntax: 'textbook',
    universe: charSet(alphabet.flat().flatMap(singleChar)),
  });
  const comparison = compareLanguages(written, wanted, QUICK_BUDGETS.slice(0, 1));
  if (comparison.kind === 'same') return undefined;
  if (comparison.kind === 'undecided') return say`This expression is too hard to check. Write a shorter one.`;
  const word = theWord(comparison.word, alphabet);
  return comparison.acceptedBy === 'first'
    ? say`Your expression matches ${word}. But neither a direct arrow nor a way through ${through} reads it.`
    : say`Your expression lacks ${word}. Write the way into ${through}, then any loop on it with a star, and then the way out. If there is a direct arrow already, add its label with +.`;
}
