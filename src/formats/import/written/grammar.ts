import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { enforceTextLimit } from '../../limits';
import { inside, itemsOf } from '../../notation/lists';
import { withoutMarkup } from '../../notation/markup';
import { unquoted } from '../../notation/tokens';
import { automatonOfGrammar, type GrammarSymbol, type Production } from '../arrows/linear-grammar';
import { linesOf, type Line } from '../common/lines';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';

const ARROW = String.raw`(?:-{1,3}>|→|⟶|::=|=>|⇒)`;
const VARIABLE = String.raw`(?:<[^<>]{1,60}>|⟨[^⟨⟩]{1,60}⟩|[\p{L}][\p{L}\p{N}_′']{0,30})`;
const QUOTED = String.raw`"(?:[^"\\]|\\.){0,500}"|'[^'\s]{1,20}'(?![\p{L}\p{N}])`;
/** The start of a production: at the start of a line, after a comma or a wide gap, or as a capital after any gap. */
const HEAD = new RegExp(
  String.raw`(${QUOTED})|(?:^|(?<=[,;{:&]|\s\s) ?|(?<= )(?=[\p{Lu}<]))(${VARIABLE}(?: (?=\S+ ?${ARROW})(?<=^\S+ )${VARIABLE})?) ?&? ?${ARROW} ?&?`,
  'gu',
);
const EMPTY_WORD = /^([εϵɛλΛє∈€^]|eps|epsilon|lambda|null|nil|empty|""|'')$/i;

interface Rule extends Line {
  readonly left: string;
}

/** Reads productions such as `S → aS | b`, with or without the four-tuple around them. */
export function readGrammar(text: string, { readings }: Choices): Source {
  enforceTextLimit('handwrittenBytes', text.length);
  const builder = new TextBuilder(readings);
  const { rules, prose } = rulesIn(text);
  if (rules.length === 0) throw new InputError('A production is written as in “S → aS | b”.', { start: 0, end: 1 });
  const variables = new Set(rules.map(({ left }) => left));
  const symbolsIn = symbolReader(variables, rules, builder);
  const productions = rules.flatMap(({ left, text: right, ...span }) =>
    alternativesIn(right).flatMap((alternative): Production | [] => {
      if (alternative === '∅') return [];
      if (alternative === '') builder.note('Reading an empty right side as ε.');
      return { left, right: symbolsIn(alternative), text: `${left} → ${alternative}`, span };
    }),
  );
  const context = rules.find(({ left }) => isContext(left, variables));
  if (context)
    productions.unshift({
      left: Array.from(context.left),
      right: [],
      text: `${context.left} → ${context.text}`,
      span: context,
    });
  return sourceOf(
    'a grammar',
    automatonOfGrammar(productions, [...variables], startOf(prose, rules, variables, builder), builder),
  );
}

