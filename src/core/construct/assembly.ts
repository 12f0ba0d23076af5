import { EPSILON, type Letter } from '../automaton/alphabet';
import { hasRoomForOrigins } from '../automaton/names';
import type { Nfa, State } from '../automaton/nfa';
import { TransitionList } from '../automaton/transitions';
import { atomLetters, type AtomLetters } from '../regex/atom-letters';
import { atomsOf, type Expression, type Regex } from '../regex/expression';
import type { Trace } from '../trace';

export type FragmentTransition = readonly [from: State, letter: Letter, to: State];

/** A node has become an automaton from `start` to `end`. `moves` are those that it added to its children's. */
export interface Fragment {
  readonly kind: 'fragment';
  readonly node: Expression;
  readonly start: State;
  readonly end: State;
  readonly moves: readonly FragmentTransition[];
}

export type AssemblyEvent = { readonly kind: 'start' } | Fragment | { readonly kind: 'assembled'; readonly nfa: Nfa };

/** An ε-automaton that is put together from one fragment for each node of an expression. State 0 is the initial one. */
export class Assembly {
  /** For each position, the state that its letter leads to. */
  readonly targets: State[] = [0];
  private readonly atoms: AtomLetters;
  private readonly transitions = new TransitionList();
  private stateCount = 1;
  private moves: FragmentTransition[] = [];

  constructor(
    regex: Regex,
    private readonly trace?: Trace<AssemblyEvent>,
  ) {
    this.atoms = atomLetters(atomsOf(regex.tree), regex.universe, regex.longLetters);
    trace?.({ kind: 'start' });
  }

  newState(): State {
    return this.stateCount++;
  }

  epsilon(from: State, to: State): void {
    this.add(from, EPSILON, to);
  }

  /** Adds the letters of the next position. With no `from`, nothing reads them. */
  nextPosition(from: State | undefined, to: State): void {
    if (from !== undefined)
      for (const letter of this.atoms.letters[this.targets.length - 1]) this.add(from, letter, to);
    this.targets.push(to);
  }

  endFragment(node: Expression, start: State, end: State): void {
    this.trace?.({ kind: 'fragment', node, start, end, moves: this.moves.splice(0) });
  }

  finish(final: State, prefix: string): Nfa {
    const { alphabet } = this.atoms;
    const names = Array.from({ length: this.stateCount }, (_, state) => prefix + state);
    const origins = hasRoomForOrigins(this.targets.length) ? names.map((): number[] => []) : undefined;
    this.targets.forEach((state, position) => origins?.[state].push(position));
    const nfa = {
      alphabet,
      names,
      initial: [0],
      final: [final],
      transitions: this.transitions.build(this.stateCount, alphabet),
      origins,
    };
    this.trace?.({ kind: 'assembled', nfa });
    return nfa;
  }

  private add(from: State, letter: Letter, to: State): void {
    this.transitions.add(from, letter, to);
    if (this.trace) this.moves.push([from, letter, to]);
  }
}
