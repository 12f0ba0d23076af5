import { InputError, type Span } from '../../../core/errors';
import { inside, itemsOf } from '../../notation/lists';
import { blanked } from '../common/lines';

// As much of TikZ as pictures of automata use: nodes, and paths between them. Parsers of LaTeX from npm see a path as
// plain text, so none of them would help here.

/** An option as key and value, such as `right=of p`. */
export type TikzOption = readonly [key: string, value: string];

export interface TikzNode extends Span {
  readonly name?: string;
  readonly options: readonly TikzOption[];
  /** The coordinate after `at`, or the path's before it. */
  readonly at?: string;
  readonly text: string;
}

/** A line from one coordinate or node to another. */
export interface TikzJoin extends Span {
  readonly from: string;
  readonly to: string;
  readonly options: readonly TikzOption[];
  readonly labels: string[];
  /** Set for a line of a `\path` that nothing asks to be drawn, which only places its nodes. */
  readonly isUndrawn: boolean;
  /** The comment at the end of its line. */
  comment?: string;
}

export interface TikzPicture {
  readonly options: readonly TikzOption[];
  readonly nodes: readonly TikzNode[];
  readonly joins: readonly TikzJoin[];
}

/** The option that puts tips on a line, such as `->` or `stealth'-`. */
export const TIPS = /^[<>|\w{}' ]*-[<>|\w{}[\]=.' ]*$/;

const DEEPEST = 100;
const COMMAND = /\\(node|path|draw|coordinate|foreach|matrix|graph|begin\{scope\}|end\{scope\})(?![a-zA-Z])/g;
const COMMENT = /\\[^]|%.*/g;

export function parseTikz(source: string): TikzPicture {
  return new Parser(source).picture();
}

class Parser {
  private readonly text: string;
  private at = 0;
  private readonly styles = new Map<string, string>();
  private readonly nodes: TikzNode[] = [];
  private readonly joins: TikzJoin[] = [];
  /** The options of the picture and of each open scope. */
  private readonly scopes: TikzOption[][] = [];

  constructor(private readonly source: string) {
    this.text = source.replace(COMMENT, (piece) => (piece.startsWith('%') ? blanked(piece) : piece));
  }

