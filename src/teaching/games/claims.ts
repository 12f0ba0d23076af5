import { hasEpsilon, type Nfa } from '../../core/automaton/nfa';
import type { Side } from '../../core/automaton/reverse';
import { answers, bestAttack, type Game, isLostAtOnce, type Pebbles, roundsToWin } from '../../core/relation/game';
import type { Permission } from '../../formats/document/rules';
import { type Caption, letter, list, named, say, wordPart } from '../../playback/caption';
import { BACKWARDS } from '../../stories/common/hasse';
import type { InclusionAnswer, PairRelations } from './pair-relations';

/** A statement about two states, and what is to be said of it. */
export interface Claim {
  readonly statement: Caption;
  readonly answer: 'yes' | 'no' | 'undecided';
  readonly reason?: Caption;
  /** Spoiler's way to win, a sentence for each position. It is given where no word tells the states apart. */
  readonly strategy?: readonly Caption[];
  readonly game?: Game;
}

const MOST_POSITIONS = 10;

export function signOf({ kind, side }: Pick<Game, 'kind' | 'side'>): string {
  return (kind === 'simulation' ? '⊆' : '≡') + (side === 'right' ? 'R' : 'L');
}

/** Says in words, and then in signs, that a game's relation holds or that it fails. */
export function relationInWords(game: Game, holds: boolean): Caption {
  const { arena, start, kind, side } = game;
  const [p, q] = start.map((state) => named(arena, state));
  const words =
    kind === 'simulation'
      ? say`${q} ${holds ? 'simulates' : 'doesn’t simulate'} ${p}${BACKWARDS[side]}`
      : say`${p} and ${q} are ${holds ? '' : 'not '}${side}-equivalent`;
  return holds ? say`${words} (${p}\u00A0${signOf(game)}\u00A0${q})` : words;
}

export function markOf({ side }: Pick<Game, 'side'>): string {
  return side === 'right' ? 'final' : 'initial';
}

export function claimsOf(nfa: Nfa, { side, equivalence, simulations, inclusions }: PairRelations): Claim[] {
  const words = simulations.map(({ start }, index) => wordAgainst(nfa, side, start, inclusions[index]));
  const isSure = inclusions.map(({ kind }) => kind !== 'undecided');
  return [
    relationClaim(nfa, equivalence, words[0] ?? words[1], isSure[0] && isSure[1]),
    ...simulations.map((game, index) => relationClaim(nfa, game, words[index], isSure[index])),
    ...simulations.map(({ start }, index): Claim => {
      const [p, q] = start.map((state) => named(nfa, state));
      const answer = ({ included: 'yes', 'not-included': 'no', undecided: 'undecided' } as const)[
        inclusions[index].kind
      ];
      const statement =
        side === 'right'
          ? say`${q} ${answer === 'no' ? 'doesn’t accept' : 'accepts'} every word that ${p} accepts`
          : say`${answer === 'no' ? 'Not every' : 'Every'} word that leads to ${p} leads to ${q}`;
      return { statement: answer === 'undecided' ? say`Not decided: ${statement}` : statement, answer };
    }),
  ];
}

function wordAgainst(
  nfa: Nfa,
  side: PairRelations['side'],
  pair: Pebbles,
  inclusion: InclusionAnswer,
): Caption | undefined {
  if (inclusion.kind !== 'not-included') return undefined;
  const [[p, q], word] = [pair.map((state) => named(nfa, state)), wordPart(inclusion.word, nfa.alphabet)];
  return side === 'right'
    ? say`State ${p} accepts ${word}, but ${q} doesn’t.`
    : say`Reading ${word} leads to ${p}, but not to ${q}.`;
}

function relationClaim(nfa: Nfa, game: Game, word: Caption | undefined, isSure: boolean): Claim {
  const holds = roundsToWin(game, game.start) === Infinity;
  const statement = relationInWords(game, holds);
  if (holds) return { statement, answer: 'yes', game };
  if (word) return { statement, answer: 'no', reason: word, game };
  const reason = say`${isSure ? 'No single word shows this' : 'We found no word that shows this'}. But one state has moves that the other can’t copy${hasEpsilon(nfa) ? ', if ε counts as a letter' : ''}:`;
  return { statement, answer: 'no', reason, strategy: strategyOf(game), game };
}

function strategyOf(game: Game): Caption[] {
  const { arena } = game;
  const positions = new Map([[game.start.join(), game.start]]);
  const lines: Caption[] = [];
  for (const pebbles of positions.values()) {
    if (lines.length === MOST_POSITIONS) return [...lines, say`Play the game to see the later moves.`];
    const where = say`Compare ${named(arena, pebbles[0])} and ${named(arena, pebbles[1])}.`;
    const attack = bestAttack(game, pebbles);
    if (isLostAtOnce(game, pebbles) || !attack) {
      const marked = pebbles[arena.final.includes(pebbles[0]) ? 0 : 1];
      lines.push(say`${where} Only ${named(arena, marked)} is ${markOf(game)}.`);
      continue;
    }
    const replies = answers(game, pebbles, attack);
    for (const next of replies) positions.set(next.join(), next);
    const other = named(arena, pebbles[1 - attack.pebble]);
    const reply =
      replies.length === 0
        ? say`${other} has no such move`
        : say`${other} can only ${game.side === 'left' ? 'go back' : 'go'} to ${list(
            replies.map((next) => named(arena, next[1 - attack.pebble])),
            'or',
          )}`;
    lines.push(
      say`${where} With ${letter(arena, attack.letter)}, ${named(arena, pebbles[attack.pebble])} can ${game.side === 'left' ? 'go back' : 'go'} to ${named(arena, attack.to)}, but ${reply}.`,
    );
  }
  return lines;
}

/** Whether a claim matters to someone who may make these moves. */
export function isAbout(permissions: readonly Permission[], side: Side, { game }: Claim): boolean {
  if (permissions.includes('any')) return true;
  if (game?.kind === 'bisimulation') return permissions.includes(`equivalent-${side}`);
  return game !== undefined && permissions.some((rule) => [side, 'dominated', 'prune', 'saturate'].includes(rule));
}
