import type { Word } from '../../../core/language/words';
import type { Caption } from '../../../playback/caption';

/** What an answer to a task is worth. */
export interface Mark {
  readonly outcome: 'solved' | 'unfinished' | 'wrong';
  /** Of the problem's points. Only a solved problem gets 1. */
  readonly share: number;
  readonly remark: Caption;
  readonly wronglyAccepted?: Word;
  readonly wronglyRejected?: Word;
  /** Set if a person should look at the answer, because the mark may be unfair. */
  readonly isFlagged?: boolean;
}

/** No answer with a mistake gets more than this share. */
const MOST_WITH_MISTAKE = 0.8;

/** For an answer that is right, but breaks a lesser condition. */
export const WITH_BROKEN_CONDITION = 0.5;

export function fullMark(remark: Caption): Mark {
  return { outcome: 'solved', share: 1, remark };
}

/** `progress` is from 0 to 1. */
export function partialMark(progress: number, remark: Caption, outcome: Mark['outcome'] = 'wrong'): Mark {
  return { outcome, share: MOST_WITH_MISTAKE * Math.max(0, Math.min(1, progress)), remark };
}

export function flaggedMark(remark: string): Mark {
  return { outcome: 'unfinished', share: 0, remark: [remark], isFlagged: true };
}

export const ONLY_IN_PAGE = 'This problem is answered in the page, and not with a file.';
