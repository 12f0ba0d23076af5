import { weightOf } from '../automaton/alphabet';
import { numberedNames, ownOrigins } from '../automaton/names';
import type { Done, Nfa } from '../automaton/nfa';
import { TransitionList } from '../automaton/transitions';
import { enforceLimit } from '../limits';
import { atomLetters } from '../regex/atom-letters';
import { atomsOf, fold, isNullable, isVoid, type Expression, type Regex } from '../regex/expression';
import type { Algorithm, Watch } from '../trace';
import { listPositions, NO_POSITIONS, onePosition, unite, type Position, type PositionSet } from './position-set';

export type PositionEvent =
  | { readonly kind: 'start' }
  | { readonly kind: 'mark'; readonly position: Position }
  | { readonly kind: 'marked' }
  | { readonly kind: 'first'; readonly positions: readonly Position[] }
  | { readonly kind: 'last'; readonly positions: readonly Position[]; readonly nullable: boolean }
  | { readonly kind: 'follow'; readonly node: Expression; readonly from: Position[]; readonly to: Position[] }
  | Done;

export const POSITION: Algorithm<{ regex: Regex }, PositionEvent> = { name: 'position' };

/** A node of the marked expression. */
interface Marked {
  readonly node: Expression;
  readonly children: readonly Marked[];
  readonly nullable: boolean;
  /** Its language is empty, so none of its positions is first, last or followed. */
  readonly hasNoWord: boolean;
  readonly first: PositionSet;
  readonly last: PositionSet;
}

/** Because of `node`, every position of `to` follows every position of `from`. */
interface Join {
  readonly node: Expression;
  readonly from: PositionSet;
  readonly to: PositionSet;
}

/**
 * The position automaton of Glushkov and of McNaughton and Yamada (Ilie, Navarro and Yu, section 7).
 * Linear in the size of the expression and of the result, so quadratic at worst.
 * State i means that the letter at position i has just been read, and 0 that none has. In (a₁b₂)*c₃, first is {1, 3}
 * and last is {3}. The inner product makes 2 follow 1, the star makes 1 follow 2, and the outer product 3 follow 2.
 */
export function positionAutomaton(regex: Regex, watch?: Watch): Nfa {
  const trace = watch?.(POSITION, { regex });
  trace?.({ kind: 'start' });
  const { alphabet, letters } = atomLetters(atomsOf(regex.tree), regex.universe, regex.longLetters);
  const stateCount = letters.length + 1;

  let marked = 0;
  const root = mark(regex.tree, () => {
    const weight = letters[marked++].reduce((sum, letter) => sum + weightOf(alphabet, letter), 0);
    trace?.({ kind: 'mark', position: marked });
    return onePosition(marked, weight);
  });
  trace?.({ kind: 'marked' });

  const joins = followJoins(root);
  enforceLimit(
    'transitions',
    joins.reduce((sum, { from, to }) => sum + from.size * to.weight, root.first.weight),
  );
  const transitions = new TransitionList();
  const connect = (from: readonly Position[], to: readonly Position[]): void => {
    for (const i of from) for (const j of to) for (const letter of letters[j - 1]) transitions.add(i, letter, j);
  };

  const first = listPositions(root.first);
  connect([0], first);
  trace?.({ kind: 'first', positions: first });

  const last = listPositions(root.last);
  trace?.({ kind: 'last', positions: last, nullable: root.nullable });

  for (const join of joins) {
    const from = listPositions(join.from);
    const to = listPositions(join.to);
    connect(from, to);
    trace?.({ kind: 'follow', node: join.node, from, to });
  }

  const result: Nfa = {
    alphabet,
    names: numberedNames(stateCount),
    initial: [0],
    final: root.nullable ? [0, ...last] : last,
    transitions: transitions.build(stateCount, alphabet),
    origins: ownOrigins(stateCount),
  };
  trace?.({ kind: 'done', result });
  return result;
}

/** Numbers the atoms, and finds first and last for every node. */
function mark(tree: Expression, nextPosition: () => PositionSet): Marked {
  return fold<Marked>(tree, (node, children) => {
    if (node.kind === 'atom') {
      const own = nextPosition();
      return { node, children, nullable: false, hasNoWord: false, first: own, last: own };
    }
    const nullable = isNullable(
      node,
      children.map((child) => child.nullable),
    );
    const hasNoWord = isVoid(
      node,
      children.map((child) => child.hasNoWord),
    );
    if (hasNoWord) return { node, children, nullable, hasNoWord, first: NO_POSITIONS, last: NO_POSITIONS };

    let first = NO_POSITIONS;
    let last = NO_POSITIONS;
    let canSkipSoFar = true;
    for (const child of children) {
      const isSkippable = child.nullable || node.kind !== 'concat';
      if (canSkipSoFar) first = unite(first, child.first);
      last = isSkippable ? unite(last, child.last) : child.last;
      canSkipSoFar &&= isSkippable;
    }
    return { node, children, nullable, hasNoWord, first, last };
  });
}

/**
 * The follow relation as disjoint products, inner nodes first. A node is `looped` when a star around it joins all of
 * its last to all of its first anyway. Leaving out the joins that this repeats amounts to Brüggemann-Klein's star
 * normal form, and is why no pair is made twice.
 */
function followJoins(root: Marked): Join[] {
  const joins: Join[] = [];
  const waiting = [{ marked: root, looped: false }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { marked, looped } = next;
    const { node, children } = marked;
    if (marked.hasNoWord || children.length === 0) continue;

    if (node.kind === 'concat') {
      const required = children.filter((child) => !child.nullable);
      if (!looped || required.length > 0) for (const join of concatenationJoins(marked).reverse()) joins.push(join);
      for (const child of children) {
        const standsAlone = required.length === 0 || (required.length === 1 && required[0] === child);
        waiting.push({ marked: child, looped: looped && standsAlone });
      }
    } else {
      const loops = node.kind === 'star' || node.kind === 'plus';
      if (loops && !looped) joins.push({ node, from: marked.last, to: marked.first });
      for (const child of children) waiting.push({ marked: child, looped: looped || loops });
    }
  }
  return joins.reverse().filter(({ from, to }) => from.size > 0 && to.size > 0);
}

function concatenationJoins({ node, children }: Marked): Join[] {
  let last = NO_POSITIONS;
  return children.map((child) => {
    const join = { node, from: last, to: child.first };
    last = child.nullable ? unite(last, child.last) : child.last;
    return join;
  });
}
