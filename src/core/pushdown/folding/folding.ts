import { arrowsOf } from '../../automaton/arrows';
import type { Nfa, State } from '../../automaton/nfa';
import { Budget } from '../../budget';
import { Bins } from '../../collections/bins';
import { ints } from '../../collections/ints';
import { ScratchSet } from '../../collections/scratch-set';
import { LetterSets, NO_LETTERS, type LetterSet } from './letter-sets';

// An NFA while it is being folded into a pushdown automaton. Invariant: each state has a host and a stack symbol, and
// no two have both the same. So every folding unfolds to the same NFA, and a search can only change the `saving`.
// A transition is shared when every member of its host has it, to the member of one host that has the same symbol. It
// is then written once. The symbol of a state that is alone in its host means nothing yet.
// With 0 a 1, 0 b 1, 2 a 3, 2 b 3, 2 c 3, take the hosts 0|2 and 1|3, with one symbol for 0 and 1 and another for 2 and
// 3. Then a and b are shared, c must test the symbol, and the saving is 2.

/** A state of the pushdown automaton. Its members are states of the NFA, told apart by their stack symbols. */
export type Host = number;

/** An arrow of the NFA. Out of a host with several members, it stands for one such arrow from each of them. */
export interface HostArrow {
  readonly source: State;
  readonly target: State;
  readonly letters: LetterSet;
}

export class Folding {
  budget = new Budget(Infinity);
  readonly sets: LetterSets;
  readonly arrows: readonly HostArrow[];
  /** For each state, its heaviest arrows first. */
  readonly arrowsOut: HostArrow[][];
  readonly arrowsIn: HostArrow[][];
  readonly hostOf: Int32Array;
  readonly symbolOf: Int32Array;
  readonly members: readonly (readonly State[])[];
  /** For each symbol, the states that have it. */
  readonly bearers: readonly (readonly State[])[];

  private readonly hosts: Bins;
  private readonly symbols: Bins;
  private readonly shared: (readonly HostArrow[])[];
  private readonly savings: Float64Array;
  private total = 0;
  private readonly stale: Host[] = [];
  private readonly isStale: Uint8Array;
  /** The state, host and symbol before each move. */
  private readonly history: number[] = [];
  private readonly seen: ScratchSet;
  private readonly lettersTo: Int32Array;

  constructor(readonly nfa: Nfa) {
    const count = nfa.names.length;
    const sets = (this.sets = new LetterSets(nfa.alphabet));
    this.arrows = arrowsOf(nfa)
      .map(({ from, to, letters }) => ({ source: from, target: to, letters: sets.of(letters) }))
      .sort((a, b) => sets.weights[b.letters] - sets.weights[a.letters]);
    this.arrowsOut = nfa.names.map(() => []);
    this.arrowsIn = nfa.names.map(() => []);
    for (const arrow of this.arrows) {
      this.arrowsOut[arrow.source].push(arrow);
      this.arrowsIn[arrow.target].push(arrow);
    }
    [this.hosts, this.symbols] = [new Bins(count), new Bins(count)];
    [this.hostOf, this.members] = [this.hosts.binOf, this.hosts.contents];
    [this.symbolOf, this.bearers] = [this.symbols.binOf, this.symbols.contents];
    this.shared = this.members.map(() => []);
    this.savings = new Float64Array(count + 1);
    this.isStale = new Uint8Array(count + 1);
    this.seen = new ScratchSet(count + 1);
    this.lettersTo = ints(count + 1);
  }

  /** By how many transitions the pushdown automaton is smaller than the NFA. */
  get saving(): number {
    this.refresh();
    return this.total;
  }

  isAlone(state: State): boolean {
    return this.members[this.hostOf[state]].length === 1;
  }

  /** The arrows that all the members of a host have. */
  bondsOut(host: Host): readonly HostArrow[] {
    this.refresh();
    const members = this.members[host];
    return members.length === 1 ? this.arrowsOut[members[0]] : this.shared[host];
  }

  bondsIn(host: Host): readonly HostArrow[] {
    this.refresh();
    const bonds: HostArrow[] = [];
    for (const member of this.members[host]) {
      this.budget.spend(1 + this.arrowsIn[member].length);
      for (const arrow of this.arrowsIn[member]) {
        if (this.isAlone(arrow.source)) bonds.push(arrow);
        else
          for (const bond of this.shared[this.hostOf[arrow.source]])
            if (bond.source === arrow.source && bond.target === member) bonds.push(bond);
      }
    }
    return bonds;
  }

  /** Whether the arrow is part of a bond. */
  isBonded({ source, target }: HostArrow): boolean {
    return (
      this.isAlone(source) ||
      (this.symbolOf[source] === this.symbolOf[target] &&
        this.bondsOut(this.hostOf[source]).some((bond) => this.hostOf[bond.target] === this.hostOf[target]))
    );
  }

