import { hasRoomForOrigins } from '../automaton/names';
import type { Done, Nfa, State } from '../automaton/nfa';
import { TransitionList } from '../automaton/transitions';
import { sortedSet } from '../collections/grouping';
import { atomLetters } from '../regex/atom-letters';
import { atomsOf, walk, type Atom, type Expression, type Regex } from '../regex/expression';
import type { Algorithm, Watch } from '../trace';
import { ONE, Terms, ZERO, type Term } from './terms';

// The automaton of Mirkin and Antimirov, by Algorithm 1 of Gouveia, Moreira and Reis. Quadratic at worst. A state is a
// term, and accepts that term's words. Its linear form lf splits those, but for ε, into pairs of a first letter
// (`head`) and what is left (`tail`), and each pair is a transition. `stack` has the states whose lf is still to be
// found.
// lf(a*ab) is {(a, a*ab), (a, b)}, and lf(b) is {(b, ε)}. So there are three states, of which ε is final.

export type DerivativeEvent =
  | { readonly kind: 'start' }
  | { readonly kind: 'found'; readonly state: State; readonly expression: Expression }
  | {
      readonly kind: 'derive';
      readonly state: State;
      readonly nullable: boolean;
      readonly linearForm: readonly { readonly head: Atom; readonly target: State; readonly fresh?: Expression }[];
    }
  | Done;

export const PARTIAL_DERIVATIVE: Algorithm<{ regex: Regex }, DerivativeEvent> = { name: 'partial-derivative' };

export function partialDerivativeAutomaton(regex: Regex, watch?: Watch): Nfa {
  const trace = watch?.(PARTIAL_DERIVATIVE, { regex });
  trace?.({ kind: 'start' });
  const terms = new Terms(regex.tree);
  const atoms = atomsOf(terms.tree);
  const { alphabet, letters } = atomLetters(atoms, regex.universe, regex.longLetters);
  const lettersOf = new Map(atoms.map((atom, index) => [atom, letters[index]]));
  const linearForm = linearForms(terms);

  const whole = terms.prepend(terms.tree, ONE);
  const states = new Map<Term, State>([[whole, 0]]);
  const stack = [{ term: whole, state: 0 }];
  const transitions = new TransitionList();
  const final: State[] = [];
  trace?.({ kind: 'found', state: 0, expression: regex.tree });

  for (let next = stack.pop(); next; next = stack.pop()) {
    const { state } = next;
    const { pairs, nullable } = linearForm(next.term);
    const known = states.size;
    const moves = pairs.map(({ head, tail }) => {
      const target = states.get(tail) ?? states.size;
      // The paper pushes the state in hand here, where it means the tail.
      if (target === states.size) stack.push({ term: tail, state: target });
      states.set(tail, target);
      for (const letter of lettersOf.get(head) ?? []) transitions.add(state, letter, target);
      return { head, target, fresh: trace && target >= known ? terms.toExpression(tail) : undefined };
    });
    if (nullable) final.push(state);
    trace?.({ kind: 'derive', state, nullable, linearForm: moves });
  }

  const result: Nfa = {
    alphabet,
    names: Array.from(states.values(), (state) => `q${state}`),
    initial: [0],
    final: sortedSet(final),
    transitions: transitions.build(states.size, alphabet),
    origins: hasRoomForOrigins(atoms.length + 1) ? positionsOfStates(terms, states) : undefined,
  };
  trace?.({ kind: 'done', result });
  return result;
}

/** Antimirov's lf: the pairs (first letter, what is left) of a term. */
function linearForms(terms: Terms): (term: Term) => { pairs: { head: Atom; tail: Term }[]; nullable: boolean } {
  const unfoldings = new Map<Term, Term[]>();

  /** Terms whose words together are those of a term that doesn't start with a letter. */
  const unfold = (head: Expression, tail: Term): Term[] => {
    if ('parts' in head) return head.parts.map((part) => terms.prepend(part, tail));
    if (!('body' in head)) return [];
    const once = terms.prepend(head.body, head.kind === 'optional' ? tail : terms.again(head, tail));
    return head.kind === 'plus' ? [once] : [once, tail];
  };

  return (start) => {
    const pairs: { head: Atom; tail: Term }[] = [];
    const seen = new Set([start]);
    for (const term of seen) {
      const { head, tail = ZERO } = terms.split(term) ?? {};
      if (head?.kind === 'atom') {
        pairs.push({ head, tail });
      } else if (head) {
        const options = unfoldings.get(term) ?? unfold(head, tail);
        unfoldings.set(term, options);
        for (const option of options) seen.add(option);
      }
    }
    return { pairs, nullable: seen.has(ONE) };
  };
}

/** A position belongs to the state of what must follow it (Champarnaud and Ziadi), and position 0 to the first state. */
function positionsOfStates(terms: Terms, states: ReadonlyMap<Term, State>): number[][] {
  const origins = Array.from(states.values(), (state) => (state === 0 ? [0] : []));
  let position = 0;
  /** The context of a node is what must follow each of its children. */
  walk<Term[]>(terms.tree, (node, parent, index) => {
    const rest = parent?.[index] ?? ONE;
    if (node.kind === 'atom') origins[states.get(rest) ?? -1]?.push(position + 1);
    if (node.kind === 'atom') position++;
    if ('body' in node) return [node.kind === 'optional' ? rest : terms.again(node, rest)];
    if (!('parts' in node)) return [];
    const rests = node.parts.map(() => rest);
    if (node.kind === 'concat')
      for (let part = rests.length - 2; part >= 0; part--)
        rests[part] = terms.prepend(node.parts[part + 1], rests[part + 1]);
    return rests;
  });
  return origins;
}
