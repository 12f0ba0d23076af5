import type * as v from 'valibot';
import { type Example, newExample } from '../../formats/document/example';
import { checked } from '../../formats/document/fields';
import type { HandMove } from '../../formats/document/hand';
import type { Permission, SizeMeasure } from '../../formats/document/rules';
import type { StockName } from '../games/pumping-game';
import type { Conditions } from '../tasks/common/conditions';
import type { Choice } from '../tasks/kinds/choice';
import { TASK } from '../tasks/task';
import type { Page, PagePanel } from './lesson';

// For writing lessons. Automata are `.nfa` text with semicolons for line ends. The tests check each size that a text
// gives in digits, each name in backquotes, and that no term comes before the page that defines it.

/** An automaton or an expression, and perhaps steps on it, states to light, and a frame. */
type Picture =
  | string
  | (Partial<Pick<Example, 'steps' | 'alphabet'>> &
      Pick<Page, 'at' | 'lit' | 'word' | 'shows'> & { source: string; second?: string });

function lines(text: string): string {
  return text.replaceAll('; ', '\n');
}

function pictured(role: Page['role'], heading: string, picture: Picture, paragraphs: readonly string[]): Page {
  const { source, second, steps, alphabet, ...rest }: Exclude<Picture, string> =
    typeof picture === 'string' ? { source: picture } : picture;
  const example = newExample({
    source: lines(source),
    steps,
    alphabet,
    second: second === undefined ? undefined : { source: lines(second) },
  });
  return { role, heading, text: paragraphs.join('\n\n'), example, shows: [], ...rest };
}

function pageWith(page: Page, task: v.InferInput<typeof TASK>): Page {
  return { ...page, task: checked(TASK, task) };
}

export function questionPage(heading: string, picture: Picture, ...paragraphs: string[]): Page {
  return pictured('question', heading, picture, paragraphs);
}

export function termsPage(heading: string, picture: Picture, ...paragraphs: string[]): Page {
  return pictured('terms', heading, picture, paragraphs);
}

/** It opens before the first step. */
export function examplePage(heading: string, picture: Exclude<Picture, string>, ...paragraphs: string[]): Page {
  return pictured(
    'example',
    heading,
    { at: { stage: 0, frame: 'last' }, shows: ['timeline', 'data'], ...picture },
    paragraphs,
  );
}

/** A worked example in which the automaton reads a word. */
export function readingPage(heading: string, source: string, word: string, ...paragraphs: string[]): Page {
  return pictured('example', heading, { source, word }, paragraphs);
}

/** `target` is the size of the fooling set or expression that solves the page. */
type Tool = { readonly target?: number } & (
  | { readonly tool: 'venn' | 'pump' | 'fooling-set' | 'elimination-order' }
  | { readonly tool: 'pumping-game'; readonly language: StockName }
);

/** The student works beside the picture. */
export function toolPage(
  role: 'try' | 'exercise',
  heading: string,
  picture: Exclude<Picture, string> & Tool,
  ...paragraphs: string[]
): Page {
  const { source, second, steps, at, target } = picture;
  const page = pictured(role, heading, { source, second, steps, at }, paragraphs);
  const given = { text: lines(source) };
  switch (picture.tool) {
    case 'pump':
      return { ...page, shows: ['pump'] };
    case 'venn':
      return pageWith({ ...page, shows: ['venn'] }, { kind: 'expression', solution: given, start: second });
    case 'fooling-set':
      return pageWith(page, { kind: 'fooling-set', given, rows: target });
    case 'elimination-order':
      return pageWith(page, { kind: 'elimination-order', given, target });
    case 'pumping-game':
      return pageWith(page, { kind: 'pumping', language: picture.language });
  }
}

/** The student runs words on the picture. */
export function wordsPage(heading: string, picture: Exclude<Picture, string>, ...paragraphs: string[]): Page {
  return pictured('try', heading, { shows: ['words'], ...picture }, paragraphs);
}

export function summaryPage(picture: Picture, ...paragraphs: string[]): Page {
  return pictured('summary', 'What you have learned', picture, paragraphs);
}

