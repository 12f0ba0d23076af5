import { stepOf } from '../../pipeline/plan';
import type { RunRequest } from '../../runs/record';
import type { Document } from '../../teaching/document/document';
import { exampleOf, handOf } from '../../teaching/document/in-view';

export function requestOf(document: Document): RunRequest {
  const hand = handOf(document);
  if (hand)
    return {
      source: '',
      syntax: 'auto',
      readings: [],
      steps: [],
      seed: 0,
      hand: { start: hand.start, moves: hand.moves },
    };
  const { source, syntax, readings, automaton, alphabet, second, steps, seed, words } = exampleOf(document);
  const readsWords = steps.some((call) => stepOf(call)?.readsWords);
  return { source, syntax, readings, automaton, alphabet, second, steps, seed, words: readsWords ? words : undefined };
}

export function hasSameInput(a: RunRequest, b: RunRequest): boolean {
  return a.source === b.source && a.hand?.start === b.hand?.start;
}

export function isSameRequest(a: RunRequest, b: RunRequest): boolean {
  const rest = ({ syntax, readings, automaton, alphabet, second, steps, seed, words, hand }: RunRequest): string =>
    JSON.stringify([syntax, readings, automaton, alphabet, second, steps, seed, words, hand?.moves]);
  return hasSameInput(a, b) && rest(a) === rest(b);
}
