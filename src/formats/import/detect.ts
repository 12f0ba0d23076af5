import type { Choices } from './common/source';
import { delimited } from './expression/programmer/delimiters';

/** `lines` is a text with no sign of its format. It may be a table, a five-tuple, or expressions: only reading it tells. */
export type Format =
  | 'expression'
  | 'rules'
  | 'nfa'
  | 'lines'
  | 'grammar'
  | 'dot'
  | 'tikz'
  | 'mermaid'
  | 'jflap'
  | 'json'
  | 'python'
  | 'mata'
  | 'fado'
  | 'timbuk'
  | 'ba'
  | 'fa'
  | 'openfst';

/** A format shows itself this early, but for lines that may come anywhere. */
const HEAD = 200_000;

const COMMENT_LINES = /^[^\S\r\n]*(#|\/\/).*/gm;
const BLOCK_COMMENTS = /\/\*[^]{0,20000}?\*\//g;
const ARROW = String.raw`(-{1,2}>|→|⟶|::=|=>|⇒|\\(to|(long|R)?r?ightarrow)(?![a-z]))`;
const PRODUCTION = new RegExp(
  String.raw`(^|[{:;,]|\\item)[\s$*(\\-]{0,6}(\d\. )?([A-Z](_?\{?\w{1,5}\}?)?['′]?|<[\w -]{1,40}>)[$*]{0,2} ?\s{0,20}&?\s?${ARROW}`,
);

/** The format that a text is read in, given what the user has chosen. */
export function formatFor(text: string, { syntax, readings }: Choices): Format {
  if (readings.includes('expression')) return 'expression';
  const format = formatOf(text);
  if (readings.includes('rules') && ['expression', 'lines', 'grammar'].includes(format)) return 'rules';
  const isOneLine = !/[\r\n]/.test(text.trim());
  return syntax !== 'auto' && isOneLine && (format === 'lines' || format === 'grammar') ? 'expression' : format;
}

/** Tells the format of a text by its content. */
export function formatOf(text: string): Format {
  const head = text.slice(0, HEAD).trimStart();
  if (/^<(\?xml|!--|!doctype|structure)/i.test(head)) return 'jflap';
  if (/^\{\s*"/.test(head.replace(COMMENT_LINES, '').trimStart())) return 'json';
  if (isDot(head)) return 'dot';

  const all = head
    .split(/\r\n|\r|\n/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const lines = all.filter((line) => !line.startsWith('#'));
  const [first = ''] = lines;
  const section = lines.find((line) => /^@[a-z]{3}[\w-]*([\s#]|$)/i.test(line));
  if (section !== undefined) {
    const isBare = /^[^\s#]+\s*(#.*)?$/.test(section);
    const isFado = /^@([nd]fa|transducer|sst|ssfa)(\s|$)/i.test(section) && section === first;
    if (isFado && (!isBare || !/^[^\S\r\n]*%/m.test(text))) return 'fado';
    if (isBare) return 'mata';
  }
  if (/^ops(\s|$)/i.test(first) && /^[^\S\r\n]*transitions\s/im.test(`${text}\n`)) return 'timbuk';
  if (/^[^\S\r\n]*initial(?![^\s:])/im.test(text) && !/^[^\S\r\n]*\\begin\{tikz/m.test(head))
    return /^[^\S\r\n]*initial states?\b/im.test(head) && !/^[^\S\r\n]*final(?! states?\b)/im.test(head)
      ? 'lines'
      : 'nfa';
  if (lines.length > 1 && lines.slice(0, 2).every((line) => delimited(line).flags !== undefined)) return 'rules';
  if (delimited(head).flags !== undefined && lines.length === 1) return 'expression';
  if (lines.some((line) => /^[^"]*(\\begin\{tikzpicture\}|\\node ?[[(])/.test(line))) return 'tikz';
  if (
    lines
      .slice(0, 20)
      .some((line) => /^(stateDiagram(-v2)?|flowchart|(graph|flowchart)\s+(LR|RL|TB|TD|BT)\s*(;.*)?)$/.test(line))
  )
    return 'mermaid';
  if (/\btransitions['"]?\s*[=:]/i.test(head) && /\binitial_state['"]?\s*[=:]/.test(text)) return 'python';
  if (isBa(all.filter((line) => !/^%|^#(?!\S*,\S*->)/.test(line)))) return 'ba';
  if (/^\d+$/.test(first) && lines.slice(1, 3).some((line) => /^\d+\s+\d+\s+\w+(\s+#|$)/.test(line))) return 'fa';
  if (isOpenFst(lines, text)) return 'openfst';
  if (isGrammar(lines)) return 'grammar';
  return all.length > 1 ||
    /[δΔ]\S? ?\(.{1,40},.{1,40}\) ?(=|→)|\\delta|\\begin\{(tabular|array)|^(\S+[ \t]+){1,12}(->|→).*[ \t]\*/.test(
      first.slice(0, 2_000),
    )
    ? 'lines'
    : 'expression';
}

function isDot(head: string): boolean {
  if (!/graph/i.test(head)) return false;
  const start = head.replace(BLOCK_COMMENTS, '').replace(COMMENT_LINES, '').trimStart();
  // `graph{2}` is an expression.
  return (
    /^(strict\s+)?(di)?graph((\s+|(?=["<]))[^{]*)?\{(?!\d+[,}])/i.test(start.slice(0, 1_000)) &&
    !/^graph +(LR|RL|TB|TD|BT)\b(?!\s*\{)/.test(start)
  );
}

/** States and transitions, and nothing else. Names without brackets could be those of other formats. */
function isBa(lines: readonly string[]): boolean {
  const sample = lines.slice(0, 50);
  if (sample.some((line) => /^[^,"]+,\s*\[.*->./.test(line))) return true;
  return (
    sample.length > 1 &&
    sample.some((line) => /^[^,]+,.*->./.test(line)) &&
    /^[^\s,]+$|^[^\s,(]+,\S+->\S+$/.test(sample[0]) &&
    sample.every((line) => !/[:|(){}"]/.test(line))
  );
}

function isOpenFst(lines: readonly string[], text: string): boolean {
  const isArc = (line: string): boolean => /^\d+\s+\d+(\s+\S+){1,3}$/.test(line);
  const hasFinal = /^[^\S\r\n]*\d+([^\S\r\n]+[\d.]+)?[^\S\r\n]*\r?$/m.test(text) || text.includes('<eps>');
  return (
    lines.length > 1 &&
    isArc(lines[0]) &&
    hasFinal &&
    lines.slice(0, 50).every((line) => isArc(line) || /^\d+(\s+\S+)?$/.test(line))
  );
}

/** `A -> B : a` and `A -> B` beside “final B” are arrows between states. */
function isGrammar(lines: readonly string[]): boolean {
  const sample = lines.slice(0, 200).map((line) => line.slice(0, 500));
  const productions = sample.filter(
    (line) => PRODUCTION.test(line) || (/^\w+ ?(->|→|::=).*\|/.test(line) && lines.length > 1),
  );
  const isOfAutomaton = (line: string): boolean =>
    /^\W{0,3}(final|accept|F ?=)|^\w+ ?(-+>|→) ?\w+ ?(: ?\S| on |\[)|^\|?\s*(->|→)|δ ?\(/i.test(line);
  return productions.length > 0 && !sample.some(isOfAutomaton) && (lines.length > 1 || /\s|\||→|::=/.test(lines[0]));
}

/** In the editor, these may be part of a longer text. */
export const TYPED_FORMATS: readonly Format[] = [
  'expression',
  'nfa',
  'rules',
  'lines',
  'grammar',
  'ba',
  'fa',
  'openfst',
];
