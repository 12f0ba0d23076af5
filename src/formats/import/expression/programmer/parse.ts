import { visitRegExpAST, type AST } from '@eslint-community/regexpp';
import { enforceLimit } from '../../../../core/limits';
import { InputError, type Span } from '../../../../core/errors';
import { charSet, difference, type CharRange, type CharSet } from '../../../../core/regex/char-set';
import { sequence, star, writtenOut } from '../../../../core/regex/compose';
import type { Expression, Regex } from '../../../../core/regex/expression';
import { enforceTextLimit } from '../../../limits';
import { anchor, withoutAnchors, wordBoundary } from './anchors';
import { BYTES, Classes, otherCases, type ClassNode, type Modes } from './classes';
import { delimited, IDLE_FLAGS } from './delimiters';
import { parsePattern, type PatternTree } from './pattern-tree';
import type { Respelled } from './pcre';

export interface PatternOptions {
  /** Whether the pattern may match anywhere in a word, and not only the whole of it. */
  readonly isSearch?: boolean;
  /** Whether ε and λ are the empty word where they are a whole alternative. */
  readonly hasEmptyWord?: boolean;
  /** More letters for the alphabet, which a dot or a negated class then matches too. */
  readonly letters?: CharSet;
}

/** Reads a pattern as JavaScript does, with PCRE's spellings too. */
export function parseProgrammer(
  text: string,
  { isSearch, hasEmptyWord, letters = [] }: PatternOptions = {},
): { regex: Regex; notes: string[] } {
  enforceTextLimit('expressionLength', text.length);
  const place = delimited(text);
  const { respelled, root, apart } = parsePattern(text, place);
  const { flags } = respelled;
  const modes = { ignoreCase: flags.includes('i'), multiline: flags.includes('m'), dotAll: flags.includes('s') };

  const classes = classesOf(respelled, [root, ...apart.values()], letters);
  const converter = new Converter(respelled, apart, classes, hasEmptyWord);
  const anything = (): Expression => star({ kind: 'atom', chars: converter.classes.universe, text: '[^]' });
  const pattern = converter.convert(root, modes);
  const draft = isSearch ? sequence(anything(), pattern, anything()) : pattern;
  const tree = converter.isUnfinished ? withoutAnchors(writtenOut(draft), converter.classes) : draft;

  const idle = Array.from(flags).filter((flag) => IDLE_FLAGS.includes(flag));
  const notes = [
    ...(place.flags === undefined
      ? []
      : [
          `Reading the slashes as delimiters${place.flags && `, and ${place.flags} as flags`}. The whole word must match.`,
        ]),
    ...(idle.length > 0
      ? [`Leaving out ${idle.join(', ')}: such flags say how to search, not which words match.`]
      : []),
    ...respelled.notes,
    ...converter.notes,
  ];
  return { regex: { tree, universe: converter.classes.universe, syntax: 'programmer' }, notes };
}

const BYTE_CLASSES = new Classes(BYTES);

/** The alphabet is the characters 0–255, and any others that are written. */
function classesOf({ pattern, flags }: Respelled, parts: readonly AST.Pattern[], letters: CharSet): Classes {
  const foldsCase = /[uv]/.test(flags);
  if (/^[\0-\xFF]*$/.test(pattern) && !pattern.includes('\\u') && letters.length === 0 && !foldsCase)
    return BYTE_CLASSES;
  const written: CharRange[] = [...letters];
  let ignoresCaseSomewhere = flags.includes('i');
  for (const part of parts)
    visitRegExpAST(part, {
      onCharacterEnter: ({ value }) => void written.push([value, value]),
      onCharacterClassRangeEnter: ({ min, max }) => void written.push([min.value, max.value]),
      onModifierFlagsEnter: (modifier) => void (ignoresCaseSomewhere ||= modifier.ignoreCase),
    });
  const others = difference(charSet(written), BYTES);
  return new Classes(charSet([...BYTES, ...others, ...(ignoresCaseSomewhere ? otherCases(others) : [])]), foldsCase);
}

const NO_BACK_REFERENCES = 'Back-references are not supported: with them, a pattern need not be regular.';

const SURPRISING_LETTERS = new Map([
  [' ', 'Reading spaces as letters.'],
  ['{', 'Reading { as a letter. A count is written as in a{2} or a{1,3}.'],
  ['Σ', 'Reading Σ as one letter. For any letter, write a dot.'],
  ...Array.from('²³ⁿ', (raw) => [raw, `Reading ${raw} as a letter. A power is written as in a{2}.`] as const),
  ...['\n', '\r'].map((raw) => [raw, 'Reading line breaks as letters.'] as const),
  ...['ε', 'ϵ', '∅'].map(
    (raw) => [raw, `Reading ${raw} as a letter. Here the empty word is (), and the empty set is [].`] as const,
  ),
]);

interface Converted {
  readonly tree: Expression;
  readonly positions: number;
}

class Converter {
  readonly notes = new Set<string>();
  /** Whether the tree has anchors, or nodes in several places. */
  isUnfinished = false;
  private positions = 0;
  private readonly modesAt = new Map<number, Modes>();
  private readonly converted = new Map<number, Converted>();

  constructor(
    private readonly respelled: Respelled,
    private readonly apart: PatternTree['apart'],
    readonly classes: Classes,
    private readonly hasEmptyWord = false,
  ) {}

