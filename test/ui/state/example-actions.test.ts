import { expect, test, vi } from 'vitest';
import { recordRun } from '../../../src/runs/record';
import { decodeLink, encodeLink } from '../../../src/teaching/document/document';
import { replaceDocument, useDocument } from '../../../src/ui/state/document';
import { editSecondText, takeOffer, takeSecondOffer } from '../../../src/ui/state/example-actions';
import { hasSuspectInput } from '../../../src/ui/state/run';
import { inputsOf } from '../../../src/worker/inputs';
import { documentOf, savedOf } from '../../support/documents';

vi.mock('../../../src/worker/signal');

const open = (source, second) =>
  replaceDocument(documentOf(savedOf({ source, second: { source: second }, steps: ['union', 'trim'] })));

/** The run of the document, as it opens from its link. */
async function run() {
  const document = decodeLink(encodeLink(useDocument.getState())).workbench.example;
  const { first, second } = await inputsOf(document);
  return recordRun(first.result, document, { second });
}

const shortestWords = ({ understanding, second }) => [understanding.words[0], second.understanding.words[0]];

test('an offer under one editor changes the language of that editor alone', async () => {
  open('a+b', 'c+d');
  takeSecondOffer((await run()).second.notes[0].offer);
  expect(shortestWords(await run())).toEqual(['a', 'cd']);
  editSecondText('e+f+g');
  expect(shortestWords(await run())).toEqual(['a', 'e']);

  open('a+b', 'c+d');
  takeOffer((await run()).notes[0].offer);
  expect(shortestWords(await run())).toEqual(['ab', 'c']);
});

test('a second input with no syntax of its own has that of the first', async () => {
  replaceDocument(documentOf(savedOf({ source: 'a+b', syntax: 'programmer', second: { source: 'c+d' } })));
  expect(shortestWords(await run())).toEqual(['ab', 'cd']);
});

test('a warning on the second input puts the result in doubt, until that reading is confirmed', async () => {
  open('a', 'initial p\nfinal q\np eps q');
  expect(hasSuspectInput(await run())).toBe(true);
  takeSecondOffer({ readings: ['confirmed'] });
  expect(hasSuspectInput(await run())).toBe(false);
});

test('the page asks for a missing second input without naming a flag', async () => {
  open('a', '');
  expect((await run()).failure.diagnostic.message).toBe(
    'This step needs a second language. Type one in the second editor.',
  );
});
