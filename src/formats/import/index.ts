import { InputError } from '../../core/errors';
import { counted } from '../../text/english';
import { type Reading, toggled } from '../document/readings';
import { enforceTextLimit } from '../limits';
import { overAlphabet } from './alphabet';
import { blanked, linesOf } from './common/lines';
import { attempt, ranked, suspect } from './common/notes';
import type { Choices, Reader, Source } from './common/source';
import { readJflap } from './data/jflap';
import { readJson } from './data/json';
import { readPython } from './data/python';
import { type Format, formatFor, formatOf } from './detect';
import { readDot } from './diagrams/dot';
import { readMermaid } from './diagrams/mermaid';
import { readTikz } from './diagrams/tikz';
import { readNfa } from './everyday';
import { readExpression } from './expression/read';
import { readRules } from './expression/rules';
import { unfenced, unquotedBlock } from './markdown';
import { readBa } from './research/ba';
import { readFa } from './research/fa';
import { readFado } from './research/fado';
import { readMata } from './research/mata';
import { readOpenFst } from './research/openfst';
import { readTimbuk } from './research/timbuk';
import { isListOfRules, readLines, unclear } from './unmarked';
import { readGrammar } from './written/grammar';

const READERS: Record<Format, Reader> = {
  expression: readExpression,
  nfa: readNfaOrNearMiss,
  rules: readRules,
  grammar: readGrammar,
  lines: readLines,
  ba: readBa,
  dot: readDot,
  fa: readFa,
  fado: (text, choices) => readSection(text, choices, readFado),
  jflap: readJflap,
  json: readJson,
  mata: (text, choices) => readSection(text, choices, readMata),
  mermaid: readMermaid,
  openfst: readOpenFst,
  python: readPython,
  tikz: readTikz,
  timbuk: readTimbuk,
};

/** A mistake in a longer `.nfa` text is not worth a second reading: no one wrote it by hand. */
const LONGEST_NEAR_MISS = 200_000;

/** The text without Markdown's fence or quotation marks, and the format that it is read in. */
function contentOf(pasted: string, choices: Choices): { text: string; format: Format } {
  enforceTextLimit('fileBytes', pasted.length);
  const text = choices.syntax === 'auto' ? unquotedBlock(pasted) : pasted;
  const fence = choices.syntax === 'programmer' && !text.trim().includes('\n') ? undefined : unfenced(text);
  if (!fence) return { text, format: formatFor(text, choices) };
  const format = formatFor(fence.inner, choices);
  // The states of a table or a five-tuple may be named outside the fence.
  const hasProse =
    format === 'lines' && /start|init|final|accept|F ?=/i.test(fence.whole.replace(fence.inner.trim(), ''));
  if (fence.count > 1 && format !== 'lines')
    throw new InputError(
      `The text has ${counted(fence.count, 'block')} of code. Keep only the one with the automaton or expression.`,
      { start: 0, end: 1 },
    );
  return { text: hasProse || fence.count > 1 ? fence.whole : fence.inner, format };
}

/** Reads a text in any of the formats. */
export function readAny(pasted: string, { syntax = 'auto', readings = [], ...rest }: Partial<Choices> = {}): Source {
  const choices = { ...rest, syntax, readings };
  const { text, format } = contentOf(pasted, choices);
  const source = READERS[format](text, choices);
  const other = format === 'rules' || format === 'expression' ? automatonInstead(text, choices) : undefined;
  const offer = {
    label: 'Read it as that',
    syntax: 'auto',
    readings: choices.readings.filter((reading) => reading !== 'rules' && reading !== 'expression'),
  } as const;
  const doubts = other ? [suspect(`Reading this as ${source.title}, but it looks like ${other.title}.`, offer)] : [];
  return overAlphabet({ ...source, notes: ranked([...doubts, ...source.notes], choices.readings) }, choices.alphabet);
}

