import type { Letter } from '../automaton/alphabet';
import { withEpsilonAsLetter } from '../automaton/epsilon-as-letter';
import { successors, type Nfa, type State } from '../automaton/nfa';
import { facing, type Side } from '../automaton/reverse';
import { leastBy } from '../collections/grouping';

/** Where the two pebbles are. In the simulation game, Spoiler moves the first and Duplicator the second. */
export type Pebbles = readonly [State, State];

export interface Attack {
  readonly pebble: 0 | 1;
  readonly letter: Letter;
  readonly to: State;
}

export interface GameRules {
  readonly kind: 'simulation' | 'bisimulation';
  readonly side: Side;
}

/** A game that has been solved from one position on. Duplicator wins just where the relation holds. */
export interface Game extends GameRules {
  /** Turned round for the left side, and with ε as a letter. */
  readonly arena: Nfa;
  readonly start: Pebbles;
  /** For each position that Spoiler can win, in how many rounds. */
  readonly rounds: ReadonlyMap<number, number>;
}

/**
 * Lists the positions that play can reach, and works back from those that finality decides. After round k, `rounds` has
 * just the positions that Spoiler can win within k rounds. Only a parent of one that was just won can be won next.
 */
export function solveGame(nfa: Nfa, rules: GameRules, start: Pebbles): Game {
  const rounds = new Map<number, number>();
  const game = {
    kind: rules.kind,
    side: rules.side,
    arena: withEpsilonAsLetter(facing(nfa, rules.side)),
    start,
    rounds,
  };
  const positions = new Map([[keyOf(game, start), { pebbles: start, parents: new Set<Pebbles>() }]]);
  for (const { pebbles } of positions.values()) {
    if (isLostAtOnce(game, pebbles)) continue;
    for (const next of attacks(game, pebbles).flatMap((attack) => answers(game, pebbles, attack))) {
      const known = positions.get(keyOf(game, next)) ?? { pebbles: next, parents: new Set() };
      positions.set(keyOf(game, next), known);
      known.parents.add(pebbles);
    }
  }

  const all = [...positions.values()].map(({ pebbles }) => pebbles);
  for (const pebbles of all) if (isLostAtOnce(game, pebbles)) rounds.set(keyOf(game, pebbles), 0);
  for (let round = 1, suspects = all; suspects.length > 0; round++) {
    const won = suspects.filter(
      (pebbles) =>
        roundsToWin(game, pebbles) === Infinity &&
        attacks(game, pebbles).some((attack) => lengthOf(game, pebbles, attack) <= round),
    );
    for (const pebbles of won) rounds.set(keyOf(game, pebbles), round);
    suspects = [...new Set(won.flatMap((pebbles) => [...(positions.get(keyOf(game, pebbles))?.parents ?? [])]))];
  }
  return game;
}

/** Infinity if Duplicator can hold out for ever. */
export function roundsToWin(game: Game, pebbles: Pebbles): number {
  return game.rounds.get(keyOf(game, pebbles)) ?? Infinity;
}

/** Whether finality alone tells the pebbles apart. */
export function isLostAtOnce({ arena, kind }: Game, pebbles: Pebbles): boolean {
  const [first, second] = pebbles.map((state) => arena.final.includes(state));
  return kind === 'simulation' ? first && !second : first !== second;
}

export function attacks({ arena, kind }: Game, pebbles: Pebbles): Attack[] {
  const { start, letter, target } = arena.transitions;
  const found: Attack[] = [];
  for (const pebble of kind === 'simulation' ? ([0] as const) : ([0, 1] as const))
    for (let t = start[pebbles[pebble]]; t < start[pebbles[pebble] + 1]; t++)
      found.push({ pebble, letter: letter[t], to: target[t] });
  return found;
}

/** The positions that Duplicator can make of an attack. */
export function answers({ arena }: Game, pebbles: Pebbles, { pebble, letter, to }: Attack): Pebbles[] {
  return Array.from(successors(arena, pebbles[1 - pebble], letter), (reply) =>
    pebble === 0 ? [to, reply] : [reply, to],
  );
}

/** The quickest win, if there is one. */
export function bestAttack(game: Game, pebbles: Pebbles): Attack | undefined {
  return leastBy(attacks(game, pebbles), (attack) => lengthOf(game, pebbles, attack));
}

/** An answer that holds for ever, or else for longest. */
export function bestAnswer(game: Game, pebbles: Pebbles, attack: Attack): Pebbles | undefined {
  return leastBy(answers(game, pebbles, attack), (next) => -roundsToWin(game, next));
}

function lengthOf(game: Game, pebbles: Pebbles, attack: Attack): number {
  return 1 + Math.max(0, ...answers(game, pebbles, attack).map((next) => roundsToWin(game, next)));
}

function keyOf({ arena }: Pick<Game, 'arena'>, [first, second]: Pebbles): number {
  return first * arena.names.length + second;
}
