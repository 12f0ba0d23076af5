import { lettersOf } from '../../../core/automaton/alphabet';
import { flags, type Nfa, statesOf, successors } from '../../../core/automaton/nfa';
import type { State } from '../../../core/automaton/transitions';
import { classesOf, meet, type Partition, partitionBy } from '../../../core/collections/partition';
import { equivalenceOf } from '../../../core/relation/equivalence';
import { type Caption, letter, named, say, setOfStates } from '../../../playback/caption';
import { redundant } from '../common/small-automata';
import { type CellMaker, type Entry, MOST_ROWS, namesInOrder, setInBraces, type Worksheet } from '../common/worksheet';
import { smallAutomaton, withoutEpsilon, worksheetKind } from './kind';

export const REFINEMENT_KIND = worksheetKind(
  'refinement',
  {},
  {
    title: 'Partition refinement',
    ask: 'Find the classes of right-equivalent states by splitting blocks.',
    generate: (level, random) => redundant(level, random),
    tables: (task, cell) => refinementWorksheet(withoutEpsilon(smallAutomaton(task)), cell),
  },
);

/** Each step splits the chosen states off their blocks. It is right if some test justifies it now, so any order is right. */
function refinementWorksheet(nfa: Nfa, cell: CellMaker): Worksheet {
  const states = statesOf(nfa);
  const input = { kind: 'set', options: namesInOrder(nfa, states) } as const;
  const rows = [];
  let blocks = partitionBy(states.map(() => 0));
  while (rows.length < MOST_ROWS) {
    const now = blocks;
    const label = classesOf(now)
      .map((members) => setInBraces(namesInOrder(nfa, members)))
      .join(' ');
    const flagsOf = (entry: Entry): Uint8Array =>
      flags(
        nfa,
        entry.map((name) => nfa.names.indexOf(name)),
      );
    const step = cell(label, `Step ${rows.length + 1}`, input, (entry) => mistakeIn(nfa, now, flagsOf(entry)));
    rows.push({ label, cells: [step] });
    blocks = meet(now, partitionBy(flagsOf(step.entry ?? [])));
    if (blocks.count === now.count) break;
  }
  const isOver =
    rows[rows.length - 1].cells[0].entry?.length === 0 && blocks.count === equivalenceOf(nfa, 'right').count;
  return {
    advice:
      'All states start in one block. In each step, choose states that must leave their block: first the final states, and then those that a splitter separates. When the partition is stable, choose the empty set.',
    tables: [{ head: ['Blocks', 'Split off'], rows }],
    least: isOver ? undefined : equivalenceOf(nfa, 'right').count,
  };
}

function mistakeIn(nfa: Nfa, blocks: Partition, isChosen: Uint8Array): Caption | undefined {
  const pairs = classesOf(blocks).flatMap((members) => members.flatMap((p) => members.map((q) => [p, q] as const)));
  if (!isChosen.includes(1)) {
    const reason = pairs.map(([p, q]) => differenceBetween(nfa, blocks, p, q)).find(Boolean);
    return reason && say`The partition is not stable yet. ${reason}`;
  }
  const parted = pairs.filter(([p, q]) => isChosen[p] && !isChosen[q]);
  if (parted.length === 0) return say`This splits no block. Choose only some states of a block.`;
  const alike = parted.find(([p, q]) => !differenceBetween(nfa, blocks, p, q) && !differenceBetween(nfa, blocks, q, p));
  return (
    alike &&
    say`States ${named(nfa, alike[0])} and ${named(nfa, alike[1])} can’t be split yet. Both or neither are final, and each letter leads them into the same blocks.`
  );
}

/** What p can do with these blocks, and q can't. */
function differenceBetween(nfa: Nfa, blocks: Partition, p: State, q: State): Caption | undefined {
  if (nfa.final.includes(p) && !nfa.final.includes(q))
    return say`State ${named(nfa, p)} is final, but ${named(nfa, q)} is not.`;
  for (const read of lettersOf(nfa.alphabet)) {
    const reached = Array.from(successors(nfa, q, read), (target) => blocks.classOf[target]);
    const lone = successors(nfa, p, read).find((target) => !reached.includes(blocks.classOf[target]));
    if (lone !== undefined)
      return say`State ${named(nfa, p)} can read ${letter(nfa, read)} and go into ${setOfStates(nfa, classesOf(blocks)[blocks.classOf[lone]])}, but ${named(nfa, q)} can’t.`;
  }
  return undefined;
}
