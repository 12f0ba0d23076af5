import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { enforceTextLimit } from '../../limits';
import { lettersInComment } from '../../notation/letter-list';
import { fromLatex, isKnownCommand } from '../../notation/markup';
import { namesOf, readPicture, START_WORD, type DiagramState, type LabelledArrow } from '../arrows/diagram';
import { otherMachine } from '../common/refusal';
import { type AuthorsPoint, type Choices, type Source, sourceOf } from '../common/source';
import { TextBuilder } from '../common/text-builder';
import { parseTikz, type TikzJoin, type TikzNode, type TikzOption, type TikzPicture, TIPS } from './tikz-paths';

const INITIAL = /^(initial( (above|below|left|right|by arrow|by diamond))?|start)$/;
const FINAL = /^(accepting( (above|below|left|right|by arrow|by double))?|double|final|accept)$/;

/** Reads a picture for TikZ's `automata` library, or one with plain circles for states. */
export function readTikz(text: string, { readings }: Choices): Source {
  enforceTextLimit('handwrittenBytes', text.length);
  const builder = new TextBuilder(readings);
  const picture = parseTikz(text);
  const named = new Map(picture.nodes.flatMap((node) => (node.name === undefined ? [] : [[node.name, node] as const])));
  const nodeAt = (point: string, join: TikzJoin): TikzNode | undefined => {
    const node = named.get(point) ?? named.get(point.replace(/^\[.*\]\s*|\.[\w -]+$/g, ''));
    if (!node && /^[\w ]+$/.test(point))
      throw new InputError(`An edge names the node ${quoted(point)}, which isn’t there.`, join);
    return node;
  };
  const shown = (label: string): string =>
    fromLatex(
      label.replace(/\\([a-zA-Z]+)(?=\{)/g, (command, name: string) => {
        if (isKnownCommand(name) || /^(overline|bar|neg)$/.test(name)) return command;
        builder.suspect(`The command ${command} is not known. It is taken to change only how its argument looks.`);
        return '';
      }),
    );
  const joins = picture.joins
    .filter(({ options }) => !isUnseen(options))
    .flatMap((join) => {
      const [from, to] = [nodeAt(join.from, join), nodeAt(join.to, join)];
      const label = join.labels
        .map((label) => label.split('\\\\').map(shown).join('\n'))
        .filter(Boolean)
        .join('\n');
      const remark = remarkKindOf(join);
      if (remark) {
        if (from && to)
          builder.note(
            `Reading ${remark} from ${quoted(join.from)} to ${quoted(join.to)} as a remark, and not as a transition.`,
            undefined,
            remark,
          );
        return [];
      }
      const tips = tipsOf(join) ?? '->';
      if (from && to && has(join.options, /\b(dashed|dotted)$/) && (tipsOf(join) ?? '-') === '-')
        builder.suspect(
          `The broken line from ${quoted(join.from)} to ${quoted(join.to)} has no arrow tip, but is read as a transition. If it is none, take it out.`,
          undefined,
          'tipless',
        );
      const [pointsBack, pointsOn] = [!tips.startsWith('-'), !tips.endsWith('-') || tips === '-'];
      return [
        ...(pointsOn ? [{ join, label, from, to }] : []),
        ...(pointsBack ? [{ join, label, from: to, to: from }] : []),
      ];
    });

  const isBare = (label: string): boolean => label === '' || START_WORD.test(label);
  const read = new Set(
    joins.filter(({ label }) => !isBare(label)).flatMap(({ from, to }) => (from && to ? [from, to] : [])),
  );
  const nodes = [...named.values()].filter(
    (node) => looksLikeState(node) || (read.has(node) && node.text.trim() !== ''),
  );
  if (nodes.length === 0)
    throw new InputError(
      'This TikZ picture has no named nodes for states, so its lines can’t be told apart. A state is written as in \\node[state] (p) {$p$};.',
      { start: 0, end: 1 },
    );
  const withOutput = nodes.find(({ options }) => has(options, /^state with output$/));
  if (withOutput) throw otherMachine('a Moore machine, since its states have output', withOutput);

  const isState = new Set<TikzNode | undefined>(nodes);
  const arrows = joins.flatMap(({ join, label, from, to }): LabelledArrow | [] => {
    if (isState.has(from) && isState.has(to))
      return {
        from: from?.name ?? '',
        to: to?.name ?? '',
        label,
        span: join,
        exact: lettersInComment(join.comment, join.labels.join()),
      };
    if (!isBare(label) && (isState.has(from) || isState.has(to)))
      builder.suspect(
        `The arrow with the label ${quoted(label)} has a loose end, so it only marks a state, and its label is left out.`,
        undefined,
        'loose',
      );
    return [];
  });
  const stray = picture.nodes.find((node) => !isState.has(node) && !isBare(fromLatex(node.text)));
  if (stray && arrows.some(({ label }) => label === ''))
    builder.suspect(
      `An arrow has no label and is read as ε, while the text ${quoted(fromLatex(stray.text))} belongs to no arrow. Put it on its edge, as in edge node {a}.`,
    );
  const entered = new Set(joins.filter(({ from }) => !isState.has(from)).map(({ to }) => to));
  const exited = new Set(joins.filter(({ to }) => !isState.has(to)).map(({ from }) => from));
  const places = placesIn(picture);
  const names = namesOf(
    nodes.map(({ name = '', text: label }) => ({ id: name, label: fromLatex(label.replaceAll('\\\\{}', '')) })),
  );
  const states = nodes.map((node, index): DiagramState => {
    const { name: id = '', options } = node;
    const isInitial = has(options, INITIAL) || entered.has(node);
    return {
      id,
      name: names[index],
      isInitial,
      isFinal: has(options, FINAL) || exited.has(node),
      position: places.get(id),
      span: node,
    };
  });
  return sourceOf('a TikZ picture', readPicture(states, arrows, builder));
}

function has(options: readonly TikzOption[], key: RegExp): boolean {
  return options.some(([other]) => key.test(other));
}

function tipsOf({ options }: TikzJoin): string | undefined {
  return options.findLast(([key]) => TIPS.test(key))?.[0];
}

/** What a line is, if it only carries a caption. A wavy arrow is decorated too, and is a transition. */
function remarkKindOf(join: TikzJoin): string | undefined {
  if (join.isUndrawn) return 'the undrawn path';
  const { options } = join;
  const isDecorated = options.some(([key, value]) => /^(decorate|snake)$/.test(key) || /\bdecorate\b/.test(value));
  if (
    isDecorated &&
    options.some(
      ([key, value]) => /^(decoration|snake|p\w+action)$/.test(key) && /brace|bracket|parenthesis/.test(value),
    )
  )
    return 'the brace';
  return /^\{?(\||Bar\b|Bracket\b).*-.*(\||Bar|Bracket)\}?$/.test(tipsOf(join) ?? '')
    ? 'the measuring line'
    : undefined;
}

function isUnseen(options: readonly TikzOption[]): boolean {
  return (
    options.findLast(([key]) => key === 'draw')?.[1] === 'none' ||
    options.some(([key, value]) => key === 'opacity' && Number(value) === 0)
  );
}

function looksLikeState({ options, text }: TikzNode): boolean {
  if (has(options, INITIAL) || has(options, FINAL)) return true;
  if (isUnseen(options)) return false;
  return (
    has(options, /^state\b/) ||
    (has(options, /^(circle|ellipse)$/) && has(options, /^draw$/) && !START_WORD.test(fromLatex(text)))
  );
}

const PIXELS_PER_CM = 50;
const CENTIMETRES: Record<string, number> = { '': 1, cm: 1, mm: 0.1, pt: 0.03515, in: 2.54, em: 0.3515, ex: 0.151 };
/** `right=of p` measures from rim to rim, and a state is about this wide. */
const STATE_WIDTH = 0.9;

/** Where the named nodes are, in pixels. A node whose place can't be told is left out. */
function placesIn({ options, nodes }: TikzPicture): Map<string, AuthorsPoint> {
  const places = new Map<string, AuthorsPoint>();
  for (const node of nodes) {
    const all = [...options, ...node.options];
    const place = relativePlace(all, places) ?? absolutePlace(node, places);
    const [x, y] = [
      place.x + length(valueOf(node.options, 'xshift') ?? '0'),
      place.y + length(valueOf(node.options, 'yshift') ?? '0'),
    ];
    if (node.name !== undefined && Number.isFinite(x + y)) places.set(node.name, { x, y });
  }
  return new Map([...places].map(([name, { x, y }]) => [name, { x: x * PIXELS_PER_CM, y: -y * PIXELS_PER_CM }]));
}

const UNKNOWN: AuthorsPoint = { x: NaN, y: NaN };

function absolutePlace({ at = '0,0' }: TikzNode, places: ReadonlyMap<string, AuthorsPoint>): AuthorsPoint {
  const [first, second] = at.split(/[,:]/);
  if (second === undefined) return places.get(at) ?? UNKNOWN;
  const angle = (Number(first) * Math.PI) / 180;
  return at.includes(':')
    ? { x: length(second) * Math.cos(angle), y: length(second) * Math.sin(angle) }
    : { x: length(first), y: length(second) };
}

/** `right of=p`, `right=of p` or `above right=1cm and 2cm of p`. */
function relativePlace(
  options: readonly TikzOption[],
  places: ReadonlyMap<string, AuthorsPoint>,
): AuthorsPoint | undefined {
  const found = options.findLast(
    ([key, value]) =>
      /^((above|below|left|right) ?){1,2}( of)?$/.test(key) && (key.endsWith(' of') || /\bof\b/.test(value)),
  );
  if (!found) return undefined;
  const [key, value] = found;
  const isOld = key.endsWith(' of');
  const [gap, anchor] = isOld ? ['', value] : value.split(/(?:^|\s)of\s/).map((part) => part.trim());
  const [down, across = down] = (gap || (valueOf(options, 'node distance') ?? '1cm')).split(' and ').map(length);
  const [dx, dy] = [
    Number(key.includes('right')) - Number(key.includes('left')),
    Number(key.includes('above')) - Number(key.includes('below')),
  ];
  const rim = isOld || valueOf(options, 'on grid') !== undefined ? 0 : STATE_WIDTH;
  const share = dx !== 0 && dy !== 0 && down === across ? Math.SQRT1_2 : 1;
  const { x, y } = places.get(anchor?.replace(/\..*/, '')) ?? UNKNOWN;
  return { x: x + dx * share * (across + rim), y: y + dy * share * (down + rim) };
}

function valueOf(options: readonly TikzOption[], key: string): string | undefined {
  return options.findLast(([other]) => other === key)?.[1];
}

/** In centimetres. */
function length(text: string): number {
  const [, amount, unit] = /^\s*([-+]?[\d.]+)\s*([a-z]{2}|)\s*$/.exec(text) ?? [];
  return Number(amount) * CENTIMETRES[unit];
}
