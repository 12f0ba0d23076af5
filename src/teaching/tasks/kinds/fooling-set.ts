import * as v from 'valibot';
import { type Nfa, statesOf } from '../../../core/automaton/nfa';
import { type CutWord, faultInFoolingSet } from '../../../core/language/fooling-set';
import { shortestAccepted, type Word } from '../../../core/language/words';
import type { Diagnostic } from '../../../core/errors';
import { type CutWords, DOCUMENT_LIMITS, INDEX } from '../../../formats/document/fields';
import { tryWord } from '../../../formats/notation/words';
import { type Part, say, wordPart } from '../../../playback/caption';
import { counted } from '../../../text/english';
import { GROUPS, taskKind } from '../common/kind';
import { automatonIn, smallestFound, storedAutomaton } from '../common/languages';
import { fullMark, type Mark, partialMark } from '../common/mark';
import { isLong, randomSmallNfa } from '../common/small-automata';

/** The student proves a lower bound, with at least `rows` words. */
export const FOOLING_SET_KIND = taskKind(
  'fooling-set',
  { rows: v.optional(INDEX) },
  {
    control: 'cut-words',
    setting: {
      title: 'Build a fooling set',
      group: GROUPS.size,
      ask: 'Find a fooling set for this language.',
      needs: ['given'],
      takes: ['rows'],
      read({ fields, basics }) {
        const largest = smallestFound(automatonIn(basics, 'given')).foolingSet.length;
        const rows = fields.number('rows', 1, DOCUMENT_LIMITS.cutWords) ?? Math.min(largest, DOCUMENT_LIMITS.cutWords);
        if (rows > largest || rows === 0)
          throw fields.error('rows', `The largest fooling set found for this language has ${counted(largest, 'row')}.`);
        return { rows };
      },
      generate(level, random) {
        const nfa = randomSmallNfa({ states: 3 + level, transitions: 5 + level }, random);
        const cuts =
          nfa &&
          statesOf(nfa).map(
            (state) =>
              [shortestAccepted({ ...nfa, final: [state] }), shortestAccepted({ ...nfa, initial: [state] })] as CutWord,
          );
        // The cuts of one shortest word would be too easy.
        return (
          cuts &&
          !faultInFoolingSet(nfa, cuts) &&
          !isLong(shortestAccepted(nfa), 2 + level) && { given: storedAutomaton(nfa), rows: cuts.length }
        );
      },
    },
    demands: ({ rows }) => [
      rows !== undefined && `It needs ${counted(rows, 'row')}.`,
      'Each row is an accepted word, cut into a prefix and a suffix.',
    ],
    judge: (task, texts) => markRows(automatonIn(task, 'given'), texts, task.rows ?? 1),
  },
);

function markRows(nfa: Nfa, texts: CutWords, rows: number): Mark {
  const { outcome, remark } = markFoolingSet(nfa, texts);
  if (outcome === 'solved' && texts.length >= rows) return fullMark(remark);
  const sound: CutWords = [];
  for (const row of texts) if (markFoolingSet(nfa, [...sound, row]).outcome === 'solved') sound.push(row);
  // Any accepted word is a fooling set of one row.
  const progress = (sound.length - 1) / Math.max(1, rows - 1);
  return outcome === 'solved'
    ? partialMark(progress, say`${remark} You need ${counted(rows - texts.length, 'more row')}.`, 'unfinished')
    : partialMark(progress, remark);
}

/** Judges prefixes and suffixes as they were typed. It is `solved` if they are a fooling set, of any size. */
export function markFoolingSet(nfa: Nfa, texts: CutWords): Mark {
  const parts = texts.flat().map((text) => tryWord(text, nfa.alphabet));
  const unread = parts.findIndex((part) => 'message' in part);
  if (unread >= 0)
    return partialMark(
      0,
      say`Row ${1 + Math.floor(unread / 2)} can’t be read. ${(parts[unread] as Diagnostic).message}`,
    );
  const words = texts.map((_, row): CutWord => [parts[2 * row] as Word, parts[2 * row + 1] as Word]);
  const joined = (first: number, second: number): Word => [...words[first][0], ...words[second][1]];
  const spelled = (first: number, second: number): Part => wordPart(joined(first, second), nfa.alphabet);
  const fault = faultInFoolingSet(nfa, words);
  if (!fault)
    return fullMark(
      say`This is a fooling set. So every NFA for this language has at least ${counted(words.length, 'state')}.${words.length === nfa.names.length ? ' This automaton has no more than that, so it is minimal.' : ''}`,
    );
  const { index } = fault;
  if (fault.kind === 'rejected')
    return partialMark(
      0,
      say`Row ${index + 1} spells ${spelled(index, index)}, which is rejected. Each row must spell an accepted word.`,
    );
  return partialMark(
    0,
    say`Rows ${fault.other + 1} and ${index + 1} can swap their suffixes: that gives ${spelled(fault.other, index)} and ${spelled(index, fault.other)}, and both are accepted. So these two rows could share one state.`,
  );
}
