import { EPSILON } from '../../../core/automaton/alphabet';
import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { cutInto, spanOf, tokenLines, type Token } from '../../notation/tokens';
import { otherMachine } from '../common/refusal';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';

/** Reads FAdo's format: `@NFA finals * initials $ letters`, and then transitions and lone states. */
export function readFado(text: string, { readings }: Choices): Source {
  const builder = new TextBuilder(readings);
  const [[kind, ...words], ...lines] = tokenLines(text);
  // In the header, * and $ need no spaces around them.
  const header = words.flatMap((word) => cutInto(word, /[*$]|[^*$]+/g));
  if (!/^@[nd]fa$/i.test(kind.text))
    throw otherMachine(/^@ssfa$/i.test(kind.text) ? 'an automaton over set specifications' : 'a transducer', kind);
  const is = (token: Token, sign: string): boolean => !token.isQuoted && token.text.toLowerCase() === sign;

  let list: 'final' | 'initial' | 'letters' = 'final';
  for (const token of header) {
    if (is(token, '*') || is(token, '$')) list = is(token, '*') ? 'initial' : 'letters';
    else if (list === 'letters') builder.letter(token.text);
    else builder[list].push(builder.stateAt(token));
  }
  let lacksInitial = !header.some((token) => is(token, '*'));
  for (const line of lines) {
    const [source, letter, target] = line;
    if (!source.isQuoted && source.text.startsWith('@'))
      throw new InputError('A second automaton starts here. Keep one automaton in a file.', source);
    if (line.length !== 1 && line.length !== 3)
      throw new InputError('A line is one state, or a source, a letter and a target, as in “0 a 1”.', spanOf(line));
    const from = builder.stateAt(source);
    if (!target) continue;
    if (!letter.isQuoted && /^(eps|epsilon|ε|λ)$|.,./i.test(letter.text))
      builder.suspect(
        `Reading ${quoted(letter.text)} as one letter, as FAdo does. Its empty word is @epsilon, and each letter needs a line.`,
        undefined,
        'letter',
      );
    builder.add(from, is(letter, '@epsilon') ? EPSILON : builder.letter(letter.text), builder.stateAt(target));
    if (lacksInitial) {
      builder.initial.push(from);
      builder.note(`The initial state is the first source, ${quoted(source.text)}, as in FAdo.`);
    }
    lacksInitial = false;
  }
  return sourceOf('an automaton for FAdo', builder.finish());
}
