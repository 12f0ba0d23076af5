import { enforceLimit } from '../../../../core/limits';
import { InputError, type Span } from '../../../../core/errors';
import { charactersOf, charSet, ranges, singleChar, type CharSet } from '../../../../core/regex/char-set';
import { writtenOut } from '../../../../core/regex/compose';
import { atomsOf, type Expression, type Regex, type Repetition } from '../../../../core/regex/expression';
import { spellTextbookLetter } from '../../../../core/regex/print';
import { enforceTextLimit } from '../../../limits';
import { textbookTokens, type TextbookToken } from './tokens';

/** A factor's span takes in its parentheses. */
interface Factor extends Span {
  readonly node: Expression;
  readonly nesting: number;
}

/** What has been read since an opening parenthesis, or since the start. */
interface Group {
  readonly open?: TextbookToken;
  readonly alternatives: Factor[];
  factors: Factor[];
  /** A + or · that still waits for its right side. */
  pending?: TextbookToken;
}

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Reads plain textbook syntax, with no second thoughts on any sign: + is union, and spaces mean nothing. */
export function parseTextbook(text: string): Regex {
  enforceTextLimit('expressionLength', text.length);
  return parseTokens(textbookTokens(text));
}

/** Σ stands for any letter of the alphabet, which by default is the letters among the tokens. */
export function parseTokens(tokens: readonly TextbookToken[], alphabet?: readonly string[]): Regex {
  let anyLetter: readonly string[] | undefined;
  /** How many copies the powers make. While there are some, the tree has nodes in several places. */
  let copies = 0;
  const enclosing: Group[] = [];
  let group: Group = { alternatives: [], factors: [] };

  for (const token of tokens) {
    const span = { start: token.start, end: token.end };
    switch (token.kind) {
      case 'letter':
      case 'escaped':
        append(group, factorOf(atomOf(token.text, span), span));
        break;
      case 'range':
        append(group, factorOf({ kind: 'atom', chars: charsOf(token), text: token.text, span }, span));
        break;
      case 'any': {
        anyLetter ??= alphabet ?? lettersAmong(tokens);
        if (anyLetter.length === 0)
          throw new InputError('Σ stands for any letter, but no letter is named. Add a line such as Σ = {a, b}.', span);
        enforceLimit('positions', (copies += anyLetter.length), span);
        append(
          group,
          joined(
            'union',
            anyLetter.map((letter) => factorOf(atomOf(letter, span), span)),
          ),
        );
        break;
      }
      case 'power':
        enforceLimit('positions', (copies += Number(token.text)), span);
        raise(group, token);
        break;
      case 'epsilon':
      case 'empty':
        append(group, factorOf({ kind: token.kind, span }, span));
        break;
      case 'or':
      case 'dot':
        if (group.pending) throw missingRightSide(group.pending);
        if (group.factors.length === 0) throw new InputError(`This ${token.text} has nothing on its left.`, span);
        if (token.kind === 'or') endAlternative(group);
        group.pending = token;
        break;
      case 'open':
        enforceLimit('nesting', enclosing.push(group), span);
        group = { open: token, alternatives: [], factors: [] };
        break;
      case 'close': {
        const outer = enclosing.pop();
        if (!outer || !group.open) throw new InputError(`This ${token.text} was never opened.`, span);
        if (CLOSING[group.open.text] !== token.text) throw neverClosed(group.open);
        const whole = { start: group.open.start, end: token.end };
        const inner = close(group) ?? factorOf({ kind: token.text === '}' ? 'empty' : 'epsilon', span: whole }, whole);
        append(outer, factorOf(inner.node, whole, inner.nesting + 1));
        group = outer;
        break;
      }
      default:
        repeat(group, token.kind, token);
    }
  }

  if (group.open) throw neverClosed(group.open);
  const draft = close(group)?.node;
  if (!draft) throw new InputError('There is no expression yet. Write ε for the empty word.', { start: 0, end: 0 });
  const tree = copies > 0 ? writtenOut(draft) : draft;
  const sets = [...new Set(atomsOf(tree).map((atom) => atom.chars)), ...(alphabet ?? []).map(singleChar)];
  return { tree, syntax: 'textbook', universe: charSet(sets.flat()) };
}

export function lettersAmong(tokens: readonly TextbookToken[]): string[] {
  const sets = tokens.filter(({ kind }) => kind === 'letter' || kind === 'escaped' || kind === 'range').map(charsOf);
  return charactersOf(charSet(sets.flat()));
}

function charsOf({ kind, text, start, end }: TextbookToken): CharSet {
  if (kind !== 'range') return singleChar(text);
  const pairs = text.match(/.-./g) ?? [];
  const backwards = pairs.find((pair) => pair[0] > pair[2]);
  if (backwards) throw new InputError(`The range ${backwards} runs backwards.`, { start, end });
  return ranges(...pairs);
}

function atomOf(letter: string, span: Span): Expression {
  return { kind: 'atom', chars: singleChar(letter), text: spellTextbookLetter(letter), span };
}

function neverClosed(open: TextbookToken): InputError {
  return new InputError(`This ${open.text} is never closed.`, open);
}

function raise(group: Group, power: TextbookToken): void {
  const body = group.pending ? undefined : group.factors.pop();
  if (!body) throw new InputError('This power has nothing to repeat.', power);
  const span = { start: body.start, end: power.end };
  const parts = new Array<Expression>(Number(power.text)).fill(body.node);
  const node: Expression = parts.length > 1 ? { kind: 'concat', parts, span } : (parts[0] ?? { kind: 'epsilon', span });
  append(group, factorOf(node, span, body.nesting));
}

function factorOf(node: Expression, span: Span, nesting = 0): Factor {
  return { start: span.start, end: span.end, node, nesting };
}

function append(group: Group, factor: Factor): void {
  group.factors.push(factor);
  group.pending = undefined;
}

/** A repeat of a repeat, as in `a**`, is a level of nesting just as `(a*)*` is. */
function repeat(group: Group, kind: Repetition, token: TextbookToken): void {
  const body = group.pending ? undefined : group.factors.pop();
  if (!body) throw new InputError(`This ${token.text} has nothing to repeat.`, token);
  const span = { start: body.start, end: token.end };
  const nesting = body.nesting + ('body' in body.node && body.node.span?.end === body.end ? 1 : 0);
  enforceLimit('nesting', nesting, token);
  append(group, factorOf({ kind, body: body.node, span }, span, nesting));
}

function endAlternative(group: Group): void {
  group.alternatives.push(joined('concat', group.factors));
  group.factors = [];
}

function close(group: Group): Factor | undefined {
  if (group.pending) throw missingRightSide(group.pending);
  if (group.factors.length === 0) return undefined;
  endAlternative(group);
  return joined('union', group.alternatives);
}

function joined(kind: 'union' | 'concat', factors: readonly Factor[]): Factor {
  if (factors.length === 1) return factors[0];
  const span = { start: factors[0].start, end: factors[factors.length - 1].end };
  const nesting = factors.reduce((deepest, factor) => Math.max(deepest, factor.nesting), 0);
  return factorOf({ kind, parts: factors.map((factor) => factor.node), span }, span, nesting);
}

function missingRightSide(operator: TextbookToken): InputError {
  return new InputError(`This ${operator.text} has nothing on its right.`, operator);
}
