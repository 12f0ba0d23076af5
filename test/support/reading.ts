import { expect } from 'vitest';
import { readAny } from '../../src/formats/import';
import { automatonOf, runPipeline } from '../../src/pipeline/run';
import { openText } from '../../src/runs/opening';
import { after, plain } from './automata';
import { shortestDifference } from './definitions';

export const opened = (text, name, setup = {}) => openText(text, name, setup);

export const nfaOfSource = ({ value }) => automatonOf(runPipeline(value, []).stages.at(-1));

/** A text as the editor reads it. */
export const nfaIn = (text, ...readings) => nfaOfSource(readAny(text, { readings }));

export const notesOn = (text, ...readings) => readAny(text, { readings }).notes;

export const suspectsIn = (text, ...readings) =>
  notesOn(text, ...readings)
    .filter((note) => note.isSuspect)
    .map((note) => note.text);

export const expectLanguage = (nfa, expression) =>
  expect(shortestDifference(plain(nfa), plain(after(expression, [], 'textbook')))).toBeUndefined();
