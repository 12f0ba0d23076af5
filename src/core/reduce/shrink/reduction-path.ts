import type { Done, Nfa } from '../../automaton/nfa';
import { Budget } from '../../budget';
import type { CertifyingWatch } from '../../certificate/certificate';
import type { Algorithm, Trace } from '../../trace';
import { hasSameSize } from '../repeat';

export type Tactic = (nfa: Nfa, watch?: CertifyingWatch) => Nfa;

/** The closing chapter goes on from the last move's result, which is its `input`. */
export const SHRINKING: Algorithm<{ nfa: Nfa; input?: Nfa; moves: number }, { readonly kind: 'start' } | Done> = {
  name: 'shrinking',
};

/** Tells a watcher what one move did. */
type Retelling = (watch: CertifyingWatch) => void;

/** The moves that led to an automaton. A search keeps several, and only the winner's are shown or certified. */
export class ReductionPath {
  private constructor(
    private readonly start: Nfa,
    readonly nfa: Nfa,
    private readonly watch: CertifyingWatch | undefined,
    private readonly moves: readonly Retelling[],
  ) {}

  static from(nfa: Nfa, watch?: CertifyingWatch): ReductionPath {
    return new ReductionPath(nfa, nfa, watch, []);
  }

  /** This same path, if the move changes nothing. */
  after(tactic: Tactic): ReductionPath {
    const parts: Retelling[] = [];
    const next = tactic(this.nfa, this.recorder(parts));
    if (
      hasSameSize(this.nfa, next) &&
      next.initial.length + next.final.length === this.nfa.initial.length + this.nfa.final.length
    )
      return this;
    return new ReductionPath(this.start, next, this.watch, [
      ...this.moves,
      (watch) => parts.forEach((part) => part(watch)),
    ]);
  }

  /** Goes round the moves until all in a row change nothing, or the budget is spent. */
  settle(moves: readonly Tactic[], budget: Budget): ReductionPath {
    let path = this.after(moves[0]);
    for (let turn = 1, idle = 0; idle < moves.length && !budget.isSpent; turn++) {
      const next = path.after(moves[turn % moves.length]);
      idle = next === path ? idle + 1 : 0;
      path = next;
    }
    return path;
  }

  replay(): Nfa {
    const { watch, moves } = this;
    if (!watch) return this.nfa;
    const subject = { nfa: this.start, moves: moves.length };
    watch(SHRINKING, subject)?.({ kind: 'start' });
    moves.forEach((move) => move(watch));
    watch(SHRINKING, { ...subject, input: this.nfa })?.({ kind: 'done', result: this.nfa });
    return this.nfa;
  }

  /** Keeps only what the watcher will want. */
  private recorder(parts: Retelling[]): CertifyingWatch | undefined {
    if (!this.watch) return undefined;
    const isShown = this.watch.wouldFollow?.({ nfa: this.start }) !== false;
    const follow = <Subject, Event>(
      algorithm: Algorithm<Subject, Event>,
      subject: Subject,
    ): Trace<Event> | undefined => {
      if (!isShown) return undefined;
      const events: Event[] = [];
      parts.push((watch) => {
        const trace = watch(algorithm, subject);
        for (const event of events) trace?.(event);
      });
      return (event) => void events.push(event);
    };
    const certify: CertifyingWatch['certify'] = (inference) => parts.push((watch) => watch.certify?.(inference));
    return Object.assign(follow, { certify: this.watch.certify && certify });
  }
}
