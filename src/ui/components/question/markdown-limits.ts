// A link may hold any question. Markdown's parser and KaTeX have no limits of their own on depth and size.

/** The part of an HTML syntax tree that is needed here. */
interface HtmlNode {
  readonly type: string;
  readonly value?: string;
  readonly tagName?: string;
  readonly properties?: { readonly className?: unknown };
  children?: HtmlNode[];
}

const MOST_LEVELS = 20;
/** A macro that uses each parameter once adds at most its body at each expansion. So these two bound a text's size. */
export const MOST_EXPANSIONS = 200;
const MOST_MACRO_CHARACTERS = 100;

const TOO_DEEP = new RegExp(String.raw`^(?:[ \t]*(?:>|(?:[-+*]|\d+[.)])[ \t])){${MOST_LEVELS + 1}}`, 'm');
const MACRO_HEAD =
  /^\s*\\(?:g?def\s*\\[a-z]+\s*(?:#\d)*|(?:new|renew|provide)command\s*(?:\\[a-z]+|\{\\[a-z]+\})\s*(?:\[\d\])?)\s*(?=\{)/i;
/** `\tag` keeps its argument in the macro `\df@tag`. */
const DEFINING = /\\(?:[gex]?def|(?:future)?let|(?:new|renew|provide)command|df@tag)(?![a-zA-Z])/;
/** `alignat` makes as many columns as its argument says. */
const UNBOUNDED_COLUMNS =
  /\\begin(?![a-zA-Z])(?!\s*\{(?!align(?:ed)?at)[a-zA-Z]+\*?\}|\s*\{[a-z]+\*?\}\s*(?:\d|\{\d\d?\}))/;

export function objectionToNesting(text: string): string | undefined {
  return TOO_DEEP.test(text)
    ? `This is shown as it was written, since lists and quotations may have at most ${MOST_LEVELS} levels.`
    : undefined;
}

/** A rehype plugin. A formula that passes a limit becomes code, with the reason after it. */
export function formulasWithinLimits(): (tree: HtmlNode) => void {
  return (tree) => {
    let macroCharacters = 0;
    const checked = (node: HtmlNode): HtmlNode[] => {
      if (!String(node.properties?.className).includes('math')) return [node];
      const { bodies, rest } = macrosIn(node.children?.[0]?.value ?? '');
      macroCharacters += bodies.join('').length;
      const objection = objectionToFormula(bodies, rest, macroCharacters);
      if (!objection) return [node];
      const children = [{ type: 'text', value: ` This formula is shown as it was written, since ${objection}.` }];
      return [
        { ...node, properties: {} },
        { type: 'element', tagName: 'span', properties: { className: ['error-text'] }, children },
      ];
    };
    const waiting = [tree];
    for (const node of waiting) {
      node.children &&= node.children.flatMap(checked);
      waiting.push(...(node.children ?? []));
    }
  };
}

function objectionToFormula(bodies: readonly string[], rest: string, macroCharacters: number): string | undefined {
  const parts = [...bodies, rest];
  if (parts.some((part) => DEFINING.test(part)))
    return 'macros may be defined only at its start, with \\def or \\newcommand';
  if (bodies.length > 0 && macroCharacters > MOST_MACRO_CHARACTERS)
    return `a text’s macros may have at most ${MOST_MACRO_CHARACTERS} characters in all`;
  if (bodies.some((body) => /#(\d)[^]*#\1|(?<!\\)#(?!\d)/.test(body)))
    return 'a macro may use each parameter only once';
  if (parts.some((part) => UNBOUNDED_COLUMNS.test(part)))
    return '\\begin needs a plain name, and may ask for at most 99 columns';
  return undefined;
}

/** The bodies of the macros that a formula begins with, and what follows them. */
function macrosIn(formula: string): { bodies: string[]; rest: string } {
  const bodies: string[] = [];
  let rest = formula;
  // A comment could hide a brace, so a formula with one is left whole.
  for (let head; !/(?<!\\)(?:\\\\)*%|\\verb/.test(rest) && (head = MACRO_HEAD.exec(rest));) {
    const end = endOfGroup(rest, head[0].length);
    bodies.push(rest.slice(head[0].length + 1, end));
    rest = rest.slice(end + 1);
  }
  return { bodies, rest };
}

function endOfGroup(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at += text[at] === '\\' ? 2 : 1) {
    depth += Number(text[at] === '{') - Number(text[at] === '}');
    if (depth === 0) return at;
  }
  return text.length;
}
