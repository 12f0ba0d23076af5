import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError, type Span } from '../../../core/errors';
import { charactersOf, ranges } from '../../../core/regex/char-set';
import { spellTextbookLetter } from '../../../core/regex/print';
import { quoted } from '../../../text/english';
import { readDiagram, type DiagramArrow, type DiagramState } from '../arrows/diagram';
import { LabelReader, waysOf, type Way } from '../arrows/labels';
import { automatonOfGrammar, type Production } from '../arrows/linear-grammar';
import { otherMachine } from '../common/refusal';
import { sourceOf, type AuthorsPoint, type AutomatonReading, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';
import { parseTextbook } from '../expression/textbook/parse';

const OTHER_MACHINES = new Map([
  ['pda', 'a pushdown automaton'],
  ...['turing', 'turingbb', 'block_tm'].map((type) => [type, 'a Turing machine'] as const),
  ...['mealy', 'mealy_machine'].map((type) => [type, 'a Mealy machine'] as const),
  ...['moore', 'moore_machine'].map((type) => [type, 'a Moore machine'] as const),
  ['lsystem', 'an L-system'],
]);

/** Reads the files of JFLAP 4 to 8. Version 8 has a layout of its own, with the types in attributes. */
export function readJflap(text: string, { readings }: Choices): Source {
  const root = readXml(text);
  if (root.name !== 'structure')
    throw new InputError('This XML is not from JFLAP, whose files start with <structure>.', root);
  const declared = childOf(root, 'type');
  const structures = allNamed(root, 'structure');
  const types = declared ? [declared.text.trim().toLowerCase()] : structures.map(typeOf);
  const other = types.map((type) => OTHER_MACHINES.get(type)).find(Boolean);
  if (other) throw otherMachine(other, declared ?? root);
  if (types.includes('re') || types.includes('regex')) return readExpressionFile(root);
  const builder = new TextBuilder(readings);
  if (types.includes('grammar')) return sourceOf('a JFLAP grammar', readGrammarFile(root, builder));
  if (!types.includes('fa') && !types.includes('fsa'))
    throw new InputError(
      declared
        ? `The type ${quoted(declared.text.trim())} is not a finite automaton’s, which is “fa”.`
        : 'The file doesn’t say which <type> of machine it holds.',
      declared ?? root,
    );

  const labels = new LabelReader(builder, 'words');
  const waysOn = (label: string): Way[] => {
    const [, first, last] = /^\[([^])-([^])\]$/.exec(label) ?? [];
    const isRange = first !== undefined && first <= last && labels.takes('range', label, 'a range of letters');
    return isRange ? waysOf(charactersOf(ranges(first + last))) : labels.read(label);
  };
  if (['label', 'note'].some((name) => allNamed(root, name).length > 0))
    builder.note('The notes and the labels under the states are left out. They don’t change the language.');
  const arrows = allNamed(root, declared ? 'transition' : 'fsa_trans').map((transition): DiagramArrow => ({
    from: endOf(transition, 'from'),
    to: endOf(transition, 'to'),
    ways: waysOn(childOf(transition, declared ? 'read' : 'input')?.text ?? ''),
    span: transition,
  }));
  const states = declared ? allNamed(root, 'state').map(classicState) : statesOfVersion8(root, structures);
  return sourceOf('a JFLAP automaton', readDiagram(withOneStart(states, builder), arrows, builder));
}

/** JFLAP keeps the last of several initial states. Other programs that write its format mean them all. */
function withOneStart(states: readonly DiagramState[], builder: TextBuilder): readonly DiagramState[] {
  const initial = states.filter(({ isInitial }) => isInitial);
  if (initial.length < 2) return states;
  const last = initial[initial.length - 1];
  if (builder.has('lenient')) {
    builder.note(
      `Reading all ${initial.length} marked states as initial. JFLAP takes only the last.`,
      builder.offer('Take only the last', 'lenient'),
    );
    return states;
  }
  builder.suspect(
    `${initial.length} states are marked as initial. As in JFLAP, only the last counts: ${quoted(last.name ?? last.id)}.`,
    builder.offer('Read them all as initial', 'lenient'),
  );
  return states.map((state) => ({ ...state, isInitial: state === last }));
}

/** In JFLAP a capital is a variable, any other character a letter, and the first left side the start symbol. */
function readGrammarFile(root: Element, builder: TextBuilder): AutomatonReading {
  const productions = allNamed(root, 'production').map((element): Production => {
    const [left, right] = [
      ['left', 'lhs'],
      ['right', 'rhs'],
    ].map((names) => names.map((name) => childOf(element, name)?.text.trim()).find(Boolean) ?? '');
    if (left === '') throw new InputError('This production has no <left>.', element);
    if (right.includes('|'))
      builder.suspect('Reading | as a letter, as JFLAP does. Give each alternative a production of its own.');
    const symbols = Array.from(right.replace(/[ελ\s]/g, ''), (symbol) =>
      /\p{Lu}/u.test(symbol) ? { variable: symbol } : { letter: symbol },
    );
    return {
      left: left.length > 1 ? Array.from(left) : left,
      right: symbols,
      text: `${left} → ${right || 'ε'}`,
      span: element,
    };
  });
  if (productions.length === 0) throw new InputError('This is a grammar with no production.', root);
  const variables = productions.map(({ left }) => String(left));
  const start = variables[0] !== 'S' && variables.includes('S') && builder.has('lenient') ? 'S' : variables[0];
  if (variables[0] !== 'S' && variables.includes('S'))
    builder.note(
      `The start symbol is taken to be ${start}. In JFLAP it is the first left side.`,
      builder.offer(`Start at ${start === 'S' ? variables[0] : 'S'}`, 'lenient'),
    );
  return automatonOfGrammar(productions, variables, start, builder);
}

function typeOf(structure: Element): string {
  return structure.attributes.get('type')?.trim().toLowerCase() ?? '';
}

function idOf(element: Element): string {
  return (childOf(element, 'id') ?? element).text.trim();
}

function endOf(transition: Element, end: 'from' | 'to'): string {
  const element = childOf(transition, end);
  if (!element) throw new InputError(`This transition has no <${end}>.`, transition);
  return idOf(element);
}

function positionOf(element: Element | undefined): AuthorsPoint {
  const [x, y] = ['x', 'y'].map((axis) => parseFloat(childOf(element, axis)?.text ?? ''));
  return { x, y };
}

function classicState(state: Element): DiagramState {
  const id = state.attributes.get('id')?.trim();
  if (id === undefined) throw new InputError('This state has no id.', state);
  const has = (mark: string): boolean => childOf(state, mark) !== undefined;
  return {
    id,
    name: state.attributes.get('name'),
    isInitial: has('initial'),
    isFinal: has('final'),
    position: positionOf(state),
    span: state,
  };
}

function statesOfVersion8(root: Element, structures: readonly Element[]): DiagramState[] {
  const listed = (type: string): Element[] =>
    structures.filter((structure) => typeOf(structure) === type).flatMap((structure) => allNamed(structure, 'state'));
  const [initial, final] = ['start_state', 'final_states'].map((type) => new Set(listed(type).map(idOf)));
  const points = new Map(
    allNamed(root, 'state_point').map((entry) => [
      childOf(entry, 'state')?.text.trim(),
      positionOf(childOf(entry, 'point')),
    ]),
  );
  return listed('state_set').map((state) => {
    const id = idOf(state);
    return {
      id,
      name: childOf(state, 'name')?.text,
      isInitial: initial.has(id),
      isFinal: final.has(id),
      position: points.get(id),
      span: state,
    };
  });
}

/** JFLAP's only operators are + * and parentheses, and ! is its empty word. */
function readExpressionFile(root: Element): Source {
  const [element] = [...allNamed(root, 'expression'), ...allNamed(root, 'exp')];
  if (!element) throw new InputError('The file has no <expression>.', root);
  const written = element.text.trim();
  const spelt = Array.from(written, (character) =>
    character === '!' ? 'ε' : /[+*()ελ∅\s]/.test(character) ? character : spellTextbookLetter(character),
  );
  const notes = [
    ...(/\s/.test(written) ? ['Ignoring the spaces, which JFLAP would take for letters.'] : []),
    ...(written.includes('|') ? ['Reading | as a letter, as JFLAP does. Its “or” is +.'] : []),
  ];
  try {
    return {
      value: { kind: 'expression', regex: parseTextbook(spelt.join('') || 'ε') },
      title: 'a JFLAP expression',
      notes: notes.map((text) => ({ text })),
      places: [],
      isTranslated: true,
    };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`In the expression: ${error.message}`, element) : error;
  }
}

