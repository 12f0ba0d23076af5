import type { State } from '../automaton/nfa';
import type { Budget } from '../budget';
import { ScratchSet } from '../collections/scratch-set';

/** A set that holds all of `premise` may take in `conclusion`, and keeps its language. */
interface Rule {
  readonly premise: readonly State[];
  readonly conclusion: readonly State[];
}

/**
 * The least equivalence on sets of states that holds the given pairs and respects union (Bonchi and Pous 2013).
 * Two sets are related when each grows, by the rules, to hold the other: with {0} ~ {2} and {1} ~ {2}, {2} takes in 0 and 1.
 * Each rule waits on one state of its premise, so a question only touches rules that have a chance to apply.
 */
export class Congruence {
  private readonly waitingOn: (Rule[] | undefined)[];
  /** The states that are related to the empty set. */
  private readonly free = new Set<State>();
  private readonly closure: ScratchSet;

  constructor(
    stateCount: number,
    private readonly budget: Budget,
  ) {
    this.waitingOn = new Array<Rule[] | undefined>(stateCount);
    this.closure = new ScratchSet(stateCount);
  }

  add(x: readonly State[], y: readonly State[]): void {
    this.addRule({ premise: x, conclusion: y });
    this.addRule({ premise: y, conclusion: x });
  }

  relates(x: readonly State[], y: readonly State[]): boolean {
    return this.growsToHold(x, y) && this.growsToHold(y, x);
  }

  private addRule(rule: Rule): void {
    if (rule.premise.length === 0) rule.conclusion.forEach((state) => this.free.add(state));
    else
      this.wait(
        rule,
        rule.premise.reduce((best, state) => (this.load(state) < this.load(best) ? state : best)),
      );
  }

  private load(state: State): number {
    return this.waitingOn[state]?.length ?? 0;
  }

  private wait(rule: Rule, state: State): void {
    (this.waitingOn[state] ??= []).push(rule);
  }

  private growsToHold(start: readonly State[], goal: readonly State[]): boolean {
    const { closure } = this;
    const queue: State[] = [];
    const takeIn = (state: State): unknown => closure.add(state) && queue.push(state);
    closure.clear();
    start.forEach(takeIn);
    this.free.forEach(takeIn);
    this.budget.spend(queue.length + goal.length);

    let held = 0;
    for (const state of queue) {
      while (held < goal.length && closure.has(goal[held])) held++;
      if (held === goal.length) return true;
      const rules = this.waitingOn[state] ?? [];
      this.waitingOn[state] = undefined;
      for (const rule of rules) {
        const missing = rule.premise.find((needed) => !closure.has(needed));
        if (missing === undefined) rule.conclusion.forEach(takeIn);
        this.wait(rule, missing ?? state);
        this.budget.spend(rule.premise.length + rule.conclusion.length);
      }
    }
    return goal.every((state) => closure.has(state));
  }
}
