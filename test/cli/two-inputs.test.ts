import { afterAll, expect, test } from 'vitest';
import * as library from '../../src';
import { decodeLink } from '../../src/teaching/document/document';
import { jsonLines, quotient, scratchFolder } from '../support/command-line';
import { accepts, wordsUpTo } from '../support/definitions';

const { file, remove } = scratchFolder();
afterAll(remove);

const report = (...args) => jsonLines(quotient('run', ...args, '--to', 'json').stdout)[0];
const wordsOf = ({ automaton }) => wordsUpTo(['a', 'b', 'c'], 2).filter((word) => accepts(automaton, word));

test('the second input stands on the right, from a file or an expression', () => {
  expect(
    wordsOf(report('--regex', 'a*', '--with', file('b.nfa', 'initial p\nfinal q\np b q'), '--steps', 'concatenate')),
  ).toEqual(['b', 'ab']);
  expect(wordsOf(report('--regex', 'Σ*', '--with-regex', 'a*+b', '--steps', 'difference'))).toEqual(['ab', 'ba', 'bb']);
  expect(report('--regex', 'a', '--steps', 'intersect').error.message).toContain('--with');
});

test('the complement respects a declared alphabet, and says so if there is none', () => {
  const declared = file('wide.nfa', 'alphabet a b\ninitial p\nfinal p\np a p');
  expect(report(declared, '--steps', 'complement').notes).toEqual([]);
  expect(wordsOf(report(declared, '--steps', 'complement'))).toEqual(['b', 'ab', 'ba', 'bb']);
  expect(wordsOf(report('--regex', '(a+b)*', '--alphabet', 'a,b,c', '--steps', 'complement'))).toEqual([
    'c',
    'ac',
    'bc',
    'ca',
    'cb',
    'cc',
  ]);
  expect(report('--regex', 'a*', '--steps', 'complement').notes).toEqual([
    expect.stringContaining('No alphabet is declared'),
  ]);
  expect(report('--regex', 'ac', '--alphabet', 'a,b').error).toMatchObject({
    column: 2,
    message: expect.stringContaining('not in the alphabet'),
  });
});

test('a link holds the second input and the alphabet', () => {
  const { stdout } = quotient('link', '--regex', 'a', '--with-regex', 'b', '--alphabet', 'a,b,c', '--steps', 'union');
  expect(decodeLink(new URL(stdout).hash.slice(1)).workbench.example).toMatchObject({
    second: { source: 'b' },
    alphabet: ['a', 'b', 'c'],
  });
});

test('equal takes an expression in place of either file', () => {
  expect(quotient('equal', '--regex', '(ab)*a', '--regex', 'a(ba)*').status).toBe(0);
  expect(quotient('equal', file('a.nfa', 'initial p\nfinal p\np a p'), '--regex', 'aa*')).toMatchObject({
    status: 1,
    stdout: 'ε\n',
  });
});

test('the stages of to-expression and exact have their evidence', () => {
  expect(library.run('a*a', { steps: ['minimal-dfa', 'to-expression'] }).stages[2]).toMatchObject({
    expression: 'aa*',
    alph: 2,
  });
  expect(library.run('aa + bb', { steps: ['exact'] }).stages[1].foolingSet).toHaveLength(4);
});