/** An element whose names are in small letters. */
interface Element extends Span {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly Element[];
  readonly text: string;
}

const DEEPEST = 100;

function readXml(text: string): Element {
  // Nothing may stand before the declaration, though blank lines do no harm.
  const skipped = text.length - text.trimStart().length;
  const convert = (element: XmlElement, depth: number): Element => {
    if (depth > DEEPEST) throw new RangeError();
    const children = element.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => convert(child, depth + 1));
    return {
      name: element.name.toLowerCase(),
      attributes: new Map(Object.entries(element.attributes).map(([key, value]) => [key.toLowerCase(), value])),
      children,
      text: children.length > 0 ? '' : element.text,
      start: skipped + element.start,
      end: skipped + element.start + 1 + element.name.length,
    };
  };
  try {
    const { root } = parseXml(text.slice(skipped), { includeOffsets: true });
    if (!root) throw new InputError('The XML has no element.', { start: 0, end: 0 });
    return convert(root, 0);
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError(`The XML passes the limit of ${DEEPEST} levels of nesting.`, { start: 0, end: 0 });
    if (!(error instanceof XmlError)) throw error;
    // The parser counts characters, not code units.
    const start =
      skipped +
      Array.from(text.slice(skipped, skipped + 2 * error.pos))
        .slice(0, error.pos)
        .join('').length;
    throw new InputError(`The XML is broken. ${error.message.replace(/ \(line \d+[^]*/, '')}.`, {
      start,
      end: start + 1,
    });
  }
}

function childOf(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** The element and all below it that have the name, in the order of the text. */
function allNamed(element: Element, name: string): Element[] {
  return [...(element.name === name ? [element] : []), ...element.children.flatMap((child) => allNamed(child, name))];
}
