import { Heap } from '../../collections/heap';
import { zipping, type Candidate, type HostPair } from './candidate';
import type { Folding, Host } from './folding';

/** Only this many of a host's bonds are followed in each direction. */
const MOST_BONDS = 8;

interface Offer extends HostPair {
  weight: number;
  isTaken: boolean;
}

/**
 * Grows a candidate from two hosts, forwards and backwards. The next pair is always the one that has the most letters
 * in common on its bonds to the pairs so far, so the candidate may branch and loop.
 */
export function grow(folding: Folding, left: Host, right: Host, most = Infinity): Candidate {
  const { hostOf, sets, budget } = folding;
  const keyOf = (a: Host, b: Host): number => a * folding.members.length + b;
  const first: Offer = { left, right, bonds: [], weight: 0, isTaken: false };
  const offers = new Map([[keyOf(left, right), first]]);
  const queue = new Heap<Offer>();
  const used = new Set<Host>();
  const candidate: HostPair[] = [];

  const offerNeighbours = (pair: HostPair, end: 'source' | 'target'): void => {
    const [lefts, rights] = [pair.left, pair.right].map((host) =>
      (end === 'target' ? folding.bondsOut(host) : folding.bondsIn(host)).slice(0, MOST_BONDS),
    );
    budget.spend(10 + lefts.length * rights.length);
    for (const a of lefts) {
      for (const b of rights) {
        const weight = sets.common(a.letters, b.letters);
        const [x, y] = [hostOf[a[end]], hostOf[b[end]]];
        if (weight === 0 || a[end] === b[end] || (end === 'source' && x === y)) continue;
        budget.spend(10);
        let offer = offers.get(keyOf(x, y));
        if (!offer && (used.has(x) || used.has(y))) continue;
        if (!offer) offers.set(keyOf(x, y), (offer = { left: x, right: y, bonds: [], weight: 0, isTaken: false }));
        (offer.isTaken ? pair : offer).bonds.push(a, b);
        if (!offer.isTaken) queue.push(offer, (offer.weight += weight));
      }
    }
  };

  for (let next: Offer | undefined = first; next; next = queue.pop()) {
    if (next.isTaken || used.has(next.left) || used.has(next.right)) continue;
    next.isTaken = true;
    if (candidate.push(next) >= most) break;
    if (next.left === next.right) continue;
    used.add(next.left).add(next.right);
    offerNeighbours(next, 'target');
    offerNeighbours(next, 'source');
  }
  return candidate;
}

/** Zips a candidate as far as it pays best. It gives up after `patience` pairs that bring nothing. */
export function zipBestPart(
  folding: Folding,
  candidate: Candidate,
  patience: number,
): { gain: number; length: number } {
  let best = { gain: 0, length: 0, mark: folding.mark };
  let length = 0;
  for (const gain of zipping(folding, candidate)) {
    if (gain > best.gain) best = { gain, length: length + 1, mark: folding.mark };
    if (++length - best.length > patience) break;
  }
  folding.undoTo(best.mark);
  return best;
}