  picture(): TikzPicture {
    const { text } = this;
    for (const { 0: head, 1: old, 2: name, 3: append, index } of text.matchAll(
      /\\tikzstyle\s*\{([^{}]{1,60})\}\s*\+?=?\s*(?=\[)|(?<=[[{,]\s{0,40})(\w[\w ]{0,60})\/\.(append )?style\s*=\s*/g,
    )) {
      this.at = index + head.length;
      const style = (old ?? name).trim();
      const body = (old ? this.group('[', ']') : this.group('{', '}')) ?? this.take(/[^,\]}]*/y);
      this.styles.set(style, `${append ? this.styles.get(style) : ''},${body}`);
    }
    const [first, second] = text.matchAll(/\\begin\{tikzpicture\}|\\tikz(?=\s*\[)/g);
    if (second)
      throw new InputError('A second picture starts here. Keep one automaton in a text.', {
        start: second.index,
        end: second.index + second[0].length,
      });
    this.at = first ? first.index + first[0].length : 0;
    const preset = [...text.matchAll(/\\tikzset\s*\{((?:[^{}]|\{[^{}]{0,500}\}){0,2000})\}/g)].flatMap(([, options]) =>
      this.expanded(options),
    );
    const options = [...preset, ...this.options()];
    this.scopes.push(options);
    for (let command = this.nextCommand(); command; command = this.nextCommand()) this.statement(command);
    return { options, nodes: this.nodes, joins: this.joins };
  }

  private nextCommand(): RegExpExecArray | null {
    COMMAND.lastIndex = this.at;
    const command = COMMAND.exec(this.text);
    if (command) this.at = COMMAND.lastIndex;
    return command;
  }

  private statement({ 0: typed, 1: command, index: start }: RegExpExecArray): void {
    if (command === 'begin{scope}') this.scopes.push([...(this.scopes.at(-1) ?? []), ...this.options()].slice(-200));
    else if (command === 'end{scope}') this.scopes.length = Math.max(1, this.scopes.length - 1);
    else if (/foreach|matrix|graph/.test(command))
      throw new InputError(`${typed} is not supported. Write out each \\node and each edge.`, { start, end: this.at });
    else this.path(command, start);
  }

  private path(command: string, start: number): void {
    const options = [...(this.scopes.at(-1) ?? [])];
    const inherited = options.length;
    const before = this.joins.length;
    let current: string | undefined;
    /** A join that still waits for its end. `edge` leaves the path where it was. */
    let open: { from: string; isEdge: boolean; options: TikzOption[]; labels: string[]; start: number } | undefined;
    let word: string | undefined = command;

    for (; word !== ';'; word = this.take(/\s*(;|\+*\(|\[|--|-\||\|-|\.\.|[a-z]+|\\end\b|\S)/y)?.trim()) {
      if (word === undefined || word === '\\end')
        throw new InputError('This command has no ; at its end.', { start, end: start + command.length + 1 });
      if (word === 'node' || word === 'coordinate') {
        const node = this.node(word, start, current);
        const labelled = open ?? (this.joins.length > before ? this.joins.at(-1) : this.lastBareJoin(node, command));
        if (labelled && !node.options.some(([key]) => key === 'state')) labelled.labels.push(node.text);
        else this.nodes.push(node);
        if (labelled && !open) this.joins[this.joins.length - 1].comment ??= this.commentAhead();
        if (command === 'node') current ??= node.name;
      } else if (word === '[') {
        this.at--;
        (open?.options ?? options).push(...this.options());
      } else if (['edge', 'to', '--', '-|', '|-', '..'].includes(word)) {
        open ??= {
          from: current ?? '',
          isEdge: word === 'edge',
          options: [],
          labels: [],
          start: this.at - word.length,
        };
      } else if (word === 'controls' || word === 'and') {
        this.take(/\s*\+*/y);
        this.group('(', ')');
      } else if (word.endsWith('(')) {
        this.at--;
        const point = word.slice(0, -1) + (this.group('(', ')') ?? '').trim();
        // A line may pass through bare coordinates on its way.
        if (
          open &&
          !open.isEdge &&
          /[,:]/.test(point) &&
          /^\s*(node\b[^;]{0,200}?)?(--|-\||\|-|\.\.|to\b)/.test(this.text.slice(this.at, this.at + 220))
        )
          continue;
        if (open) {
          const all = [...options, ...this.styled('every edge'), ...open.options];
          const quotedLabels = open.options
            .flatMap(([key]) => /^"(.*)"/.exec(key)?.[1] ?? [])
            .map((label) => inside(label) ?? label);
          const to = point === '' || open.options.some(([key]) => /^loop\b/.test(key)) ? open.from : point;
          const own = [...this.styled('every path'), ...options.slice(inherited), ...open.options];
          // An author who gives a line a tip or a bend means an arrow, even if it lacks `draw`.
          const isMeant = own.some(([key]) => /^(draw|bend|loop|out)\b/.test(key) || TIPS.test(key));
          this.joins.push({
            isUndrawn: command !== 'draw' && !open.isEdge && !isMeant,
            from: open.from,
            to,
            options: all,
            labels: [...open.labels, ...quotedLabels],
            start: open.start,
            end: this.at,
            comment: this.commentAhead(),
          });
        }
        if (!open?.isEdge) current = point;
        open = undefined;
      } else if (word === '{') {
        this.at--;
        this.group('{', '}');
      } else if (word === '\\') {
        const next = this.take(/(node|path|draw)\b/y);
        if (next) throw new InputError('This command has no ; at its end.', { start, end: start + command.length + 1 });
      }
    }
  }

  /** Quotient's own figures put each label in a node of its own, right after its arrow. */
  private lastBareJoin(node: TikzNode, command: string): TikzJoin | undefined {
    const join = this.joins.at(-1);
    const follows = join && /^\s*;\s*$/.test(this.text.slice(join.end, node.start));
    return follows && command === 'node' && node.name === undefined && join.labels.length === 0 ? join : undefined;
  }

  private node(word: string, start: number, place: string | undefined): TikzNode {
    const options = [...this.styled('every node')];
    let [name, at] = [undefined as string | undefined, place];
    for (let part; (part = this.take(/\s*(at\b|(?=[[(])|(?=\{))/y)) !== undefined;) {
      if (part.trim() === 'at') at = this.group('(', ')');
      else if (this.text[this.at] === '[') options.push(...this.options());
      else if (this.text[this.at] === '(') name = this.group('(', ')')?.trim();
      else break;
    }
    name ??= options.find(([key]) => key === 'name')?.[1];
    const text = word === 'node' ? this.group('{', '}') : '';
    if (text === undefined) throw new InputError('This node has no text. Put {} after it.', { start, end: this.at });
    return { name, at, text, options: word === 'node' ? options : [['coordinate', '']], start, end: this.at };
  }

  private commentAhead(): string | undefined {
    return /^[ ;]*(%.*)/.exec(this.source.slice(this.at, this.source.indexOf('\n', this.at) >>> 0))?.[1];
  }

  private options(): TikzOption[] {
    return this.expanded(this.group('[', ']') ?? '');
  }

  private styled(style: string): TikzOption[] {
    return this.expanded(this.styles.get(style) ?? '', [style]);
  }

  /** A style stands for itself, and for the options in it. */
  private expanded(list: string, within: readonly string[] = []): TikzOption[] {
    return itemsOf(list.replace(/\s+/g, ' ')).flatMap((item) => {
      const [, key = '', value = ''] = item.startsWith('"')
        ? ['', item]
        : (/^([^=]*?) ?(?:= ?(.*))?$/.exec(item) ?? []);
      const style = within.includes(key) || within.length > 2 ? undefined : this.styles.get(key);
      return [[key, value] as const, ...(style ? this.expanded(style, [...within, key]).slice(0, 50) : [])];
    });
  }

  /** What is between the brackets that come next, if they do. Braces hide the other brackets. */
  private group(opening: string, closing: string): string | undefined {
    const { text } = this;
    this.take(/\s*/y);
    const start = this.at;
    if (text[start] !== opening) return undefined;
    let [depth, braces] = [0, 0];
    for (; this.at < text.length; this.at++) {
      const character = text[this.at];
      if (character === '\\') this.at++;
      else if (opening !== '{' && '{}'.includes(character)) braces += character === '{' ? 1 : -1;
      else if (braces === 0 && character === opening && ++depth > DEEPEST)
        throw new InputError(`The picture passes the limit of ${DEEPEST} levels of nesting here.`, {
          start,
          end: start + 1,
        });
      else if (braces === 0 && character === closing && --depth === 0) return text.slice(start + 1, this.at++);
    }
    throw new InputError(`This ${opening} is never closed.`, { start, end: start + 1 });
  }

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    const [taken] = sticky.exec(this.text) ?? [];
    this.at += taken?.length ?? 0;
    return taken;
  }
}
