import { statesOf } from '../../core/automaton/nfa';
import { compareLanguages, QUICK_BUDGETS } from '../../core/language/compare';
import { diagnosticOf } from '../../core/errors';
import type { Hand, HandMove } from '../../formats/document/hand';
import { readNfaText } from '../../formats/import/written/nfa';
import { nameAfterMerge } from './edits';
import { afterMove, handStateOf, judge } from './judge';
import type { Turn } from './turn';

export interface Replay {
  readonly turns: readonly Turn[];
  /** Why the move after the last turn can't be made. */
  readonly refusal?: string;
}

/** One more move costs one more judgement, since the last replay is kept. */
let last: { readonly start: string; readonly replay: Replay } | undefined;

export function replay({ start, moves }: Pick<Hand, 'start' | 'moves'>): Replay {
  const known = last?.start === start ? last.replay : opening(start);
  const differs = moves.findIndex(
    (move, index) => JSON.stringify(move) !== JSON.stringify(known.turns[index + 1]?.made?.move),
  );
  const shared = 1 + (differs < 0 ? moves.length : differs);
  const turns = known.turns.slice(0, shared);
  let refusal: string | undefined;
  try {
    for (const move of moves.slice(shared - 1)) turns.push(nextTurn(turns, move));
  } catch (error) {
    refusal = diagnosticOf(error).message;
  }
  last = { start, replay: { turns, refusal } };
  return last.replay;
}

function opening(start: string): Replay {
  const { nfa } = readNfaText(start);
  const turn = { handState: handStateOf(nfa), homes: statesOf(nfa).map((state) => [state]), isAstray: false };
  return { turns: [turn] };
}

function nextTurn(turns: readonly Turn[], move: HandMove): Turn {
  const { handState: before, homes, isAstray } = turns[turns.length - 1];
  const handState = afterMove(before, move);
  const judgement = judge(before, move, handState);
  const { names } = before.nfa;
  const oldName = (name: string): string => {
    if (move.kind === 'merge' && name === nameAfterMerge(names, move.state, move.into)) return move.into;
    return move.kind === 'rename' && name === move.name ? move.state : name;
  };
  return {
    handState,
    homes: handState.nfa.names.map((name) => homes[names.indexOf(oldName(name))] ?? []),
    made: { move, before, judgement },
    isAstray:
      judgement.kind === 'different'
        ? !isAstray || compareLanguages(turns[0].handState.nfa, handState.nfa, QUICK_BUDGETS).kind !== 'same'
        : isAstray,
  };
}
