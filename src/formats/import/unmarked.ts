import { InputError } from '../../core/errors';
import { linesOf, type Line } from './common/lines';
import { attempt, offerOf, suspect, UnclearTextError, type Note } from './common/notes';
import { otherFormat } from './common/refusal';
import type { Choices, Source } from './common/source';
import { evidenceIn } from './expression/evidence';
import { delimited } from './expression/programmer/delimiters';
import { readExpression, readRegex } from './expression/read';
import { readDescription } from './written/description';

// No format is the fallback. A text with no sign of its format is read as what it looks like, or else refused by what it
// resembles.

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^[^\S\r\n]*#states\s*$[^]*^[^\S\r\n]*#transitions\s*$/m, 'noam (FSM Simulator)'],
  [/^[^\S\r\n]*\w+\s*->\s*\w+\s*(['"?][^;]*)?;[^]*^[^\S\r\n]*start:\s*\w+;/m, 'libfsm'],
  [/^\s*HOA:\s*v1/, 'the Hanoi Omega-Automata (HOA)'],
  [/^[^\S\r\n]*\(START\)\s*\|-/m, 'Grail'],
  [/^[^\S\r\n]*@startuml/m, 'PlantUML'],
  [/^\s*<(svg|html|table)\b/i, 'a web page or picture'],
];

/** Reads several lines as an automaton if they describe one, and otherwise as one expression. */
export function readLines(text: string, choices: Choices): Source {
  const head = text.slice(0, 5_000);
  const [, other] = OTHER_FORMATS.find(([sign]) => sign.test(head)) ?? [];
  if (other) throw otherFormat(other, { start: 0, end: 1 });
  const lines = firstLines(text);
  const areRules = lines.some(isPattern) && lines.every(looksLikeRule) && !head.includes('\\begin{tabular}');
  const described = areRules ? undefined : readDescription(text, choices.readings);
  if (described) return described;
  const odd = lines.find(isRow);
  if (odd && choices.syntax === 'auto' && lines.filter(isRow).length > 1) throw unclear(odd, choices);

  const source = readExpression(text, choices);
  const note: Note = {
    text: 'Reading all the lines as one expression.',
    offer: offerOf('Read each as a rule', choices.readings, 'rules'),
  };
  const notes =
    lines.length < 2 || isOneFormula(text)
      ? []
      : [choices.syntax === 'auto' && !goesOn(lines) ? suspect(note.text, note.offer) : note];
  return { ...source, notes: [...notes, ...source.notes] };
}

/** Whether a file that describes no automaton is a list of rules. If it is neither that nor one expression, this throws. */
export function isListOfRules(text: string, choices: Choices): boolean {
  const lines = firstLines(text);
  if (lines.length === 0)
    throw new InputError(text.trim() === '' ? 'The file is empty.' : 'The file holds only comments.', {
      start: 0,
      end: 0,
    });
  if (lines.length > 1 && (isOneFormula(text) || goesOn(lines))) return false;
  const odd = choices.syntax === 'auto' && lines.length > 1 ? lines.find((line) => !looksLikeRule(line)) : undefined;
  // Among real patterns, a few plain ones may look like anything.
  if (odd && lines.filter(isPattern).length * 2 < lines.length) throw unclear(odd, choices);
  return true;
}

function firstLines(text: string): Line[] {
  return [...linesOf(text.slice(0, 20_000))].slice(0, 50);
}

function isPattern({ text }: Line): boolean {
  const { programmer, textbook } = evidenceIn(text);
  return delimited(text).flags !== undefined || (programmer.length > textbook.length && !isRow({ text }));
}

/** Three words or cells in a row, as in a table or a sentence. */
function isRow({ text }: Pick<Line, 'text'>): boolean {
  const word = String.raw`[^\s,;|+∪·]*[\p{L}\p{N}∅}\]][^\s,;|+∪·]*`;
  return (
    text.length < 1_000 &&
    (new RegExp(String.raw`(^|\s)${word}([\s,;]+(?!U )${word}){2}`, 'u').test(
      text.replace(/\\[a-z]+|\{[^{}]*\}/gi, '+'),
    ) ||
      /\S\t+\S|^\|.*\|$|&.*\\\\/.test(text))
  );
}

function looksLikeRule(line: Line): boolean {
  if (isPattern(line)) return true;
  const rule = attempt(() => readRegex(line.text, 'auto'));
  // A broken rule gets its own message when the list is read.
  return (
    !isRow(line) &&
    !/[=:→]|->/.test(line.text) &&
    (rule instanceof InputError || !rule.notes.some((note) => note.isSuspect && /comma|“;”/.test(note.text)))
  );
}

/** Whether every line but the last breaks off in the middle of an expression. */
function goesOn(lines: readonly Line[]): boolean {
  let depth = 0;
  return lines.slice(1).every(({ text }, index) => {
    const before = lines[index].text.replace(/\\[()]|\[[^\]]*\]/g, '');
    depth += before.split('(').length - before.split(')').length;
    return depth > 0 || /( [+U]|[|∪·]|\\(cup|mid|cdot))$/.test(before) || /^([+|∪·)]|\\(cup|mid|cdot))/.test(text);
  });
}

/** LaTeX's display, or an expression with a line for its alphabet. */
function isOneFormula(text: string): boolean {
  return /^\s*(\$\$|\\\[|\\begin\{\w+\*?\})\s*\n/.test(text) || /^\W{0,4}(Σ|\\Sigma) ?=/m.test(text);
}

export function unclear(line: Line, { readings }: Choices): InputError {
  const resembles = isRow(line)
    ? 'This looks like a table or a sentence, but no transition table was found'
    : 'This is in no format that can be opened';
  return new UnclearTextError(
    `${resembles}. A table needs a first row with the letters, and a row for each state. A list of transitions needs a line that starts with “initial”.`,
    line,
    offerOf('Read each line as an expression', readings, 'rules'),
  );
}
