import * as v from 'valibot';
import { hasEpsilon, type Nfa } from '../../../core/automaton/nfa';
import { InputError } from '../../../core/errors';
import { plainText, say } from '../../../playback/caption';
import { counted } from '../../../text/english';
import type { Cells } from '../common/answer';
import { unmetCondition } from '../common/conditions';
import { type Basics, GROUPS, type Kind, type OwnTask, type InSets, taskKind } from '../common/kind';
import { automatonIn } from '../common/languages';
import { fullMark, type Mark, partialMark } from '../common/mark';
import { type Cell, cellMaker, type CellMaker, cellsIn, type Worksheet } from '../common/worksheet';

/** Larger problems can't be done by hand. */
export const MOST_BY_HAND = { states: 8, eliminated: 6, letters: 4, positions: 15, rows: 24 };

interface Sheet<Own>
  extends Pick<InSets<Own>, 'title' | 'ask' | 'takes' | 'generate'>, Partial<Pick<InSets<Own>, 'needs' | 'read'>> {
  /** It refuses a task that can't be done by hand. */
  readonly tables: (task: Own, cell: CellMaker) => Worksheet;
}

/** A kind whose answer is the tables of an algorithm, judged cell by cell. */
export function worksheetKind<const Name extends string, Entries extends v.ObjectEntries>(
  name: Name,
  entries: Entries,
  { tables, ...setting }: Sheet<OwnTask<Entries>>,
): Kind<Name, Entries> {
  const worksheet = (task: OwnTask<Entries>, cells: Cells): Worksheet => tables(task, cellMaker(cells));
  return taskKind(name, entries, {
    control: 'worksheet',
    setting: {
      group: GROUPS.algorithm,
      needs: ['given'],
      ...setting,
      read(written) {
        const task = { ...written.basics, ...setting.read?.(written) } as OwnTask<Entries>;
        written.fields.within('given', () => worksheet(task, []));
        return task;
      },
    },
    worksheet,
    judge: (task, cells) => markWorksheet(worksheet(task, cells)),
    checkForm(task, cells) {
      const empty = cellsIn(worksheet(task, cells)).filter(({ entry }) => !entry).length;
      return empty > 0 ? `${counted(empty, 'cell is', 'cells are')} still empty.` : 'Every cell is filled.';
    },
  });
}

/** Some cells are right for whoever writes “none” and “no”, or the same in every cell. That alone is no work. */
function showsWork(cells: readonly Cell[]): boolean {
  const isSomething = ({ entry = [], mistake }: Cell): boolean => !mistake && entry.length > 0 && entry[0] !== 'no';
  const kinds = cells.map(({ input }) => JSON.stringify(input));
  const filled = cells.map(({ entry }, index) => entry && JSON.stringify([kinds[index], entry]));
  const isUniform =
    filled.every(Boolean) && new Set(filled).size === new Set(kinds).size && cells.length > new Set(kinds).size;
  return cells.some(isSomething) && !isUniform;
}

function markWorksheet(worksheet: Worksheet): Mark {
  const all = cellsIn(worksheet);
  const cells = all.filter(({ isFree }) => !isFree);
  const isRight = ({ entry, mistake }: Cell): boolean => entry !== undefined && !mistake;
  const [right, total] = [cells.filter(isRight).length, Math.max(cells.length, worksheet.least ?? 0)];
  const wrong = cells.find(({ mistake }) => mistake);
  if (all.every(isRight)) return fullMark(say`Every cell is right.`);
  const rare = cells.filter(({ isRare }) => isRare);
  const rareRight = rare.filter(isRight).length;
  const progress =
    Number(showsWork(cells)) *
    (rare.length > 0 ? rareRight / rare.length : 1) *
    ((right - rareRight) / Math.max(1, total - rare.length));

  return wrong?.mistake
    ? partialMark(
        progress,
        say`${`Right cells: ${right} of ${total}.`} The first mistake is in the cell “${wrong.title}”. ${wrong.mistake}`,
      )
    : partialMark(progress, say`Some cells are still empty. The others are right.`, 'unfinished');
}

export function insistOn(isMet: boolean, need: string): void {
  if (!isMet) throw new InputError(`This kind of problem needs ${need}.`);
}

export function smallAutomaton(task: Basics, field: 'given' | 'second' = 'given'): Nfa {
  insistOn(task[field]?.syntax === undefined, 'an automaton, and not an expression');
  const nfa = automatonIn(task, field);
  insistOn(
    nfa.names.length > 1 && nfa.names.length <= MOST_BY_HAND.states,
    `an automaton with 2 to ${MOST_BY_HAND.states} states`,
  );
  insistOn(
    nfa.alphabet.flat().length <= MOST_BY_HAND.letters,
    `an alphabet of at most ${MOST_BY_HAND.letters} letters`,
  );
  return nfa;
}

export function givenDfa(nfa: Nfa): Nfa {
  const unmet = unmetCondition(nfa, { isDeterministic: true, isComplete: true });
  if (unmet) throw new InputError(`This kind of problem needs a complete DFA. ${plainText(unmet.remark)}`);
  return nfa;
}

export function withoutEpsilon(nfa: Nfa): Nfa {
  insistOn(!hasEpsilon(nfa), 'an automaton without ε-transitions');
  return nfa;
}
