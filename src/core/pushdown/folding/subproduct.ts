import type { Candidate, HostPair } from './candidate';
import type { Folding, Host, HostArrow } from './folding';
import { NO_LETTERS, type LetterSet } from './letter-sets';
import type { PairGraph } from './report';

// The subproduct of Šedý's section 2.4. It is never stored: its edges are found when they are asked for.

/** An edge of the subproduct, seen from one end. `pair` is the other. */
export interface Edge {
  readonly pair: HostPair;
  readonly gain: number;
}

/** A path with the gain that the paper gives it. */
export interface Path {
  readonly candidate: Candidate;
  readonly gain: number;
}

/** Two different states whose stack alphabets are disjoint. */
export function isVertex({ members, symbolOf, budget }: Folding, left: Host, right: Host): boolean {
  if (left === right) return false;
  if (members[left].length === 1 || members[right].length === 1) return true;
  budget.spend(2 * (members[left].length + members[right].length));
  const symbols = new Set(members[left].map((member) => symbolOf[member]));
  return members[right].every((member) => !symbols.has(symbolOf[member]));
}

/** σε: the bonds that leave the stack alone. One from a lone state into a procedure pushes. */
function quietBonds(folding: Folding, host: Host, direction: 'out' | 'in'): HostArrow[] {
  const bonds = direction === 'out' ? folding.bondsOut(host) : folding.bondsIn(host);
  return bonds.filter(({ source, target }) => folding.isAlone(source) === folding.isAlone(target));
}

/** Ge: a common letter saves a transition, and any other must be written for each symbol of its side. */
function gainOf({ sets, members }: Folding, left: Host, right: Host, a: LetterSet, b: LetterSet): number {
  const common = sets.common(a, b);
  const cost = (host: Host, letters: LetterSet): number =>
    (sets.weights[letters] - common) * (members[host].length - 1);
  return common - cost(left, a) - cost(right, b);
}

/** Gv: the gain of the two states' loops. */
export function vertexGain(folding: Folding, { left, right }: Omit<HostPair, 'bonds'>): number {
  const loop = (host: Host): LetterSet =>
    folding.bondsOut(host).find(({ source, target }) => source === target)?.letters ?? NO_LETTERS;
  return gainOf(folding, left, right, loop(left), loop(right));
}

/** The edges at a vertex that have a common letter. Only those with a positive gain are in the paper's subproduct. */
export function edgesAt(folding: Folding, { left, right }: Omit<HostPair, 'bonds'>, direction: 'out' | 'in'): Edge[] {
  const { hostOf, sets } = folding;
  const edges: Edge[] = [];
  const rights = quietBonds(folding, right, direction);
  for (const a of quietBonds(folding, left, direction)) {
    folding.budget.spend(10 + rights.length);
    for (const b of rights) {
      if (sets.common(a.letters, b.letters) === 0) continue;
      const end = direction === 'out' ? 'target' : 'source';
      const pair = { left: hostOf[a[end]], right: hostOf[b[end]], bonds: [a, b] };
      if ((pair.left === left && pair.right === right) || !isVertex(folding, pair.left, pair.right)) continue;
      folding.budget.spend(10);
      edges.push({ pair, gain: gainOf(folding, hostOf[a.source], hostOf[b.source], a.letters, b.letters) });
    }
  }
  return edges;
}

/** The gains of a candidate's edges and loops, without the zeros. */
export function termsOf(folding: Folding, candidate: Candidate): number[] {
  const { hostOf } = folding;
  const edgeGain = ([a, b]: readonly HostArrow[]): number =>
    a ? gainOf(folding, hostOf[a.source], hostOf[b.source], a.letters, b.letters) : 0;
  return candidate.flatMap((pair) => [edgeGain(pair.bonds), vertexGain(folding, pair)]).filter((gain) => gain !== 0);
}

