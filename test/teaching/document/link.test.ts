import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checksum } from '../../../src/formats/notation/checksum';
import { decodeLink, encodeLink } from '../../../src/teaching/document/document';
import { savedOf } from '../../support/documents';

const DOCUMENT = savedOf({
  source: '(a + ε)*b',
  steps: ['position', 'equiv-left'],
  seed: 7,
  moved: [['input', '{1,2}', -40, 125]],
  at: { stage: 1, frame: 3 },
  detail: 'all',
});
const LINK = encodeLink(DOCUMENT);

const withSource = (source) => ({ ...DOCUMENT, workbench: { example: { ...DOCUMENT.workbench.example, source } } });

function packed(content) {
  const payload = deflateRawSync(content).toString('base64url');
  return `v1.${payload}.${checksum(payload)}`;
}

test('a link gives back the whole document, whatever its text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (source) => {
      const link = encodeLink(withSource(source));
      expect(link).toMatch(/^v2\.[\w.-]+$/);
      expect(decodeLink(link)).toEqual(withSource(source));
    }),
  );
});

test('a link of version 1 opens for ever', () => {
  expect(
    decodeLink(
      'v1.FY1bCsIwEEW3Uu6XjxRsVYRspfRjtFMJpE1tJkUpXZbbcE1O_u49HDgrYkjzg2Gxo-JY_L77wx0G8TMKvZVSkpC_8BRhG0whOnFhVMav5JbScy9o1WDuYG8GQ1jyahq4cUqi4lqZeoMpLydT1ddWZRJYTQs9tVwZ9DMNus6bQcdCzuey99j-.8f425cca',
    ),
  ).toMatchObject({
    workbench: {
      example: {
        source: '(a + ε)*b',
        syntax: 'auto',
        steps: ['position', 'equiv-left'],
        seed: 7,
        moved: [['input', '{1,2}', -40, 125]],
      },
    },
    at: { stage: 1, frame: 3 },
    detail: 'all',
  });
});

test('a link cut off anywhere says so', () => {
  for (let length = 1; length < LINK.length; length++)
    expect(() => decodeLink(LINK.slice(0, length))).toThrow('cut off');
});

test('a link with any one character changed says that it is damaged', () => {
  for (let at = 3; at < LINK.length; at++) {
    if (LINK[at] !== '.')
      expect(() => decodeLink(LINK.slice(0, at) + (LINK[at] === 'a' ? 'b' : 'a') + LINK.slice(at + 1))).toThrow(
        'damaged',
      );
  }
});

test('punctuation from the sentence around a link does no harm', () => {
  expect(decodeLink(`${LINK}).`)).toEqual(DOCUMENT);
});

test.each([
  [LINK.replace('v2', 'v3'), 'later version'],
  ['section-3', 'not a Quotient link'],
  [packed('{"source"'), 'damaged'],
  [packed('{"activity":{"kind":"set"}}').replace('v1', 'v2'), '“activity.set”'],
  [packed('{"source":"","problemSet":{"set":{"problems":[]}}}'), 'not valid'],
  [packed('null'), 'not valid'],
  [packed('{"source":"a","moved":[["input","q",1e300,0]]}'), '“moved”'],
  [packed('{"source":"a","at":{"stage":-1,"frame":0}}'), '“at.stage”'],
  [packed(Buffer.alloc(9 * 2 ** 20, ' ')), '8 MB'],
])('a bad link is refused with its cause (%#)', (link, message) => {
  expect(() => decodeLink(link)).toThrow(message);
});

test('no link is made that couldn’t be opened', () => {
  expect(() => encodeLink(withSource('a'.repeat(8 * 2 ** 20)))).toThrow('8 MB');
});
