import { MOVES } from '../../../formats/document/hand';
import { say } from '../../../playback/caption';
import { taskKind } from '../common/kind';
import { partialMark } from '../common/mark';
import { givenOnCanvas } from '../common/on-canvas';

/** An invitation to make the `moves` that a lesson's text describes. There is nothing to solve. */
export const TRY_KIND = taskKind(
  'try',
  { moves: MOVES },
  {
    control: 'try',
    start: givenOnCanvas,
    judge: () => partialMark(0, say`Each move is judged as you make it.`, 'unfinished'),
  },
);
