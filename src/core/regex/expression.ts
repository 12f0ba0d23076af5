import type { Span } from '../errors';
import type { CharSet } from './char-set';

/** One position: a letter, or a class of letters. */
export interface Atom {
  readonly kind: 'atom';
  /** Never empty. */
  readonly chars: CharSet;
  /** How to print it. */
  readonly text: string;
  readonly span?: Span;
}

export type Repetition = 'star' | 'plus' | 'optional';

export type Expression =
  | Atom
  | { readonly kind: 'empty' | 'epsilon'; readonly span?: Span }
  | { readonly kind: 'union' | 'concat'; readonly parts: readonly Expression[]; readonly span?: Span }
  | { readonly kind: Repetition; readonly body: Expression; readonly span?: Span };

export type Syntax = 'textbook' | 'programmer';

export interface Regex {
  /** No node occurs in it twice, so a node can stand for its place. */
  readonly tree: Expression;
  /** The alphabet. It may hold letters that the tree doesn't use. */
  readonly universe: CharSet;
  /** The alphabet's letters of several characters, which the tree can't use. They come from an automaton. */
  readonly longLetters?: readonly string[];
  readonly syntax: Syntax;
}

const NO_CHILDREN: readonly Expression[] = [];

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'union':
    case 'concat':
      return node.parts;
    case 'star':
    case 'plus':
    case 'optional':
      return [node.body];
    default:
      return NO_CHILDREN;
  }
}

/** The node with other children. It stays the same node if they are the same. */
export function withChildren(node: Expression, children: readonly Expression[]): Expression {
  if (childrenOf(node).every((child, index) => child === children[index])) return node;
  return 'parts' in node ? { ...node, parts: children } : 'body' in node ? { ...node, body: children[0] } : node;
}

/**
 * Computes a value for every node from those of its children, left to right. It uses no recursion: trees get deep.
 * `swap` may put another node in a node's place before its children are looked at.
 */
export function fold<Value>(
  tree: Expression,
  combine: (node: Expression, children: Value[]) => Value,
  swap?: (node: Expression) => Expression,
): Value {
  const preorder: Expression[] = [];
  const waiting = [tree];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const node = swap ? swap(next) : next;
    preorder.push(node);
    for (const child of childrenOf(node)) waiting.push(child);
  }
  const values: Value[] = [];
  for (const node of preorder.reverse()) {
    const count = childrenOf(node).length;
    values.push(combine(node, count === 0 ? [] : values.splice(values.length - count)));
  }
  return values[0];
}

/**
 * Visits the nodes from left to right, without recursion. `enter` makes a node's context from its parent's, and
 * `leave` gets that context when the children are done.
 */
export function walk<Context>(
  tree: Expression,
  enter: (node: Expression, parent: Context | undefined, index: number) => Context,
  leave?: (context: Context) => void,
): void {
  const path = [{ children: childrenOf(tree), next: 0, context: enter(tree, undefined, 0) }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const child = top.children.at(top.next);
    if (child) {
      path.push({ children: childrenOf(child), next: 0, context: enter(child, top.context, top.next++) });
    } else {
      path.pop();
      leave?.(top.context);
    }
  }
}

/** The tree with nodes replaced, from the top down. A replacement may be replaced in turn, and so may its children. */
export function substitute(tree: Expression, replacements: ReadonlyMap<Expression, Expression>): Expression {
  return fold(tree, withChildren, (node) => {
    let current = node;
    for (let next = replacements.get(node); next; next = replacements.get(next)) current = next;
    return current;
  });
}

export function countNodes(tree: Expression): number {
  return fold<number>(tree, (_, counts) => counts.reduce((sum, count) => sum + count, 1));
}

/** The atoms from left to right: position i is at index i − 1. */
export function atomsOf(tree: Expression): Atom[] {
  const atoms: Atom[] = [];
  const waiting = [tree];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind === 'atom') atoms.push(node);
    else for (const child of childrenOf(node)) waiting.push(child);
  }
  return atoms.reverse();
}

/** Whether a node accepts the empty word, given which of its children do. */
export function isNullable(node: Expression, children: readonly boolean[]): boolean {
  switch (node.kind) {
    case 'empty':
    case 'atom':
      return false;
    case 'epsilon':
    case 'star':
    case 'optional':
      return true;
    case 'union':
      return children.includes(true);
    case 'concat':
    case 'plus':
      return !children.includes(false);
  }
}

/** Whether a node accepts no word at all, given which of its children don't. */
export function isVoid(node: Expression, children: readonly boolean[]): boolean {
  switch (node.kind) {
    case 'empty':
      return true;
    case 'atom':
    case 'epsilon':
    case 'star':
    case 'optional':
      return false;
    case 'union':
      return !children.includes(false);
    case 'concat':
    case 'plus':
      return children.includes(true);
  }
}

/** The nodes that have a property which follows from that of their children, such as `isNullable`. */
export function nodesThat(
  tree: Expression,
  holds: (node: Expression, children: boolean[]) => boolean,
): Set<Expression> {
  const nodes = new Set<Expression>();
  fold<boolean>(tree, (node, children) => holds(node, children) && Boolean(nodes.add(node)));
  return nodes;
}
