import { InputError } from '../../core/errors';
import { enforceTextLimit } from '../limits';
import { overAlphabet } from './alphabet';
import { attempt, ranked } from './common/notes';
import { type Choices, type Reader, type Source, sourceOf } from './common/source';
import { formatFor } from './detect';
import { readExpression } from './expression/read';
import { hasMarkdown } from './markdown';
import { readNfaText } from './written/nfa';

export const readNfa: Reader = (text, { readings }) => sourceOf('an automaton', readNfaText(text, readings));

/**
 * Reads an expression or a sound `.nfa` text just as `readAny` does, and gives nothing for any other text.
 * The other readers are a fifth of the page's script, and most visits need none of them.
 */
export function readEveryday(text: string, choices: Choices): Source | undefined {
  enforceTextLimit('fileBytes', text.length);
  const format = formatFor(text, choices);
  if ((format !== 'expression' && format !== 'nfa') || hasMarkdown(text) || choices.readings.includes('expression'))
    return undefined;
  const source = format === 'nfa' ? attempt(() => readNfa(text, choices)) : readExpression(text, choices);
  return source instanceof InputError
    ? undefined
    : overAlphabet({ ...source, notes: ranked(source.notes, choices.readings) }, choices.alphabet);
}
