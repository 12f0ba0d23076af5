import type { Nfa } from '../../../core/automaton/nfa';
import { upTo } from '../../../core/collections/grouping';
import type { FoldingEvent, RewrittenArrows } from '../../../core/pushdown/folding/report';
import { sizeOfPushdown, type Placement } from '../../../core/pushdown/pushdown';
import { say } from '../../../playback/caption';
import { drawn, type EventGroup, type Panel } from '../../../playback/frame';
import { allBut, indicesOf, runsOf, together } from '../../../playback/groups';
import { formatCount } from '../../../text/english';
import { gainInWords } from './folding-choice';
import { pushdownAt, replacedHosts, type Told } from './folding-figures';
import { procedureList } from './folding-mapping';

// The first fold is told in full, and each later one by its choice and its gain.

/** The folds after this many share one frame. */
const FOLDS_SHOWN = 4;

export function foldGroups({ nfa }: { nfa: Nfa }, events: readonly FoldingEvent[]): EventGroup[] {
  const choices = indicesOf(events, 'choose');
  const folds = choices.map((choice) => {
    const end = events.findIndex(({ kind }, index) => index > choice + 1 && kind !== 'rewrite');
    return upTo(end < 0 ? events.length : end).slice(choice + 1);
  });
  const roleAt = (index: number): RewrittenArrows['role'] => (events[index] as Told<'rewrite'>).role;
  const moveAt = (index: number): RewrittenArrows['move'] => (events[index] as Told<'rewrite'>).move;
  const rewrites = runsOf(folds.at(0)?.slice(1) ?? [], roleAt).flatMap((alike) =>
    allBut(1, alike, (indices) => ({
      caption: say`${indices.length} more ${ROLE_NAMES[roleAt(indices[0])]} are made in the same way.`,
      marks: {
        arrowTone: (from, to) =>
          indices.map(moveAt).some((move) => move.from === from && move.to === to) ? 'focus' : 'plain',
      },
    })),
  );
  const passes = runsOf(upTo(events.length), (index) => events[index].kind).filter(
    ([first]) => events[first].kind === 'pass',
  );
  const saved = (from: number, to: number): string => savingBetween(nfa, events, from, to);
  const rest = folds.slice(FOLDS_SHOWN);
  return [
    ...rewrites,
    ...folds.slice(1).flatMap((fold) =>
      together(fold, ([zip]) => ({
        caption: say`The two copies become one procedure, with its calls and returns. This fold ${saved(zip - 1, zip)}.`,
        line: 'zip',
        about: zippedAt(nfa, events, zip),
        panels: [
          ...procedureList(pushdownAt(nfa, placementAt(events, zip))),
          ...gainTable(nfa, events.slice(0, zip + 1)),
        ],
      })),
    ),
    ...(rest.length < 2
      ? []
      : together([choices[FOLDS_SHOWN], ...rest.flat()], (indices) => ({
          caption: say`${rest.length} more folds follow in the same way. The table gives the gain of each. Together, this ${saved(indices[0], indices[indices.length - 1])}.`,
        }))),
    ...passes.flatMap((run, number) =>
      allBut(number === 0 ? 1 : 0, run, (indices) => ({
        caption: say`We skip ${indices.length} other possible folds, because none of them saves a transition.`,
        figure: drawn(pushdownAt(nfa, placementAt(events, indices[0]))),
        panels: gainTable(nfa, events.slice(0, indices[0])),
      })),
    ),
  ];
}

const ROLE_NAMES = {
  call: 'calls',
  return: 'returns',
  procedure: 'procedure transitions',
  auxiliary: 'auxiliary transitions',
};

function placementAt(events: readonly FoldingEvent[], index: number): Placement {
  return (events.findLast((event, at) => at <= index && 'placement' in event) as Told<'zip'>).placement;
}

function zippedAt(nfa: Nfa, events: readonly FoldingEvent[], zip: number): string[] {
  const [before, after] = [zip - 1, zip].map((index) => placementAt(events, index));
  const replaced = replacedHosts(before, after);
  return pushdownAt(nfa, after).skeleton.names.filter((_, host) => replaced[host].length > 1);
}

function transitionsAt(nfa: Nfa, events: readonly FoldingEvent[], index: number): number {
  return sizeOfPushdown(pushdownAt(nfa, placementAt(events, index))).transitions;
}

function savingBetween(nfa: Nfa, events: readonly FoldingEvent[], from: number, to: number): string {
  const [before, after] = [from, to].map((index) => transitionsAt(nfa, events, index));
  return `${gainInWords(before - after)}: there were ${formatCount(before)}, and now there are ${formatCount(after)}`;
}

/** What each fold among these events has gained. */
export function gainTable(nfa: Nfa, events: readonly FoldingEvent[]): Panel[] {
  let folds = 0;
  const rows = events.flatMap(({ kind }, index) => {
    if (kind !== 'zip' && kind !== 'rearrange') return [];
    const [before, after] = [index - 1, index].map((at) => transitionsAt(nfa, events, at));
    return {
      cells: [[kind === 'zip' ? `Fold ${++folds}` : 'Pairing anew'], say`${before - after}`, say`${before} → ${after}`],
    };
  });
  return rows.length === 0 ? [] : [{ kind: 'table', title: 'Gains', head: ['Change', 'Gain', 'Transitions'], rows }];
}
