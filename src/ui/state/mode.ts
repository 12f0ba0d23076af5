import type { Figure, Question } from '../../playback/frame';
import type { Stop } from '../../playback/timeline';
import type { WordRun } from '../../playback/word-run';
import type { GamePlay } from '../../teaching/games/game-play';

/** What the canvas and the caption show. There is always exactly one, and entering another ends it. */
export type Mode =
  /** The frame that the document is at. `answer` is the one that the user gave on the way to it. */
  | { readonly kind: 'timeline'; readonly answer?: Guess }
  /** A word has taken over the timeline, and `read` of its letters have been read. */
  | { readonly kind: 'word'; readonly run: WordRun; readonly stage: number; readonly read: number }
  /** `unclear` is a state that the user has tapped, and that several moves lead to. */
  | { readonly kind: 'game'; readonly play: GamePlay; readonly figure: Figure; readonly unclear?: string }
  /** The frame at `stop` is held back until the user has predicted it. */
  | { readonly kind: 'question'; readonly question: Question; readonly stop: Stop; readonly wasPlaying: boolean };

export interface Guess {
  readonly isRight: boolean;
  /** What is wrong with it, if it is wrong. */
  readonly correction: string;
}

export const TIMELINE: Mode = { kind: 'timeline' };
