import { EPSILON, letterIndex } from '../core/automaton/alphabet';
import { hasEpsilon, successors, type Nfa, type State } from '../core/automaton/nfa';
import type { PumpableWord } from '../core/language/pumping';
import type { Machine } from '../core/pushdown/machine';
import { showLetter } from '../formats/notation/letters';
import { byNumber, nameList, say, statesCalled, type Caption } from './caption';
import { type Figure, type Frame, toned, twoEnclosed } from './frame';
import { stackFrame } from './stack-run';

/** A word on its way through an automaton. `active[i]` are the states after i letters. */
export interface WordRun {
  readonly machine: Machine;
  /** Keeps the states where the stage has them. */
  readonly placedLike?: Figure['placedLike'];
  readonly word: readonly string[];
  readonly active: readonly (readonly State[])[];
  /** If the machine is two automata side by side, the first state of the second. */
  readonly boundary?: State;
  readonly pumping?: Pumping;
}

/** The word has `times` copies of y, which goes round the loop. */
export interface Pumping extends PumpableWord {
  readonly times: number;
}

/** Which copy of y a letter of the word belongs to, counting both from 1. */
export function copyAt(pumping: Pumping | undefined, count: number): number | undefined {
  const copy = pumping && Math.ceil((count - pumping.x.length) / pumping.y.length);
  return copy !== undefined && copy >= 1 && copy <= (pumping?.times ?? 0) ? copy : undefined;
}

export function wordFrame({ machine, placedLike, word, active, boundary, pumping }: WordRun, read: number): Frame {
  if (machine.kind === 'pushdown') return stackFrame(machine, word, active, read);
  const { nfa } = machine;
  const [before, now] = [new Set(active[read - 1]), new Set(active[read])];
  const letter = read > 0 ? letterIndex(nfa.alphabet).get(word[read - 1]) : undefined;
  const leads = (from: State, on: number | undefined, to: State): boolean =>
    on !== undefined && successors(nfa, from, on).includes(to);
  const isOnLoop = (from: State, to: State): boolean =>
    pumping?.loop.some((state, at) => state === from && pumping.loop[at + 1] === to) === true;
  const copy = copyAt(pumping, read);
  const round = copy === undefined ? '' : ` This is round ${copy} of the loop.`;
  const verdict =
    read < word.length
      ? []
      : boundary === undefined
        ? ending(nfa, active[read])
        : endingOfTwo(nfa, active[read], boundary);
  return {
    caption: say`${progress(nfa, word, active, read, letter !== undefined)}${round}${verdict}`,
    figure: {
      ...(boundary === undefined ? { nfa } : twoEnclosed(nfa, boundary)),
      placedLike,
      region: pumping && { label: 'cycle', states: pumping.loop },
      stateTone: toned(now, 'focus'),
      arrowTone: (from, to) =>
        (before.has(from) && leads(from, letter, to)) || (now.has(from) && leads(from, EPSILON, to))
          ? 'focus'
          : isOnLoop(from, to)
            ? 'added'
            : 'plain',
    },
  };
}

function progress(
  nfa: Nfa,
  word: readonly string[],
  active: WordRun['active'],
  read: number,
  isKnown: boolean,
): Caption {
  const now = active[read];
  if (read === 0)
    return now.length === 0
      ? say`No state is initial.`
      : say`Before any letter, ${statesCalled(nfa, now, 'state')} ${byNumber(now, 'is', 'are')} active.`;
  const letter = { kind: 'letter', text: showLetter(word[read - 1]) } as const;
  if (active[read - 1].length === 0) return say`No state is active to read ${letter}.`;
  if (!isKnown) return say`The letter ${letter} is not in the alphabet, so every path ends here.`;
  if (now.length === 0) return say`No active state can read ${letter}, so every path ends here.`;
  return say`Reading ${letter}${hasEpsilon(nfa) ? ', and then any ε-transitions,' : ''} leads from ${nameList(nfa, active[read - 1])} to ${nameList(nfa, now)}.`;
}

function ending(nfa: Nfa, active: readonly State[]): Caption {
  const final = new Set(nfa.final);
  const reached = active.filter((state) => final.has(state));
  if (reached.length > 0)
    return say` All letters are read and ${statesCalled(nfa, reached, 'state')} ${byNumber(reached, 'is', 'are')} final, so the word is accepted.`;
  return say` All letters are read and no final state is active, so the word is rejected.`;
}

function endingOfTwo(nfa: Nfa, active: readonly State[], boundary: State): Caption {
  const reached = active.filter((state) => nfa.final.includes(state));
  const [first, second] = [reached.some((state) => state < boundary), reached.some((state) => state >= boundary)];
  if (first === second) return say` All letters are read. Both automata ${first ? 'accept' : 'reject'} the word.`;
  return say` All letters are read. Only the ${first ? 'first' : 'second'} automaton is in a final state, so only it accepts the word.`;
}
