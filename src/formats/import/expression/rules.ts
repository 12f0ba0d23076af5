import { enforceLimit } from '../../../core/limits';
import { InputError, type Span } from '../../../core/errors';
import { charSet, difference } from '../../../core/regex/char-set';
import { atomsOf, fold, withChildren, type Expression } from '../../../core/regex/expression';
import { counted, quoted } from '../../../text/english';
import { enforceTextLimit } from '../../limits';
import { linesOf, type Line } from '../common/lines';
import { offerOf, ranked, suspect, type Note } from '../common/notes';
import type { Choices, Source } from '../common/source';
import { evidenceIn } from './evidence';
import { BYTES } from './programmer/classes';
import { delimited } from './programmer/delimiters';
import { parseProgrammer } from './programmer/parse';
import type { RegexReading } from './either-syntax';
import { readRegex } from './read';
import { outOfProgram } from './textbook/surroundings';

const MOST_NOTES = 4;

/** Reads one expression a line, as their union. If any line needs programmers' syntax, all are read in it. */
export function readRules(text: string, { syntax: choice, readings }: Choices): Source {
  enforceTextLimit('expressionLength', text.length);
  const lines = [...linesOf(text)];
  if (lines.length === 0) throw new InputError('There is no rule here, only comments.', { start: 0, end: 0 });
  const isSearch = readings.includes('search');
  const readAll = (rules: readonly Line[], read: (rule: string, index: number) => RegexReading): RegexReading[] => {
    let positions = 0;
    return rules.map((line, index) => {
      const rule = within(line, (written) => read(written, index));
      enforceLimit('positions', (positions += atomsOf(rule.regex.tree).length), line);
      return rule;
    });
  };

  const asWritten = readAll(
    lines.map((line) => (/(?<!\\)(\\\\)*\\$/.test(line.text.slice(-99)) ? withSpaces(text, line) : line)),
    (rule) => readRegex(rule, choice, readings),
  );
  const isTextbook = (rule: RegexReading): boolean => rule.regex.syntax === 'textbook';
  const syntax = asWritten.every(isTextbook) ? 'textbook' : 'programmer';
  const whole =
    syntax === 'textbook'
      ? lines
      : lines.map((line) =>
          readings.includes('lenient') && !line.text.endsWith('\\') ? line : withSpaces(text, line),
        );
  // The rules share one alphabet: [^a] in one rule matches a letter that only another names.
  const letters = difference(charSet(asWritten.flatMap(({ regex }) => regex.universe)), BYTES);
  const rules =
    syntax === 'textbook'
      ? asWritten
      : readAll(whole, (rule, index) => ({
          regex: parseProgrammer(outOfProgram(rule, { syntax: choice, readings }).text, { isSearch, letters }).regex,
          notes: isTextbook(asWritten[index]) ? notesOnSwitch(rule) : asWritten[index].notes.map(withoutEmptyWord),
        }));
  const trees = rules.map(({ regex }, index) => shifted(regex.tree, lines[index].start));

  const union = `Reading ${counted(lines.length, 'line')} as ${lines.length === 1 ? 'a rule' : 'the union of their expressions'}.`;
  const reading: Note =
    syntax === 'textbook'
      ? { text: `${union} Whole words are matched.` }
      : {
          text: `${union} ${isSearch ? 'A word matches if a rule finds something in it.' : 'Whole words are matched, though such rules are meant for searching.'}`,
          offer: offerOf(isSearch ? 'Match whole words' : 'Search anywhere in a word', readings, 'search'),
        };
  const spaced = whole.find((line, index) => line !== lines[index] && !lines[index].text.endsWith('\\'));
  const notes = rules.flatMap((rule) => rule.notes).filter((note) => !note.text.startsWith('Reading the slashes'));
  return {
    value: {
      kind: 'expression',
      regex: {
        syntax,
        tree: trees.length === 1 ? trees[0] : { kind: 'union', parts: trees },
        universe: charSet(rules.flatMap(({ regex }) => regex.universe)),
      },
    },
    title: lines.length === 1 ? 'a rule' : 'a list of rules',
    notes: [
      reading,
      ...(spaced
        ? [
            suspect(
              `The rule ${quoted(spaced.text)} ends in a space, which is read as a letter.`,
              offerOf('Ignore spaces at the ends', readings, 'lenient'),
            ),
          ]
        : []),
      ...commentNotes(lines),
      ...ranked([...new Map(notes.map((note) => [note.text, note])).values()], readings).slice(0, MOST_NOTES),
    ],
    places: [],
  };
}

/** The line with the spaces at its end, unless slashes say where the pattern ends. */
function withSpaces(text: string, line: Line): Line {
  const spaces = /^ */.exec(text.slice(line.end, line.end + 100))?.[0] ?? '';
  return spaces === '' || delimited(line.text).flags !== undefined
    ? line
    : { ...line, text: line.text + spaces, end: line.end + spaces.length };
}

/** A rule that alone would be a textbook's is read as a programmer's, like the others. */
function notesOnSwitch(rule: string): readonly Note[] {
  const [sign] = evidenceIn(rule).textbook;
  return sign === undefined
    ? readRegex(rule, 'programmer').notes
    : [
        suspect(
          `Reading ${quoted(rule)} in programmers’ syntax, like the other rules. There, ${quoted(sign)} doesn’t mean what it does in a textbook.`,
        ),
      ];
}

function withoutEmptyWord(note: Note): Note {
  return /^Reading . as the empty word/.test(note.text)
    ? suspect('In a list of programmers’ rules, ε and λ are letters. Write () for the empty word.')
    : note;
}

function commentNotes(lines: readonly Line[]): Note[] {
  const line = lines.find(({ text }) => /^\/\/|\s(#|\/\/)/.test(text));
  return line
    ? [{ text: `Reading all of ${quoted(line.text)} as a rule. A comment is a line that starts with #.` }]
    : [];
}

function moved(span: Span | undefined, by: number): Span | undefined {
  return span && { start: span.start + by, end: span.end + by };
}

function within<Result>(line: Line, read: (text: string) => Result): Result {
  try {
    return read(line.text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, moved(error.span, line.start) ?? line) : error;
  }
}

function shifted(tree: Expression, by: number): Expression {
  return fold<Expression>(tree, (node, children) => ({ ...withChildren(node, children), span: moved(node.span, by) }));
}
