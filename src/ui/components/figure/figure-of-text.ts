import { InputError } from '../../../core/errors';
import { isDrawable } from '../../../drawing/drawable';
import { attempt } from '../../../formats/import/common/notes';
import { readNfaText } from '../../../formats/import/written/nfa';
import type { Figure } from '../../../playback/frame';

/** The figure for a `.nfa` text from a link or a student, if it can be read and drawn. */
export function figureOfText(text: string): Figure | undefined {
  const nfa = attempt(() => readNfaText(text).nfa);
  return nfa instanceof InputError || !isDrawable(nfa) ? undefined : { nfa };
}
