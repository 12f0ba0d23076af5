import { arrowsOf } from '../../core/automaton/arrows';
import { type WrittenLetter, writtenLetters } from '../../core/automaton/named';
import { type Nfa, type State, statesOf, successors } from '../../core/automaton/nfa';
import { type Side, SIDES } from '../../core/automaton/reverse';
import { Budget } from '../../core/budget';
import { holds } from '../../core/collections/relation';
import { allPaths } from '../../core/pushdown/folding/subproduct';
import { sizeOfMachine } from '../../core/pushdown/machine';
import { type Random, seededRandom, shuffled } from '../../core/random';
import type { Edit, Fold, HandMove } from '../../formats/document/hand';
import type { Rule, SizeMeasure } from '../../formats/document/rules';
import { foldByHand } from './fold';
import { afterMove, type HandState } from './judge';
import { type Reason, Rulebook } from './rules';

/** Moves that the rules allow, one after the other, and where they end. */
export interface Plan {
  readonly moves: readonly HandMove[];
  readonly end: HandState;
}

const STEPS = 1.5e6;
const MOST_TRIES = 24;
const MOST_ADDED = 40;
const FOLDS = { states: 60, paths: 4_000, tried: 20 };

/** The best of several greedy tries. Each of its moves has been made, so its size can really be reached. */
export function plan(start: HandState, allowed: readonly Rule[], measure: SizeMeasure): Plan {
  const planner = new Planner(allowed, measure);
  const nothing = { moves: [], end: start };
  let best: Plan = planner.folded(nothing);
  for (let seed = 0; start.folds.length === 0 && seed < MOST_TRIES && !planner.budget.isSpent; seed++) {
    planner.random = seed < 3 ? undefined : seededRandom(seed);
    // Someone may be half-way through a saturation, which a greedy try would prune away again.
    const opening = seed === 1 || seed === 2 ? planner.saturated(nothing, SIDES[seed - 1]) : nothing;
    const tried = planner.folded(planner.withDetours(planner.greedy(opening)));
    if ((planner.compare(tried, best) || tried.moves.length - best.moves.length) < 0) best = tried;
  }
  return best;
}

class Planner {
  readonly budget = new Budget(STEPS);
  /** Without it, moves are taken in their natural order. */
  random?: Random;

  constructor(
    private readonly allowed: readonly Rule[],
    private readonly measure: SizeMeasure,
  ) {}

  compare(a: Plan, b: Plan): number {
    const [x, y] = [sizeOfMachine(a.end.machine), sizeOfMachine(b.end.machine)];
    return x[this.measure] - y[this.measure] || x.states - y.states || x.transitions - y.transitions;
  }

  greedy(from: Plan): Plan {
    for (let current = from; ;) {
      const move = this.budget.left > -10 * STEPS && this.reduction(current.end.nfa);
      if (!move) return current;
      current = this.extended(current, move);
    }
  }

  /** Adds one transition, or all those of one side, and keeps that if it leads further down. */
  withDetours(from: Plan): Plan {
    if (!this.allowed.includes('saturate')) return from;
    const additions = SIDES.flatMap((side) => this.additions(from.end.nfa, side)).slice(0, MOST_ADDED);
    const detours = [
      ...additions.map((move) => () => this.extended(from, move)),
      ...SIDES.map((side) => () => this.saturated(from, side)),
    ];
    for (const detour of detours) {
      if (this.budget.isSpent) break;
      const tried = this.greedy(detour());
      if (this.compare(tried, from) < 0) return this.withDetours(tried);
    }
    return from;
  }

  saturated(from: Plan, side: Side): Plan {
    let current = from;
    for (let count = 0; this.allowed.includes('saturate') && count < MOST_ADDED && !this.budget.isSpent; count++) {
      const [move] = this.additions(current.end.nfa, side);
      if (!move) break;
      current = this.extended(current, move);
    }
    return current;
  }

