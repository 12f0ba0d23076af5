import { EPSILON } from '../../../core/automaton/alphabet';
import { InputError } from '../../../core/errors';
import { linesOf } from '../common/lines';
import { UnclearTextError } from '../common/notes';
import { otherMachine } from '../common/refusal';
import { sourceOf, type Choices, type Source } from '../common/source';
import { TextBuilder } from '../common/text-builder';

export const WEIGHT = /^(-?[\d.]+(e[-+]?\d+)?|Infinity)$/i;
const EMPTY_WORD = /^(<eps>|<epsilon>|@0@|@_EPSILON_SYMBOL_@|ε|eps)$/i;

/** Reads the text format of AT&T and OpenFst: `source target letter [weight]`, and `state [weight]` for a final state. */
export function readOpenFst(text: string, { readings }: Choices): Source {
  const builder = new TextBuilder(readings);
  const lines = Array.from(linesOf(text), (line) => ({ line, fields: line.text.split(/\s+/) }));
  const arcs = lines.filter(({ fields }) => fields.length > 2);
  // A transducer that writes what it reads is an acceptor too. Only a number can be a weight, and only a whole one a label.
  const hasFifth = arcs.some(({ fields }) => fields.length > 4 || !WEIGHT.test(fields[3] ?? '0'));
  const isUnclear = !hasFifth && arcs.every(({ fields }) => fields.length === 4 && /^\d+$/.test(fields[2] + fields[3]));
  const changing = arcs.find(({ fields }) => fields[2] !== fields[3]);
  // A weight on a final state shows that the machine has weights, and on the arcs only the fourth number can be one.
  const isWeighted = builder.has('lenient') || lines.some(({ fields }) => fields.length === 2);
  const hasOutput = hasFifth || (isUnclear && !(changing && isWeighted));
  if (changing && hasOutput) {
    const refusal = otherMachine(
      'a transducer for OpenFst, since an arc writes another label than it reads',
      changing.line,
    );
    if (!isUnclear) throw refusal;
    const offer = builder.offer('Read it as a weight', 'lenient');
    throw new UnclearTextError(`${refusal.message} But the fourth number may be a weight.`, changing.line, offer);
  }
  if (changing && isUnclear)
    builder.note(
      'Reading the fourth number of an arc as its weight. In a transducer, it would be what the arc writes.',
    );
  const isEmptyWord = emptyWordTest(
    arcs.map(({ fields }) => fields[2]),
    builder,
  );

  for (const { line, fields } of lines) {
    const isArc = fields.length > 2;
    const [weight, ...surplus] = fields.slice(isArc ? (hasOutput ? 4 : 3) : 1);
    if (surplus.length > 0 || !WEIGHT.test(weight ?? '0'))
      throw new InputError(
        'A line is a source, a target and a letter, as in “0 1 a”, or a final state. A weight may follow.',
        line,
      );
    const from = builder.state(fields[0]);
    if (builder.initial.length === 0) builder.initial.push(from);
    if (weight !== undefined) builder.note('The weights are left out.');
    if (/^Infinity$/i.test(weight ?? '')) continue;
    if (!isArc) {
      builder.final.push(from);
      continue;
    }
    const [, target, letter] = fields;
    builder.add(from, isEmptyWord(letter) ? EPSILON : builder.letter(letter), builder.state(target));
  }
  builder.note(
    'Reading each line in the order source, target, letter, as OpenFst does. The first source is the initial state.',
  );
  return sourceOf('an OpenFst acceptor', builder.finish());
}

/** Tells which of an acceptor's labels are ε. Where all are numbers, 0 is. */
export function emptyWordTest(labels: readonly string[], builder: TextBuilder): (label: string) => boolean {
  const zeroIsEmpty = labels.includes('0') && labels.every((label) => /^\d+$/.test(label)) && !builder.has('literal');
  if (zeroIsEmpty)
    builder.suspect(
      'Reading the label 0 as ε, as OpenFst does. It may be the letter 0.',
      builder.offer('Read it as a letter', 'literal'),
    );
  return (label) => EMPTY_WORD.test(label) || (label === '0' && zeroIsEmpty);
}
