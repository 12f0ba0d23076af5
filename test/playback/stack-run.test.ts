import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFor } from '../../src/playback/labelled';
import { draftOf } from '../../src/drawing/layout/draft';
import { STANDARD_ROOM } from '../../src/drawing/room';
import { LONG_NAMES } from '../../src/playback/labels';
import { labelPieces } from '../../src/playback/scene';
import { sceneOf } from '../../src/playback/scene-of';
import { wordFrame } from '../../src/playback/word-run';
import { runWord } from '../../src/worker/word-jobs';
import { automata, machineAfter } from '../support/automata';
import { cases } from '../support/cases';

function figuresOf(machine, word) {
  const run = { machine, ...runWord(machine.nfa, [...word]) };
  return run.active.map((_, read) => wordFrame(run, read).figure);
}

/** The configurations after each letter, from the definition of a pushdown automaton. */
function configurationsAlong({ initial, moves, skeleton }, word) {
  const step = (runs, letter) =>
    runs.flatMap(({ state, symbol }) =>
      moves
        .filter(({ from, pop }) => from === state && (pop === 0 || pop === symbol))
        .filter(({ letters }) => letters.some((own) => skeleton.alphabet[own].includes(letter)))
        .map((move) => ({ move, state: move.to, symbol: move.pop || move.push ? move.push : symbol })),
    );
  return [...word].reduce((along, letter) => [...along, step(along.at(-1), letter)], [initial]);
}

const keysOf = (runs) => runs.map(({ state, symbol }) => `${state} ${symbol}`).sort();

test('the runs that are shown are the configurations that the word reaches, and the lit moves are those that it took', () =>
  fc.assert(
    fc.property(automata({ most: 9 }), fc.stringMatching(/^[ab]{0,6}$/), (nfa, word) => {
      const machine = machineAfter(nfa, ['procedures-paper']);
      const along = configurationsAlong(machine.pushdown, word);
      figuresOf(machine, word).forEach(({ runs, moveTone }, read) => {
        expect(keysOf(runs.filter(({ isDead }) => !isDead))).toEqual([...new Set(keysOf(along[read]))]);
        const lit = machine.pushdown.moves.filter((move) => moveTone(move) === 'focus');
        expect(new Set(lit)).toEqual(new Set(along[read].flatMap(({ move }) => move ?? [])));
      });
    }),
    { numRuns: cases(500) },
  ));

test('a call lights its own label, and after the return there is one run with an empty stack', () => {
  const machine = machineAfter('x(ab+cd)*efgx + y(ab+cd)*efgy', ['procedures'], 'textbook');
  const figures = figuresOf(machine, 'yabcdefgy');
  const scenes = figures.map((figure) => sceneOf(figure, draftOf(graphFor(figure, LONG_NAMES), STANDARD_ROOM).drawing));
  const litIn = ({ arrows }) =>
    arrows
      .flatMap((arrow) => labelPieces(arrow, arrow.label))
      .flatMap(({ text, tone }) => (tone === 'focus' ? text : []));
  expect(litIn(scenes[1])).toEqual([expect.stringMatching(/^y, ε\/.$/)]);
  expect(litIn(scenes[9])).toEqual([expect.stringMatching(/^y, .\/ε$/)]);
  expect(figures[9].runs).toMatchObject([{ symbol: 0, isDead: false }]);
  expect(scenes.map(({ tokens }) => tokens.length)).toEqual([0, 1, 1, 1, 1, 1, 1, 1, 1, 0]);
});
