import { sizeOfMachine } from '../../core/pushdown/machine';
import type { SizeMeasure } from '../../formats/document/rules';
import { type Caption, say, stateCalled } from '../../playback/caption';
import { counted } from '../../text/english';
import { statesIn } from './edits';
import type { Plan } from './plan';
import { moveInWords } from './sentences';
import type { Turn } from './turn';

export interface Hint {
  readonly text: Caption;
  /** The states to point out. */
  readonly states: readonly string[];
}

/** That there is a move, where it is, and which. If there is none, there is just one hint. */
export function hintsOf({ isAstray, handState, made }: Turn, { moves, end }: Plan, measure: SizeMeasure): Hint[] {
  if (isAstray) return [{ text: say`A move has changed the language. Undo it first.`, states: [] }];
  const [move] = moves;
  if (!move)
    return [
      {
        text: say`We found no rule that makes this automaton smaller. ${made ? 'If you need a smaller one, undo your moves and try another order.' : 'But a move may keep the language even if no rule allows it.'}`,
        states: [],
      },
    ];
  const states = move.kind === 'fold' ? [] : statesIn(move);
  const where = statesIn(move)[0];
  return [
    {
      text: say`There is an allowed move. With more moves after it, you can reach ${counted(sizeOfMachine(end.machine)[measure], measure.slice(0, -1))}.`,
      states: [],
    },
    {
      text: say`Look at ${'letters' in move ? 'the arrows out of ' : ''}state ${stateCalled(where)}.`,
      states: states.slice(0, 1),
    },
    { text: say`${moveInWords(move, handState)}.`, states },
  ];
}
