import { toNamed } from '../../../src/core/automaton/named';
import { edited } from '../../../src/teaching/moves/edits';
import { provedMinimum } from '../../../src/teaching/moves/par';
import { Rulebook } from '../../../src/teaching/moves/rules';
import { after, build, plain } from '../../support/automata';
import {
  accepts,
  closure,
  largestInvariant,
  lettersOf,
  read,
  reversed,
  shortestDifference,
} from '../../support/definitions';

// The words in which claims about plain automata are computed. A move is written as in "merge p q" or "remove p a q".

export const automatonOf = (text, ...steps) => plain(after(text, steps));

/** Whether a list has just the members that a text names, with commas between them. */
export const are = (list, expected) => [...list].sort().join() === expected.split(/, ?/).filter(Boolean).sort().join();

export const isSame = (m, other) => !shortestDifference(m, typeof other === 'string' ? automatonOf(other) : other);
export const from = (m, ...states) => ({ ...m, initial: states });
export const until = (m, ...states) => ({ ...m, final: states });
export const activeAfter = (m, word) => [...word].reduce((states, a) => read(m, states, a), closure(m, m.initial));
export const canRead = (m, state, letter) => read(m, [state], letter).length > 0;
export const arrowsOut = (m, state) => m.transitions.filter(([p]) => p === state).map((arrow) => arrow.join(' '));
export const arrowsIn = (m, state) => m.transitions.filter(([, , q]) => q === state).map((arrow) => arrow.join(' '));
export const targetsOf = (m, letter) => new Set(read(m, m.states, letter));
export const pairsOf = (list) => list.flatMap((p, at) => list.slice(at + 1).map((q) => [p, q]));
export const isDeterministic = (m) =>
  m.initial.length === 1 && m.states.every((p) => lettersOf(m).every((a) => read(m, [p], a).length <= 1));

export const simulates = (m, q, p) => largestInvariant(m, { symmetric: false })(p, q);
export const simulatesBackwards = (m, q, p) => simulates(reversed(m), q, p);
export const areRightEquivalent = (m, p, q) => largestInvariant(m, { symmetric: true })(p, q);
export const areLeftEquivalent = (m, p, q) => areRightEquivalent(reversed(m), p, q);
export const shareClass = (m, p, q) => areRightEquivalent(m, p, q) || areLeftEquivalent(m, p, q);

export const fewestStates = (m) => provedMinimum(build(m));
export const isMinimal = (m) => fewestStates(m) === m.states.length;
export const minimalDfaSize = (m) => after(build(m), ['minimal-dfa']).names.length;

/** Each cut is written as "prefix·suffix". */
export function isFoolingSet(m, ...cuts) {
  const rows = cuts.map((cut) => cut.split('·'));
  return (
    rows.every(([x, y]) => accepts(m, x + y)) &&
    pairsOf(rows).every(([[x, y], [u, v]]) => !accepts(m, x + v) || !accepts(m, u + y))
  );
}

/** The fewest right and left classes that hold every state. The first state that is left needs one of its two. */
export function smallestCover(m) {
  const sides = [m, reversed(m)].map((side) => largestInvariant(side, { symmetric: true }));
  const fewest = (left) =>
    left.length === 0 ? 0 : 1 + Math.min(...sides.map((holds) => fewest(left.filter((q) => !holds(left[0], q)))));
  return fewest(m.states);
}

function editOf(move) {
  const [kind, p, second, q] = move.split(' ');
  return kind === 'merge' ? { kind, state: p, into: second } : { kind, from: p, letters: [second], to: q };
}

export const moved = (m, ...moves) => toNamed(build(moves.map(editOf).reduce(edited, m)));
export const keeps = (m, ...moves) => isSame(m, moved(m, ...moves));
export const gains = (m, word, ...moves) => !accepts(m, word) && accepts(moved(m, ...moves), word);
export const loses = (m, word, ...moves) => accepts(m, word) && !accepts(moved(m, ...moves), word);

export const MERGING = ['right', 'left', 'dominated'];
export const ALL_RULES = [...MERGING, 'prune', 'saturate', 'trim'];

/** Every merge, and every deletion or addition of one transition, that one of the rules allows. */
export function allowedMoves(m, rules) {
  const book = new Rulebook(build(m));
  const present = m.transitions.map((arrow) => arrow.join(' '));
  const arrows = m.states.flatMap((p) => lettersOf(m).flatMap((a) => m.states.map((q) => `${p} ${a} ${q}`)));
  return [
    ...pairsOf([...m.states].sort()).map((pair) => `merge ${pair.join(' ')}`),
    ...(rules.includes('saturate') ? arrows : present).map(
      (one) => `${present.includes(one) ? 'remove' : 'add'} ${one}`,
    ),
  ].filter((move) => book.reasonsFor(editOf(move)).some(({ rule }) => rules.includes(rule)));
}

/** Every automaton that some order of allowed moves leads to. */
export function reachable(m, rules) {
  const keyOf = ({ states, transitions }) => [[...states].sort(), transitions.map(String).sort()].join(' ');
  const found = new Map([[keyOf(m), m]]);
  for (const one of found.values())
    for (const next of allowedMoves(one, rules).map((move) => moved(one, move)))
      if (!found.has(keyOf(next))) found.set(keyOf(next), next);
  return [...found.values()];
}

export const fewestReached = (m, rules, measure = 'states') =>
  Math.min(...reachable(m, rules).map((one) => one[measure].length));
