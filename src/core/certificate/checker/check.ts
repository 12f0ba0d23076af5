import type { Nfa } from '../../automaton/nfa';
import type { State } from '../../automaton/transitions';
import type { Configuration, Pushdown, StackTransition } from '../../pushdown/pushdown';
import type { Inference } from '../certificate';
import { demand, faced, post, Unproved } from './faced';
import { checkAutomaton, checkSide, checkStates, unknownKind } from './well-formed';
import { checkedSimulation, provedBy } from './witnesses';

/** What is wrong with a chain of inferences from one automaton to another. If nothing is, the two have the same language. Polynomial in its size. */
export function faultInChain(start: Nfa, inferences: Iterable<Inference>, end: Nfa): string | undefined {
  return faultFound(() => {
    checkAutomaton(start);
    let before = start;
    for (const inference of inferences) {
      checkInference(before, inference);
      before = inference.after;
    }
    demand(before === end, 'the chain ends at the result');
  });
}

/** What is wrong with the way that an automaton is stored. */
export function faultInAutomaton(nfa: Nfa): string | undefined {
  return faultFound(() => checkAutomaton(nfa));
}

function faultFound(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Unproved) return error.message;
    if (error instanceof TypeError) return 'A part of the evidence is missing.';
    throw error;
  }
}

function checkInference(before: Nfa, inference: Inference): void {
  const { after } = inference;
  checkAutomaton(after);
  demand(JSON.stringify(before.alphabet) === JSON.stringify(after.alphabet), 'the letters stay the same');
  demand(inference.kind === 'same-languages' || !before.transitions.letter.includes(0), 'there is no ε-transition');
  switch (inference.kind) {
    case 'same-languages':
      return checkEquations(before, inference);
    case 'paired-subsets':
      return checkPairs(before, inference);
    case 'pruning':
      return checkPruning(before, inference);
    case 'domination':
      return checkDomination(before, inference);
    default:
      unknownKind(inference);
  }
}

/**
 * A state's language is fixed by whether it is final, and by the union of its targets' languages for each letter.
 * These equations have one solution. So if the parts' languages solve the new ones, they are the new states' languages.
 * ε counts as a letter: languages that are equal with it are equal without.
 */
function checkEquations(before: Nfa, { after, side, parts, witness }: Inference & { kind: 'same-languages' }): void {
  checkSide(side);
  const [old, made] = [faced(before, side), faced(after, side)];
  demand(parts.length === made.size, 'each new state has its parts');
  for (const own of parts) checkStates(old.size, own);
  const inside = provedBy(witness, old);
  const checkUnions = (olds: readonly State[] = [], news: readonly State[] = []): void => {
    const origins = news.flatMap((state) => parts[state]);
    demand(
      olds.every((state) => inside(state, origins)) && origins.every((state) => inside(state, olds)),
      'the targets accept the same words as before',
    );
  };
  for (let state = 0; state < made.size; state++) {
    const own = parts[state];
    demand(
      made.isFinal[state] === own.some((part) => old.isFinal[part]),
      'a state is final just if one of its parts is',
    );
    for (const letter of new Set([...made.moves[state].keys(), ...own.flatMap((part) => [...old.moves[part].keys()])]))
      checkUnions(post(old, own, letter), made.moves[state].get(letter));
  }
  checkUnions(old.initial, made.initial);
}

/** The pairs are a bisimulation between the two subset automata. */
function checkPairs(before: Nfa, { after, side, pairs }: Inference & { kind: 'paired-subsets' }): void {
  checkSide(side);
  const both = [faced(before, side), faced(after, side)];
  for (const pair of pairs) both.forEach(({ size }, index) => checkStates(size, pair[index]));
  const keyOf = (pair: readonly (readonly State[])[]): string =>
    pair.map((states) => Int32Array.from(states).sort().join()).join(' ');
  const known = new Set([' ', ...pairs.map(keyOf)]);
  demand(known.has(keyOf(both.map(({ initial }) => initial))), 'the initial states are one of the pairs');
  for (const pair of pairs) {
    const [old, made] = both.map(({ isFinal }, index) => pair[index].some((state) => isFinal[state]));
    demand(old === made, 'the sets of a pair accept alike');
    const letters = both.flatMap(({ moves }, index) => pair[index].flatMap((state) => [...moves[state].keys()]));
    for (const letter of new Set(letters))
      demand(
        known.has(keyOf(both.map((one, index) => post(one, pair[index], letter)))),
        'the pairs are closed under reading a letter',
      );
  }
}

/**
 * Clemente and Mayr's argument. Of a word's accepting paths, take the one whose states have the best ranks, compared from
 * its end. If it used a transition that has gone, the better one would give a path with better ranks.
 */
