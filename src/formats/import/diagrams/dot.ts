import type { WrittenLetter } from '../../../core/automaton/named';
import { appendTo } from '../../../core/collections/grouping';
import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { readLetters } from '../../notation/letter-list';
import { type DiagramState, type LabelledArrow, namesOf, readPicture, START_WORD } from '../arrows/diagram';
import { otherMachine } from '../common/refusal';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';
import { emptyWordTest, WEIGHT } from '../research/openfst';
import { parseDot, type Attributes, type DotEdge, type DotGraph, type DotNode } from './dot-graph';

/** Reads an automaton that was drawn for Graphviz. docs/formats.md lists the marks for initial and final states. */
export function readDot(text: string, { readings }: Choices): Source {
  const builder = new TextBuilder(readings);
  const graph = parseDot(text, builder.has('lenient'));
  if (graph.attributes.machine === 'pushdown') throw otherMachine('a pushdown automaton');
  noteIgnored(graph, builder);
  const edges = graph.edges.filter(({ attributes }) => !isInvisible(attributes)).flatMap(asPointing);
  const [into, outOf] = [new Map<DotNode, DotEdge[]>(), new Map<DotNode, DotEdge[]>()];
  for (const edge of edges) {
    appendTo(into, edge.to, edge);
    appendTo(outOf, edge.from, edge);
  }
  const markers = new Set(graph.nodes.filter((node) => isMarker(node, into.get(node) ?? [], outOf.get(node) ?? [])));
  const arrows = edges.filter(({ from, to }) => !markers.has(from) && !markers.has(to));
  for (const { attributes } of edges.filter(({ from, to }) => markers.has(from) || markers.has(to)))
    if (!isBare(attributes))
      builder.note(
        `The label ${quoted(labelOf(attributes))} is on an arrow that only marks a state, and is left out.`,
        undefined,
        'marker',
      );

  const nodes = graph.nodes.filter((node) => !markers.has(node));
  const names = namesOf(
    nodes.map(({ id, attributes: { label = '\\N' } }) => ({ id, label: label === '\\N' ? id : label })),
  );
  const marked = nodes.map((node, index): DiagramState => {
    const { shape = '', pos, ...marks } = node.attributes;
    const isSet = (...keys: string[]): boolean => keys.some((key) => /^(true|yes|1)$/i.test(marks[key] ?? ''));
    const [x, y] = (pos ?? '').split(',').map(parseFloat);
    return {
      id: node.id,
      name: names[index],
      isInitial:
        isSet('root', 'initial', 'start') ||
        /^rarrow$/i.test(shape) ||
        (into.get(node) ?? []).some(({ from }) => markers.has(from)),
      isFinal:
        isSet('final', 'accepting', 'accept') ||
        ringsOf(node.attributes) >= 2 ||
        (outOf.get(node) ?? []).some(({ to }) => markers.has(to)),
      position: { x, y: -y },
      span: node.span,
    };
  });

  const hasStart = builder.has('first') || marked.some(({ isInitial }) => isInitial);
  const bold = hasStart ? [] : nodes.filter(({ attributes }) => isBold(attributes));
  const start = bold.length === 1 ? bold[0].id : undefined;
  const states = marked.map((state) => (state.id === start ? { ...state, isInitial: true } : state));
  if (start !== undefined) builder.note(`Reading the state in bold, ${quoted(start)}, as the initial state.`);

  const named = states.find(({ id }) => START_WORD.test(id));
  if (named && !states.some(({ isInitial }) => isInitial))
    builder.note(`${quoted(named.id)} is read as an ordinary state. To make it initial, give it [initial=true].`);

  const labelled = arrows.map(({ from, to, attributes, span }): LabelledArrow => ({
    from: from.id,
    to: to.id,
    label: labelOf(attributes),
    exact: attributes.letters === undefined ? undefined : exactLetters(attributes.letters, span),
    span,
  }));
  const drawn =
    start !== undefined && isByFstdraw(text, labelled)
      ? withoutWeights(states, labelled, builder)
      : { states, arrows: labelled };
  return sourceOf('a Graphviz graph', readPicture(drawn.states, drawn.arrows, builder, 'letters'));
}

function noteIgnored({ ignored: { name, label } }: DotGraph, builder: TextBuilder): void {
  if (name !== undefined)
    builder.suspect(
      `Graphviz knows ${name.toLowerCase()} but not ${name}, so that attribute is left out.`,
      builder.offer('Read it all the same', 'lenient'),
    );
  if (label !== undefined)
    builder.suspect(
      `An edge is given twice, and Graphviz draws it once, so the label ${quoted(label)} is left out.`,
      builder.offer('Keep both edges', 'lenient'),
    );
  if (builder.has('lenient'))
    builder.note(
      'Reading every edge and attribute, even those that Graphviz leaves out.',
      builder.offer('Read it as Graphviz does', 'lenient'),
    );
}

