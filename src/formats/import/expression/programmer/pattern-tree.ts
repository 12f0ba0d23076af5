import { RegExpParser, RegExpSyntaxError, visitRegExpAST, type AST } from '@eslint-community/regexpp';
import { InputError, type Span } from '../../../../core/errors';
import { attempt } from '../../common/notes';
import type { Delimited } from './delimiters';
import { respell, type Respelled } from './pcre';

export interface PatternTree {
  readonly respelled: Respelled;
  readonly root: AST.Pattern;
  /** By their offsets, the deep groups that were parsed apart. In the tree around it, each is a stand-in. */
  readonly apart: ReadonlyMap<number, AST.Pattern>;
}

/** regexpp recurses, and a worker's stack doesn't hold it at the limit of nesting. So it gets this many levels at a time. */
const LEVELS_AT_A_TIME = 100;

const SURROGATES = { first: 0xd800, count: 0x800 };

/**
 * An emoji is one letter only with the flag u, but that flag also forbids a lone { and much else. So if a pattern without
 * the flag fails in that mode, it is parsed without, with a lone surrogate standing in for each emoji.
 */
export function parsePattern(text: string, place: Delimited): PatternTree {
  const respelled = respell(text, place);
  const tree = attempt(() => treeOf(respelled));
  if (!(tree instanceof InputError)) return tree;
  const wide = [...new Set(respelled.pattern.match(/[\u{10000}-\u{10FFFF}]/gu))].sort();
  if (
    /[uv]/.test(respelled.flags) ||
    wide.length === 0 ||
    wide.length > SURROGATES.count ||
    /\\u[dD{]/.test(respelled.pattern)
  )
    throw tree;

  const standIns = new Map(wide.map((character, index) => [character, String.fromCharCode(SURROGATES.first + index)]));
  const narrow = treeOf({ ...respell(text, place, standIns), isUnicode: false });
  const restore = (node: AST.Character | AST.CharacterClass): void => {
    node.raw = node.raw.replace(/[\uD800-\uDFFF]/g, (unit) => wide[unit.charCodeAt(0) - SURROGATES.first] ?? unit);
    if (node.type === 'Character') node.value = wide[node.value - SURROGATES.first]?.codePointAt(0) ?? node.value;
  };
  for (const part of [narrow.root, ...narrow.apart.values()])
    visitRegExpAST(part, { onCharacterEnter: restore, onCharacterClassEnter: restore });
  return narrow;
}

function treeOf(respelled: Respelled): PatternTree {
  const { pattern, groups } = respelled;
  const groupsAt = (depth: number): Span[] => groups.filter((group) => group.depth === depth);
  const root = parseRange(respelled, withStandIns(pattern, groupsAt(LEVELS_AT_A_TIME)), {
    start: 0,
    end: pattern.length,
  });
  const apart = new Map<number, AST.Pattern>();
  for (let depth = LEVELS_AT_A_TIME; groupsAt(depth).length > 0; depth += LEVELS_AT_A_TIME) {
    const text = withStandIns(pattern, groupsAt(depth + LEVELS_AT_A_TIME));
    for (const group of groupsAt(depth)) apart.set(group.start, parseRange(respelled, text, group));
  }
  return { respelled, root, apart };
}

/** Puts a flat group of the same length in place of each, so that all offsets stay right. */
function withStandIns(pattern: string, groups: readonly Span[]): string {
  let text = '';
  for (const { start, end } of groups) text += `${pattern.slice(text.length, start)}(${'x'.repeat(end - start - 2)})`;
  return text + pattern.slice(text.length);
}

function parseRange({ pattern, sources, isUnicode }: Respelled, text: string, { start, end }: Span): AST.Pattern {
  try {
    return new RegExpParser({ ecmaVersion: 2025 }).parsePattern(text, start, end, { unicode: isUnicode });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(': ') + 2);
    // regexpp stops after the culprit, unless the culprit starts a term.
    const followsLoneCount = /(^|[(|:])\{[\d,]+\}$/.test(pattern.slice(0, error.index));
    const at =
      reason === 'Nothing to repeat' && !followsLoneCount && '*+?'.includes(pattern[error.index])
        ? error.index
        : error.index - 1;
    throw new InputError(
      `${reason[0].toUpperCase()}${reason.slice(1)}.`,
      sources[Math.max(0, Math.min(at, sources.length - 1))],
    );
  }
}
