import { type Nfa, type State, statesOf } from '../../../core/automaton/nfa';
import { upTo } from '../../../core/collections/grouping';
import {
  type CandidateOutcome,
  FOLDING,
  type FoldingEvent,
  type FoldingMethod,
  type RewrittenArrows,
} from '../../../core/pushdown/folding/report';
import { EMPTY_STACK, type Placement, sizeOfPushdown } from '../../../core/pushdown/pushdown';
import { byNumber, say, statesCalled } from '../../../playback/caption';
import { drawn, type EventGroup, type Guide, isKind, type Panel, type Story, toned } from '../../../playback/frame';
import { allBut, indicesOf, runsOf, together } from '../../../playback/groups';
import { changeInWords, sizeInWords } from '../../../playback/sizes';
import { counted, formatCount } from '../../../text/english';
import { IDEAS } from '../../ideas';
import {
  candidateFigure,
  choiceCaption,
  gainInWords,
  pairTable,
  passCaption,
  subproductCaption,
  triedPanel,
  unshared,
} from './folding-choice';
import { foldedStates, pushdownAt, replacedHosts, type Told } from './folding-figures';
import { mappingFrame, procedureList } from './folding-mapping';
import { subproductDiagram } from './subproduct';

const MAPPING = {
  zip: '  for each (r, s) ∈ P: merge(r, s) ▷ each copy gets a stack symbol',
  each: '  for each transition t at the new states:',
  call: '    if t enters P: push its symbol ▷ a call',
  return: '    if t leaves P: pop its symbol ▷ a return',
  procedure: '    if every copy has t: keep t once',
  auxiliary: '    else: pop and push its symbol',
};
const NOTATION = 'P is a set of pairs of states: each has one state from the first copy and one from the second.';

const GUIDES: Record<FoldingMethod, Guide> = {
  paper: {
    title: 'Šedý’s procedures',
    lines: {
      subproduct: 'while Prod ← subproduct(N) is not empty:',
      choose: '  P ← the path in Prod with the largest gain',
      pass: '  if folding P saves no transition: skip P ▷ the paper lacks this line',
      ...MAPPING,
    },
    notation: `N is the automaton. ${NOTATION}`,
    idea: `${IDEAS.procedures} The subproduct is a graph of all pairs of states that can read the same letter.`,
  },
  improved: {
    title: 'Procedures',
    lines: {
      loop: 'while some candidate is left:',
      choose: '  P ← the candidate with the largest gain',
      pass: '  if folding P saves no transition: skip P',
      ...MAPPING,
      rearrange: 'for each state of a procedure: pair it anew if that gains',
      rename: 'if two symbols never meet in a state: use one for both',
    },
    notation: NOTATION,
    idea: IDEAS.procedures,
  },
  'by-hand': {
    title: 'Your procedures',
    lines: { choose: 'for each P that you pick:', ...MAPPING },
    notation: NOTATION,
    idea: IDEAS.procedures,
  },
};

export const foldingStory: Story<{ nfa: Nfa; method: FoldingMethod }, FoldingEvent> = {
  algorithm: FOLDING,
  guide: ({ method }) => GUIDES[method],
  groups: foldGroups,
  made: ({ nfa }, events) =>
    events.flatMap((event, at) => ('placement' in event ? foldedStates(pushdownAt(nfa, event.placement), at) : [])),

  frame({ nfa, method }, events, index) {
    const event = events[index];
    const placements = events.slice(0, index + 1).flatMap((told) => ('placement' in told ? told.placement : []));
    const [now, before = now] = placements.reverse();
    const pushdown = pushdownAt(nfa, now);
    const nameOf = (state: State): string => pushdown.skeleton.names[now.hostOf[state]];
    const subproduct = (verdict?: CandidateOutcome): Panel[] => {
      const graph = events.slice(0, index + 1).findLast(isKind<Told<'subproduct'>>('subproduct'))?.graph;
      return graph && graph.vertices.length > 0 ? [subproductDiagram(graph, nameOf, verdict?.pairs)] : [];
    };
    const gains = gainTable(nfa, events.slice(0, index + 1));
    const plain = { figure: drawn(pushdown), panels: [...procedureList(pushdown), ...gains] };

    switch (event.kind) {
      case 'start':
        return {
          ...plain,
          caption:
            method === 'by-hand'
              ? say`Before the fold there are ${sizeInWords(pushdown.skeleton, pushdown)}.`
              : say`We look for parts that are repeated in this automaton, which has ${sizeInWords(nfa)}. With a stack, one copy of such a part is enough.`,
        };
      case 'subproduct':
        return {
          ...plain,
          line: 'subproduct',
          caption: subproductCaption(event),
          panels: [...subproduct(), ...plain.panels],
        };
      case 'choose':
      case 'pass':
        return {
          line: event.kind,
          caption: event.kind === 'pass' ? passCaption(nfa, now, event) : choiceCaption(nameOf, event, method),
          figure: candidateFigure(pushdown, now, event, event.kind === 'pass' ? unshared(nfa, now, event.tried) : []),
          panels: [
            ...subproduct(event),
            pairTable(nameOf, event),
            ...(event.kind === 'pass' ? [triedPanel(nfa, now, event.tried)] : []),
          ],
        };
      case 'zip':
      case 'rewrite':
        return { ...mappingFrame(nfa, before, now, events, index), panels: plain.panels };
      case 'rearrange': {
        const gain = sizeOfPushdown(pushdownAt(nfa, before)).transitions - sizeOfPushdown(pushdown).transitions;
        const changed = statesOf(pushdown.skeleton).filter(
          (host) => !pushdownAt(nfa, before).skeleton.names.includes(pushdown.skeleton.names[host]),
        );
        return {
          ...plain,
          line: 'rearrange',
          caption: say`We take some states out of their procedures, and pair them differently. That saves ${counted(gain, 'more transition')}.${changed.length > 0 ? say` ${statesCalled(pushdown.skeleton, changed)} ${byNumber(changed, 'is', 'are')} new.` : []}`,
          figure: { ...drawn(pushdown), stateTone: toned(changed, 'focus') },
        };
      }
      case 'rename': {
        const [old, fewer] = [before, now].map((placement) => new Set(placement.symbolOf).add(EMPTY_STACK).size - 1);
        const caption =
          fewer < old
            ? say`If no state uses two stack symbols together, one symbol can do for both. So we need only ${fewer} stack symbols, not ${old}.`
            : say`The ${counted(fewer, 'stack symbol')} get new numbers.`;
        return { ...plain, line: 'rename', caption };
      }
      case 'done':
        return {
          ...plain,
          caption:
            pushdown.symbolCount === 0
              ? say`We found no fold that saves a transition, so the stack is not used. The automaton keeps ${sizeInWords(nfa)}.`
              : say`${changeInWords(nfa, pushdown.skeleton, pushdown)}${[...pushdown.initial, ...pushdown.final].some(({ symbol }) => symbol !== EMPTY_STACK) ? ' A tag such as “accept ①” means that the state is final only with ① on the stack.' : ''}`,
        };
    }
  },
};

// The first fold is told in full, and each later one by its choice and its gain.

/** The folds after this many share one frame. */
const FOLDS_SHOWN = 4;

function foldGroups({ nfa }: { nfa: Nfa }, events: readonly FoldingEvent[]): EventGroup[] {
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
function gainTable(nfa: Nfa, events: readonly FoldingEvent[]): Panel[] {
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
