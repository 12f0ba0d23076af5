import { EPSILON, lettersOf, type Letter } from '../../core/automaton/alphabet';
import { flags, statesOf, successors, type Nfa } from '../../core/automaton/nfa';
import { isDeterministic } from '../../core/automaton/properties';
import { sortedSet } from '../../core/collections/grouping';
import { inNaturalOrder } from '../../core/collections/natural-order';
import { enforceTextLimit } from '../limits';
import { withRanges } from '../notation/letters';
import { inQuotes } from '../notation/tokens';
import { csvOf } from './csv';
import { fitted, type ExportedFile } from './fitting';
import { TexWriter } from './tex';

/** A word, or a list of them in brackets, as merged states and subsets are called. */
const NAMES =
  /^(?!(states?|nodes?|from|name|delta|[nd]fa|\d+f|(start|init|final|accept|non|normal|intermediate|dead|trap|reject).*)$)([a-z\d]+′*|\{[a-z\d,…]+\}′*|\[[a-z\d,…]+\]′*|∅)$/i;
/** With more letters than these, those that behave alike share a column. */
const MOST_COLUMNS = 26;

/** Quotes keep a letter from being read as a column's title such as “final”, as the empty word, or as markup. */
function heading(written: string): string {
  return /^([a-df-zA-DG-Z]|\d+)$/.test(written) ? written : inQuotes(written);
}

/** The header, and then a row for each state, with → before an initial one and * before a final one. */
function tableOf(input: Nfa, format: string): { rows: string[][]; notes: string[] } {
  const { nfa, notes } = fitted(input, { format, names: NAMES, someInitial: true });
  // A letter that no arrow reads gets a column too, since the complement depends on it.
  const shown =
    nfa.alphabet.flat().length <= MOST_COLUMNS
      ? lettersOf(nfa.alphabet)
      : sortedSet(nfa.transitions.letter).filter((letter) => letter !== EPSILON);
  const letterOf = new Map(
    shown.flatMap((letter) => nfa.alphabet[letter].map((written) => [written, letter] as const)),
  );
  const columns: (readonly [string, Letter])[] =
    letterOf.size <= MOST_COLUMNS
      ? inNaturalOrder([...letterOf.keys()]).map((written) => [heading(written), letterOf.get(written) ?? EPSILON])
      : shown.map((letter) => [withRanges(nfa.alphabet[letter], heading).join(', '), letter]);
  if (nfa.transitions.letter.includes(EPSILON)) columns.push(['ε', EPSILON]);
  enforceTextLimit('tableCells', columns.length * nfa.names.length);

  const [isInitial, isFinal] = [flags(nfa, nfa.initial), flags(nfa, nfa.final)];
  const hasBraces = !isDeterministic(nfa) && !nfa.names.some((name) => /^[{[∅]/.test(name));
  const cell = (state: number, letter: Letter): string => {
    const targets = Array.from(successors(nfa, state, letter), (target) => nfa.names[target]).join(', ');
    return targets === '' ? (hasBraces ? '∅' : '–') : hasBraces ? `{${targets}}` : targets;
  };
  const rows = statesOf(nfa).map((state) => [
    (isInitial[state] ? '→' : '') + (isFinal[state] ? '*' : '') + nfa.names[state],
    ...columns.map(([, letter]) => cell(state, letter)),
  ]);
  return { rows: [['State', ...columns.map(([title]) => title)], ...rows], notes };
}

export function writeCsv(nfa: Nfa): ExportedFile {
  const { rows, notes } = tableOf(nfa, 'A table');
  return { text: csvOf(rows), notes };
}

export function writeMarkdown(nfa: Nfa): ExportedFile {
  const { rows, notes } = tableOf(nfa, 'A table');
  const escaped = rows.map((row) => row.map((cell) => cell.replace(/[\\`*_[\]<>|&$~!]/g, '\\$&')));
  const widths = escaped[0].map((_, column) =>
    escaped.reduce((most, row) => Math.max(most, Math.min(20, row[column].length)), 3),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`;
  const [head, ...body] = escaped;
  return { text: [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join(''), notes };
}

export function writeLatexTable(nfa: Nfa): ExportedFile {
  const { rows, notes } = tableOf(nfa, 'A table');
  const tex = new TexWriter();
  const [head, ...body] = rows;
  // A letter that pdflatex can't set is written as its escape, which reads back.
  const safe = (title: string): string =>
    title.replace(/[^ -~α-ω–]|[ςο]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const line = (cells: readonly string[]): string =>
    `  ${cells.map((cell) => tex.text(cell).replace('*', '$*$')).join(' & ')} \\\\`;
  const lines = [
    `\\begin{tabular}{r|${'c'.repeat(head.length - 1)}}`,
    `${line(head.map(safe))} \\hline`,
    ...body.map(line),
    '\\end{tabular}',
  ];
  return { text: `${lines.join('\n')}\n`, notes };
}