  folded(from: Plan): Plan {
    const { nfa, folds } = from.end;
    if (!this.allowed.includes('fold') || nfa.names.length > FOLDS.states) return from;
    const { folding } = foldByHand(nfa, folds);
    const nameOf = (host: number): string => nfa.names[folding.members[host][0]];
    const transitions = ({ end }: Plan): number => sizeOfMachine(end.machine).transitions;
    const [best] = (allPaths(folding, FOLDS.paths) ?? [])
      .slice(0, FOLDS.tried)
      .map(({ candidate }): Fold => ({
        kind: 'fold',
        pairs: candidate.map(({ left, right }) => [nameOf(left), nameOf(right)]),
      }))
      .map((fold) => this.extended(from, fold))
      .sort((a, b) => transitions(a) - transitions(b));
    return best && transitions(best) < transitions(from) ? this.folded(best) : from;
  }

  private extended({ moves, end }: Plan, move: HandMove): Plan {
    this.budget.spend(200 + sizeOfMachine(end.machine).transitions * 4 + end.nfa.names.length ** 2 / 4);
    return { moves: [...moves, move], end: afterMove(end, move) };
  }

  private allows(reasons: readonly Reason[], rules = this.allowed): boolean {
    return reasons.some(({ rule }) => rule !== 'harmless' && rules.includes(rule));
  }

  private inOrder<Item>(items: readonly Item[]): readonly Item[] {
    return this.random ? shuffled(items, this.random) : items;
  }

  /** An allowed move that takes something away. */
  private reduction(nfa: Nfa): Edit | undefined {
    const book = new Rulebook(nfa);
    const { names } = nfa;
    const states = this.inOrder(statesOf(nfa));
    const useless = states.find((state) => book.isUseless(state));
    if (useless !== undefined && this.allowed.includes('trim')) return { kind: 'remove-state', state: names[useless] };

    const merges = states.flatMap((into, index) =>
      states
        .slice(index + 1)
        .flatMap((state) =>
          isComparable(book, state, into) ? { state, into, reasons: book.forMerging(state, into) } : [],
        ),
    );
    for (const rule of this.inOrder(this.allowed)) {
      const merge = merges.find(({ reasons }) => this.allows(reasons, [rule]));
      if (merge) return { kind: 'merge', state: names[merge.state], into: names[merge.into] };
    }
    for (const { from, to, letters } of this.allowed.includes('prune') ? this.inOrder(arrowsOf(book.nfa)) : []) {
      const letter = letters.find((one) => this.allows(book.forRemoving(from, [one], to)));
      if (letter !== undefined)
        return { kind: 'remove', from: names[from], letters: spelt(nfa, letter), to: names[to] };
    }
    return undefined;
  }

  private additions(nfa: Nfa, side: Side): Edit[] {
    const book = new Rulebook(nfa);
    const found = new Map<string, Edit>();
    for (const arrow of arrowsOf(book.nfa)) {
      this.budget.spend(nfa.names.length);
      const end = side === 'right' ? arrow.to : arrow.from;
      for (const lesser of statesOf(nfa).filter((state) => holds(book.orders[side], state, end))) {
        const [from, to] = side === 'right' ? [arrow.from, lesser] : [lesser, arrow.to];
        for (const letter of arrow.letters) {
          if (successors(book.nfa, from, letter).includes(to)) continue;
          found.set([from, letter, to].join(), {
            kind: 'add',
            from: nfa.names[from],
            letters: spelt(nfa, letter),
            to: nfa.names[to],
          });
        }
      }
      if (found.size >= MOST_ADDED) break;
    }
    return [...found.values()];
  }
}

/** Every rule for merging needs one of these. */
function isComparable({ orders }: Rulebook, p: State, q: State): boolean {
  return SIDES.some((side) => holds(orders[side], p, q) || holds(orders[side], q, p));
}

/** The rulebook's letter for ε comes after the automaton's own. */
function spelt({ alphabet }: Nfa, letter: number): WrittenLetter[] {
  return letter < alphabet.length ? [...writtenLetters(alphabet, letter)] : [null];
}
