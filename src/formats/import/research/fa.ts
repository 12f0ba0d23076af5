import { InputError } from '../../../core/errors';
import { linesOf } from '../common/lines';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';

/** Reads the format of the approximate reduction tools: the initial state, lines such as `0 1 0x61`, and the final states. */
export function readFa(text: string, { readings }: Choices): Source {
  const builder = new TextBuilder(readings);
  for (const line of linesOf(text)) {
    const words = line.text
      .replace(/\s#.*/, '')
      .trim()
      .replace(/0x[\da-f]+/gi, (hex) => hex.toLowerCase())
      .split(/\s+/);
    if (words[0].startsWith(':'))
      for (const letter of [words[0].slice(1), ...words.slice(1)].filter(Boolean)) builder.letter(letter);
    else if (words.length === 3)
      builder.add(builder.state(words[0]), builder.letter(words[2]), builder.state(words[1]));
    else if (words.length === 1)
      builder[builder.initial.length === 0 ? 'initial' : 'final'].push(builder.state(words[0]));
    else throw new InputError('A line is one state, or a source, a target and a letter, as in “0 1 0x61”.', line);
  }
  if (!/0x/i.test(text)) builder.note('Reading each line as a source, a target and then a letter, as in a .fa file.');
  return sourceOf('a .fa automaton', builder.finish());
}