function checkPruning(before: Nfa, { after, strict, simulation, opposite }: Inference & { kind: 'pruning' }): void {
  checkSide(strict);
  const [old, made] = [faced(before, strict), faced(after, strict)];
  const behind = faced(before, strict === 'right' ? 'left' : 'right');
  const inside = provedBy(opposite, behind);
  const rows = checkedSimulation(simulation, old);
  const rankOf = (state: State): number => -rows[state].length;
  demand(
    rows.every((row, p) => row.every((q) => rankOf(q) >= rankOf(p))),
    'the ranks rise with the simulation',
  );
  demand(
    JSON.stringify([old.initial, old.isFinal]) === JSON.stringify([made.initial, made.isFinal]),
    'only transitions change',
  );
  for (let source = 0; source < old.size; source++) {
    for (const [letter, targets] of made.moves[source])
      demand(
        targets.every((target) => post(old, [source], letter).includes(target)),
        'no transition is new',
      );
    for (const [letter, targets] of old.moves[source]) {
      const isBetter = (target: State, other: State): boolean =>
        rankOf(other) > rankOf(target) && post(behind, [other], letter).some((from) => inside(source, [from]));
      for (const target of targets.filter((one) => !post(made, [source], letter).includes(one)))
        demand(
          rows[target].some((other) => isBetter(target, other)),
          'each pruned transition has a better one',
        );
    }
  }
}

/**
 * With the lesser state on no cycle, a path of the merged automaton can enter as that state only the first time, or else
 * leave as it only the last time. One simulation mends that end, and the other follows the rest of the path.
 */
function checkDomination(
  before: Nfa,
  { after, lesser, greater, map, simulations }: Inference & { kind: 'domination' },
): void {
  checkStates(before.names.length, [lesser, greater]);
  checkStates(after.names.length, map);
  demand(lesser !== greater, 'the lesser and the greater state are two states');
  for (const side of ['right', 'left'] as const)
    demand(
      checkedSimulation(simulations[side], faced(before, side))[lesser].includes(greater),
      'the greater state simulates the lesser',
    );
  const { moves, size } = faced(before, 'right');
  const reached = new Set([...moves[lesser].values()].flat());
  for (const state of reached) for (const next of [...moves[state].values()].flat()) reached.add(next);
  demand(!reached.has(lesser), 'the lesser state lies on no cycle');
  demand(
    map.length === size && map[lesser] === map[greater] && new Set(Array.from(map)).size === size - 1,
    'just these two states merge',
  );
  demand(
    contentOfImage(before, (state) => map[state]) === contentOfImage(after, (state) => state),
    'the result is the merge',
  );
}

function contentOfImage(
  { initial, final, transitions: { source, letter, target } }: Nfa,
  imageOf: (state: State) => State,
): string {
  const moves = Array.from(source, (from, t) => `${imageOf(from)} ${letter[t]} ${imageOf(target[t])}`);
  return JSON.stringify(
    [initial.map(imageOf), final.map(imageOf), moves].map((items) => [...new Set<string | number>(items)].sort()),
  );
}

/** What is wrong with the claim that the NFA's states are these configurations of the pushdown automaton, with just their moves. */
export function faultInUnfolding(
  pushdown: Pushdown,
  nfa: Nfa,
  configurations: readonly Configuration[],
): string | undefined {
  const keyOf = ({ state, symbol }: Configuration): string => `${state} ${symbol}`;
  const isSameSet = (a: readonly string[], b: readonly string[]): boolean =>
    [...new Set(a)].sort().join() === [...new Set(b)].sort().join();
  return faultFound(() => {
    demand(JSON.stringify(pushdown.skeleton.alphabet) === JSON.stringify(nfa.alphabet), 'the letters stay the same');
    checkAutomaton(nfa);
    const { moves, isFinal, size } = faced(nfa, 'right');
    demand(configurations.length === size, 'each state is one configuration');
    const popping = new Map<string, StackTransition[]>();
    for (const move of pushdown.moves) {
      const key = keyOf({ state: move.from, symbol: move.pop });
      popping.set(key, [...(popping.get(key) ?? []), move]);
    }
    const accepting = new Set(pushdown.final.map(keyOf));
    demand(
      isSameSet(
        pushdown.initial.map(keyOf),
        nfa.initial.map((state) => keyOf(configurations[state])),
      ),
      'the two start alike',
    );
    moves.forEach((own, index) => {
      const { state, symbol } = configurations[index];
      demand(isFinal[index] === accepting.has(keyOf({ state, symbol })), 'the two accept alike');
      const possible = [...new Set([0, symbol])].flatMap((pop) => popping.get(keyOf({ state, symbol: pop })) ?? []);
      const taken = possible.flatMap(({ to, pop, push, letters }) => {
        demand(pop !== 0 || push === 0 || symbol === 0, 'the stack holds at most one symbol');
        return letters.map(
          (letter) => `${letter} ${keyOf({ state: to, symbol: pop === 0 && push === 0 ? symbol : push })}`,
        );
      });
      const unfolded = [...own].flatMap(([letter, targets]) =>
        targets.map((target) => `${letter} ${keyOf(configurations[target])}`),
      );
      demand(isSameSet(taken, unfolded), 'each configuration has the moves of its state');
    });
  });
}
