import type { Span } from '../../../core/errors';
import { inside, itemsOf } from '../../notation/lists';
import type { Line } from '../common/lines';
import { otherMachine } from '../common/refusal';
import { TERM, TERMS } from './declarations';

/** A transition as it was written. Its letters and its targets may be lists. */
export interface Statement {
  readonly from: string;
  readonly letters: string;
  readonly to: string;
  readonly span: Span;
}

const TARGET = String.raw`(?:\([^()]{1,200}\)|\{\}|${TERMS}|[-–—](?!>))`;
const FUNCTION = String.raw`(?<![\p{L}\p{N}_*])(?:(?:δ|Δ|∂|[dD]elta|[dfTt]|move|trans\w{0,8})(?:_?[\p{Lu}\d])?[′']? ?)?`;
const CALL = String.raw`${FUNCTION}\(((?:[^()]|\([^()]{0,100}\)){3,500})\) ?(?:=|→|↦|-{1,2}>|=>|:|∋) ?`;
const EQUATION = new RegExp(String.raw`((?:${CALL}){1,100})(${TARGET})`, 'gu');
const CALLS = new RegExp(CALL, 'gu');
const TRIPLE = new RegExp(
  String.raw`(?<![\p{L}\p{N}])[(⟨]\(? ?(${TERM}) ?, ?(${TERM}|[^\s,()]) ?\)?, ?(${TERM}) ?[)⟩]`,
  'gu',
);

/** Takes `δ(p, a) = q` and `(p, a, q)` out of a line, and gives what is left. */
export function takeEquations(line: Line, statements: Statement[]): string {
  if (!line.text.includes('(') && !line.text.includes('⟨')) return line.text;
  return line.text
    .replace(EQUATION, (whole, calls: string, _: string, to: string) => {
      const argumentLists = [...calls.matchAll(CALLS)].map(([, list]) =>
        /^[^,]+, ?,$/.test(list) ? [list.split(',')[0], '","'] : itemsOf(list),
      );
      const results = itemsOf(inside(inside(to) ?? to, '(') ?? '');
      if (argumentLists.some(({ length }) => length === 3) && results.length === 2)
        throw otherMachine('a pushdown automaton', line);
      if (results.length === 3 && /^[LRSN←→]$/.test(results[2])) throw otherMachine('a Turing machine', line);
      if (argumentLists.some(({ length }) => length !== 2)) return whole;
      if (results.length === 2 && !argumentLists[0][0].startsWith('('))
        throw otherMachine('a machine with output or a stack', line);
      for (const [from, letters] of argumentLists) statements.push({ from, letters, to, span: line });
      return ';';
    })
    .replace(TRIPLE, (_, from: string, letters: string, to: string) => {
      statements.push({ from, letters, to, span: line });
      return ';';
    });
}

const NAME = String.raw`(?:"(?:[^"\\]|\\.){0,500}"|\{[^{}]{0,2000}\}|\[[^[\]]{0,2000}\]|\([^()]{1,100}\)|[\p{L}\p{N}_′'∅]{1,100})`;
const LETTER = String.raw`(?:"(?:[^"\\]|\\.){1,500}"|[^\s,"{}]{1,100})`;
const LETTERS = String.raw`(?<letters>\{[^{}]{1,500}\}|${LETTER}(?: ?, ?${LETTER}){0,300})`;
const FROM = String.raw`^(?<from>${NAME})`;
const TO = String.raw`(?<to>${NAME}(?:(?: ?, ?| )${NAME}){0,300})`;
const ARROW = String.raw` ?(?:-{1,3}>|=>|→|⟶) ?`;
const END = String.raw` ?[;,.]?$`;

const LINE_FORMS = [
  String.raw`${FROM} ?[-–—─]{1,4} ?[([]?(?<letters>[^\s>→–—─-][^>→]{0,200}?)[)\]]? ?[-–—─]{0,4}[>→] ?${TO}`,
  String.raw`${FROM}${ARROW}${TO}(?: ?: ?| (?:on|with|by|via)(?: input)? )${LETTERS}`,
  String.raw`${FROM}${ARROW}${TO} ?[([]${LETTERS}[)\]]`,
  String.raw`${FROM}(?: ?[,:+] ?| on | )${LETTERS}(?:${ARROW}| = )${TO}`,
  String.raw`${FROM} ${LETTERS} ${TO}`,
  String.raw`${FROM} ?, ?(?<letters>${LETTER}) ?, ?${TO}`,
].map((form) => new RegExp(form + END, 'u'));

/** A line that is one transition: `p -a-> q`, `p -> q : a`, `p, a -> q` or `p a q`. */
export function transitionLine(line: Line): Statement | undefined {
  for (const form of LINE_FORMS) {
    const { from, letters, to } = form.exec(line.text)?.groups ?? {};
    if (from !== undefined && !/(->|→)$/.test(letters)) return { from, letters, to, span: line };
  }
  return undefined;
}
