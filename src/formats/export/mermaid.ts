import { arrowsOf } from '../../core/automaton/arrows';
import { writtenLetters } from '../../core/automaton/named';
import type { Nfa } from '../../core/automaton/nfa';
import { formatCount } from '../../text/english';
import { lettersComment } from '../notation/letter-list';
import { showInvisibles, showLetters } from '../notation/letters';
import type { ExportedFile } from './fitting';

/** The default of Mermaid's `maxTextSize`. Past it, Mermaid draws an error in place of the diagram. */
const MOST_CHARACTERS = 50_000;

/** Mermaid reads HTML, Markdown and its own signs in a label, but not in an entity. */
function escaped(text: string): string {
  return text.replace(/[^\p{L}\p{N}, –]|(?<=d)i(?=rection)/giu, (character) => `#${character.codePointAt(0)};`);
}

/** A state diagram. An arrow from [*] marks an initial state, and one into it a final state. */
export function writeMermaid(nfa: Nfa): ExportedFile {
  const lines = [
    'direction LR',
    ...nfa.names.map((name, state) => `state "${escaped(showInvisibles(name))}" as s${state}`),
    ...nfa.initial.map((state) => `[*] --> s${state}`),
    ...arrowsOf(nfa).flatMap(({ from, to, letters }) => {
      const label = escaped(showLetters(nfa.alphabet, letters));
      const comment = lettersComment(
        label,
        letters.flatMap((letter) => writtenLetters(nfa.alphabet, letter)),
      );
      return [`s${from} --> s${to} : ${label}`, ...(comment ? [`%% ${comment}`] : [])];
    }),
    ...nfa.final.map((state) => `s${state} --> [*]`),
  ];
  const text = `stateDiagram-v2\n${lines.map((line) => `  ${line}\n`).join('')}`;
  const tooLong = `Mermaid draws at most ${formatCount(MOST_CHARACTERS)} characters, and this text has ${formatCount(text.length)}. Raise maxTextSize in Mermaid’s settings, or export as DOT.`;
  return { text, notes: text.length > MOST_CHARACTERS ? [tooLong] : [] };
}
