import type { State } from '../../core/automaton/transitions';
import type { Fold } from '../../formats/document/hand';
import { readNfaText } from '../../formats/import/written/nfa';
import { drawn, type Drawn, type Figure } from '../../playback/frame';
import { labelsForNames } from '../../playback/labeller';
import { foldByHand } from '../moves/fold';
import type { GlossaryEntry } from './entry';

const FOLD: Fold = {
  kind: 'fold',
  pairs: [
    ['p', 'r'],
    ['q', 't'],
  ],
};

/** The small figure of an entry. */
export function figureOfEntry({ picture, isFolded, lit = '', contrasted = '', arrows = '' }: GlossaryEntry): Figure {
  const written = readNfaText(picture.replaceAll('; ', '\n')).nfa;
  const shown: Drawn = isFolded ? drawn(foldByHand(written, [FOLD]).pushdown) : { nfa: written };
  const labels = labelsForNames(shown.nfa.names);
  const labelOf = (state: State): string => labels.of(shown.nfa.names[state]);
  const isAmong = (names: string, state: State): boolean => names.split(' ').includes(labelOf(state));
  return {
    ...shown,
    labels,
    stateTone: (state) => (isAmong(lit, state) ? 'focus' : isAmong(contrasted, state) ? 'contrast' : 'plain'),
    arrowTone: (from, to) => (arrows.split(', ').includes(`${labelOf(from)} ${labelOf(to)}`) ? 'focus' : 'plain'),
  };
}
