import type { SyntaxChoice } from '../../core/regex/syntax';
import type { Point } from '../../drawing/geometry';
import type { Example } from '../../formats/document/example';
import { atEnd, type Bookmark, type CutWords, type Moved } from '../../formats/document/fields';
import type { Offer } from '../../formats/import/common/notes';
import { needsSecond, stepOf } from '../../pipeline/plan';
import { withPlaces } from '../../runs/placing';
import type { Document } from '../../teaching/document/document';
import { exampleOf, handOf, onCanvas } from '../../teaching/document/in-view';
import { documentStore, withOwn } from './document-store';
import { changeHand, setWordsOfHand, typeStart } from './work-actions';

// Changes to the example in view: the user's own, or that of a lesson's page.

function changeExample(change: Partial<Example>, at?: Bookmark): void {
  const document = documentStore.getState();
  const { activity } = document;
  const example = { ...exampleOf(document), ...change };
  if (activity.kind === 'free') documentStore.setState({ ...withOwn('example', example), ...(at && { at }) });
  else if (activity.kind === 'lesson')
    documentStore.setState({ activity: { ...activity, example }, ...(at && { at }) });
}

export function currentExample(): Example {
  return exampleOf(documentStore.getState());
}

export function useExample<Part>(select: (example: Example) => Part): Part {
  return documentStore((document) => select(exampleOf(document)));
}

/** The text that the editor holds. */
export function textOf(document: Document): string {
  return handOf(document)?.start ?? exampleOf(document).source;
}

export function editText(text: string): void {
  const document = documentStore.getState();
  const { source, readings } = exampleOf(document);
  if (text === textOf(document)) return;
  if (handOf(document)) typeStart(text);
  else if (isReplacement(source, text))
    changeExample({ source: text, fileName: undefined, readings: [], automaton: undefined });
  // What the user confirmed was the old text.
  else changeExample({ source: text, readings: readings.filter((reading) => reading !== 'confirmed') });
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
  if (!syntax && !readings) return;
  const { second, syntax: before } = currentExample();
  changeExample({
    ...(syntax && { syntax }),
    ...(syntax && second && { second: { ...second, syntax: second.syntax ?? before } }),
    ...(readings && { readings }),
  });
}

export function editSecondText(source: string): void {
  const { second } = currentExample();
  changeExample({
    second:
      !second || isReplacement(second.source, source)
        ? { source, readings: [] }
        : { ...second, source, readings: second.readings.filter((reading) => reading !== 'confirmed') },
  });
}

/** Reads the second text in another way, and leaves the first as it is. */
export function takeSecondOffer({ syntax, readings }: Offer): void {
  const { second } = currentExample();
  if (second) changeExample({ second: { ...second, ...(syntax && { syntax }), ...(readings && { readings }) } });
}

export function trySample(source: string): void {
  changeExample({ source, fileName: undefined, syntax: 'auto', readings: [] });
}

export function setSyntax(syntax: SyntaxChoice): void {
  changeExample({ syntax });
}

export function setAlphabet(alphabet: string[] | undefined): void {
  changeExample({ alphabet });
}

/** Of a text that holds several. */
export function chooseAutomaton(automaton: number | undefined, isOfSecond = false): void {
  const { second } = currentExample();
  changeExample(isOfSecond ? { second: second && { ...second, automaton } } : { automaton });
}

/** With `at`, the timeline goes there, and not to the step that has changed. */
export function setSteps(steps: readonly string[], at?: Bookmark): void {
  changeExample({ steps: [...steps] }, at);
}

/** `sample` is for a second input, if the steps need one and there is none. */
export function takePreset(steps: readonly string[], sample: () => Example['second']): void {
  const { second = needsSecond(steps) ? sample() : undefined } = currentExample();
  changeExample({ steps: [...steps], second });
}

/** The steps that need the second input go with it. */
export function closeSecond(): void {
  changeExample({ second: undefined, steps: currentExample().steps.filter((call) => !stepOf(call)?.takesSecond) });
}

export function compareSides([source, other]: readonly string[]): void {
  changeExample(
    { source, readings: [], second: { source: other, readings: [] }, steps: ['position', 'compare'] },
    atEnd(),
  );
}

export function setSeed(seed: number): void {
  changeExample({ seed });
}

export function setCutWords(cutWords: CutWords): void {
  changeExample({ cutWords });
}

export function closeNote(): void {
  changeExample({ title: undefined, note: undefined });
}

export function setWords(words: string[]): void {
  if (handOf(documentStore.getState())) setWordsOfHand(words);
  else changeExample({ words });
}

function setMoved(moved: Moved): void {
  if (handOf(documentStore.getState())) changeHand({ moved }, 'stays');
  else changeExample({ moved });
}

export function placeStates(drawing: string, places: ReadonlyMap<string, Point>): void {
  setMoved(withPlaces(onCanvas(documentStore.getState()).moved, drawing, places));
}

export function forgetMoves(drawing: string): void {
  setMoved(onCanvas(documentStore.getState()).moved.filter(([key]) => key !== drawing));
}
