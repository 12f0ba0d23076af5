import type { Letter } from '../../automaton/alphabet';
import { appendTo } from '../../collections/grouping';
import { Heap } from '../../collections/heap';
import { pick, seededRandom } from '../../random';
import type { Folding, HostArrow } from './folding';
import type { LetterSet } from './letter-sets';

/** Two arrows with a letter in common. A candidate grows from their sources. */
export type Seed = readonly [HostArrow, HostArrow];

/** With up to this many arrows, every pair of them is a seed. */
const FEW_ARROWS = 80;
const PARTNERS = 4;
/** How often a partner has the very same letters, where there is such an arrow. */
const SAME_LETTERS = 0.75;
/** Seeds that lie on one long repeat all grow into it. So a host is skipped once the candidates over it have this many states in all. */
const MOST_COVERED = 20_000;

/** Draws seeds for a folding, always in the same order. */
export class Seeds {
  readonly random = seededRandom(1);
  private readonly bySet = new Map<LetterSet, HostArrow[]>();
  private readonly byLetter = new Map<Letter, HostArrow[]>();

  constructor(private readonly folding: Folding) {
    for (const arrow of folding.arrows) {
      appendTo(this.bySet, arrow.letters, arrow);
      for (const letter of folding.sets.letters[arrow.letters]) appendTo(this.byLetter, letter, arrow);
    }
  }

  partnerOf(arrow: HostArrow): HostArrow {
    const twins = this.bySet.get(arrow.letters) ?? [];
    if (twins.length > 1 && this.random() < SAME_LETTERS) return pick(twins, this.random);
    const letter = pick(this.folding.sets.letters[arrow.letters], this.random);
    return pick(this.byLetter.get(letter) ?? twins, this.random);
  }

  /** Whether the arrows are bonds out of two different hosts. */
  isViable([a, b]: Seed): boolean {
    const { folding } = this;
    return folding.hostOf[a.source] !== folding.hostOf[b.source] && folding.isBonded(a) && folding.isBonded(b);
  }

  /**
   * Ranks many seeds, and then takes them best first. A seed is tried again before it is taken, since earlier ones
   * may have spoilt it: that is all the upkeep that the ranking needs. Tells whether any was taken.
   */
  takeBest(attempt: (seed: Seed) => Proposal): boolean {
    const { folding } = this;
    const queue = new Heap<Seed>();
    const covers = new Int32Array(folding.members.length);
    const ranking = folding.budget.left / 2;
    for (const [index, arrow] of folding.arrows.entries()) {
      if (folding.budget.left < ranking) break;
      const isExhaustive = folding.arrows.length <= FEW_ARROWS;
      if (!folding.isBonded(arrow) || (!isExhaustive && covers[folding.hostOf[arrow.source]] > MOST_COVERED)) continue;
      const partners = isExhaustive
        ? folding.arrows.slice(index + 1).filter(({ letters }) => folding.sets.common(letters, arrow.letters) > 0)
        : Array.from({ length: PARTNERS }, () => this.partnerOf(arrow));
      for (const seed of partners.map((partner): Seed => [arrow, partner]).filter((seed) => this.isViable(seed))) {
        const { rank, hosts } = attempt(seed);
        folding.undoTo(0);
        const covered = hosts.reduce((sum, host) => sum + folding.members[host].length, 0);
        for (const host of hosts) covers[host] += covered;
        if (rank > 0) queue.push(seed, rank);
      }
    }

    let hasTaken = false;
    for (let seed; !folding.budget.isSpent && (seed = queue.pop());) {
      if (!this.isViable(seed)) continue;
      const { rank, take } = attempt(seed);
      if (rank > 0 && rank >= queue.topKey) {
        hasTaken = take() || hasTaken;
      } else {
        folding.undoTo(0);
        if (rank > 0) queue.push(seed, rank);
      }
    }
    return hasTaken;
  }
}

/** What has grown from a seed. Making it may have changed the folding, which `take` keeps or puts back. */
export interface Proposal {
  readonly rank: number;
  readonly hosts: readonly number[];
  readonly take: () => boolean;
}
