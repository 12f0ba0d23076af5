import * as v from 'valibot';
import { InputError } from '../../../core/errors';
import { DOCUMENT_LIMITS, PROSE, TITLE } from '../../../formats/document/fields';
import { say } from '../../../playback/caption';
import { taskKind } from '../common/kind';
import { fullMark, partialMark } from '../common/mark';
import { letterPart } from '../common/worksheet';

const CHOICE = v.object({
  text: TITLE,
  isRight: v.boolean(),
  /** Backquotes hold names, letters and expressions. */ reply: PROSE,
});

export type Choice = v.InferOutput<typeof CHOICE>;

/** The student picks one of a few answers, and each has its reply. */
export const CHOICE_KIND = taskKind(
  'choice',
  { choices: v.pipe(v.array(CHOICE), v.maxLength(DOCUMENT_LIMITS.choices)) },
  {
    control: 'choice',
    judge({ choices }, [picked]) {
      const choice = choices.find((_, index) => String(index) === picked);
      if (!choice) throw new InputError('It is none of the choices.');
      const reply = choice.reply.split('`').map((text, index) => (index % 2 === 1 ? letterPart(text) : text));
      return choice.isRight ? fullMark(say`Right. ${reply}`) : partialMark(0, say`Not quite. ${reply} Try again.`);
    },
  },
);