  /** Moves the members of `guest` into `host`. `renamed` keeps the new name of each symbol that was taken there. */
  join(host: Host, guest: Host, renamed: Map<number, number>): void {
    const { seen, symbolOf } = this;
    seen.clear();
    for (const member of this.members[host]) seen.add(symbolOf[member]);
    for (const member of [...this.members[guest]]) {
      const own = symbolOf[member];
      let symbol = renamed.get(own) ?? own;
      if (!seen.add(symbol)) {
        renamed.set(own, (symbol = this.symbols.emptyBin()));
        seen.add(symbol);
      }
      this.move(member, host, symbol);
    }
    this.budget.spend(this.members[host].length);
  }

  /** Gives a state a host and a symbol of its own. */
  release(state: State): void {
    this.move(state, this.hosts.emptyBin(), this.symbols.emptyBin());
  }

  /** Gives the states a symbol that no other has. They must all have different hosts. */
  separate(states: readonly State[]): void {
    const symbol = this.symbols.emptyBin();
    for (const state of states) this.move(state, this.hostOf[state], symbol);
  }

  /** Gives two states the same symbol by renaming one of theirs everywhere, unless a host has both. */
  align(a: State, b: State): void {
    const { seen, hostOf, symbolOf, bearers } = this;
    if (symbolOf[a] === symbolOf[b]) return;
    const [rare, common] =
      bearers[symbolOf[a]].length < bearers[symbolOf[b]].length
        ? [symbolOf[a], symbolOf[b]]
        : [symbolOf[b], symbolOf[a]];
    seen.clear();
    for (const state of bearers[rare]) seen.add(hostOf[state]);
    // A long thread grows by one state at a time, and then only that state's host needs a look.
    const suspects = bearers[rare].length === 1 ? this.members[hostOf[bearers[rare][0]]] : bearers[common];
    this.budget.spend(suspects.length >> 2);
    if (suspects.some((state) => symbolOf[state] === common && seen.has(hostOf[state]))) return;
    for (const state of [...bearers[rare]]) this.move(state, hostOf[state], common);
  }

  /** Does work that the budget doesn't count, so that a search goes the same way whether or not it is watched. */
  aside<Result>(work: () => Result): Result {
    this.refresh();
    const { budget } = this;
    this.budget = new Budget(Infinity);
    const result = work();
    this.budget = budget;
    return result;
  }

  /** A point to go back to. */
  get mark(): number {
    return this.history.length;
  }

  undoTo(mark: number): void {
    const { history } = this;
    for (let at = history.length - 3; at >= mark; at -= 3) this.place(history[at], history[at + 1], history[at + 2]);
    history.length = mark;
  }

  /** Frees the history. Earlier marks are void. */
  commit(): void {
    this.history.length = 0;
  }

  private move(state: State, host: Host, symbol: number): void {
    this.history.push(state, this.hostOf[state], this.symbolOf[state]);
    this.place(state, host, symbol);
  }

  private place(state: State, host: Host, symbol: number): void {
    const { hostOf, symbolOf } = this;
    for (const { source } of this.arrowsIn[state])
      if (symbolOf[source] === symbol || symbolOf[source] === symbolOf[state]) this.touch(hostOf[source]);
    this.touch(hostOf[state]);
    this.touch(host);
    this.hosts.move(state, host);
    this.symbols.move(state, symbol);
    this.budget.spend(6 + this.arrowsIn[state].length);
  }

  private touch(host: Host): void {
    if (!this.isStale[host]) this.stale.push(host);
    this.isStale[host] = 1;
  }

  private refresh(): void {
    for (let host; (host = this.stale.pop()) !== undefined;) {
      const members = this.members[host];
      const bonds = members.length > 1 ? this.sharedBy(members) : NONE;
      let weight = 0;
      for (const { letters } of bonds) weight += this.sets.weights[letters];
      this.total += weight * (members.length - 1) - this.savings[host];
      this.savings[host] = weight * (members.length - 1);
      this.shared[host] = bonds;
      this.isStale[host] = 0;
    }
  }

  private sharedBy(members: readonly State[]): HostArrow[] {
    const { hostOf, symbolOf, lettersTo, seen, sets } = this;
    const bonds = this.arrowsOut[members[0]].filter(({ source, target }) => symbolOf[source] === symbolOf[target]);
    for (let index = 1; index < members.length && bonds.length > 0; index++) {
      const arrows = this.arrowsOut[members[index]];
      seen.clear();
      for (const { source, target, letters } of arrows)
        if (symbolOf[source] === symbolOf[target] && seen.add(hostOf[target])) lettersTo[hostOf[target]] = letters;
      let kept = 0;
      for (const bond of bonds) {
        const to = hostOf[bond.target];
        const letters = seen.has(to) ? sets.meet(bond.letters, lettersTo[to]) : NO_LETTERS;
        if (letters === NO_LETTERS) continue;
        bonds[kept++] = letters === bond.letters ? bond : { source: bond.source, target: bond.target, letters };
      }
      if (kept < bonds.length) bonds.length = kept;
      this.budget.spend(2 + arrows.length);
    }
    this.budget.spend(8);
    return bonds;
  }
}

const NONE: readonly HostArrow[] = [];
