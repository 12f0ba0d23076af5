import { parser } from '@lezer/python';
import { InputError, type Span } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { enforceTextLimit } from '../../limits';
import { otherMachine } from '../common/refusal';
import { sourceOf, type Choices, type Source } from '../common/source';
import { readAutomataLib, type Literal } from './automata-lib';

type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];

const DEEPEST = 100;
const OTHER_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/PDA$/, 'a pushdown automaton'],
  [/TM$/, 'a Turing machine'],
  [/GNFA$/, 'a generalised automaton, with expressions on its arrows'],
];
const WRAPPERS = /^(frozen(set|dict)|set|dict|list|tuple)$/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\\': '\\', "'": "'", '"': '"' };

/** Reads the call `NFA(states=…, …)` of automata-lib, or a dictionary of its arguments. The program is never run. */
export function readPython(text: string, { readings }: Choices): Source {
  enforceTextLimit('handwrittenBytes', text.length);
  const variables = new Map<string, SyntaxNode>();
  const holders: SyntaxNode[] = [];
  const faults: Span[] = [];
  const textOf = (node: SyntaxNode): string => text.slice(node.from, node.to);
  parser.parse(text).iterate({
    enter({ type, name, node, from, to }) {
      if (type.isError) faults.push({ start: from, end: Math.max(to, from + 1) });
      if (name === 'AssignStatement' && node.firstChild && node.lastChild)
        variables.set(textOf(node.firstChild), node.lastChild);
      const isArgument =
        name === 'VariableName' && node.parent?.name === 'ArgList' && node.nextSibling?.name === 'AssignOp';
      const isKey = name === 'String' && node.parent?.name === 'DictionaryExpression';
      if ((isArgument || isKey) && /^['"]?initial_state['"]?$/.test(textOf(node)) && node.parent)
        holders.push(node.parent);
    },
  });
  const [holder, second] = holders;
  if (second) throw new InputError('A second automaton starts here. Keep one automaton in a file.', spanOf(second));
  const fault = faults.find(({ start }) => !holder || (start >= holder.from && start <= holder.to));
  if (fault) throw new InputError('The Python is broken here.', fault);
  const called = holder?.name === 'ArgList' && holder.prevSibling ? textOf(holder.prevSibling) : '';
  const [, other] = OTHER_CLASSES.find(([name]) => name.test(called)) ?? [];
  if (other) throw otherMachine(other, spanOf(holder));

  /** A variable may be used many times, and its value is worked out once. */
  const known = new Map<number, Literal>();
  const valueOf = (node: SyntaxNode, depth: number): Literal => {
    if (depth > DEEPEST)
      throw new InputError(`The value passes the limit of ${DEEPEST} levels of nesting here.`, spanOf(node));
    const inner = (part: SyntaxNode): Literal => valueOf(part, depth + 1);
    const parts = partsOf(node);
    const variable = node.name === 'VariableName' ? variables.get(textOf(node)) : undefined;
    if (variable)
      return known.get(variable.from) ?? (known.set(variable.from, inner(variable)).get(variable.from) as Literal);
    if (node.name === 'String') return stringIn(textOf(node));
    if (node.name === 'Number') return textOf(node);
    if (node.name === 'ParenthesizedExpression') return inner(parts[0]);
    if (/^(Set|Array|Tuple)Expression$/.test(node.name) && !/^[{[(]\s*\*/.test(textOf(node))) return parts.map(inner);
    if (node.name === 'DictionaryExpression' && parts.length % 2 === 0)
      return {
        entries: parts.flatMap((key, index) =>
          index % 2 === 0 ? [[inner(key), inner(parts[index + 1])] as const] : [],
        ),
      };
    if (node.name === 'CallExpression' && WRAPPERS.test(textOf(parts[0])) && partsOf(parts[1]).length <= 1) {
      const value = partsOf(parts[1]).map(inner)[0] ?? [];
      return typeof value === 'string' ? Array.from(value) : value;
    }
    throw new InputError(`${quoted(textOf(node))} would have to be run. Write the value out.`, spanOf(node));
  };

  const parts = holder ? partsOf(holder) : [];
  const argument = (name: string): Literal | undefined => {
    const isKey = (key: SyntaxNode): boolean =>
      textOf(key).replace(/['"]/g, '') === name && /^[=:]$/.test(textOf(key.nextSibling ?? key));
    const value = holder ? parts[parts.findIndex(isKey) + 1 || NaN] : variables.get(name);
    return value && valueOf(value, 0);
  };
  return sourceOf(
    'an automata-lib program',
    readAutomataLib(argument, holder ? spanOf(holder) : { start: 0, end: 1 }, readings),
  );
}

/** The children, without punctuation and comments. */
function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!/^(\W+|Comment|AssignOp)$/.test(child.name)) parts.push(child);
  return parts;
}

function spanOf({ from, to }: SyntaxNode): Span {
  return { start: from, end: to };
}

function stringIn(literal: string): string {
  const [, prefix, , content] = /^(\w*)('''|"""|'|")([^]*)\2$/.exec(literal) ?? ['', '', '', literal];
  if (/r/i.test(prefix)) return content;
  return content.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/g, (whole, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? whole),
  );
}
