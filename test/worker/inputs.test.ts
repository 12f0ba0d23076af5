import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readAny } from '../../src/formats/import';
import { asJobResult, inputsOf } from '../../src/worker/inputs';

vi.mock('../../src/worker/signal');

test('the page, which tries the everyday readers first, reads a text as the command line does', async () => {
  const pieces = fc.constantFrom(...'ab()|+*?.[]^$\\ ,', '{2}', '[ab]', '\\d', 'ε', '`', '->', '\n');
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: pieces, maxLength: 7 }),
      fc.constantFrom('auto', 'textbook', 'programmer'),
      async (source, syntax) => {
        const choices = { syntax, readings: [] };
        const { first } = await inputsOf({ source, ...choices });
        expect(first).toEqual(asJobResult(() => readAny(source, choices), source));
      },
    ),
  );
});
