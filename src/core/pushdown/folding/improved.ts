import type { State, Nfa } from '../../automaton/nfa';
import { pick, randomBelow } from '../../random';
import { pushdownOf, type Placement, type Pushdown } from '../pushdown';
import { zip, type Candidate } from './candidate';
import type { Folding, HostArrow } from './folding';
import { grow, zipBestPart } from './grow';
import type { Report } from './report';
import { Seeds, type Seed } from './seeds';
import { startFolding, type FoldingOptions } from './start';
import { separateThreads, numberedLike, withFewSymbols } from './symbols';

/** The most of the budget that is for taking whole candidates. The rest is for moving their ends. */
const GREEDY = { share: 0.8, perArrow: 20_000 };
const PATIENCE = 50;
const IDLE_ROUNDS = 2;

/**
 * Šedý's method with his future work: true gains, candidates of any shape, ends that move, and symbols used again.
 * It takes the best candidates greedily, and then anneals. The annealed folding is kept only if it saves more.
 */
export function procedures(input: Nfa, options: FoldingOptions = {}): Pushdown {
  const { folding, report } = startFolding(input, 'improved', options);
  const seeds = new Seeds(folding);
  const whole = folding.budget;

  folding.budget = whole.share(Math.min(GREEDY.share * whole.left, GREEDY.perArrow * folding.arrows.length));
  takeCandidates(folding, seeds, report);
  const greedy = { saving: folding.saving, placement: withFewSymbols(folding) };

  folding.budget = whole;
  rearrange(folding, seeds);
  separateThreads(folding);
  const hasImproved = folding.saving > greedy.saving;
  const placement = hasImproved ? withFewSymbols(folding) : greedy.placement;

  if (report && hasImproved) report.change('rearrange', numberedLike(folding, report.shown));
  if (report && !isSame(placement, report.shown)) report.change('rename', placement);
  report?.change('done', placement);
  return pushdownOf(folding.nfa, placement);
}

function takeCandidates(folding: Folding, seeds: Seeds, report?: Report): void {
  const grownFrom = ([a, b]: Seed): Candidate => grow(folding, folding.hostOf[a.source], folding.hostOf[b.source]);
  /** A seed of the last round that brought nothing. It is told as an example. */
  let barren: Seed | undefined;

  for (let idle = 0; idle < IDLE_ROUNDS && !folding.budget.isSpent;) {
    barren = undefined;
    const hasTaken = seeds.takeBest((seed) => {
      const candidate = grownFrom(seed);
      const { gain, length } = zipBestPart(folding, candidate, PATIENCE);
      if (gain === 0 && candidate.length > 1) barren ??= seed;
      const take = (): boolean => {
        // Zipped again, so that the pairs can be told as they were.
        folding.undoTo(0);
        const tell = report?.candidate(candidate.slice(0, length));
        const gained = zip(folding, candidate.slice(0, length));
        tell?.(gained);
        folding.commit();
        return true;
      };
      return { rank: gain, hosts: candidate.slice(0, length).flatMap(({ left, right }) => [left, right]), take };
    });
    separateThreads(folding);
    idle = hasTaken ? 0 : idle + 1;
  }
  if (!barren || !seeds.isViable(barren)) return;
  const candidate = grownFrom(barren).slice(0, 2);
  const tell = report?.candidate(candidate);
  const gain = zip(folding, candidate);
  if (gain <= 0) tell?.(gain);
  folding.undoTo(0);
}

function isSame(a: Placement, b: Placement): boolean {
  return a.hostOf.every((host, state) => host === b.hostOf[state] && a.symbolOf[state] === b.symbolOf[state]);
}

/** How often a try begins by taking its arrow out of a procedure, and how often whole threads go with it. */
const CHANCE = { release: 0.4, threads: 0.3, bothEnds: 0.6 };
const LONGEST_RELEASED = 8;
const LONGEST_REGROWN = 9;
const REGROWN_PATIENCE = 3;
const PARTNER_TRIES = 5;
/** A try that loses this many transitions is kept at first with a chance of 1 in e. */
const FIRST_HEAT = 0.6;
const STEPS_TO_ANNEAL = 20_000;

/**
 * Moves the ends of procedures, until the budget is spent. Each try takes a few states out and zips an arrow with
 * another. A try that loses a few transitions may be kept too, with a chance that falls to nothing (simulated annealing).
 */
function rearrange(folding: Folding, seeds: Seeds): void {
  const { random } = seeds;
  const { arrows, hostOf, sets, budget } = folding;
  // Heavy arrows are drawn more often.
  const urn = arrows.flatMap((arrow) =>
    new Array<HostArrow>(Math.ceil(Math.sqrt(sets.weights[arrow.letters]))).fill(arrow),
  );
  const release = (...states: State[]): void => states.forEach((one) => folding.isAlone(one) || folding.release(one));
  const threadOf = (state: State): readonly State[] => {
    const thread = folding.bearers[folding.symbolOf[state]];
    return thread.length <= LONGEST_RELEASED ? thread : [state];
  };

  const steps = budget.left;
  // With few tries for each arrow, there is no time to win back a loss.
  const firstHeat = steps > STEPS_TO_ANNEAL * arrows.length ? FIRST_HEAT : 0;
  for (let tries = 1; urn.length > 0 && !budget.isSpent; tries++) {
    budget.spend(10);
    if (tries % (200 + arrows.length) === 0) separateThreads(folding);
    const before = folding.saving;
    const arrow = pick(urn, random);
    if (random() < CHANCE.release || !folding.isBonded(arrow)) {
      if (random() < CHANCE.threads) release(...threadOf(arrow.source), ...threadOf(arrow.target));
      else release(arrow.source, random() < CHANCE.bothEnds ? arrow.target : arrow.source);
    }
    let partner = seeds.partnerOf(arrow);
    for (let again = 1; again < PARTNER_TRIES && !seeds.isViable([arrow, partner]); again++)
      partner = seeds.partnerOf(arrow);
    if (!folding.isBonded(partner)) release(partner.source, partner.target);

    if (seeds.isViable([arrow, partner])) {
      const most = 2 + randomBelow(random, LONGEST_REGROWN - 1);
      zipBestPart(folding, grow(folding, hostOf[arrow.source], hostOf[partner.source], most), REGROWN_PATIENCE);
    }
    const heat = firstHeat * Math.sqrt(Math.max(0, budget.left / steps));
    if (folding.saving >= before + heat * Math.log(random())) folding.commit();
    else folding.undoTo(0);
  }
}