function rulesIn(text: string): { rules: Rule[]; prose: string[] } {
  const rules: Rule[] = [];
  const prose: string[] = [];
  for (const line of linesOf(text, /^(#|\/\/|%)/)) {
    const unmarked = line.text.includes('"')
      ? line.text
      : withoutMarkup(line.text.replace(/\\\\(?=.)/g, ';')).replace(/_(?=\d)| (#|\/\/) .*/g, '');
    const spaced = unmarked.replace(
      new RegExp(String.raw`(${QUOTED})|\s+(${ARROW})?`, 'gu'),
      (gap, quote?: string, arrow?: string) => quote ?? arrow ?? (gap.length > 1 ? '  ' : ' '),
    );
    const shown = spaced.replace(/^([-*•] |\(?\d{1,2}[.)] )/, '');
    const heads = [...shown.matchAll(HEAD)].filter(([, quote]) => quote === undefined);
    const last = rules.at(-1);
    if (heads.length === 0 && last && (/^&? ?\|/.test(shown) || last.text.endsWith('|')))
      rules[rules.length - 1] = { ...last, text: `${last.text} ${shown.replace(/^&/, '')}`, end: line.end };
    else if (heads.length === 0 && new RegExp(ARROW).test(shown) && !/^[Pδ] ?:/.test(shown))
      throw new InputError('The left side of a production must be one variable, as in “S → aS | b”.', line);
    else prose.push(shown.slice(0, heads[0]?.index));
    heads.forEach(({ 0: head, 2: left, index }, number) => {
      let right = shown.slice(index + head.length, heads[number + 1]?.index).trim();
      // The productions may be a set, inside the four-tuple.
      const closing = right.includes('"') || right.includes('{') ? -1 : right.indexOf('}');
      if (closing >= 0) prose.push(right.slice(closing));
      right = (closing >= 0 ? right.slice(0, closing) : right)
        .replace(/ \(\d{1,2}\)$/, '')
        .replace(/(?<=[^\s|]) {0,2}[,;.&]{1,5} {0,2}$|,? and$/, '')
        .trim();
      rules.push({
        ...line,
        left,
        text: right.includes('"') ? right : right.replace(/(?<=\w) (or|\+) (?=[\wε])/g, ' | '),
      });
    });
  }
  return { rules, prose };
}

function alternativesIn(right: string): string[] {
  const separator = right.includes('|') || right.includes('∣') ? /[|∣]/ : /\//;
  const alternatives = [''];
  for (const [piece] of right.matchAll(new RegExp(`${QUOTED}|[^]`, 'gu')))
    if (piece.length === 1 && separator.test(piece) && right.length > 1) alternatives.push('');
    else alternatives[alternatives.length - 1] += piece;
  return alternatives.map((alternative) => alternative.trim());
}

/** A left side such as `aB` or `AB` is several symbols, if another rule has one of them alone. */
function isContext(left: string, variables: ReadonlySet<string>): boolean {
  return left.includes(' ')
    ? !/^[<⟨]/.test(left)
    : /^[a-zA-Z]{2,3}$/.test(left) &&
        /.[A-Z]|^[A-Z][ab]$/.test(left) &&
        Array.from(left).some((symbol) => variables.has(symbol));
}

/** A variable is a left side, the longest first, or else a capital. Any other character is a letter. */
function symbolReader(
  variables: ReadonlySet<string>,
  rules: readonly Rule[],
  builder: TextBuilder,
): (right: string) => GrammarSymbol[] {
  const lengths = [...new Set([...variables].map(({ length }) => length))].sort((a, b) => b - a);
  const other = new RegExp(String.raw`(${QUOTED})|(<[^<>]{1,60}>|⟨[^⟨⟩]{1,60}⟩|[A-Z]\d*[′']*(?=\s|$)|[A-Z])|[^]`, 'uy');
  const hasOnlyE = !/[d-z]/.test(rules.map(({ text }) => text.replace(/(?<=^|\|)\s*e\s*(?=\||$)/g, '')).join());
  return (right) => {
    if (!variables.has(right) && EMPTY_WORD.test(right) && !(builder.has('literal') && !/^[εϵλ]$/.test(right))) {
      if (!/^[εϵλ]$/.test(right))
        builder.note(`Reading ${quoted(right)} as the empty word ε.`, builder.offer('Read it as written', 'literal'));
      return [];
    }
    if (!variables.has(right) && (/^[&$#_]$/.test(right) || (right === 'e' && hasOnlyE))) {
      if (builder.has('epsilon')) return [];
      builder.suspect(
        `Reading ${right} as a letter. It may mean the empty word ε.`,
        builder.offer('Read it as ε', 'epsilon'),
      );
    }
    const symbols: GrammarSymbol[] = [];
    for (let at = 0; at < right.length;) {
      const length = lengths.find((size) => at + size <= right.length && variables.has(right.slice(at, at + size)));
      other.lastIndex = at;
      const [piece, quote, variable] = length ? [right.slice(at, at + length)] : (other.exec(right) ?? ['']);
      at += piece.length;
      if (length || (variable && !builder.has('literal'))) symbols.push({ variable: piece });
      else if (quote)
        symbols.push(
          ...(quote.length > 2 ? [{ letter: quote.startsWith('"') ? unquoted(quote) : quote.slice(1, -1) }] : []),
        );
      else if (/\S/.test(piece) && !/[εϵλ]/.test(piece)) symbols.push({ letter: piece });
      if (!length && !quote && /[*+?()[\]{},]/.test(piece))
        builder.suspect(
          `Reading ${piece} as a letter. A production has no operators but |. If it is a letter, write "${piece}".`,
          undefined,
          'operator',
        );
    }
    return symbols;
  };
}

/** The start symbol that the text names, or else S, or else the first left side. */
function startOf(
  prose: readonly string[],
  rules: readonly Rule[],
  variables: ReadonlySet<string>,
  builder: TextBuilder,
): string {
  const text = prose.join(' ');
  const tuple = itemsOf(inside(/\([^()]{5,2000}\)/.exec(text)?.[0] ?? '', '(') ?? '');
  const named = [
    new RegExp(String.raw`(?:start|axiom|initial)(?:ing)?(?: \w+)?\s*(?::|=|is)\s*(${VARIABLE})`, 'iu').exec(text)?.[1],
    new RegExp(String.raw`(${VARIABLE}) (?:is|as) (?:the )?(?:start|axiom|initial)`, 'iu').exec(text)?.[1],
    new RegExp(String.raw`\bS\s*=\s*(${VARIABLE})`, 'u').exec(text)?.[1],
    ...(tuple.length === 4 ? tuple.slice(2).toReversed() : []),
  ].find((name) => name !== undefined && variables.has(name));
  const first = rules[0].left;
  if (named !== undefined || first === 'S' || !variables.has('S')) return named ?? first;
  const isFirst = builder.has('first');
  builder.note(
    `The start symbol is taken to be ${isFirst ? first : 'S'}.`,
    builder.offer(`Start at ${isFirst ? 'S' : first}`, 'first'),
  );
  return isFirst ? first : 'S';
}
