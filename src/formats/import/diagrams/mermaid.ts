import { enforceLimit } from '../../../core/limits';
import { InputError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { enforceTextLimit } from '../../limits';
import { lettersInComment } from '../../notation/letter-list';
import { withoutMarkup } from '../../notation/markup';
import { namesOf, readPicture, START_WORD, type DiagramState, type LabelledArrow } from '../arrows/diagram';
import { blanked, linesOf, type Line } from '../common/lines';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';
import { withoutEntities } from './entities';

// Mermaid's own parsers come only with its renderer, which needs a page and weighs more than all of Quotient.

interface MermaidNode {
  readonly id: string;
  readonly span: Span;
  label: string;
  /** The brackets that open its shape in a flowchart. */
  shape: string;
  readonly classes: string[];
  style: string;
}

/** The start and the end of a state diagram. */
const POINT = '[*]';
const ID = String.raw`[\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*`;
const STATE = String.raw`(\[\*\]|[^\s:-]+)(?::::(\w+))?`;
const STATE_ARROW = new RegExp(String.raw`^${STATE}\s*-{1,2}>\s*${STATE}\s*(?::(.*))?$`, 'u');
const FLOW_NODE = new RegExp(
  String.raw`\s*(${ID})(?:([([{>]{1,3})\s*("[^"]*"|[^)\]}"]*)\s*[)\]}]{1,3}|@\{([^}]*)\})?(?::::(\w+))?\s*`,
  'uy',
);
const FLOW_LINK =
  /(<?)(?:(~~~|-{2,}[>ox]|-{3,}|={2,}>|-\.+->?)(?:\s*\|("[^"]*"|[^|]*)\|)?|(?:--|==|-\.)\s*("[^"]*"|.+?)\s*(?:-{2,}[>-]|={2,}>|\.+->))/y;
const LAYOUT_ONLY =
  /^(direction|linkStyle|accTitle|accDescr|title|click|subgraph|end$|hide empty|scale|note .*:|stateDiagram|graph|flowchart)/;

/** Reads a state diagram or a flowchart. */
export function readMermaid(source: string, { readings }: Choices): Source {
  enforceTextLimit('handwrittenBytes', source.length);
  const diagram = new Diagram();
  const text = source.replace(
    /^[^\S\r\n]*---\r?\n[^]{0,2000}?\n---|^[^\S\n]*note [^:\n]*\n[^]{0,5000}?end note/gm,
    blanked,
  );
  const isFlowchart = !/^[^\S\r\n]*stateDiagram/m.test(text);
  for (const line of linesOf(text, /^%%(?! letters )/)) {
    if (line.text.startsWith('%%')) diagram.explainLastLabel(line.text);
    else
      for (const part of line.text.replace(/\s%%.*/, '').match(/("[^"]*"|#\w+;|&\w+;|[^;])+/g) ?? []) {
        const statement = { ...line, text: part.trim() };
        if (
          statement.text === '' ||
          (LAYOUT_ONLY.test(statement.text) && !statement.text.includes('-->')) ||
          diagram.styling(statement)
        )
          continue;
        if (isFlowchart) diagram.flow(statement);
        else diagram.state(statement);
      }
  }
  return sourceOf('a Mermaid diagram', diagram.read(new TextBuilder(readings)));
}

function shown(label: string): string {
  const text = label
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/<br\s*\/?>/gi, '\n');
  return withoutEntities(
    withoutMarkup(text).replace(/(?<!&)#(\w+);/g, (_, name: string) => `&${/^\d/.test(name) ? '#' : ''}${name};`),
  );
}

class Diagram {
  private readonly nodes = new Map<string, MermaidNode>();
  private readonly arrows: (LabelledArrow & { readonly typed: string })[] = [];
  private readonly classStyles = new Map<string, string>();

  explainLastLabel(comment: string): void {
    const last = this.arrows.pop();
    if (last) this.arrows.push({ ...last, exact: lettersInComment(comment, last.typed) });
  }

  styling(line: Line): boolean {
    const [, keyword, ids, value] = /^(classDef|class|style)\s+(\S+(?:,\s+\S+)*)\s+(.*)$/.exec(line.text) ?? [];
    for (const id of ids?.split(/,\s*/) ?? []) {
      if (keyword === 'classDef') this.classStyles.set(id, value);
      else if (keyword === 'class') this.node(id, line).classes.push(value);
      else this.node(id, line).style += value;
    }
    return keyword !== undefined;
  }

  state(line: Line): void {
    const [, from, fromClass, to, toClass, label = ''] = STATE_ARROW.exec(line.text) ?? [];
    if (from !== undefined)
      return this.link(this.node(from, line, fromClass), this.node(to, line, toClass), label, line);
    const [, title, alias] = /^state\s+"([^"]*)"\s+as\s+(\S+)$/.exec(line.text) ?? [];
    if (alias !== undefined) return void (this.node(alias, line).label = shown(title));
    const [, id, style, description] = /^(?:state\s+)?([^\s:{<>-]+)(?::::(\w+))?\s*(?::(.*))?$/.exec(line.text) ?? [];
    if (id === undefined)
      throw new InputError(
        /[{}]|<</.test(line.text)
          ? 'States inside states, forks and choices are not supported.'
          : 'An arrow is written as in “p --> q : a”.',
        line,
      );
    if (/^\s*\(?(final|accept\w*)( state)?\)?\s*$/i.test(description ?? ''))
      this.node(id, line, style).classes.push('final');
    else this.node(id, line, style);
  }

  /** A chain such as `p((p)) -->|a| q & r --> s`. */
  flow(line: Line): void {
    let at = 0;
    const take = (sticky: RegExp): RegExpExecArray | null => {
      sticky.lastIndex = at;
      const match = sticky.exec(line.text);
      if (match) at = sticky.lastIndex;
      return match;
    };
    const broken = (): InputError =>
      new InputError(
        `An arrow is written as in “p -->|a| q”, but there is ${quoted(line.text.slice(at) || line.text)}.`,
        line,
      );
    const group = (): MermaidNode[] => {
      const nodes: MermaidNode[] = [];
      do {
        const match = take(FLOW_NODE);
        if (!match) throw broken();
        const [, id, shape, label, settings, style] = match;
        const node = this.node(id, line, style);
        if (shape) Object.assign(node, { shape, label: shown(label) });
        if (settings)
          Object.assign(node, {
            shape: /d(ou)?ble?-circ|fr(amed)?-circ/.test(settings) ? '(((' : '((',
            label:
              /label:\s*"(.*?)"/.exec(settings)?.[1] ??
              (/(sm(all)?|f(illed)?)-circ|start|junction/.test(settings) ? '' : id),
          });
        nodes.push(node);
      } while (take(/&/y));
      return nodes;
    };
    for (let sources = group(); at < line.text.length;) {
      const link = take(FLOW_LINK);
      if (!link) throw broken();
      const [, back, stroke, inBars, inStroke] = link;
      const targets = group();
      enforceLimit('transitions', this.arrows.length + sources.length * targets.length, line);
      for (const from of stroke === '~~~' ? [] : sources)
        for (const to of targets) {
          this.link(from, to, inBars ?? inStroke ?? '', line);
          if (back) this.link(to, from, inBars ?? inStroke ?? '', line);
        }
      sources = targets;
    }
  }

  read(builder: TextBuilder): ReturnType<typeof readPicture> {
    const [sources, targets] = [new Set(this.arrows.map(({ from }) => from)), new Set(this.arrows.map(({ to }) => to))];
    const lettered = new Set(
      this.arrows
        .filter(({ label }) => label !== '' && !START_WORD.test(label) && !/^accept/i.test(label))
        .flatMap(({ from, to }) => [from, to]),
    );
    const styleOf = ({ style, classes }: MermaidNode): string =>
      style + classes.map((name) => this.classStyles.get(name) ?? '').join();
    const isMarker = (node: MermaidNode): boolean => {
      const { id, label, shape } = node;
      const isUnseen =
        label.trim() === '' ||
        /(display|stroke):\s*none|opacity:\s*0\b(?!\.)|stroke-width:\s*0(px)?\b/.test(styleOf(node));
      const isLoose =
        isUnseen ||
        (sources.has(id) ? START_WORD.test(label) : /^(end|accept\w*|final)$/i.test(label) && shape !== '(((');
      return (
        id === POINT || (isLoose && !this.nodes.has(POINT) && !lettered.has(id) && sources.has(id) !== targets.has(id))
      );
    };
    const markers = new Set([...this.nodes.values()].filter(isMarker).map(({ id }) => id));
    const nodes = [...this.nodes.values()].filter(({ id }) => !markers.has(id));
    const marking = this.arrows.filter(({ from, to }) => markers.has(from) || markers.has(to));
    const lost = marking.find(({ label }) => Array.from(label).length === 1 && !/[ελ]/.test(label));
    if (lost)
      builder.suspect(`The label ${quoted(lost.label)} is on an arrow that only marks a state, and is left out.`);
    const [entered, exited] = [new Set(marking.map(({ to }) => to)), new Set(marking.map(({ from }) => from))];
    const isMarkedFinal = (node: MermaidNode): boolean =>
      node.shape === '(((' ||
      exited.has(node.id) ||
      node.classes.some((name) => /final|accept|double/i.test(name) && !/non/i.test(name)) ||
      /\((final|accept\w*)\)/i.test(node.label);
    // Without a double circle, a flowchart may give its final states a single one, and the others another shape.
    const circles = nodes.filter(({ shape }) => shape === '((');
    const ringed = new Set(nodes.some(isMarkedFinal) || circles.length === nodes.length ? [] : circles);
    if (ringed.size > 0)
      builder.suspect('No state has a double circle, so those that are drawn as circles are read as final.');
    const names = namesOf(nodes);
    const states = nodes.map((node, index): DiagramState => ({
      id: node.id,
      name: names[index],
      isInitial:
        entered.has(node.id) ||
        /\((start|initial)\)/i.test(node.label) ||
        (entered.size === 0 && node.classes.some((name) => /start|init/i.test(name))),
      isFinal: isMarkedFinal(node) || ringed.has(node),
      span: node.span,
    }));
    return readPicture(
      states,
      this.arrows.filter(({ from, to }) => !markers.has(from) && !markers.has(to)),
      builder,
    );
  }

  private node(id: string, span: Span, style?: string): MermaidNode {
    const node = this.nodes.get(id) ?? { id, span, label: id, shape: '', classes: [], style: '' };
    this.nodes.set(id, node);
    if (style) node.classes.push(style);
    return node;
  }

  private link(from: MermaidNode, to: MermaidNode, label: string, span: Span): void {
    this.arrows.push({ from: from.id, to: to.id, label: shown(label), typed: label.trim(), span });
  }
}
