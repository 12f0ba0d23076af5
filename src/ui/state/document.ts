import { create } from 'zustand';
import type { Point } from '../../drawing/geometry';
import { newDocument, type Document, type Hand } from '../../formats/document/document';
import type { Offer } from '../../formats/import/common/notes';
import { movedTo } from '../../runs/placing';
import { useRun } from './run';

export function openingDocument(): Document {
  return newDocument({ source: 'cat + bat + cut + but', steps: ['position', 'equiv-right', 'equiv-left'] });
}

export const useDocument = create<Document>(openingDocument);

export const edit: (change: Partial<Document>) => void = useDocument.setState;

export function isByHand(document: Document): document is Document & { hand: Hand } {
  return document.place === 'by-hand' && document.hand !== undefined;
}

/** The text that the editor holds. */
export function textOf(document: Document): string {
  return isByHand(document) ? document.hand.start : document.source;
}

export function editText(text: string): void {
  const document = useDocument.getState();
  if (text === textOf(document)) return;
  if (isByHand(document)) edit({ hand: { ...document.hand, start: text } });
  else if (isReplacement(document.source, text))
    edit({ source: text, fileName: undefined, readings: [], automaton: undefined });
  // What the user confirmed was the old text.
  else edit({ source: text, readings: document.readings.filter((reading) => reading !== 'confirmed') });
}

/** An edit keeps the start and the end of a text. If most of it is gone, the readings were chosen for another. */
function isReplacement(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return 2 * (head + tail) < before.length;
}

/** Reads the same text in another way. The second text keeps the syntax that it had. */
export function takeOffer({ syntax, readings, text }: Offer): void {
  if (text !== undefined) editText(text);
  const { second, syntax: before } = useDocument.getState();
  edit({
    ...(syntax && { syntax }),
    ...(syntax && second && { second: { ...second, syntax: second.syntax ?? before } }),
    ...(readings && { readings }),
  });
}

export function editSecondText(source: string): void {
  const { second } = useDocument.getState();
  edit({
    second:
      !second || isReplacement(second.source, source)
        ? { source, readings: [] }
        : { ...second, source, readings: second.readings.filter((reading) => reading !== 'confirmed') },
  });
}

/** Reads the second text in another way, and leaves the first as it is. */
export function takeSecondOffer({ syntax, readings }: Offer): void {
  const { second } = useDocument.getState();
  if (second) edit({ second: { ...second, ...(syntax && { syntax }), ...(readings && { readings }) } });
}

export function replaceDocument(document: Document): void {
  useDocument.setState(document, true);
  useRun.setState(({ openings }) => ({ openings: openings + 1 }));
}

/** Moves made in other drawings are kept for this many of them, so that undoing an edit brings them back. */
const MOST_DRAWINGS = 12;

/** The list of moved states, with these put in. */
export function withPlaces(drawing: string, places: ReadonlyMap<string, Point>): Document['moved'] {
  const others = useDocument.getState().moved.filter((move) => move[0] !== drawing || !places.has(move[1]));
  const moved: Document['moved'] = [...others, ...[...places].map(([name, place]) => movedTo(drawing, name, place))];
  const recent = [...new Set(moved.map(([key]) => key).reverse())].slice(0, MOST_DRAWINGS);
  return moved.filter(([key]) => recent.includes(key));
}

export function forgetMoves(drawing: string): void {
  edit({ moved: useDocument.getState().moved.filter(([key]) => key !== drawing) });
}
