import { documentFromV1 } from '../../src/formats/document/v1';
import { encodeLink, savedWith } from '../../src/teaching/document/document';
import { openingDocument } from '../../src/ui/state/document';

/** A saved document from a flat list of fields, as version 1 had them. */
export const savedOf = (fields) => (fields.activity ? savedWith(fields) : savedWith(documentFromV1(fields)));

export const linkOf = (fields) => encodeLink(savedOf(fields));

/** The document that a first visit to a link gives. */
export function documentOf(saved) {
  const fresh = openingDocument();
  return { ...fresh, ...saved, workbench: { ...fresh.workbench, ...saved.workbench }, at: saved.at ?? fresh.at };
}
