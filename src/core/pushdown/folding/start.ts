import type { Nfa } from '../../automaton/nfa';
import { reachablePart } from '../../automaton/reachable';
import { Budget } from '../../budget';
import type { Watch } from '../../trace';
import { Folding } from './folding';
import { FOLDING, Report, type FoldingMethod } from './report';

export interface FoldingOptions {
  readonly watch?: Watch;
  /** Is told what share of the budget has been spent. */
  readonly progress?: (share: number) => void;
  /** How many times the usual budget the search gets. */
  readonly effort?: number;
}

/** A search gets steps for each pair of arrows, up to `most`. At `slowAt` arrows a step takes twice as long, for lack of cache. */
const STEPS = { perPair: 3_000, most: 1.8e8, slowAt: 25_000 };

/** Begins to fold the part of an NFA that can be reached: no other state has a stack to speak of. */
export function startFolding(
  input: Nfa,
  method: FoldingMethod,
  { watch, progress, effort = 1 }: FoldingOptions,
): { folding: Folding; report?: Report } {
  const nfa = reachablePart(input);
  const folding = new Folding(nfa);
  const { length } = folding.arrows;
  const steps = effort * Math.min(STEPS.perPair * length ** 2, STEPS.most / (1 + length / STEPS.slowAt));
  folding.budget = new Budget(steps, undefined, progress);
  const trace = watch?.(FOLDING, { nfa, method });
  return { folding, report: trace && new Report(folding, trace) };
}
