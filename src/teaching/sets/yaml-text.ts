import {
  type Alias,
  type Document as Yaml,
  isAlias,
  isScalar,
  type Node,
  parseDocument,
  visit,
  YAMLParseError,
} from 'yaml';
import { LimitError } from '../../core/limits';
import { InputError } from '../../core/errors';
import { formatCount } from '../../text/english';

const LONGEST_FILE = 2 ** 20;
/** The library looks through all of them for each alias. */
const MOST_ANCHORS_AND_ALIASES = 10_000;

const anchored = new WeakMap<Alias, Node | undefined>();

/** Every value is kept as text, so that `01`, `no` and `1e3` stay what the lecturer wrote. */
export function parseYaml(text: string): Yaml.Parsed {
  if (text.length > LONGEST_FILE) throw new LimitError('A problem set may have up to 1 MB.');
  const yaml = parseDocument(text, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
  const error = yaml.errors.at(0) ?? repeatedKeyIn(yaml) ?? yaml.warnings.at(0);
  if (!error) return withAliasesResolved(yaml);
  const advice =
    error.code === 'TAB_AS_INDENT'
      ? 'Indent with spaces.'
      : error.code === 'DUPLICATE_KEY'
        ? 'Take one of the two out.'
        : 'Check the indentation, and put a value in single quotes if it starts with a sign or has a colon in it.';
  const cause = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? '' : `: ${error.message.replace(/\.$/, '')}`;
  throw new InputError(`This is not valid YAML${cause}. ${advice}`, {
    start: error.pos[0],
    end: error.pos[1],
  });
}

/** The library's own check compares each key with all the others. */
function repeatedKeyIn(yaml: Yaml.Parsed): YAMLParseError | undefined {
  let error: YAMLParseError | undefined;
  visit(yaml, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      const repeated = items
        .map(({ key }) => key)
        .filter((key) => isScalar(key))
        .find(({ value }) => seen.size === seen.add(value).size);
      if (repeated?.range)
        error ??= new YAMLParseError(
          [repeated.range[0], repeated.range[1]],
          'DUPLICATE_KEY',
          'Map keys must be unique',
        );
    },
  });
  return error;
}

function withAliasesResolved(yaml: Yaml.Parsed): Yaml.Parsed {
  const latest = new Map<string, Node>();
  let count = 0;
  visit(yaml, {
    Node(_, node) {
      if (isAlias(node)) anchored.set(node, latest.get(node.source));
      else if (node.anchor) latest.set(node.anchor, node);
      else return;
      if (++count > MOST_ANCHORS_AND_ALIASES)
        throw new LimitError(
          `A problem set may have up to ${formatCount(MOST_ANCHORS_AND_ALIASES)} anchors and aliases.`,
        );
    },
  });
  return yaml;
}

/** What an alias stands for, in O(1). The library's `resolve` walks the whole file. */
export function targetOf(alias: Alias): Node | undefined {
  return anchored.get(alias);
}

/** The text as lists, mappings and strings, if it is valid. */
export function plainValuesOf(text: string): unknown {
  try {
    return parseYaml(text).toJS();
  } catch {
    return undefined;
  }
}

/** The text with one value changed, or taken out. */
export function withYamlValue(text: string, path: readonly (string | number)[], value: unknown): string {
  const yaml = parseYaml(text);
  const old = yaml.getIn(path, true);
  // The new value may need another way of quoting.
  if (isScalar(old)) old.type = undefined;
  if (value === undefined) yaml.deleteIn(path);
  else yaml.setIn(path, typeof value === 'string' ? value : yaml.createNode(value));
  return yaml.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
}
