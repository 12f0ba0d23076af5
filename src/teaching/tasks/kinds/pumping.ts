import * as v from 'valibot';
import { say } from '../../../playback/caption';
import {
  hasPumped,
  objectionTo,
  PUMPING_LIMITS,
  type PumpingPlay,
  STOCK_LANGUAGES,
  type StockLanguage,
  type StockName,
  withBestMove,
} from '../../games/pumping-game';
import { taskKind } from '../common/kind';
import { fullMark, partialMark } from '../common/mark';

const NAMES = Object.keys(STOCK_LANGUAGES) as StockName[];

/** The student must win the pumping game as the Challenger. The answer holds only their own two moves. */
export const PUMPING_KIND = taskKind(
  'pumping',
  { language: v.picklist(NAMES) },
  {
    control: 'pumping',
    demands: ({ language }) => [
      `${STOCK_LANGUAGES[language].title}.`,
      'You are the Challenger. You win if the pumped word is not in the language.',
    ],
    judge(task, moves) {
      const language = STOCK_LANGUAGES[task.language];
      const { cut, times } = playOf(language, moves);
      if (!cut || times === undefined) return partialMark(0, say`The game is not over yet.`, 'unfinished');
      return hasPumped(language, cut, times)
        ? partialMark(0, say`That word is in the language, so you lose. Try another word, or another number of copies.`)
        : fullMark(
            say`That word is not in the language, so you win. One game is no proof. The truth about this language: ${language.truth}`,
          );
    },
  },
);

/** The game with the computer's moves put in, as far as the Challenger's word and count are allowed. */
export function playOf(language: StockLanguage, [word, times = '']: readonly (string | undefined)[]): PumpingPlay {
  const opening = withBestMove(language, {});
  if (word === undefined || word.length > PUMPING_LIMITS.letters || objectionTo(language, word, opening.length ?? 0))
    return opening;
  return { ...withBestMove(language, { ...opening, word }), times: /^\d+$/.test(times) ? BigInt(times) : undefined };
}