export function rightChoice(text: string, reply: string): Choice {
  return { text, reply, isRight: true };
}

export function wrongChoice(text: string, reply: string): Choice {
  return { text, reply, isRight: false };
}

export function predictPage(heading: string, picture: Picture, text: string, ...choices: Choice[]): Page {
  return pageWith(pictured('predict', heading, picture, [text]), { kind: 'choice', choices });
}

export function quizPage(heading: string, picture: Picture, text: string, ...choices: Choice[]): Page {
  return pageWith(pictured('exercise', heading, picture, [text]), { kind: 'choice', choices });
}

interface Attempt {
  readonly start: string;
  /** Those that the text asks for. */
  readonly moves: HandMove[];
  readonly rules: Permission[];
  readonly role?: 'example' | 'try';
}

function panelsFor(rules: readonly Permission[]): PagePanel[] {
  return rules.every((rule) => rule === 'any') ? [] : rules.includes('fold') ? ['rules', 'words'] : ['rules', 'why'];
}

export function tryPage(
  heading: string,
  { start, moves, rules, role = 'try' }: Attempt,
  ...paragraphs: string[]
): Page {
  const page = { role, heading, text: paragraphs.join('\n\n'), rules, shows: panelsFor(rules) };
  return pageWith(page, { kind: 'try', given: { text: lines(start) }, moves });
}

type Aim = v.InferInput<typeof TASK> & { kind: 'reduce' | 'classes' };

export function exercisePage(heading: string, start: string, aim: Aim, ...paragraphs: string[]): Page {
  const shows: PagePanel[] = aim.kind === 'reduce' ? panelsFor(aim.allowed) : ['rules'];
  return pageWith(
    { role: 'exercise', heading, text: paragraphs.join('\n\n'), shows },
    { ...aim, given: { text: lines(start) } },
  );
}

/** An expression to draw an automaton for, or else a hidden one with conditions, and perhaps an automaton to look at. */
type DrawingAim = string | (Conditions & { readonly expression: string; readonly given?: string });

export function drawingPage(heading: string, aim: DrawingAim, ...paragraphs: string[]): Page {
  const page: Page = { role: 'exercise', heading, text: paragraphs.join('\n\n'), shows: ['words'] };
  const solution = { text: typeof aim === 'string' ? aim : aim.expression, syntax: 'textbook' } as const;
  if (typeof aim === 'string') return pageWith(page, { kind: 'nfa', solution, given: solution });
  const given = aim.given === undefined ? undefined : { text: lines(aim.given) };
  return pageWith(page, { ...aim, kind: aim.isDeterministic ? 'dfa' : 'nfa', solution, given, alphabet: ['a', 'b'] });
}

export function reach(target: number, measure: SizeMeasure, ...allowed: Permission[]): Aim {
  return { kind: 'reduce', target, measure, allowed, hasHints: true };
}

export function mergeMove(state: string, into: string): HandMove {
  return { kind: 'merge', state, into };
}

export function change(kind: 'add' | 'remove', transition: string): HandMove {
  const [from, letter, to] = transition.split(' ');
  return { kind, from, letters: [letter], to };
}

/** How to work the canvas, for the pages that first need it. */
export const HOW_TO = {
  merge: 'To merge two states, drag one onto the other. Or click both, and press “Merge”.',
  classes:
    'Click two states that belong together, and press “Same class”. When you have marked all classes, press “Check”.',
  draw: 'Press “Add state” for each state. The first one is initial. For an arrow, click its two states in order, press “Transition”, type its letters, and press “OK”. For a loop, click one state and press “Loop”. To make a state final, click it and press “Final”.',
  step: 'Press “Step forward” under the picture: it is the button on the right of “Play”.',
  remove:
    'To delete a transition, click its arrow and press “Delete arrow”. To delete a state, click it and press “Delete”.',
  add: 'To add a transition, click its two states in order and press “Transition”. Type the letter, and press “OK”. If the field has a letter already, keep it, and put a comma between the two.',
  fold: 'Press “Fold paths”. Click the states of the first path in order. Press “Other path”, and click the states of the second path in the same order. Then press “Fold”.',
};
