import { arrowsFrom } from '../core/automaton/arrows';
import { writtenLetters } from '../core/automaton/named';
import type { Nfa } from '../core/automaton/nfa';
import { LimitError } from '../core/limits';
import { UnsupportedError } from '../core/errors';
import type { Machine } from '../core/pushdown/machine';
import { DRAWING_LIMITS, isDrawable } from '../drawing/drawable';
import { layOut } from '../drawing/layout/layout';
import { writeDot } from '../formats/export/dot';
import type { ExportedFile } from '../formats/export/fitting';
import { writeGrammar } from '../formats/export/grammar';
import { writeJflap } from '../formats/export/jflap';
import { machineToJson } from '../formats/export/json';
import { writeMermaid } from '../formats/export/mermaid';
import { writeNfaText } from '../formats/export/nfa';
import { writeBa, writeFado, writeMata, writeTimbuk, writeVtf } from '../formats/export/research';
import { writeCsv, writeLatexTable, writeMarkdown } from '../formats/export/table';
import { TexWriter } from '../formats/export/tex';
import { drawnMachine } from '../playback/frame';
import { graphFor } from '../playback/labelled';
import { labelsForNames } from '../playback/labeller';
import type { Scene } from '../playback/scene';
import { sceneOf } from '../playback/scene-of';
import { formatCount } from '../text/english';
import { isFigureFormat, type FigureFormat, type OutputFormat } from './formats';
import { boundsOf } from './ink';
import { svgOf } from './svg';
import { keyInTex, LEGIBLE_SCALE, scaleToFit, TIKZ_PREAMBLE, tikzOf, type LettersOf } from './tikz';
import { editableTikzOf } from './tikz-editable';

export { beamerOf, handoutOf } from './handout';

/** About the text of a page, in centimetres. */
const PAGE = { width: 11.5, height: 19 };

/** `nfa` is the automaton in the scene, unless that is a pushdown automaton. */
export function exportScene(scene: Scene, format: FigureFormat, isColoured: boolean, nfa?: Nfa): ExportedFile {
  if (format === 'svg') return { text: svgOf(scene, isColoured), notes: [] };
  const tex = new TexWriter();
  const preamble = `% In the preamble: ${TIKZ_PREAMBLE.replace('\n', ' ')}\n`;
  const key = keyInTex(scene, tex);
  const lettersOf = nfa && lettersIn(nfa);
  if (format === 'tikz-editable')
    return { text: preamble + editableTikzOf(scene, tex, lettersOf) + key, notes: tex.notes };
  const picture = tikzOf(scene, tex, { isColoured, room: PAGE, lettersOf });
  const scale = scaleToFit(boundsOf(scene), PAGE);
  const shrunk = `To fit a page, the figure is at ${Math.round(100 * scale)}% of its size, so its labels are small. Drag the states closer, or enlarge it with \\resizebox.`;
  return {
    text: preamble + picture + key,
    notes: scale < LEGIBLE_SCALE ? [...tex.notes, shrunk] : tex.notes,
  };
}

function lettersIn(nfa: Nfa): LettersOf {
  const states = new Map(nfa.names.map((name, state) => [name, state]));
  return ({ from, to }) => {
    const arrow = arrowsFrom(nfa, states.get(from.name) ?? 0).find((other) => other.to === states.get(to.name));
    return arrow?.letters.flatMap((letter) => writtenLetters(nfa.alphabet, letter)) ?? [];
  };
}

/** `scene` is the machine as it is on the screen, if it is. Otherwise it is laid out where that is needed. */
export function exportMachine(
  machine: Machine,
  format: OutputFormat,
  { scene, hasLongNames }: { scene?: Scene; hasLongNames?: boolean } = {},
): ExportedFile {
  const shown = drawnMachine(machine);
  const drawn = (): Scene | undefined => {
    if (scene || !isDrawable(shown.nfa)) return scene;
    const labels = isFigureFormat(format) && !hasLongNames ? labelsForNames(shown.nfa.names) : undefined;
    return sceneOf({ ...shown, labels }, layOut(graphFor(shown, labels)));
  };
  if (format === 'json') return { text: `${JSON.stringify(machineToJson(machine))}\n`, notes: [] };
  if (format === 'dot') return writeDot(shown.nfa, shown.pushdown);
  if (isFigureFormat(format)) {
    const picture = drawn();
    if (picture) return exportScene(picture, format, false, shown.pushdown ? undefined : shown.nfa);
    throw new LimitError(
      `The automaton is too large to draw: the limit is ${DRAWING_LIMITS.states} states and ${formatCount(DRAWING_LIMITS.arrows)} arrows. Try dot.`,
    );
  }

  if (machine.kind === 'pushdown')
    throw new UnsupportedError(
      `The format ${format} can’t hold a pushdown automaton. Take dot, json, svg or tikz, or add the step unfold.`,
    );
  const writers = {
    nfa: (nfa: Nfa): ExportedFile => ({ text: writeNfaText(nfa), notes: [] }),
    jff: (nfa: Nfa): ExportedFile => writeJflap(nfa, drawn()?.states),
    markdown: writeMarkdown,
    csv: writeCsv,
    latex: writeLatexTable,
    grammar: writeGrammar,
    mermaid: writeMermaid,
    mata: writeMata,
    vtf: writeVtf,
    timbuk: writeTimbuk,
    ba: writeBa,
    fado: writeFado,
  };
  return writers[format](machine.nfa);
}