/** `peripheries` counts for more than the shape. */
function ringsOf({ shape = '', peripheries }: Attributes): number {
  if (peripheries) return Number(peripheries);
  return /^(double|triple)/i.test(shape) ? 2 : /^(none|plain(text)?)$/i.test(shape) ? 0 : 1;
}

function labelOf({ texlbl, label, xlabel, taillabel, headlabel }: Attributes): string {
  return label?.trim() ? label : texlbl || label || xlabel || taillabel || headlabel || '';
}

function isInvisible({ style = '' }: Attributes): boolean {
  return /\binvis/i.test(style);
}

function isBold({ style = '', penwidth }: Attributes): boolean {
  return /\bbold\b/i.test(style) || Number(penwidth) > 1;
}

function isBare(attributes: Attributes): boolean {
  return labelOf(attributes).trim() === '' || START_WORD.test(labelOf(attributes).trim());
}

function asPointing(edge: DotEdge): DotEdge[] {
  const turned = { ...edge, from: edge.to, to: edge.from };
  const direction = edge.attributes.dir?.toLowerCase();
  return direction === 'back' ? [turned] : direction === 'both' ? [edge, turned] : [edge];
}

/** A node that is only the loose end of a start arrow, or of an arrow out of a final state. */
function isMarker({ id, attributes }: DotNode, into: readonly DotEdge[], outOf: readonly DotEdge[]): boolean {
  const { shape = '', label = id, width } = attributes;
  if ((into.length > 0 && outOf.length > 0) || ringsOf(attributes) >= 2) return false;
  const areBare = [...into, ...outOf].every((edge) => isBare(edge.attributes) && edge.attributes.letters === undefined);
  const hasNoOutline = ringsOf(attributes) === 0 || Number(width) === 0;
  const isUnseen = isInvisible(attributes) || /^point$/i.test(shape) || (hasNoOutline && label.trim() === '');
  if (into.length > 0) return isUnseen && areBare;
  // Bare text is a state too, if the states that it points at are drawn in the same way.
  const standsOut =
    hasNoOutline &&
    (outOf.length === 0 || START_WORD.test(label) || outOf.some(({ to }) => to.attributes.shape !== attributes.shape));
  return isUnseen || (areBare && (standsOut || (outOf.length > 0 && (id.trim() === '' || START_WORD.test(id)))));
}

/** Quotient's own attribute, for letters that a label can't tell. */
function exactLetters(text: string, span: DotEdge['span']): WrittenLetter[] {
  try {
    return readLetters(text.replaceAll('\\\\', '\\'));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, span) : error;
  }
}

// OpenFst's fstdraw writes DOT in which an arrow's label is `input:output/weight`, and a final state's is `name/weight`.

function isByFstdraw(text: string, arrows: readonly LabelledArrow[]): boolean {
  return (
    /^\s*digraph W?FS[TA] \{/m.test(text.slice(0, 2_000)) || arrows.some(({ label }) => /\/-?\d+\.\d+$/.test(label))
  );
}

/** The acceptor in such a drawing. A transducer that writes what it reads is one too. */
function withoutWeights(
  states: readonly DiagramState[],
  arrows: readonly LabelledArrow[],
  builder: TextBuilder,
): { states: DiagramState[]; arrows: LabelledArrow[] } {
  const split = (text: string): { label: string; isImpossible: boolean } => {
    const at = text.lastIndexOf('/');
    const weight = text.slice(at + 1);
    if (at < 1 || !weight.split(',').every((part) => WEIGHT.test(part))) return { label: text, isImpossible: false };
    builder.note('Reading the number after a slash as a weight, as OpenFst does. The weights are left out.');
    return { label: text.slice(0, at), isImpossible: /^Infinity$/i.test(weight) };
  };
  const reading = arrows.flatMap((arrow) => {
    const { label, isImpossible } = split(arrow.label);
    const [, input = label, output = input] = /^(.[^:]*):(.+)$/.exec(label) ?? [];
    if (input !== output)
      throw otherMachine('a transducer for OpenFst, since an arc writes another label than it reads', arrow.span);
    return isImpossible ? [] : { ...arrow, label: input };
  });
  const isEmptyWord = emptyWordTest(
    reading.map(({ label }) => label),
    builder,
  );
  return {
    states: states.map((state) => ({ ...state, name: split(state.name ?? '').label })),
    // OpenFst gives no sign in a label a meaning.
    arrows: reading.map((arrow) => ({
      ...arrow,
      exact: [arrow.label === '' || isEmptyWord(arrow.label) ? null : arrow.label],
    })),
  };
}
