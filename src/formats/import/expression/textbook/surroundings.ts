import { quoted } from '../../../../text/english';
import { offerOf, suspect, type Note } from '../../common/notes';
import type { Choices } from '../../common/source';

export interface Extract {
  /** The text with line breaks in place of all that is not the expression, so that every offset stays right. */
  readonly text: string;
  /** The letters of a line such as `Σ = {a, b}`. */
  readonly alphabet?: readonly string[];
  readonly notes: readonly Note[];
}

/** Markdown's code or bold type. */
const MARKED_UP = /^(\s*(?::math:)?(`|\*\*))([^`]+)(\2\.?\s*)$/;
const ALPHABET =
  /(?:[,;] ?)?(?:\b(?:where|with|over|let) (?:the )?(?:alphabet )?)?(\$?)(?:(?:Σ|∑|\\Sigma) ?= ?|(?<=(?:over|alphabet) \$?))\\?\{((?: ?[\p{L}\p{N}] ?,){0,100} ?[\p{L}\p{N}] ?)\\?\}\1[,;:.]?/iu;
/** The number of a problem on a sheet, or a word before its answer. */
const ITEM_LABEL =
  /^\s*(\(([a-h]|[ivx]{1,4}|[2-9])\)|([a-h]|[ivx]{1,4}|\d{1,2})\)|(Q|Ex\.? ?|Problem )?\d{1,2}\.|(Answer|Ans|Solution|Regex|RE):) +(?=[^\s+|*∪])/i;
const TRAILING_REMARK = /(?<=\S)( +[([]\d+ (points?|marks?|pts?)[)\]]| +\([2-9]\)| {2,}\(1\)| +% .*)\s*$/i;
/** `L((a + b)*)` is the language of what is inside. */
const LANGUAGE_OF = /^(\s*L)(\([^L=]{2,2000}\)\s*)$/;
const OPENING = String.raw`^(\s*(?:\$\$?|\\[[(]|\\begin\{\w+\*?\})?\s*)`;
const NAME = new RegExp(String.raw`${OPENING}([^\s=+|*(][^\n=+|*]{0,24}?) ?&?:?=(?![^]*=) *`);
/** What a course calls a language or an expression: `L`, `r_1`, `L(M)`, `R.E.`. */
const USUAL_NAME =
  /^([LRrE]|\\mathcal\{L\}|\\?alpha|[αβ]|R\.?E\.?|[rR]eg(ex|ular [eE]xpression))_?\{?[\d₀-₉]*\}?(\([\w_]{1,4}\))?\$?$/;

/** What a program has before and after a pattern between slashes: `const word = /…/;` or `if (/…/.test(text)) {`. */
const IN_PROGRAM =
  /^(\s*(?:(?:(?:export|const|let|var|my) )*[$@\w.]{1,60} ?(?:=~?|:) ?|(?:if |return |[\w.]{1,60}(?=\())[(!]*)?)(\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[dgimsuvxy]*)((?:\.(?:test|exec|match)\([^()\n]{0,100}\))?\)* ?[;,{]?(?: +\/\/ .*)?\s*)$/;

/** The text with line breaks in place of the program's code around a pattern. */
export function outOfProgram(text: string, { syntax, readings }: Choices): Extract {
  const [, before, pattern, after] =
    (syntax === 'auto' && !readings.includes('literal') && IN_PROGRAM.exec(text)) || [];
  // `path=/a/` is a pattern as a whole.
  if (pattern === undefined || (after.trim() === '' && !/\S /.test(before))) return { text, notes: [] };
  const code = [before, after].flatMap((part) => (part.trim() === '' ? [] : quoted(part.trim())));
  const note = {
    text: `Leaving out ${code.join(' and ')}, as code from the program that the pattern was copied from.`,
    offer: offerOf('Read it as a part of the pattern', readings, 'literal'),
  };
  return { text: blank(before) + pattern + blank(after), notes: [note] };
}

/** Finds the expression in what was copied along with it: backticks, a problem's number, its name, and its alphabet. */
export function extractExpression(pasted: string, { syntax, readings }: Choices): Extract {
  if (syntax === 'programmer' || readings.includes('literal')) return { text: pasted, notes: [] };
  const [, before, , code, after] = (syntax === 'auto' && MARKED_UP.exec(pasted)) || [];
  let text = code ? blank(before) + code + blank(after) : pasted;
  const copied = outOfProgram(text, { syntax, readings });
  if (copied.text !== text) return copied;

  const notes: Note[] = [];
  for (const pattern of syntax === 'auto' ? [ITEM_LABEL, TRAILING_REMARK] : []) {
    const [found] = pattern.exec(text) ?? [];
    if (found === undefined) continue;
    const offer = offerOf('Read it as a part of it', readings, 'literal');
    const note = `Leaving out ${quoted(found.trim())}, which looks like no part of the expression.`;
    // In `(a) (a + b)*`, the label could well be the first factor.
    notes.push(/^\s*\(\w\)\s+$/.test(found) && !text.includes('$') ? suspect(note, offer) : { text: note, offer });
    text = text.replace(pattern, blank);
  }
  text = text.replace(LANGUAGE_OF, (_, before: string, rest: string) => blank(before) + rest);

  const declared = /Σ|∑|Sigma|over/.test(text) ? ALPHABET.exec(text) : null;
  if (declared) text = text.replace(declared[0], blank);
  const alphabet = declared?.[2].split(',').map((letter) => letter.trim());

  const [whole, opening, name] = NAME.exec(text) ?? [];
  // A programmer may search for `r=\d+`, and puts no spaces in it.
  const isPattern = syntax === 'auto' && /^\w+=\S*(\[|\\[dws]|\.[*+])/.test(text);
  const isNamed = whole !== undefined && (readings.includes('name') || (USUAL_NAME.test(name) && !isPattern));
  if (!isNamed) return { text, alphabet, notes };
  const offer = offerOf('Read it as letters', readings, readings.includes('name') ? 'name' : 'literal');
  return {
    text:
      (name.endsWith('$') ? blank(opening) : opening) + blank(whole.slice(opening.length)) + text.slice(whole.length),
    alphabet,
    notes: [...notes, { text: `Reading ${quoted(`${name} =`)} as the expression’s name.`, offer }],
  };
}

/** What stands before the only = of a text, if that could be a name. */
export function nameIn(text: string): string | undefined {
  return NAME.exec(text)?.[2];
}

function blank(text: string): string {
  return '\n'.repeat(text.length);
}