  /** Deep groups are converted apart, as they were parsed: from the outside in to learn their modes, then from the inside out. */
  convert(root: AST.Pattern, modes: Modes): Expression {
    const alone = (part: AST.Pattern, within: Modes): Converted => {
      this.positions = 0;
      return { tree: this.alternatives(part, within), positions: this.positions };
    };
    if (this.apart.size > 0) alone(root, modes);
    for (const [start, part] of this.apart) alone(part, this.modesAt.get(start) ?? modes);
    for (const [start, part] of [...this.apart].reverse())
      this.converted.set(start, alone(part, this.modesAt.get(start) ?? modes));
    return alone(root, modes).tree;
  }

  /** A group that was parsed apart starts at the same offset as its stand-in. */
  private isStandIn(node: AST.CapturingGroup): boolean {
    return this.apart.has(node.start) && node.parent.parent !== this.apart.get(node.start);
  }

  private groupApart(start: number, modes: Modes): Expression {
    this.modesAt.set(start, modes);
    const { tree, positions }: Converted = this.converted.get(start) ?? { tree: { kind: 'epsilon' }, positions: 0 };
    this.positions += positions;
    return tree;
  }

  private alternatives(node: AST.Pattern | AST.Group | AST.CapturingGroup, modes: Modes): Expression {
    const options: Expression[] = [];
    for (const alternative of node.alternatives) {
      const factors: Expression[] = [];
      for (const element of alternative.elements) factors.push(this.element(element, modes));
      options.push(joined('concat', factors, this.spanOf(alternative)));
    }
    return joined('union', options, this.spanOf(node));
  }

  private element(node: AST.Element, modes: Modes): Expression {
    switch (node.type) {
      case 'Character':
      case 'CharacterSet':
      case 'CharacterClass':
        return this.atom(node, modes);
      case 'CapturingGroup':
        return this.isStandIn(node) ? this.groupApart(node.start, modes) : this.alternatives(node, modes);
      case 'Group': {
        const { add, remove } = node.modifiers ?? {};
        const mode = (name: keyof Modes): boolean => add?.[name] === true || (modes[name] && !remove?.[name]);
        return this.alternatives(node, {
          ignoreCase: mode('ignoreCase'),
          multiline: mode('multiline'),
          dotAll: mode('dotAll'),
        });
      }
      case 'Quantifier':
        return this.repeat(node, modes);
      case 'Assertion':
        this.isUnfinished = true;
        if (node.kind === 'start' && !modes.multiline && /[\w)\]]/.test(this.respelled.pattern[node.start - 1] ?? '')) {
          this.notes.add(
            'Reading ^ as the start of the word, which can’t come after a letter. A power is written as in a{2}.',
          );
        }
        if (node.kind === 'word') return wordBoundary(!node.negate);
        if (node.kind === 'start' || node.kind === 'end') {
          return anchor({ side: node.kind === 'start' ? 'behind' : 'ahead', on: modes.multiline ? 'line' : 'edge' });
        }
        throw new InputError(
          `${node.kind === 'lookahead' ? 'Look-ahead' : 'Look-behind'} is not supported.`,
          this.spanOf(node),
        );
      case 'Backreference':
        throw new InputError(NO_BACK_REFERENCES, this.spanOf(node));
      case 'ExpressionCharacterClass':
        throw new Error('Set operations are refused before parsing');
    }
  }

  private atom(node: ClassNode, modes: Modes): Expression {
    // A part that was parsed apart can't see the groups outside it, and would take \1 for an octal code.
    if (this.apart.size > 0 && /^\\[1-9]/.test(node.raw)) throw new InputError(NO_BACK_REFERENCES, this.spanOf(node));
    if (this.hasEmptyWord && /^[εϵλ]$/.test(node.raw) && node.parent.raw === node.raw) {
      this.notes.add(`Reading ${node.raw} as the empty word. For the letter, write [${node.raw}].`);
      return { kind: 'epsilon', span: this.spanOf(node) };
    }
    const surprise = SURPRISING_LETTERS.get(node.raw);
    if (surprise) this.notes.add(surprise);
    const atom = this.classes.meaningOf(node, modes);
    if (atom.chars.length === 0) return { kind: 'empty', span: this.spanOf(node) };
    this.positions++;
    return { kind: 'atom', chars: atom.chars, text: atom.text, span: this.spanOf(node) };
  }

  /** Writes x{2,4} as xx(xx?)?, whose automaton is linear where that of xxx?x? is not. Lazy repeats match the same words. */
  private repeat(node: AST.Quantifier, modes: Modes): Expression {
    const { min, max } = node;
    const span = this.spanOf(node);
    const before = this.positions;
    const body = this.element(node.element, modes);
    // One more round of a body that has no letters changes nothing.
    const hasLetters = this.positions > before;
    const copies = Math.min(max === Infinity ? Math.max(min, 1) : max, hasLetters ? Infinity : 1);
    this.isUnfinished ||= copies > 1;
    this.positions = before + copies * (this.positions - before);
    enforceLimit('positions', this.positions, span);

    if (max === Infinity)
      return joined(
        'concat',
        [...new Array<Expression>(copies - 1).fill(body), { kind: min === 0 ? 'star' : 'plus', body, span }],
        span,
      );
    let optional: Expression[] = [];
    for (let copy = min; copy < copies; copy++)
      optional = [{ kind: 'optional', body: joined('concat', [body, ...optional], span), span }];
    return joined('concat', [...new Array<Expression>(Math.min(min, copies)).fill(body), ...optional], span);
  }

  private spanOf({ start, end }: AST.Node): Span | undefined {
    const { sources } = this.respelled;
    return end > start ? { start: sources[start].start, end: sources[end - 1].end } : undefined;
  }
}

function joined(kind: 'union' | 'concat', parts: readonly Expression[], span?: Span): Expression {
  return parts.length > 1 ? { kind, parts, span } : (parts[0] ?? { kind: 'epsilon' });
}
