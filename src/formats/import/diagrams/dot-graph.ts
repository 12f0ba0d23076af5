import { enforceLimit } from '../../../core/limits';
import { InputError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { composed } from '../../notation/tokens';
import { withoutEntities } from './entities';

// The DOT language as Graphviz takes it. Parsers from npm refuse lists of nodes and joined strings, which real files have.

/** A label is as Graphviz would show it. */
export type Attributes = Readonly<Record<string, string | undefined>>;

export interface DotNode {
  readonly id: string;
  readonly span: Span;
  attributes: Attributes;
}

export interface DotEdge {
  readonly from: DotNode;
  readonly to: DotNode;
  readonly span: Span;
  attributes: Attributes;
}

export interface DotGraph {
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
  readonly attributes: Attributes;
  /** What Graphviz leaves out, though the author may not know: an attribute's name in capitals, or a replaced label. */
  readonly ignored: { readonly name?: string; readonly label?: string };
}

interface Defaults {
  node: Attributes;
  edge: Attributes;
}

/** A subgraph with a name may be opened again, and still has its own defaults, its nodes and its subgraphs. */
interface Subgraph extends Defaults {
  readonly nodes: Set<DotNode>;
  readonly children: Map<string, Subgraph>;
}

interface Scope {
  readonly own: Subgraph;
  readonly outer?: Scope;
  readonly depth: number;
}

const newSubgraph = (): Subgraph => ({ node: {}, edge: {}, nodes: new Set(), children: new Map() });

function defaultsIn({ own, outer }: Scope, kind: keyof Defaults): Attributes {
  return outer ? { ...defaultsIn(outer, kind), ...own[kind] } : own[kind];
}

const DEEPEST = 100;

/** If `isLenient`, the names of attributes may be in capitals, and an edge that is given again is another edge. */
export function parseDot(text: string, isLenient: boolean): DotGraph {
  return new Parser(text, isLenient).graph();
}

class Parser {
  private readonly nextToken: () => DotToken;
  private token: DotToken;
  private readonly nodes = new Map<string, DotNode>();
  private readonly edges: DotEdge[] = [];
  private attributes: Attributes = {};

  private isStrict = false;
  private readonly keyed = new Map<string, DotEdge>();
  private readonly ignored: { name?: string; label?: string } = {};

  constructor(
    text: string,
    private readonly isLenient: boolean,
  ) {
    this.nextToken = dotTokens(text);
    this.token = this.nextToken();
  }

  graph(): DotGraph {
    this.isStrict = this.accept('strict');
    if (this.sees('graph'))
      throw new InputError('This graph’s edges have no direction. An automaton is a “digraph”.', this.token);
    this.expect('digraph');
    if (!this.sees('{')) this.id();
    this.block({ own: newSubgraph(), depth: 0 });
    this.accept(';');
    if (this.token.kind !== 'end')
      throw new InputError('The graph has ended, but the text goes on. Keep one graph in a file.', this.token);
    return { nodes: [...this.nodes.values()], edges: this.edges, attributes: this.attributes, ignored: this.ignored };
  }

  private block(scope: Scope): void {
    const [opening, { own }] = [this.token, scope];
    if (scope.depth > DEEPEST)
      throw new InputError(`The graph passes the limit of ${DEEPEST} levels of nesting here.`, opening);
    this.expect('{');
    while (!this.accept('}')) {
      if (this.token.kind === 'end') throw new InputError('This { is never closed.', opening);
      if (this.accept(';')) continue;
      if (this.accept('node')) own.node = { ...own.node, ...this.attributeLists() };
      else if (this.accept('edge')) own.edge = { ...own.edge, ...this.attributeLists() };
      else if (this.accept('graph')) this.attributes = { ...this.attributes, ...this.attributeLists() };
      else this.statement(scope);
    }
  }

  private statement(scope: Scope): void {
    const span = this.token;
    const isBlock = this.sees('{') || this.sees('subgraph');
    const ends = [this.end(scope)];
    if (this.sees('--')) throw new InputError('In a digraph an edge is written ->.', this.token);
    while (this.accept('->')) ends.push(this.end(scope));
    const own = this.attributeLists();
    if (ends.length === 1 && !isBlock) for (const node of ends[0]) node.attributes = { ...node.attributes, ...own };
    const attributes = { ...defaultsIn(scope, 'edge'), ...own };
    ends.slice(1).forEach((targets, index) => {
      enforceLimit('transitions', this.edges.length + ends[index].size * targets.size, span);
      for (const from of ends[index]) for (const to of targets) this.addEdge({ from, to, span, attributes }, own);
    });
  }

  /** In a strict graph, or with the same `key`, an edge that is given again only changes the first one's attributes. */
  private addEdge(edge: DotEdge, own: Attributes): void {
    const isKeyed = !this.isLenient && (this.isStrict || own.key !== undefined);
    const key = isKeyed ? JSON.stringify([edge.from.id, edge.to.id, this.isStrict ? '' : own.key]) : '';
    const earlier = this.keyed.get(key);
    if (!earlier) {
      if (isKeyed) this.keyed.set(key, edge);
      return void this.edges.push(edge);
    }
    const { label, key: earlierKey } = earlier.attributes;
    // A strict graph has no room for a second edge, which another key would be.
    const isDropped = own.key !== undefined && own.key !== earlierKey;
    if (own.label !== undefined && own.label !== label) this.ignored.label ??= isDropped ? own.label : label;
    if (!isDropped) earlier.attributes = { ...earlier.attributes, ...own };
  }

  /** A subgraph, or nodes with commas between. A setting such as `rankdir=LR` gives none. */
  private end(scope: Scope): ReadonlySet<DotNode> {
    const name = this.accept('subgraph') && !this.sees('{') ? this.id().text : undefined;
    const nodes = this.sees('{') || name !== undefined ? this.subgraph(scope, name) : this.nodeList(scope);
    if (scope.outer) for (const node of nodes) scope.own.nodes.add(node);
    return nodes;
  }

  private subgraph(outer: Scope, name: string | undefined): ReadonlySet<DotNode> {
    const own = outer.own.children.get(name ?? '') ?? newSubgraph();
    if (name) outer.own.children.set(name, own);
    if (this.sees('{')) this.block({ own, outer, depth: outer.depth + 1 });
    return own.nodes;
  }

  private nodeList(scope: Scope): ReadonlySet<DotNode> {
    const nodes = new Set<DotNode>();
    do {
      const { text: id, start, end } = this.id();
      if (this.accept('=')) {
        this.attributes = { ...this.attributes, [id.toLowerCase()]: this.id().text };
        break;
      }
      while (this.accept(':')) this.id();
      // Defaults apply to a node when it is first named.
      const node = this.nodes.get(id) ?? { id, span: { start, end }, attributes: defaultsIn(scope, 'node') };
      this.nodes.set(id, node);
      nodes.add(node);
    } while (this.accept(','));
    return nodes;
  }

  private attributeLists(): Attributes {
    const entries: [string, string][] = [];
    while (this.accept('[')) {
      while (!this.accept(']')) {
        const { text } = this.id();
        const key = this.isLenient ? text.toLowerCase() : text;
        if (key !== key.toLowerCase() && /^(x?label|shape|peripheries|style|dir)$/i.test(key))
          this.ignored.name ??= key;
        const value = this.accept('=') ? this.id() : undefined;
        entries.push([key, !value ? 'true' : key.endsWith('label') ? shown(value) : value.text]);
        if (!this.accept(',')) this.accept(';');
      }
    }
    return Object.fromEntries(entries);
  }

  private id(): DotToken {
    let { token } = this;
    if (token.kind === 'sign' || token.kind === 'end') throw this.unexpected('a name');
    this.token = this.nextToken();
    while (token.kind === 'string' && this.accept('+')) {
      if (this.token.kind !== 'string') throw this.unexpected('a quoted string');
      token = { ...token, text: token.text + this.token.text };
      this.token = this.nextToken();
    }
    return token;
  }

  private sees(text: string): boolean {
    const { kind } = this.token;
    return (kind === 'sign' || kind === 'word') && this.token.text.toLowerCase() === text;
  }

  private accept(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.token = this.nextToken();
    return isThere;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(quoted(text));
  }

  private unexpected(wanted: string): InputError {
    const found = this.token.kind === 'end' ? 'the text ends' : `there is ${quoted(this.token.text)}`;
    return new InputError(`Here should be ${wanted}, but ${found}.`, this.token);
  }
}

/** `\N`, which stands for the node's own name, stays as it is. */
function shown({ kind, text }: DotToken): string {
  if (text === '\\N') return text;
  const plain =
    kind === 'html'
      ? text.replace(/<br\b[^<>]*>/gi, '\n').replace(/<[^<>]*>/g, '')
      : text.replace(/\\([^])/g, (whole, next: string, at: number) =>
          /^\\(lambda|epsilon|varepsilon)\b/.test(text.slice(at, at + 12)) ? whole : 'nlr'.includes(next) ? '\n' : next,
        );
  return withoutEntities(plain);
}

/** A `word` may be a keyword, and a `string` never is. */
interface DotToken extends Span {
  readonly kind: 'word' | 'string' | 'html' | 'sign' | 'end';
  readonly text: string;
}

const BLANK = /\s+|(?:#|\/\/).*/y;
const PLAIN = /(->|--|[{}[\]=;,:+])|-?(?:\d+\.\d*|\.\d+)|-?(?:\w|[^\0-\x7F\s])+/y;

/** Gives the next token of a DOT text at each call. */
function dotTokens(text: string): () => DotToken {
  let at = 0;
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const unclosed = (sign: string, start: number): InputError =>
    new InputError(`This ${sign} is never closed.`, { start, end: start + sign.length });

  return () => {
    while (match(BLANK) || text.startsWith('/*', at)) {
      if (!text.startsWith('/*', at)) continue;
      const end = text.indexOf('*/', at + 2);
      if (end < 0) throw unclosed('/*', at);
      at = end + 2;
    }
    const start = at;
    if (at >= text.length) return { kind: 'end', text: '', start, end: start };
    if (text[at] === '"') {
      for (at++; text[at] !== '"'; at += text[at] === '\\' ? 2 : 1) if (at >= text.length) throw unclosed('"', start);
      const content = text
        .slice(start + 1, at++)
        .replace(/\\(\r?\n|[^])/g, (whole, next: string) => (next === '"' ? next : next.endsWith('\n') ? '' : whole));
      return { kind: 'string', text: content, start, end: at };
    }
    if (text[at] === '<') {
      for (let depth = 0; at === start || depth > 0; at++) {
        if (at >= text.length) throw unclosed('<', start);
        depth += Number(text[at] === '<') - Number(text[at] === '>');
      }
      return { kind: 'html', text: text.slice(start + 1, at - 1), start, end: at };
    }
    const found = match(PLAIN);
    if (!found)
      throw new InputError(`${quoted(text[at])} needs double quotes around it here.`, { start, end: start + 1 });
    return { kind: found[1] ? 'sign' : 'word', text: composed(found[0]), start, end: at };
  };
}
