import { InputError, type Span } from '../../../core/errors';
import { inside } from '../../notation/lists';
import { withoutMarkup } from '../../notation/markup';
import { blanked, linesOf, type Line } from '../common/lines';
import { attempt } from '../common/notes';
import { Declarations, membersOf } from './declarations';
import { takeEquations, transitionLine, type Statement } from './statements';
import { findTable } from './table';
import type { ParsedTable } from './table-rows';

/** What a text says of an automaton, still in the text's own words. */
export interface Parts {
  readonly declarations: Declarations;
  readonly statements: readonly Statement[];
  readonly table?: ParsedTable;
  readonly hasEquations: boolean;
  /** The lines that declare something, and those that are none of these. */
  readonly declaring: readonly Line[];
  readonly rest: readonly Line[];
}

const DECLARING = /[=:(⟨<]|start|init|final|accept|states|alphabet|symbols|inputs/i;
const LONGEST_LINE = 20_000;
/** A longer text is no one's homework. It is a table, unless it is a long list of statements. */
const LONGEST_MIXTURE = 100_000;
const SAMPLE_LENGTH = 2_000;

/** `p a q` is a transition, and also a row of a table with two letters. It is a row if its `a` is a state. */
export function partsOf(text: string): Parts {
  const loose =
    text.length <= LONGEST_MIXTURE || isMostlyStatements(text) ? attempt(() => partsOutside(text)) : undefined;
  if (loose instanceof InputError && !/[|\t&]/.test(text)) throw loose;
  const parts = loose instanceof InputError ? undefined : loose;
  if (
    parts &&
    parts.statements.length > 0 &&
    !/^[^\S\r\n]*\|.*\|.*\|\s*$/m.test(text) &&
    (parts.hasEquations || !mayBeRows(parts))
  )
    return parts;

  // A line such as “start p” would pass for a row.
  const sentences = (parts?.declaring ?? []).filter(
    ({ start, end }) => !/[|\t&]|^(->|[→*])/.test(text.slice(start, end)),
  );
  const table = findTable(without(text, sentences).replace(/^[^\S\n]*%.*/gm, blanked));
  if (!table) return parts ?? partsOutside(text);
  const inner = sentences.filter(({ start }) => start > table.span.start && start < table.span.end);
  const outside = partsOutside(without(text, gapsBetween(table.span, inner)), table);
  return { ...outside, statements: [...table.statements, ...outside.statements] };
}

/** Judges by the lines in the middle, since the first may be declarations. */
function isMostlyStatements(text: string): boolean {
  const middle = text.length >> 1;
  const lines = shownLines(text.slice(middle, middle + SAMPLE_LENGTH));
  const isStatement = (line: Line): boolean =>
    attempt(() => takeEquations(line, [])) !== line.text || transitionLine(line) !== undefined;
  return 2 * lines.filter(isStatement).length > lines.length;
}

function mayBeRows({ statements, rest, declarations }: Parts): boolean {
  const states = new Set([
    ...statements.map(({ from }) => from),
    ...declarations.listsOf('final').flatMap(({ text }) => membersOf(text)),
  ]);
  const isRow = ({ text }: Line): boolean =>
    /^(->|[→*>|+-])|\|/.test(text) || text.split(/[\s,;]+/).some((word) => states.has(word));
  return (
    rest.some(isRow) ||
    statements.some(({ letters }) => states.has(letters)) ||
    declarations.listsOf('initial').length === 0
  );
}

function without(text: string, spans: readonly Span[]): string {
  let [result, at] = ['', 0];
  for (const { start, end } of spans)
    [result, at] = [result + text.slice(at, start) + blanked(text.slice(start, end)), end];
  return result + text.slice(at);
}

function gapsBetween(whole: Span, inner: readonly Span[]): Span[] {
  return [...inner, { start: whole.end }].map(({ start }, index) => ({
    start: inner[index - 1]?.end ?? whole.start,
    end: start,
  }));
}

function partsOutside(text: string, table?: ParsedTable): Parts {
  const declarations = new Declarations();
  const statements: Statement[] = [];
  const [declaring, others, rest]: Line[][] = [[], [], []];
  const lines = shownLines(text);
  const targets = new Set(lines.map((line) => /\S+ \S+ (\w+)$/.exec(line.text.slice(-200))?.[1]));
  const named = new Set(lines.map((line) => /^\w+ (\w+)$/.exec(line.text)?.[1]));
  for (const line of lines) {
    if (line.text.length > LONGEST_LINE)
      throw new InputError('This line is too long to be a part of an automaton.', line);
    if (/[}∅] ?[∪∩∖\\−-] ?[{\p{L}]|= ?Q ?([∖\\−-]|$)/u.test(line.text))
      throw new InputError('This set is made from other sets. Write its members out, as in “F = {q, r}”.', line);
    const left = takeEquations(line, statements);
    if (
      left !== line.text &&
      /\b(for|if|all|every|each|otherwise|mod|when)\b|[∀∈∪]/.test(left.slice(left.indexOf(';')))
    )
      throw new InputError('This gives δ by a rule. Write out each transition, as in “δ(p, a) = q”.', line);
    // A state may be called start or accept.
    const isKeyword = (word: string): boolean =>
      line.text.split(' ').length < 3 || !(targets.has(word) || named.has(word));
    const isArrow = /->|→/.test(left) && transitionLine(line) !== undefined;
    const remainder = DECLARING.test(left) && !isArrow ? declarations.take({ ...line, text: left }, isKeyword) : left;
    if (remainder !== left) declaring.push(line);
    if (remainder === line.text && !table) others.push(line);
    else if (/[\p{L}\p{N}]/u.test(remainder)) rest.push({ ...line, text: remainder });
  }
  const hasEquations = statements.length > 0;
  const isTransition = transitionTest(lines, others, hasEquations);
  for (const line of others) {
    const statement = transitionLine(line);
    if (statement && isTransition(statement, line)) statements.push(statement);
    else if (/[\p{L}\p{N}]/u.test(line.text)) rest.push(line);
  }
  return { declarations, statements, table, hasEquations, declaring, rest };
}

/** Three words may be a title too. They are a transition if other lines name their states. */
function transitionTest(
  lines: readonly Line[],
  others: readonly Line[],
  hasEquations: boolean,
): (statement: Statement, line: Line) => boolean {
  const mentions = new Map<string, number>();
  for (const line of lines)
    for (const word of new Set(line.text.match(/[\p{L}\p{N}_]+/gu))) mentions.set(word, (mentions.get(word) ?? 0) + 1);
  const isKnown = (name: string): boolean => !/^[\p{L}\p{N}_]+$/u.test(name) || (mentions.get(name) ?? 0) > 1;
  const words = others.map((line) => line.text.split(' '));
  const [sources, letters] = [0, 1].map((index) => new Set(words.map((line) => line[index])));
  return ({ from, to }, line) => {
    // In `p a b q`, b is no second target.
    const targets = inside(to) === undefined && !to.includes(',') ? membersOf(to) : [];
    if (targets.length > 1 && !targets.every((name) => isKnown(name) && (sources.has(name) || !letters.has(name))))
      return false;
    return /[>→]/.test(line.text) || (!hasEquations && (isKnown(from) || targets.every(isKnown)));
  };
}

/** The lines as they are shown, without bullets and comments. A set that goes on in the next line is joined. */
function shownLines(text: string): Line[] {
  const lines: Line[] = [];
  let depth = 0;
  for (const line of linesOf(text, /^(#(?!\S{0,8} ?[,=→])|\/\/|%)/)) {
    const unmarked = line.text.includes('"')
      ? line.text
      : withoutMarkup(line.text.replace(/(?<!\\)&(?=\s*(=|\\))|(?<==\s?)&/g, '')).replace(/ (#|\/\/) .*/, '');
    const spaced = unmarked.replace(/\s+/g, ' ').replace(/^([-*•·◦>] |\d{1,2}[.)] |\(?[a-z]\) )(?=\S)/, '');
    const shown = withEnglishHeadings(spaced);
    const last = depth > 0 ? lines.pop() : undefined;
    lines.push(last ? { text: `${last.text} ${shown}`, start: last.start, end: line.end } : { ...line, text: shown });
    for (const character of shown.replace(/"(?:[^"\\]|\\.)*"/g, ''))
      depth += Number('{('.includes(character)) - Number('})'.includes(character));
    if (!/[,{(]$/.test(shown) || lines[lines.length - 1].text.length > LONGEST_LINE) depth = 0;
  }
  return lines;
}

/** What other courses call the parts of an automaton: in English, German, Dutch, Spanish, Portuguese, French and Italian. */
const STATES = String.raw`(?:estados?|[ée]tats?|stat[oi])`;
const ZUSTAND = String.raw`(?:zust[aä]nde?|zustaende|zustandsmenge|toestand(?:en)?)`;
/** A word that could be a state's name or a table's corner counts only as a line's label. */
const label = (words: string): string => String.raw`^(?:${words})(?= ?[:=])`;

const HEADINGS = Object.entries({
  'initial state': String.raw`${STATES} (?:inicia(?:l|les|is)|initia(?:l|ux)|inizial[ei]|de (?:inicio|d[ée]part))|(?:start|anfangs|initial|begin)${ZUSTAND}|${label('inicial|in[ií]cio|iniziale|anfang')}`,
  'final states': String.raw`${STATES} (?:fina(?:l|les|is|ls|ux|le|li)|termina(?:l|les|ux)|accept(?:ants?|eurs?)|accettant[ei]|de (?:aceptaci[oó]n|aceita[cç][aã]o))|(?:end|final|eind|akzeptierender? |accepterende )${ZUSTAND}|^(?:end(?:ing)?|terminal|goal) states?|^accept\w* nodes?|${label('finales|finais|finaux|finali')}`,
  states: label(`(?:conjunto de )?(?:estados|[ée]tats|stati)|zust(?:ä|ae)nde|zustandsmenge|toestanden`),
  alphabet: label('alfabeto(?: de entrada)?|alfabet|eingabealphabet'),
}).map(
  ([english, others]) =>
    [
      english,
      new RegExp(
        String.raw`(?:( (?:es el |é o |ist der |est l['’]|è lo |is de ))|(?<![\p{L}"]))(?:${others})(?![\p{L}"])`,
        'giu',
      ),
    ] as const,
);

/** The line with the English names for the parts. */
function withEnglishHeadings(line: string): string {
  if (!/stad|tat|ust|toest|alfab|eingabe|in[ií]c|iniz|anfang|fina|node/i.test(line)) return line;
  return HEADINGS.reduce(
    (text, [english, others]) => text.replace(others, (_, verb?: string) => (verb ? ` is the ${english}` : english)),
    line,
  );
}
