import { type Letter, letterIndex } from '../../core/automaton/alphabet';
import { withEpsilonAsLetter } from '../../core/automaton/epsilon-as-letter';
import { REMOVED } from '../../core/automaton/image';
import type { WrittenLetter } from '../../core/automaton/named';
import { type Nfa, type State, statesOf, successors } from '../../core/automaton/nfa';
import { type Side, SIDES } from '../../core/automaton/reverse';
import { above, holds, holdsStrictly } from '../../core/collections/relation';
import { dominatedPairs, type Preorders, preordersOf } from '../../core/reduce/simulation/by-preorder';
import type { OrderedPair } from '../../core/reduce/transitions/transition-edit';
import { trim } from '../../core/reduce/trim';
import { equivalenceOf } from '../../core/relation/equivalence';
import type { Edit } from '../../formats/document/hand';
import type { Rule } from '../../formats/document/rules';

export interface Reason {
  /** `harmless` is for moves that can't matter, such as a new name. */
  readonly rule: Rule | 'harmless';
  /** For rule (iii), the lesser state and the greater. For a transition, the one that justifies it. */
  readonly because?: OrderedPair;
}

/** Knows the relations of one automaton, and so which rules allow a move on it. */
export class Rulebook {
  /** With ε as a letter. */
  readonly nfa: Nfa;
  readonly orders: Preorders;
  private readonly classes: Record<Side, Int32Array>;
  private readonly dominated: ReadonlySet<number>;
  private readonly trimmed: Int32Array;
  private readonly letters: ReadonlyMap<WrittenLetter, Letter>;

  constructor(automaton: Nfa) {
    const nfa = (this.nfa = withEpsilonAsLetter(automaton));
    this.orders = preordersOf(nfa);
    this.classes = { right: equivalenceOf(nfa, 'right').classOf, left: equivalenceOf(nfa, 'left').classOf };
    this.dominated = new Set([...dominatedPairs(nfa, this.orders)].map(([p, q]) => p * nfa.names.length + q));
    this.trimmed = trim(nfa).map;
    this.letters = new Map<WrittenLetter, Letter>(letterIndex(automaton.alphabet)).set(null, automaton.alphabet.length);
  }

  /** Every rule that allows the move, the simplest first. */
  reasonsFor(edit: Edit): Reason[] {
    const stateOf = (name: string): State => this.nfa.names.indexOf(name);
    switch (edit.kind) {
      case 'merge':
        return this.forMerging(stateOf(edit.state), stateOf(edit.into));
      case 'remove':
      case 'add': {
        const letters = [...new Set(edit.letters.map((written) => this.letters.get(written) ?? -1))];
        const [from, to] = [stateOf(edit.from), stateOf(edit.to)];
        return edit.kind === 'add' ? this.forAdding(from, letters, to) : this.forRemoving(from, letters, to);
      }
      case 'remove-state':
        return this.isUseless(stateOf(edit.state)) ? [{ rule: 'trim' }] : [];
      case 'add-state':
      case 'rename':
        return [{ rule: 'harmless' }];
      case 'toggle-initial':
      case 'toggle-final':
        return [];
    }
  }

  isUseless(state: State): boolean {
    return this.trimmed[state] === REMOVED;
  }

  forMerging(p: State, q: State): Reason[] {
    const { classes, orders, nfa } = this;
    const lesser = (
      [
        [p, q],
        [q, p],
      ] as const
    ).find(([a, b]) => this.dominated.has(a * nfa.names.length + b));
    return [
      ...SIDES.filter((side) => classes[side][p] === classes[side][q]).map((side) => ({
        rule: `equivalent-${side}` as const,
      })),
      ...SIDES.filter((side) => holds(orders[side], p, q) && holds(orders[side], q, p)).map((rule) => ({ rule })),
      ...(lesser ? [{ rule: 'dominated', because: lesser } as const] : []),
    ];
  }

  /** A transition is better if both its ends are at least as good, and the strict side is the same for all the letters. */
  forRemoving(from: State, letters: readonly Letter[], to: State): Reason[] {
    const { left, right } = this.orders;
    const better = (letter: Letter, strict: Side): OrderedPair | undefined => {
      for (const source of above(left, from)) {
        if (strict === 'left' && !holdsStrictly(left, from, source)) continue;
        const compare = strict === 'right' ? holdsStrictly : holds;
        const target = successors(this.nfa, source, letter).find((other) => compare(right, to, other));
        if (target !== undefined) return [source, target];
      }
      return undefined;
    };
    const trimming: Reason[] = this.isUseless(from) || this.isUseless(to) ? [{ rule: 'trim' }] : [];
    return [...trimming, ...onOneSide('prune', letters, better)];
  }

  forAdding(from: State, letters: readonly Letter[], to: State): Reason[] {
    const { nfa, orders } = this;
    return onOneSide('saturate', letters, (letter, side) => {
      const others = statesOf(nfa).filter((other) => holds(orders[side], side === 'right' ? to : from, other));
      return others
        .map((other): OrderedPair => (side === 'right' ? [from, other] : [other, to]))
        .find(([source, target]) => successors(nfa, source, letter).includes(target));
    });
  }
}

/** Mixing the sides in one move is unsound, for pruning and for saturation alike. */
function onOneSide(
  rule: Rule,
  letters: readonly Letter[],
  witness: (letter: Letter, side: Side) => OrderedPair | undefined,
): Reason[] {
  const side = SIDES.find((one) => letters.every((letter) => witness(letter, one)));
  return side ? [{ rule, because: witness(letters[0], side) }] : [];
}