/** Reads the chosen automaton of a Mata or FAdo file, in which each starts at a line with @. */
function readSection(text: string, choices: Choices, read: Reader): Source {
  const starts = Array.from(text.matchAll(/^[^\S\r\n]*@[a-z]{3}[\w-]*(?=[\s#]|$)/gim), ({ index }) => index);
  const { automaton: chosen = 1, beside = [] } = choices;
  if (chosen > Math.max(1, starts.length))
    throw new InputError(
      `There is no automaton ${chosen}: the file has ${counted(starts.length, 'automaton', 'automata')}.`,
    );
  if (starts.length < 2) return read(text, choices);
  const sections = starts.map((start, index) => text.slice(start, starts[index + 1]));
  const automata = sections.map(
    (section, index) =>
      /^[^\S\r\n]*%name[^\S\r\n]+"?([^"\r\n]+)/im.exec(section)?.[1].trim() ?? `Automaton ${index + 1}`,
  );
  const own = blanked(text.slice(0, starts[chosen - 1])) + sections[chosen - 1];
  const source = read(own, { ...choices, beside: [text, ...beside] });
  const note = {
    text: `The file has ${sections.length} automata. This is number ${chosen}.`,
    isSuspect: choices.automaton === undefined,
  };
  return { ...source, automata, notes: [note, ...source.notes] };
}

function readNfaOrNearMiss(text: string, choices: Choices): Source {
  const strict = attempt(() => readNfa(text, choices));
  if (!(strict instanceof InputError)) return strict;
  const loose = text.length > LONGEST_NEAR_MISS ? strict : attempt(() => readLines(text, choices));
  if (!(loose instanceof InputError) && loose.value.kind !== 'expression') return loose;
  // Of two complaints, the one that came further is the one about the real mistake.
  throw loose instanceof InputError && (loose.span?.start ?? 0) > (strict.span?.end ?? 0) ? loose : strict;
}

/** What a text would be if the user hadn't asked for an expression. */
function automatonInstead(text: string, { readings }: Choices): Source | undefined {
  const format = formatOf(text);
  const source =
    format === 'lines' || format === 'grammar'
      ? attempt(() => READERS[format](text, { syntax: 'auto', readings }))
      : undefined;
  return source instanceof InputError || source?.value.kind === 'expression' ? undefined : source;
}

const FOR_AUTOMATA = /\.(nfa|mata|mf|vtf|tmb|timbuk|ba|fa|fado|jff|jflap|xml|json|dot|gv|csv|tsv|mmd|py|svg|html?)$/i;

/** The readings for a text that comes as a whole, from a file or the clipboard. Only a list that looks like one gets `rules`. */
export function readingsForFile(name: string | undefined, pasted: string, choices: Choices): Reading[] {
  const { text, format } = contentOf(pasted, choices);
  const readings = [...choices.readings];
  if (
    (format !== 'expression' && format !== 'lines') ||
    readings.includes('expression') ||
    readings.includes('boolean')
  )
    return readings;
  const source = format === 'lines' ? attempt(() => readLines(text, choices)) : undefined;
  const [first, second] = linesOf(text);
  // A refusal that is about an automaton has no place in one expression, and stands.
  const isAutomaton =
    source instanceof InputError ? !isAboutExpression(source, text, choices) : source?.value.kind === 'automaton';
  if (isAutomaton) return readings;
  if (first && FOR_AUTOMATA.test(name ?? '')) throw unclear(first, choices);
  if (!isListOfRules(text, choices)) return readings;
  // One line is what someone would type, unless it is a pattern in a file, which may be meant for searching.
  const isTyped = !second && first.text === text.trim() && (name === undefined || !isPatternLine(first.text, choices));
  return isTyped && !readings.includes('search') ? readings : toggled(readings, 'rules');
}

function isAboutExpression({ message }: InputError, text: string, choices: Choices): boolean {
  const asExpression = attempt(() => readExpression(text, choices));
  return asExpression instanceof InputError && asExpression.message === message;
}

function isPatternLine(line: string, choices: Choices): boolean {
  const source = attempt(() => readExpression(line, choices));
  return source instanceof InputError
    ? line.endsWith('\\')
    : source.value.kind === 'expression' &&
        source.value.regex.syntax === 'programmer' &&
        /[^\w\s+*|()?]/.test(line) &&
        !source.notes.some((note) => note.isSuspect);
}
