import { expect, test } from 'vitest';
import { LAB_LIMITS } from '../../../../src/formats/document/lab-setup';
import { sequenceIn } from '../../../../src/ui/features/lab/sequence';
import { useNotices } from '../../../../src/ui/state/notices';

const read = (content) => sequenceIn(new File([content], 'gene.fasta'));

test('FASTA and GenBank are sequences, even in UTF-16, and other files are not', async () => {
  expect(await read(Buffer.from('\uFEFF>gene 1\r\nACCAAC\r\n', 'utf16le'))).toMatch(/^>gene 1\s+ACCAAC/);
  expect(await read('LOCUS x\nORIGIN\n1 acgt')).toContain('acgt');
  for (const other of ['', 'initial p', 'LOCUSTS', new Uint8Array([0x89, 0, 1, 0xff])])
    expect(await read(other)).toBeUndefined();
  expect(useNotices.getState().notices).toEqual([]);
});

test('of a long sequence the start is taken, and the user is told', async () => {
  expect(await read(`>\n${'A'.repeat(LAB_LIMITS.text)}`)).toHaveLength(LAB_LIMITS.text);
  expect(useNotices.getState().notices[0].text).toMatch(/^Only the first [\d,]+ bytes of gene.fasta are used/);
});
