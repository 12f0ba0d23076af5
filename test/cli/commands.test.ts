import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { readAny } from '../../src/formats/import';
import { decodeLink, writeDocumentFile } from '../../src/teaching/document/document';
import { jsonLines, quotient, scratchFolder } from '../support/command-line';
import { documentOf, savedOf } from '../support/documents';
import { startServer } from '../support/server';
import { corpus, DATA } from '../support/shared-data';

const { file, remove } = scratchFolder();
afterAll(remove);

const A_STAR = file('star.nfa', 'initial p\nfinal p\np a p\n');
const BROKEN = file('broken.nfa', 'initial p\np a\n');

describe('run', () => {
  test('prints a table of stages', () => {
    const { status, stdout } = quotient('run', '--regex', 'cat + bat + cut + but', '--steps', 'equiv-right,equiv-left');
    expect(status).toBe(0);
    expect(stdout).toMatch(/position +13 +12 .*\n +equiv-right +5 +7 .*\n +equiv-left +4 +5 /);
  });

  test('prints JSON lines with files first, goes on after a bad input, and then exits 1', () => {
    const { status, stdout } = quotient(
      'run',
      '--regex',
      'a(',
      '--regex',
      'ab',
      BROKEN,
      'missing.nfa',
      A_STAR,
      '--to',
      'json',
    );
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toMatchObject([
      { input: BROKEN, error: { line: 2, column: 1 } },
      { input: 'missing.nfa', error: { message: 'There is no such file.' } },
      { input: A_STAR, stages: [{ step: 'input', states: 1, transitions: 1 }] },
      { input: 'a(', error: { message: 'This ( is never closed.', line: 1, column: 2 } },
      {
        input: 'ab',
        stages: [{ step: 'position', states: 3, transitions: 2, ms: expect.any(Number) }],
        notes: [],
        automaton: {
          kind: 'nfa',
          states: ['0', '1', '2'],
          initial: ['0'],
          final: ['2'],
          transitions: [
            ['0', 'a', '1'],
            ['1', 'b', '2'],
          ],
        },
      },
    ]);
  });

  test('writes ε as null', () => {
    const [{ automaton }] = jsonLines(quotient('run', file('e.nfa', 'initial p\np ε p'), '--to', 'json').stdout);
    expect(automaton.transitions).toEqual([['p', null, 'p']]);
  });

  test('doesn’t take a file without an initial line for an expression', () => {
    expect(quotient('run', file('headless.nfa', 'p a q'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('“initial”'),
    });
  });

  test.each([
    [['run'], 'Name a file'],
    [['run', A_STAR, '--steps', 'shrnk'], 'no step called “shrnk”'],
    [['run', A_STAR, '--seed', '1.5'], 'whole number'],
    [['run', A_STAR, '--to', 'doc'], 'Allowed choices'],
    [['rnu'], '--help'],
  ])('%j is a mistake in the command, with exit code 2', (args, message) => {
    expect(quotient(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test.skipIf(!DATA).each(['right', 'left'])('gives the corpus its reference counts for equiv-%s', (side) => {
    const { stdout } = quotient('run', ...corpus().map(({ path }) => path), '--steps', `equiv-${side}`, '--to', 'json');
    const found = jsonLines(stdout).map(({ stages }) => [stages[0].states, stages[0].transitions, stages[1].states]);
    expect(found).toEqual(corpus().map((row) => [row.states, row.transitions, row[`equiv_${side}`]].map(Number)));
  });
});

describe('equal', () => {
  test('exits 0 for the same language', () => {
    const built = file('built.nfa', quotient('run', '--regex', '(aa)*(ε+a)', '--to', 'nfa').stdout);
    expect(quotient('equal', A_STAR, built).status).toBe(0);
  });

  test('prints a shortest word that differs, and exits 1', () => {
    const short = file('short.mata', '@NFA-explicit\n%Initial p\n%Final p q\np a q');
    expect(quotient('equal', short, A_STAR)).toMatchObject({
      status: 1,
      stdout: 'aa\n',
      stderr: expect.stringContaining(`accepted by ${A_STAR}`),
    });
  });

  test('exits 2 for a bad file, and names its line', () => {
    expect(quotient('equal', A_STAR, BROKEN)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('broken.nfa: Line 2'),
    });
  });
});

describe('link', () => {
  test('holds the input, the steps and the seed, at the first frame', () => {
    const url = new URL(
      quotient('link', '--regex', 'a*', '--steps', 'trim', '--seed', '4', '--base', 'https://example.org/course/#old')
        .stdout,
    );
    expect(url.pathname).toBe('/course/');
    expect(documentOf(decodeLink(url.hash.slice(1)))).toMatchObject({
      workbench: { example: { source: 'a*', steps: ['trim'], seed: 4 } },
      at: { stage: 0, frame: 0 },
    });
  });

  test('is not made for a broken input', () => {
    expect(quotient('link', '--regex', 'a(')).toMatchObject({ status: 2, stdout: '' });
  });
});

test('the server gives the app on 127.0.0.1, nothing outside it, and names a port that is in use', async () => {
  const { address, stop } = await startServer();
  onTestFinished(stop);
  const { hostname, port } = new URL(address);
  expect(hostname).toBe('127.0.0.1');
  const statusOf = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
  expect(await Promise.all(['/', '/../cli/quotient.js', '/%2e%2e/%2e%2e/package.json', '/%'].map(statusOf))).toEqual([
    200, 404, 404, 404,
  ]);
  expect(quotient('--port', port, '--no-open')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});

test('a TikZ figure that had to shrink to fit a page says so', () => {
  const [small, large] = ['ab', 'a'.repeat(100)].map(
    (regex) => quotient('run', '--regex', regex, '--to', 'tikz').stderr,
  );
  expect(small).toBe('');
  expect(large).toContain('To fit a page');
});

test('an option that an experiment would not use is refused', () =>
  expect(quotient('experiment', 'sedy', '--densities', '0.2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--densities has no effect'),
  }));

describe('a saved document', () => {
  const saved = file(
    'saved.quotient.json',
    writeDocumentFile(savedOf({ source: 'ab+cb', steps: ['equiv-right'], seed: 7 })),
  );
  const stepsRun = (...flags) =>
    jsonLines(quotient('run', saved, '--to', 'json', ...flags).stdout)[0].stages.map(({ step }) => step);
  const linked = (...flags) => decodeLink(new URL(quotient('link', ...flags).stdout).hash.slice(1)).workbench.example;

  test('runs its own steps, unless others are given', () =>
    expect([stepsRun(), stepsRun('--steps', 'trim')]).toEqual([
      ['position', 'equiv-right'],
      ['position', 'trim'],
    ]));

  test('keeps its seed in a link, unless another is given, even 0', () =>
    expect([linked(saved).seed, linked(saved, '--seed', '0').seed]).toEqual([7, 0]));
});

test('a link to the expression “initial” opens as an expression', () => {
  const document = decodeLink(new URL(quotient('link', '--regex', 'initial').stdout).hash.slice(1)).workbench.example;
  expect(readAny(document.source, document).value.kind).toBe('expression');
});

test('a warning names the flag for the likely reading, and equal is not silent about it', () => {
  const [doubtful, meant] = [file('doubtful.txt', '(aUb)*'), file('meant.txt', '(a+b)^{*}')];
  expect(quotient('equal', doubtful, doubtful)).toMatchObject({
    stdout: expect.stringContaining('may be misread'),
    stderr: expect.stringContaining('--read union'),
  });
  expect(quotient('equal', doubtful, meant, '--read', 'union')).toMatchObject({
    status: 0,
    stdout: 'Same language.\n',
  });
});

test('run --check says how the language was proved', () => {
  const args = ['run', '--regex', '(a+b)*abb', '--steps', 'shrink,procedures', '--check'];
  expect(quotient(...args).stdout).toContain('Verdict: same language, proved by comparing the automata.');
  expect(jsonLines(quotient(...args, '--to', 'json').stdout)).toMatchObject([
    { verdict: 'same', provedBy: 'comparison' },
  ]);
});
