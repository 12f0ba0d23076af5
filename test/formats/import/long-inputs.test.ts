import { expect, test } from 'vitest';
import { readAny } from '../../../src/formats/import';
import { decodeFile } from '../../../src/formats/import/decode';
import { transitionSet } from '../../support/automata';

// A reader that takes quadratic time needs minutes for each of these.

const GAP = ' '.repeat(200_000);
const nfaIn = (text) => readAny(text).value.nfa;

test('a name in a Markdown table may have many spaces in it', () => {
  const { names, initial, final } = nfaIn(`| | a |\n|---|---|\n| →p${GAP}x * | q |\n| q | q |`);
  expect([names.map((name) => name.replace(/ +/, ' ')), initial, final]).toEqual([['p x', 'q'], [0], [0]]);
});

test('a label may have many spaces in it, and a comma in a class is no separator', () => {
  const dot = (label) => `digraph { p -> q [label="${label}"]; q [shape=doublecircle] }`;
  expect(transitionSet(nfaIn(dot(`a${GAP},${GAP}[,;]`)))).toEqual(['p [,;] q', 'p a q']);
  expect(nfaIn(dot(`a${GAP}b`)).final).toHaveLength(1);
});

test('carriage returns end lines, however many there are', () =>
  expect(decodeFile(new TextEncoder().encode(`a${'\r'.repeat(200_000)}b\r\r\nc`)).text).toBe(
    `a${'\n'.repeat(200_000)}b\nc`,
  ));

test.each([
  ['equations', (p, q) => `δ(${p}, a) = ${q}`],
  ['arrows', (p, q) => `${p} -a-> ${q}`],
  ['rows of a table', (p, q) => `${p} ${q} q0`, '  a b\n'],
])('a long list of %s is read as a short one is', (_, line, header = '') => {
  const lines = Array.from({ length: 8_000 }, (_, at) => line(`q${at}`, `q${(at + 1) % 8_000}`));
  const nfa = nfaIn(`start: q0\naccept: q1\n${header}${lines.join('\n')}`);
  expect([nfa.names.length, nfa.alphabet.flat()]).toEqual([8_000, header ? ['a', 'b'] : ['a']]);
  expect(transitionSet(nfa)).toContain('q7999 a q0');
});
