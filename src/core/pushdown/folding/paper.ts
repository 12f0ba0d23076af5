import type { Nfa } from '../../automaton/nfa';
import { EMPTY_STACK, pushdownOf, type Pushdown } from '../pushdown';
import { zip, type Candidate } from './candidate';
import type { Folding } from './folding';
import type { Report } from './report';
import { Seeds } from './seeds';
import { startFolding, type FoldingOptions } from './start';
import { pairGraphOf, allPaths, edgesAt, isVertex, pathThrough, termsOf, verticesOf, type Path } from './subproduct';
import { placementOf } from './symbols';

/** The best path is found exactly when there are no more states and paths than this. */
const EXACT = { states: 60, paths: 4_000 };
const MOST_PASSES_TOLD = 2;
/** Sampling ends after this many rounds in a row that found nothing. */
const IDLE_ROUNDS = 3;

export interface PaperResult {
  readonly pushdown: Pushdown;
  /** Whether every procedure was the best path there was. */
  readonly isExact: boolean;
}

/**
 * Algorithm 1 of Šedý, “Utilization of Repeating Substructures for Efficient Representation of Automata”. The comments
 * give its line numbers, and its symbols have these names here:
 *
 *     N                 `folding`, the pushdown automaton as it grows
 *     Prod              the subproduct. It is never stored: subproduct.ts reads its vertices and edges off N
 *     P, G_P(P)         a `Path` of the subproduct, and its `gain`
 *     createProcedure   `createProcedure`, which also does line 6. `zip` stands in for Algorithms 2–8
 *
 * Line 4 asks for the best of exponentially many paths. While they are few, all are listed. Otherwise some are sampled.
 */
export function proceduresByPaper(input: Nfa, options: FoldingOptions = {}): PaperResult {
  // Line 1.
  const { folding, report } = startFolding(input, 'paper', options);
  const procedures = new ProcedureMaker(folding, report);
  const seeds = new Seeds(folding);
  let isExact = true;

  // Line 3. A round of sampling may miss what is there, so it takes several idle ones to end the loop.
  for (let idleRounds = 0; idleRounds < IDLE_ROUNDS && !folding.budget.isSpent;) {
    // Lines 2 and 7.
    const paths = pathsByGain(folding);
    if (paths) {
      // Lines 4–6.
      if (!procedures.createBestOf(paths)) break;
    } else {
      isExact = false;
      idleRounds = procedures.createSampled(seeds) ? 0 : idleRounds + 1;
    }
  }

  // Line 8.
  return { pushdown: procedures.finish(), isExact };
}

/** Every path of the subproduct, the best first. Gives nothing if there are too many. */
function pathsByGain(folding: Folding): Path[] | undefined {
  return new Set(folding.hostOf).size <= EXACT.states ? folding.aside(() => allPaths(folding, EXACT.paths)) : undefined;
}

/** Lines 4–6, and the reporting of them. */
class ProcedureMaker {
  /** Stack symbols are numbered in the order in which they come into use. */
  private readonly numbers = new Map<number, number>();

  constructor(
    private readonly folding: Folding,
    private readonly report: Report | undefined,
  ) {}

  /** Tells whether some path became a procedure. */
  createBestOf(paths: readonly Path[]): boolean {
    const { folding, report } = this;
    this.showSubproduct(
      [...paths.map(({ candidate }) => candidate), ...verticesOf(folding).map((pair) => [pair])],
      true,
    );
    if (paths.some((path, rank) => this.createProcedure(path, rank < MOST_PASSES_TOLD))) return true;
    // A watcher is shown why there is nothing left to gain.
    if (report && paths.length === 0)
      folding.aside(() => leftOutEdge(folding).forEach((path) => this.createProcedure(path, true)));
    return false;
  }

  /** Grows a path from each of some pairs of like arrows, and takes those paths, the best first. */
  createSampled(seeds: Seeds): boolean {
    const { folding } = this;
    return seeds.takeBest(([a, b]) => {
      const start = { left: folding.hostOf[a.source], right: folding.hostOf[b.source], bonds: [] };
      const path = isVertex(folding, start.left, start.right)
        ? pathThrough(folding, start)
        : { candidate: [], gain: 0 };
      return {
        rank: path.gain,
        hosts: path.candidate.flatMap(({ left, right }) => [left, right]),
        take: () => {
          this.showSubproduct([path.candidate], false);
          return this.createProcedure(path, false);
        },
      };
    });
  }

  finish(): Pushdown {
    const { folding } = this;
    const placement = placementOf(folding, (state) => this.numbers.get(folding.symbolOf[state]) ?? EMPTY_STACK);
    this.report?.change('done', placement);
    return pushdownOf(folding.nfa, placement);
  }

  /**
   * The paper's gain leaves out what an earlier procedure loses at the path's ends. So the path is folded on trial, and
   * the fold is undone unless it truly saves transitions. `isFailureTold` reports it even then.
   */
  private createProcedure({ candidate }: Path, isFailureTold: boolean): boolean {
    const { folding, report, numbers } = this;
    const tell = report && folding.aside(() => report.candidate(candidate, termsOf(folding, candidate)));
    const trueGain = zip(folding, candidate);
    if (trueGain > 0 || isFailureTold) tell?.(trueGain);
    if (trueGain <= 0) folding.undoTo(0);
    folding.commit();
    if (trueGain <= 0) return false;
    for (const member of folding.members[candidate[0].left].toSorted((a, b) => a - b))
      if (!numbers.has(folding.symbolOf[member])) numbers.set(folding.symbolOf[member], numbers.size + 1);
    return true;
  }

  private showSubproduct(around: readonly Candidate[], isExact: boolean): void {
    const { folding, report } = this;
    report?.trace({ kind: 'subproduct', graph: folding.aside(() => pairGraphOf(folding, around, isExact)), isExact });
  }
}

/** An edge with a common letter whose gain keeps it out of the subproduct, if there is one. */
function leftOutEdge(folding: Folding): Path[] {
  const paths = verticesOf(folding).flatMap((start) =>
    edgesAt(folding, start, 'out')
      .filter(({ pair, gain }) => gain <= 0 && new Set([start.left, start.right, pair.left, pair.right]).size === 4)
      .map(({ pair, gain }) => ({ candidate: [start, pair], gain })),
  );
  return paths.slice(0, 1);
}
