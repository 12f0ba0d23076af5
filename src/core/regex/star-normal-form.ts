import type { Algorithm, Trace, Watch } from '../trace';
import { childrenOf, isNullable, isVoid, nodesThat, substitute, type Expression, type Regex } from './expression';
import { withParts, type RewriteEvent } from './rewrite';

export type StarRule = 'inner-repeat' | 'nullable-product' | 'inner-epsilon' | 'nullable-plus' | 'no-letters';

export const STAR_NORMALISATION: Algorithm<{ regex: Regex }, RewriteEvent<StarRule>> = { name: 'star-normalisation' };

/**
 * Brüggemann-Klein's star normal form: no star has a body that accepts ε, or that already lets its own last positions
 * be followed by its first. The position automaton stays the same. Linear time.
 * In (a*b*)* the outer star already links a and b in every order, so the body becomes a* + b*, and then a + b.
 */
export function starNormalForm(regex: Regex, watch?: Watch): Regex {
  const trace = watch?.(STAR_NORMALISATION, { regex });
  trace?.({ kind: 'start' });
  const result = { ...regex, tree: substitute(regex.tree, replacementsIn(regex.tree, trace)) };
  trace?.({ kind: 'done', regex: result });
  return result;
}

export function isInStarNormalForm({ tree }: Regex): boolean {
  return replacementsIn(tree).size === 0;
}

/** Works from the top down, so that every rewrite by itself keeps the language. */
function replacementsIn(tree: Expression, trace?: Trace<RewriteEvent<StarRule>>): Map<Expression, Expression> {
  const nullable = nodesThat(tree, isNullable);
  const hasNoWord = nodesThat(tree, isVoid);
  const hasLetters = nodesThat(tree, (node, children) => node.kind === 'atom' || children.includes(true));
  const isJustEpsilon = (node: Expression): boolean => nullable.has(node) && !hasLetters.has(node);

  /** A node is `looped` when a star around it accepts ε for it, and links its last positions to its first. */
  const rewriteOnce = (node: Expression, looped: boolean): [StarRule, Expression] | undefined => {
    if ('parts' in node) {
      if (!looped) return undefined;
      if (node.kind === 'concat')
        return nullable.has(node) ? ['nullable-product', { ...node, kind: 'union' }] : undefined;
      return node.parts.some(isJustEpsilon)
        ? [
            'inner-epsilon',
            withParts(
              node,
              node.parts.filter((part) => !isJustEpsilon(part)),
            ),
          ]
        : undefined;
    }
    if (!('body' in node)) return undefined;
    if (looped) return hasNoWord.has(node) ? undefined : ['inner-repeat', node.body];
    if (node.kind === 'optional') return undefined;
    if (isJustEpsilon(node.body)) return ['no-letters', { kind: 'epsilon', span: node.span }];
    return node.kind === 'plus' && nullable.has(node.body) ? ['nullable-plus', { ...node, kind: 'star' }] : undefined;
  };

  const replacements = new Map<Expression, Expression>();
  const waiting = [{ node: tree, looped: false }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, looped } = next;
    const [rule, after] = rewriteOnce(node, looped) ?? [];
    if (rule && after) {
      trace?.({ kind: 'rewrite', rule, site: node, before: node, after });
      replacements.set(node, after);
      waiting.push({ node: after, looped });
      continue;
    }
    const children = childrenOf(node);
    const required = node.kind === 'concat' ? children.filter((child) => !nullable.has(child)) : undefined;
    for (const child of children.toReversed()) {
      const standsAlone = !required || (required.length === 1 && required[0] === child);
      waiting.push({ node: child, looped: node.kind === 'star' || node.kind === 'plus' || (looped && standsAlone) });
    }
  }
  return replacements;
}