/** Of (r, s) and (s, r), which mirror each other, only one is listed. */
export function verticesOf(folding: Folding): HostPair[] {
  const hosts = [...new Set(folding.hostOf)];
  return hosts.flatMap((left, index) =>
    hosts.slice(index + 1).flatMap((right) => (isVertex(folding, left, right) ? { left, right, bonds: [] } : [])),
  );
}

/** Every path that uses no state twice and has a gain, best first. Gives nothing if there are more than `most`. */
export function allPaths(folding: Folding, most: number): Path[] | undefined {
  const paths = verticesOf(folding).map((pair): Path => ({ candidate: [pair], gain: vertexGain(folding, pair) }));
  const limit = paths.length + most;
  for (const { candidate, gain } of paths) {
    const isUsed = (host: Host): boolean => candidate.some(({ left, right }) => host === left || host === right);
    for (const { pair, gain: more } of edgesAt(folding, candidate[candidate.length - 1], 'out')) {
      if (more <= 0 || isUsed(pair.left) || isUsed(pair.right)) continue;
      paths.push({ candidate: [...candidate, pair], gain: gain + more + vertexGain(folding, pair) });
    }
    if (paths.length > limit) return undefined;
  }
  return paths.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain);
}

/** A good path through a vertex: it goes on by the best edge, forwards and then backwards, and ends where it was best. */
export function pathThrough(folding: Folding, start: HostPair): Path {
  const candidate = [start];
  let gain = vertexGain(folding, start);
  for (const direction of ['out', 'in'] as const) {
    const used = new Set(candidate.flatMap(({ left, right }) => [left, right]));
    let best = { length: candidate.length, gain };
    for (let end: HostPair | undefined = start; end;) {
      let next: Edge | undefined;
      for (const { pair, gain: more } of edgesAt(folding, end, direction)) {
        if (more <= 0 || used.has(pair.left) || used.has(pair.right)) continue;
        const sum = more + vertexGain(folding, pair);
        if (!next || sum > next.gain) next = { pair, gain: sum };
      }
      end = next?.pair;
      if (!next) continue;
      candidate.push(next.pair);
      used.add(next.pair.left).add(next.pair.right);
      if ((gain += next.gain) > best.gain) best = { length: candidate.length, gain };
    }
    [candidate.length, gain] = [best.length, best.gain];
  }
  return { candidate, gain };
}

const MOST_VERTICES = 14;

/** As much of the subproduct as can be read, taking whole paths in their order. Mirror images are one. */
export function pairGraphOf(folding: Folding, paths: readonly Candidate[], areAll: boolean): PairGraph {
  const keyOf = ({ left, right }: HostPair): string => `${Math.min(left, right)} ${Math.max(left, right)}`;
  const gainful = (pair: HostPair, direction: 'out' | 'in'): Edge[] =>
    edgesAt(folding, pair, direction).filter(({ gain }) => gain > 0);
  const shown = new Map<string, HostPair>();
  let isWhole = true;
  const matters = (pair: HostPair): boolean =>
    gainful(pair, 'out').length + gainful(pair, 'in').length > 0 || vertexGain(folding, pair) > 0;
  for (const path of paths) {
    const added = path.filter((pair) => !shown.has(keyOf(pair)) && matters(pair));
    if (!(isWhole = shown.size === 0 || shown.size + added.length <= MOST_VERTICES)) break;
    for (const pair of added) shown.set(keyOf(pair), pair);
  }

  const keys = [...shown.keys()];
  const { members } = folding;
  return {
    isWhole: isWhole && areAll,
    vertices: [...shown.values()].map((pair) => ({
      pair: [members[pair.left][0], members[pair.right][0]],
      gain: vertexGain(folding, pair),
    })),
    edges: [...shown.values()].flatMap((source, from) =>
      gainful(source, 'out')
        .map(({ pair, gain }) => ({ from, to: keys.indexOf(keyOf(pair)), gain }))
        .filter(({ to }) => to >= 0 && to !== from),
    ),
  };
}
