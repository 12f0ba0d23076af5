import { alphabetOf, EPSILON, letterIndex, type Letter } from '../automaton/alphabet';
import { numberedNames } from '../automaton/names';
import { forEachTransition, type Nfa, type State } from '../automaton/nfa';
import { sorted } from '../automaton/transitions';
import { appendTo } from '../collections/grouping';
import { IntList } from '../collections/ints';
import { inNaturalOrder } from '../collections/natural-order';

/** Two automata as one, with the initial states of each. */
export interface Pairing {
  readonly nfa: Nfa;
  readonly first: readonly State[];
  readonly second: readonly State[];
}

/** The disjoint union, over an alphabet that tells two letters apart when either automaton does. */
export function sideBySide(a: Nfa, b: Nfa): Pairing {
  const indexes = [letterIndex(a.alphabet), letterIndex(b.alphabet)];
  const groups = new Map<string, string[]>();
  for (const written of inNaturalOrder([...new Set([...a.alphabet.flat(), ...b.alphabet.flat()])])) {
    appendTo(groups, indexes.map((index) => index.get(written)).join(), written);
  }
  const alphabet = alphabetOf([...groups.values()]);

  // Each half may be near the limit on transitions, so this doesn't go through a `TransitionList`.
  const [source, letter, target] = [new IntList(), new IntList(), new IntList()];
  const offset = a.names.length;
  [a, b].forEach((half, side) => {
    const finer = new Map<Letter | undefined, Letter[]>([[EPSILON, [EPSILON]]]);
    alphabet.forEach((written, joint) => joint !== EPSILON && appendTo(finer, indexes[side].get(written[0]), joint));
    forEachTransition(half, (from, own, to) => {
      for (const joint of finer.get(own) ?? []) {
        source.push(from + side * offset);
        letter.push(joint);
        target.push(to + side * offset);
      }
    });
  });

  const stateCount = offset + b.names.length;
  const shifted = (states: readonly State[]): State[] => states.map((state) => state + offset);
  return {
    first: a.initial,
    second: shifted(b.initial),
    nfa: {
      alphabet,
      names: numberedNames(stateCount),
      initial: [...a.initial, ...shifted(b.initial)],
      final: [...a.final, ...shifted(b.final)],
      transitions: sorted(source.view(), letter.view(), target.view(), stateCount),
    },
  };
}
