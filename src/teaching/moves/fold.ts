import type { Nfa } from '../../core/automaton/nfa';
import { InputError } from '../../core/errors';
import { type Candidate, zip } from '../../core/pushdown/folding/candidate';
import { Folding, type Host } from '../../core/pushdown/folding/folding';
import { FOLDING, Report } from '../../core/pushdown/folding/report';
import { numberedLike, placementOf } from '../../core/pushdown/folding/symbols';
import { EMPTY_STACK, type Pushdown, pushdownOf } from '../../core/pushdown/pushdown';
import type { Watch } from '../../core/trace';
import type { Fold } from '../../formats/document/hand';
import { quoted } from '../../text/english';

export interface Folded {
  readonly folding: Folding;
  readonly pushdown: Pushdown;
}

/** Makes the folds in turn. A state of the NFA stands for the one that it lies in. Only the last is watched. */
export function foldByHand(nfa: Nfa, folds: readonly Fold[], watch?: Watch): Folded {
  const folding = new Folding(nfa);
  let placement = placementOf(folding, () => EMPTY_STACK);
  for (const fold of folds) {
    const { names } = nfa;
    const hostOf = (name: string): Host => {
      if (!names.includes(name)) throw new InputError(`There is no state called ${quoted(name)}.`);
      return folding.hostOf[names.indexOf(name)];
    };
    const pairs = fold.pairs.map(([left, right]) => ({ left: hostOf(left), right: hostOf(right) }));
    if (new Set(pairs.flatMap(({ left, right }) => [left, right])).size < 2 * pairs.length)
      throw new InputError('The two paths must not use a state twice.');

    const candidate = withBonds(folding, pairs);
    const trace = fold === folds.at(-1) ? watch?.(FOLDING, { nfa, method: 'by-hand' }) : undefined;
    const tell = trace && new Report(folding, trace, placement).candidate(candidate);
    const gain = zip(folding, candidate);
    tell?.(gain, true);
    placement = numberedLike(folding, placement);
  }
  return { folding, pushdown: pushdownOf(nfa, placement) };
}

/** The last pair gets all the bonds that the two sides have in common, so they are aligned once every pair is merged. */
function withBonds(folding: Folding, pairs: readonly { left: Host; right: Host }[]): Candidate {
  const { hostOf, sets } = folding;
  const meet = (x: Host, y: Host): boolean => x === y || pairs.some(({ left, right }) => left === x && right === y);
  const bonds = pairs.flatMap(({ left, right }) =>
    folding.bondsOut(left).flatMap((a) =>
      folding
        .bondsOut(right)
        .filter(
          (b) =>
            a.target !== b.target && meet(hostOf[a.target], hostOf[b.target]) && sets.common(a.letters, b.letters) > 0,
        )
        .flatMap((b) => [a, b]),
    ),
  );
  return pairs.map((pair, index) => ({ ...pair, bonds: index === pairs.length - 1 ? bonds : [] }));
}
