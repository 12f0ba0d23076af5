import type { Letter } from '../automaton/alphabet';
import { flags, statesOf, successors, type Nfa, type State } from '../automaton/nfa';
import { partitionBy, type Partition } from '../collections/partition';
import type { Trace } from '../trace';

/** `state` can read `letter` and go to `target`. Wherever `other` can go on that letter is marked apart from `target`. */
export interface PairMark {
  readonly kind: 'mark';
  readonly round: number;
  readonly state: State;
  readonly other: State;
  readonly letter: Letter;
  readonly target: State;
}

export type TableEvent =
  | { readonly kind: 'start' | 'finality' }
  | PairMark
  | { readonly kind: 'complete'; readonly rounds: number; readonly classes: Partition };

/**
 * ≡R by marking the pairs that differ (Gouveia, Moreira and Reis, Algorithm 2). A round goes by the marks of earlier
 * rounds only, so the round of a mark is the number of letters that it takes to tell the pair apart.
 * With 0 a 1, 1 a 2, 2 a 3, 3 a 3 and 3 final, round 1 marks {0, 2} and {1, 2}, and round 2 marks {0, 1}.
 */
export function equivalenceByTable(nfa: Nfa, trace?: Trace<TableEvent>): Partition {
  trace?.({ kind: 'start' });
  const { start, letter, target } = nfa.transitions;
  const states = statesOf(nfa);
  const isFinal = flags(nfa, nfa.final);
  const markedIn = states.map((p) => states.map((q) => (isFinal[p] === isFinal[q] ? Infinity : 0)));
  trace?.({ kind: 'finality' });

  const unanswered = (state: State, other: State, round: number): PairMark | undefined => {
    for (let t = start[state]; t < start[state + 1]; t++) {
      if (successors(nfa, other, letter[t]).every((answer) => markedIn[target[t]][answer] < round)) {
        return { kind: 'mark', round, state, other, letter: letter[t], target: target[t] };
      }
    }
    return undefined;
  };

  let unmarked = states.flatMap((p) =>
    states.slice(0, p).flatMap((q) => (markedIn[p][q] === 0 ? [] : [[q, p] as const])),
  );
  let round = 0;
  for (let before = Infinity; unmarked.length < before;) {
    before = unmarked.length;
    round++;
    unmarked = unmarked.filter(([p, q]) => {
      const mark = unanswered(p, q, round) ?? unanswered(q, p, round);
      if (!mark) return true;
      markedIn[p][q] = markedIn[q][p] = round;
      trace?.(mark);
      return false;
    });
  }

  const classes = partitionBy(markedIn.map((row) => row.indexOf(Infinity)));
  trace?.({ kind: 'complete', rounds: round, classes });
  return classes;
}
