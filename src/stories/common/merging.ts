import { image } from '../../core/automaton/image';
import { mergedName } from '../../core/automaton/names';
import { statesOf, type Nfa, type State } from '../../core/automaton/nfa';
import { sortedSet } from '../../core/collections/grouping';
import { classesOf, partitionBy } from '../../core/collections/partition';
import type { MergeEvent } from '../../core/reduce/quotient';
import { named, plainText, say, statesCalled, type Caption, type Part } from '../../playback/caption';
import {
  type Badge,
  type EventGroup,
  type Figure,
  isKind,
  type Question,
  type Summary,
  toned,
} from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import type { MadeState } from '../../playback/labels';
import { counted } from '../../text/english';

type Merge = Extract<MergeEvent, { kind: 'merge' }>;

export interface MergeView {
  readonly figure: Figure;
  /** The state that the last merge made. */
  readonly merged: Part;
  /** The state that one of the input has become. */
  readonly nameOf: (state: State) => Part;
}

/** The automaton after the merges among these events, with the other states where they were. */
export function afterMerges(
  nfa: Nfa,
  events: readonly { readonly kind: string }[],
  badge?: (state: State) => Badge | undefined,
): MergeView {
  const merges = events.filter(isKind<Merge>('merge'));
  let leader = statesOf(nfa);
  for (const { states } of merges) {
    const joining = states.map((state) => leader[state]);
    leader = leader.map((own) => (joining.includes(own) ? joining[0] : own));
  }
  const classes = partitionBy(leader);
  const replaced = classesOf(classes);
  const { nfa: partial, map } = image(nfa, classes.classOf, classes.count);
  const latest = map[merges.at(-1)?.states[0] ?? 0];
  return {
    merged: named(partial, latest),
    nameOf: (state) => named(partial, map[state]),
    figure: {
      nfa: partial,
      placedLike: { nfa, replaced },
      stateTone: toned([latest], 'focus'),
      badge: badge && ((state) => badge(replaced[state][0])),
    },
  };
}

/** The states that the merges make. With `blockOf`, each takes the letter of its block. */
export function madeByMerges(
  { nfa }: { nfa: Nfa },
  events: readonly { readonly kind: string; readonly result?: Nfa }[],
  blockOf?: ArrayLike<number>,
): MadeState[] {
  const made: MadeState[] = [];
  let groups = statesOf(nfa).map((state) => [state]);
  const madeOf = (group: readonly State[], name: string, at: number): MadeState => ({
    name,
    at,
    kind: 'merged',
    parts: group.map((state) => nfa.names[state]),
    block: blockOf?.[group[0]],
  });
  events.forEach((event, at) => {
    if (!isKind<Merge>('merge')(event)) return;
    const joining = groups.filter((group) => group.some((state) => event.states.includes(state)));
    const joined = sortedSet(joining.flat());
    groups = [...groups.filter((group) => !joining.includes(group)), joined];
    made.push(madeOf(joined, mergedName(joined.map((state) => nfa.names[state])), at));
  });

  // The result may name a state otherwise, if it was merged in several goes or its name was taken.
  const result = events.at(-1)?.result;
  const originsOf = (group: readonly State[]): string =>
    sortedSet(group.flatMap((state) => nfa.origins?.[state] ?? [])).join();
  const known = new Set([...nfa.names, ...made.map(({ name }) => name)]);
  result?.names.forEach((name, state) => {
    const alike = known.has(name)
      ? []
      : groups.filter((group) => group.length > 1 && originsOf(group) === result.origins?.[state].join());
    if (alike.length === 1) made.push(madeOf(alike[0], name, events.length - 1));
  });
  return made;
}

/** The order of the merges is the algorithm's whim, so any two states that it goes on to merge are right. */
export function mergeQuestion(
  { nfa }: { nfa: Nfa },
  events: readonly { readonly kind: string }[],
  index: number,
): Question | undefined {
  if (events[index].kind !== 'merge') return undefined;
  const [now, end] = [afterMerges(nfa, events.slice(0, index)), afterMerges(nfa, events)];
  const fate = new Map(statesOf(nfa).map((state) => [plainText([now.nameOf(state)]), plainText([end.nameOf(state)])]));
  return {
    kind: 'pair',
    prompt: say`Which two states merge next?`,
    names: now.figure.nfa.names,
    isRight: (a, b) => a !== b && fate.has(a) && fate.get(a) === fate.get(b),
  };
}

/** All the merges up to the last of `indices` are made, and the states that those at `indices` make are lit. */
export function afterSeveral(
  nfa: Nfa,
  events: readonly { readonly kind: string }[],
  indices: readonly number[],
  badge?: (state: State) => Badge | undefined,
): { figure: Figure; made: Caption; madeBy: (some: readonly number[]) => State[] } {
  const { figure } = afterMerges(nfa, events.slice(0, indices[indices.length - 1] + 1), badge);
  const madeBy = (some: readonly number[]): State[] => {
    const merging = some.flatMap((index) => (events[index] as Merge).states);
    return statesOf(figure.nfa).filter((state) =>
      figure.placedLike?.replaced?.[state].some((old) => merging.includes(old)),
    );
  };
  const made = madeBy(indices);
  return {
    figure: { ...figure, stateTone: toned(made, 'focus') },
    made: statesCalled(figure.nfa, made, 'state'),
    madeBy,
  };
}

/** Merges are the heart of the matter, so this many are shown one by one. */
export const MERGES_SHOWN = 5;

export function laterMerges({ nfa }: { nfa: Nfa }, events: readonly { readonly kind: string }[]): EventGroup[] {
  return allBut(MERGES_SHOWN, indicesOf(events, 'merge'), (indices) => {
    const { figure, made } = afterSeveral(nfa, events, indices);
    return { figure, caption: say`${indices.length} more merges follow in the same way. They make ${made}.` };
  });
}

/** All the merges in one frame. `which` describes the states, as in "are right-equivalent". */
export function mergesInBrief(nfa: Nfa, events: readonly { readonly kind: string }[], which: string): Summary {
  const merges = indicesOf(events, 'merge');
  if (merges.length === 0) return { caption: say`No two states ${which}, so nothing merges.` };
  const { figure, made } = afterSeveral(nfa, events, merges);
  return {
    figure,
    caption: say`States that ${which} merge into ${made}. That leaves ${counted(figure.nfa.names.length, 'state')}.`,
  };
}
