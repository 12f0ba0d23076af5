import type { State } from '../../automaton/transitions';
import type { Relation } from '../../collections/relation';
import type { Covering, Witness } from '../certificate';
import { demand, type Faced, isPair, post, rowsIn } from './faced';
import { checkStates, unknownKind } from './well-formed';

/** Says yes only if the language of the state lies inside the union of those of the others. */
export type Inside = (state: State, others: readonly State[]) => boolean;

/** Checks a witness, and gives what it proves. */
export function provedBy(witness: Witness, automaton: Faced): Inside {
  const inside = factsOf(witness, automaton);
  return (state, others) => others.includes(state) || inside(state, others);
}

function factsOf(witness: Witness, automaton: Faced): Inside {
  switch (witness.kind) {
    case 'dead':
      return byDeadStates(witness.states, automaton);
    case 'partition':
      return byPartition(witness.classOf, automaton);
    case 'simulation':
      return byChains(checkedSimulation(witness.order, automaton, witness.covers));
    case 'subsets':
      return bySubsets(witness.subsets, automaton);
    default:
      return unknownKind(witness);
  }
}

function byDeadStates(states: readonly State[], { isFinal, moves, size }: Faced): Inside {
  checkStates(size, states);
  const dead = new Set(states);
  for (const state of dead)
    demand(
      !isFinal[state] && [...moves[state].values()].flat().every((next) => dead.has(next)),
      'no dead state leads to a final one',
    );
  return (state) => dead.has(state);
}

function byPartition(classOf: Int32Array, { isFinal, moves, size }: Faced): Inside {
  demand(classOf.length === size && classOf.every(Number.isInteger), 'each state has a class');
  const signatures = new Map<number, string>();
  moves.forEach((own, state) => {
    const reached = [...own].flatMap(([letter, targets]) => targets.map((target) => `${letter} ${classOf[target]}`));
    const signature = [isFinal[state], ...new Set(reached.sort())].join();
    demand((signatures.get(classOf[state]) ?? signature) === signature, 'the states of a class behave alike');
    signatures.set(classOf[state], signature);
  });
  return (state, others) => others.some((other) => classOf[other] === classOf[state]);
}

/** By induction on the length of a word, all these inclusions hold if each move leads from one of them to another. Gives the rows of the order. */
export function checkedSimulation(order: Relation, automaton: Faced, covers: readonly Covering[] = []): State[][] {
  const { moves, isFinal, size } = automaton;
  const coversOf = Array.from({ length: size }, (): (readonly State[])[] => []);
  for (const { state, states } of covers) {
    checkStates(size, [state, ...states]);
    coversOf[state].push(states);
  }
  const check = (state: State, others: readonly State[]): void => {
    demand(!isFinal[state] || others.some((other) => isFinal[other]), 'what simulates a final state is final');
    for (const [letter, targets] of moves[state]) {
      const answers = post(automaton, others, letter);
      for (const target of targets)
        demand(
          answers.some((answer) => answer === target || isPair(order, target, answer)) ||
            coversOf[target].some((states) => states.every((one) => answers.includes(one))),
          'every move has an answer',
        );
    }
  };
  const rows = rowsIn(order, size);
  rows.forEach((row, p) => row.forEach((q) => p !== q && check(p, [q])));
  for (const { state, states } of covers) check(state, states);
  return rows;
}

/** Inclusion is transitive, even where the rows are not. */
function byChains(rows: readonly (readonly State[])[]): Inside {
  return (state, others) => {
    const reached = new Set([state]);
    for (const lower of reached) {
      if (rows[lower].some((upper) => others.includes(upper))) return true;
      for (const upper of rows[lower]) reached.add(upper);
    }
    return false;
  };
}

function bySubsets(subsets: readonly ArrayLike<State>[], { size, isFinal, moves }: Faced): Inside {
  for (const states of subsets) checkStates(size, states);
  const keyOf = (states: Iterable<State>): string => Int32Array.from(new Set(states)).sort().join();
  const known = new Set(['', ...subsets.map((states) => keyOf(Array.from(states)))]);
  demand(
    known.has(keyOf(isFinal.flatMap((is, state) => (is ? state : [])))),
    'the final states are one of the subsets',
  );
  const entering = moves.map((): (readonly [letter: number, source: State])[] => []);
  moves.forEach((own, source) =>
    own.forEach((targets, letter) => targets.forEach((target) => entering[target].push([letter, source]))),
  );
  const width = Math.ceil(subsets.length / 32);
  const memberships = Array.from({ length: size }, () => new Int32Array(width));
  subsets.forEach((states, index) => {
    const before = new Map<number, State[]>();
    for (const state of Array.from(states)) {
      memberships[state][index >> 5] |= 1 << index;
      for (const [letter, source] of entering[state]) {
        const sources = before.get(letter);
        if (sources) sources.push(source);
        else before.set(letter, [source]);
      }
    }
    for (const sources of before.values())
      demand(known.has(keyOf(sources)), 'the subsets are closed under reading a letter backwards');
  });
  return (state, others) =>
    memberships[state].every((word, at) => others.reduce((left, other) => left & ~memberships[other][at], word) === 0);
}
