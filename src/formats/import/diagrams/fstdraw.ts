import type { DiagramState, LabelledArrow } from '../arrows/diagram';
import { otherMachine } from '../common/refusal';
import type { TextBuilder } from '../common/text-builder';
import { emptyWordTest, WEIGHT } from '../research/openfst';

// OpenFst's fstdraw writes DOT in which an arrow's label is `input:output/weight`, and a final state's is `name/weight`.

export function isByFstdraw(text: string, arrows: readonly LabelledArrow[]): boolean {
  return (
    /^\s*digraph W?FS[TA] \{/m.test(text.slice(0, 2_000)) || arrows.some(({ label }) => /\/-?\d+\.\d+$/.test(label))
  );
}

/** The acceptor in such a drawing. A transducer that writes what it reads is one too. */
export function withoutWeights(
  states: readonly DiagramState[],
  arrows: readonly LabelledArrow[],
  builder: TextBuilder,
): { states: DiagramState[]; arrows: LabelledArrow[] } {
  const split = (text: string): { label: string; isImpossible: boolean } => {
    const at = text.lastIndexOf('/');
    const weight = text.slice(at + 1);
    if (at < 1 || !weight.split(',').every((part) => WEIGHT.test(part))) return { label: text, isImpossible: false };
    builder.note('Reading the number after a slash as a weight, as OpenFst does. The weights are left out.');
    return { label: text.slice(0, at), isImpossible: /^Infinity$/i.test(weight) };
  };
  const reading = arrows.flatMap((arrow) => {
    const { label, isImpossible } = split(arrow.label);
    const [, input = label, output = input] = /^(.[^:]*):(.+)$/.exec(label) ?? [];
    if (input !== output)
      throw otherMachine('a transducer for OpenFst, since an arc writes another label than it reads', arrow.span);
    return isImpossible ? [] : { ...arrow, label: input };
  });
  const isEmptyWord = emptyWordTest(
    reading.map(({ label }) => label),
    builder,
  );
  return {
    states: states.map((state) => ({ ...state, name: split(state.name ?? '').label })),
    // OpenFst gives no sign in a label a meaning.
    arrows: reading.map((arrow) => ({
      ...arrow,
      exact: [arrow.label === '' || isEmptyWord(arrow.label) ? null : arrow.label],
    })),
  };
}
