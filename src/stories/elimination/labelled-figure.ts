import { alphabetOf } from '../../core/automaton/alphabet';
import { freshName } from '../../core/automaton/names';
import type { Nfa } from '../../core/automaton/nfa';
import { TransitionList, type State } from '../../core/automaton/transitions';
import type { ExpressionArrow } from '../../core/elimination/labelled-graph';
import type { EliminationEvent } from '../../core/elimination/state-elimination';
import type { Expression } from '../../core/regex/expression';
import { printRegex } from '../../core/regex/print';
import { brokenIntoLines, LABEL_SIZE } from '../../drawing/lettering';
import { formula } from '../../playback/caption';
import type { Figure, Panel } from '../../playback/frame';
import type { KeyEntry } from '../../playback/labels';

export type ExpressionArrows = ReadonlyMap<string, ExpressionArrow<Expression>>;

/** A longer expression stands in the table, and its arrow has a name such as R1. */
const LONGEST_ON_ARROW = 14;

const ANSWER = { width: 520, lines: 6 };

export function arrowKey(from: State, to: State): string {
  return `${from} ${to}`;
}

/** The states' names, and then those of the new initial and final state. */
export function framedNames({ names }: Nfa): string[] {
  return [...names, freshName(names, 'in'), freshName(names, 'out')];
}

export function arrowsAfter(events: readonly EliminationEvent[]): ExpressionArrows {
  const arrows = new Map<string, ExpressionArrow<Expression>>();
  for (const event of events) {
    if (event.kind === 'frame') for (const arrow of event.arrows) arrows.set(arrowKey(arrow.from, arrow.to), arrow);
    if (event.kind === 'path') arrows.set(arrowKey(event.from, event.to), event);
    if (event.kind === 'remove')
      for (const [key, { from, to }] of arrows) if (from === event.state || to === event.state) arrows.delete(key);
  }
  return arrows;
}

function compact(tree: Expression): string {
  return printRegex({ tree, syntax: 'textbook' }).replaceAll(' + ', '+');
}

/** The two states that are left, with the whole answer on their arrow if it can be read there. */
export function answerFigure(input: Nfa, answer: Expression, hasArrow: boolean): Figure {
  const text = compact(answer);
  const lines = brokenIntoLines(text, ANSWER.width, LABEL_SIZE);
  const fits = lines.length <= ANSWER.lines;
  const alphabet = alphabetOf([['R']]);
  const transitions = new TransitionList();
  if (hasArrow) transitions.add(0, 1, 1);
  return {
    nfa: {
      alphabet,
      names: framedNames(input).slice(-2),
      initial: [0],
      final: [1],
      transitions: transitions.build(2, alphabet),
    },
    isSchematic: true,
    arrowTone: () => 'focus',
    ...(fits ? { arrowText: lines.join('\n') } : { arrowKey: [{ name: 'R', label: 'R', text }] }),
  };
}

/** An automaton whose letters are the arrows' expressions, and a table of those that are too long to stand on an arrow. */
export function labelledAutomaton(
  input: Nfa,
  arrows: ExpressionArrows,
): { nfa: Nfa; key: Panel[]; meanings: KeyEntry[] } {
  const names = framedNames(input);
  const long: Expression[] = [];
  const texts = [...arrows.values()].map(({ label }) => {
    const text = compact(label);
    return text.length <= LONGEST_ON_ARROW ? text : `R${long.push(label)}`;
  });
  const letters = [...new Set(texts)].filter((text) => text !== 'ε');
  const alphabet = alphabetOf(letters.map((text) => [text]));
  const transitions = new TransitionList();
  [...arrows.values()].forEach(({ from, to }, index) => transitions.add(from, 1 + letters.indexOf(texts[index]), to));
  const rows = long.map((label, index) => ({
    cells: [[`R${index + 1}`], [formula(label, 'textbook', { most: 400 })]],
  }));
  return {
    nfa: {
      alphabet,
      names,
      initial: [names.length - 2],
      final: [names.length - 1],
      transitions: transitions.build(names.length, alphabet),
    },
    meanings: long.map((label, index) => ({ name: `R${index + 1}`, label: `R${index + 1}`, text: compact(label) })),
    key:
      rows.length === 0 ? [] : [{ kind: 'table', title: 'The long expressions', head: ['Name', 'Expression'], rows }],
  };
}
