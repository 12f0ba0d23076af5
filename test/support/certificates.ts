import { Budget } from '../../src/core/budget';
import { certifying } from '../../src/core/certificate/certificate';
import { Tactics } from '../../src/core/reduce/shrink/tactics';

/** Each move of shrink, with exact inclusion or with lookahead, as the inferences that it hands over. */
export function inferencesOfMoves(nfa, subsets) {
  const tactics = new Tactics(new Budget(1e12), { subsets, lookahead: 1e9, covers: 1e9, thinning: 1e9 });
  const sided =
    'mergeEquivalent mergeSimilar mergeByLanguages pruneByLanguages pruneAcross saturate dissolve retarget restart';
  const moves = [
    ...sided.split(' ').flatMap((name) => ['right', 'left'].map(tactics[name])),
    ...['states', 'transitions'].map(tactics.thin),
  ];
  return moves.flatMap((move) => {
    const inferences = [];
    move(nfa, certifying(inferences));
    return inferences.map((make) => make());
  });
}
