import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { accepts } from '../../../src/core/language/words';
import { readAny } from '../../../src/formats/import';
import { attempt } from '../../../src/formats/import/common/notes';
import { decodeFile } from '../../../src/formats/import/decode';
import { after } from '../../support/automata';
import { nfaOfSource, opened } from '../../support/reading';

// The cases' answers are model-labelled. Each stands for a kind of thing that people type, or a corner of a format.

const textOf = (path) => decodeFile(readFileSync(new URL(`cases/${path}`, import.meta.url))).text;

function rowsOf(path) {
  const [head, ...rows] = textOf(path)
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(head.map((column, index) => [column, row[index]])));
}

const wordsIn = (list) => list.split(' ').map((word) => (word === 'ε' ? [] : [...word]));

function isRight(source, { states, accepts: yes, rejects: no }) {
  const nfa = nfaOfSource(source);
  const hasSize = states === undefined || after(nfa, ['minimal-dfa']).names.length === Number(states);
  return hasSize && wordsIn(yes).every((word) => accepts(nfa, word)) && !wordsIn(no).some((word) => accepts(nfa, word));
}

/** `read` takes the readings, as `--read` gives them. */
function check(row, read) {
  const source = attempt(() => read([]));
  if (source instanceof Error && row.expect === 'read or refuse')
    return expect(source.message).toMatch(/This is in the format of (noam|libfsm|automatonsimulator)/);
  if (source instanceof Error) throw source;
  if (row.expect === 'read or tell' && !isRight(source, row)) {
    const note = source.notes.find(({ text, offer, isSuspect }) => isSuspect && offer && text.includes(row.names));
    expect(note, JSON.stringify(source.notes)).toBeDefined();
    const other = read(note.offer.readings);
    return expect([isRight(other, row), other.notes.filter((note) => note.isSuspect)]).toEqual([true, []]);
  }
  expect(isRight(source, row), JSON.stringify(source.notes)).toBe(true);
  if (row.expect) expect(source.notes.filter((note) => note.isSuspect)).toEqual([]);
}

describe.each(rowsOf('typed/expressions.tsv'))('$expression', (row) => {
  test('in the editor', () => check(row, (readings) => readAny(row.expression, { readings })));
  test('as a file', () => check(row, (readings) => opened(`${row.expression}\n`, 'answer.txt', { readings }).source()));
});

describe.each(
  ['typed', 'dialects', 'misread'].flatMap((folder) =>
    rowsOf(`${folder}/index.tsv`).map((row) => ({ ...row, folder })),
  ),
)('$file', (row) => {
  const text = textOf(`${row.folder}/${row.file}`);
  test('in the editor', () => check(row, (readings) => readAny(text, { readings })));
  test('as a file', () => check(row, (readings) => opened(text, row.file, { readings }).source()));
  test('in a Markdown fence, with a sentence before it', () =>
    check(row, (readings) =>
      opened(row.file.includes('fenced') ? text : `Here it is:\n\n\`\`\`\n${text}\n\`\`\`\n`, undefined, {
        readings,
      }).source(),
    ));
  test('with Windows line ends and blank lines around it', () =>
    check(row, (readings) => readAny(`\n${text}\n\n`.replaceAll('\n', '\r\n'), { readings })));
});
