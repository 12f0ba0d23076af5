import { InputError } from '../../../core/errors';
import { quoted } from '../../../text/english';
import { linesOf } from '../common/lines';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';

/** RABIT's comments start with %. Those that people write with # are no transitions, where # would be the letter. */
const COMMENT = /^%|^#(?!\S*,\S*\]?->)/;

/** Reads RABIT's format: the initial state, then transitions such as `a,[0]->[1]`, then final states. */
export function readBa(text: string, { readings }: Choices): Source {
  const builder = new TextBuilder(readings);
  const lines = [...linesOf(text, COMMENT)].map((line) => {
    const [comma, arrow] = [line.text.indexOf(','), line.text.lastIndexOf('->')];
    const parts =
      arrow < 0
        ? [line.text]
        : [line.text.slice(0, comma), line.text.slice(comma + 1, arrow), line.text.slice(arrow + 2)].map((part) =>
            part.trim(),
          );
    const isBroken =
      arrow < 0
        ? /^[^[]*,|\]\s*-?>?\s+\[|\]-\[|\]>\[/.test(line.text)
        : comma < 0 || comma > arrow || parts.includes('');
    if (isBroken) throw new InputError('A transition is written as in “a,[0]->[1]”.', line);
    if (arrow >= 0 && /^[^[]*,\s*\[/.test(parts[1]))
      throw new InputError('A transition has one letter. Give each its own line.', line);
    return { line, letter: arrow < 0 ? undefined : parts[0], states: parts.slice(arrow < 0 ? 0 : 1) };
  });
  const areBracketed = lines.every(({ states }) => states.every((name) => /^\[[^[\]]+\]$/.test(name)));
  const [first, last] = [lines.findIndex(({ letter }) => letter), lines.findLastIndex(({ letter }) => letter)];
  const all = new Set<number>();

  lines.forEach(({ line, letter, states: names }, index) => {
    const [source, target = source] = names.map((name) => builder.state(areBracketed ? name.slice(1, -1) : name));
    all.add(source).add(target);
    if (letter) builder.add(source, builder.letter(letter), target);
    else if (index > first && index < last)
      throw new InputError(
        'A state stands alone among the transitions. Initial states come before them, and final ones after.',
        line,
      );
    else builder[index === 0 || (index < first && builder.has('lenient')) ? 'initial' : 'final'].push(source);
    if (index === 1 && index < first) noteSecondStart(names[0], builder);
    if (index === 0 && letter) {
      builder.initial.push(source);
      builder.note(`No line names an initial state, so it is the first source, ${quoted(names[0])}, as in RABIT.`);
    }
  });
  if (builder.final.length === 0) {
    for (const state of all) builder.final.push(state);
    builder.note('No line names a final state, so all are final, as in RABIT.');
  }
  builder.note('Reading this for finite words. The same format also holds Büchi automata.');
  return sourceOf('an automaton for RABIT', builder.finish());
}

/** RABIT has one initial state. Other programs list several before the transitions. */
function noteSecondStart(name: string, builder: TextBuilder): void {
  if (builder.has('lenient'))
    builder.note(
      'Reading every state before the transitions as initial. In RABIT only the first is.',
      builder.offer('Take only the first', 'lenient'),
    );
  else
    builder.suspect(
      `Only the first line is initial, as in RABIT, so ${quoted(name)} is read as final. Other programs write several initial states there.`,
      builder.offer('Read them all as initial', 'lenient'),
    );
}
