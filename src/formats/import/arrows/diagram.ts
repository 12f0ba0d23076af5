import { EPSILON } from '../../../core/automaton/alphabet';
import { writtenLetters, type WrittenLetter } from '../../../core/automaton/named';
import { distinctNames } from '../../../core/automaton/names';
import { forEachTransition, type State } from '../../../core/automaton/nfa';
import { positionAutomaton } from '../../../core/construct/position';
import type { Word } from '../../../core/language/words';
import { InputError, type Span } from '../../../core/errors';
import { charactersOf } from '../../../core/regex/char-set';
import type { Regex } from '../../../core/regex/expression';
import { quoted } from '../../../text/english';
import { oddOneOut } from '../../notation/empty-word';
import { refuseOtherLabels } from '../common/refusal';
import type { AuthorsPoint, AutomatonReading } from '../common/source';
import type { TextBuilder } from '../common/text-builder';
import { LabelReader, waysOf, type LongLabels, type Way } from './labels';

export interface DiagramState {
  readonly id: string;
  readonly name?: string;
  readonly isInitial: boolean;
  readonly isFinal: boolean;
  readonly position?: AuthorsPoint;
  readonly span?: Span;
}

export interface DiagramArrow {
  readonly from: string;
  readonly to: string;
  readonly ways: readonly Way[];
  readonly span?: Span;
}

/** How far beside its arrow a state is put that spells out a label. */
const ASIDE = 45;

/** The automaton of a diagram. An arrow that reads a word or an expression gets states of its own. */
export function readDiagram(
  states: readonly DiagramState[],
  arrows: readonly DiagramArrow[],
  builder: TextBuilder,
): AutomatonReading {
  const names = distinctNames(states.map(({ id, name }) => (name?.trim() ? name : `q${id}`)));
  const taken = new Set(names);
  const positions = new Map<string, AuthorsPoint>();
  const byId = new Map<string, State>();
  states.forEach(({ id, isInitial, isFinal, position, span }, index) => {
    if (byId.has(id)) throw new InputError(`Two states have the id ${quoted(id)}.`, span);
    const state = span ? builder.stateAt({ ...span, text: names[index] }) : builder.state(names[index]);
    byId.set(id, state);
    if (isInitial) builder.initial.push(state);
    if (isFinal) builder.final.push(state);
    if (position && Number.isFinite(position.x + position.y)) positions.set(names[index], position);
  });

  const letters = [...new Set(arrows.flatMap(({ ways }) => ways.flatMap(lettersOn)))];
  const spelled = (way: Way): (Word | Regex)[] => {
    if (!('except' in way)) return [way];
    if (letters.length < 2)
      builder.suspect('The labels name too few letters to tell what Σ is. Write the letters in its place, as in a, b.');
    return letters.filter((letter) => !way.except.includes(letter)).map((letter) => [letter]);
  };
  let added = 0;
  for (const { ways, span, ...ends } of arrows) {
    const [from, to] = [ends.from, ends.to].map((id) => {
      const state = byId.get(id);
      if (state === undefined)
        throw new InputError(`A transition names the state ${quoted(id)}, which isn’t there.`, span);
      return state;
    });
    const between = (share: number): State => {
      while (taken.has(`_${++added}`));
      const [a, b] = [positions.get(names[from]), positions.get(names[to])];
      if (a && b)
        positions.set(`_${added}`, {
          x: a.x + (b.x - a.x) * share,
          y: a.y + (b.y - a.y) * share - ASIDE,
          isAdded: true,
        });
      return builder.state(`_${added}`);
    };
    for (const way of ways.flatMap(spelled)) {
      if ('tree' in way) splice(way, from, to, between, builder);
      else if (way.length === 0) builder.add(from, EPSILON, to);
      else
        way.reduce((source, letter, index) => {
          const target = index === way.length - 1 ? to : between((index + 1) / way.length);
          builder.add(source, builder.letter(letter), target);
          return target;
        }, from);
    }
  }
  const odd = oddOneOut(letters);
  if (odd !== undefined && /^e$/i.test(odd) && !builder.has('epsilon')) builder.takesForEmptyWord(odd);
  return { ...builder.finish(), positions };
}

function lettersOn(way: Way): readonly string[] {
  return 'tree' in way ? charactersOf(way.universe) : 'except' in way ? way.except : way;
}

/** Puts the position automaton between two states. Nothing enters its initial state, so that can be `from` itself. */
function splice(regex: Regex, from: State, to: State, between: (share: number) => State, builder: TextBuilder): void {
  const nfa = positionAutomaton(regex);
  const states = nfa.names.map((_, state) => (state === 0 ? from : between(state / nfa.names.length)));
  forEachTransition(nfa, (source, letter, target) => {
    for (const written of writtenLetters(nfa.alphabet, letter))
      if (written !== null) builder.add(states[source], builder.letter(written), states[target]);
  });
  for (const state of nfa.final) builder.add(states[state], EPSILON, to);
}

/** The texts inside the states, if they tell the states apart. Otherwise their ids. */
export function namesOf(states: readonly { readonly id: string; readonly label: string }[]): string[] {
  const labels = states.map(({ label }) => label);
  const areNames = new Set(labels).size === labels.length && labels.every((label) => label.trim() !== '');
  return areNames ? labels : states.map(({ id }) => id);
}

/** An arrow whose label is still text, unless the file gives its letters exactly. */
export interface LabelledArrow extends Omit<DiagramArrow, 'ways'> {
  readonly label: string;
  readonly exact?: readonly WrittenLetter[];
}

/** Reads a picture in a format that has no rules of its own for labels. */
export function readPicture(
  states: readonly DiagramState[],
  arrows: readonly LabelledArrow[],
  builder: TextBuilder,
  usual?: LongLabels,
): AutomatonReading {
  const texts = arrows.map(({ label }) => label);
  // `ab` among a's and b's is a word, and `coin` is one letter.
  const likely = texts.every((label) => /^[abc01εϵλ,\s]*$/.test(label)) ? 'words' : 'letters';
  if (arrows.every(({ exact }) => !exact)) refuseOtherLabels(texts, arrows[0]?.span, builder.readings);
  const labels = new LabelReader(
    builder,
    usual ?? likely,
    arrows.flatMap(({ label, exact }) => (exact ? [] : label)),
  );
  const read = ({ label, exact }: LabelledArrow): Way[] => {
    if (exact) return waysOf(exact);
    if (label.trim() !== '') return labels.read(label);
    builder.note('Reading an arrow with no label as ε.');
    return [[]];
  };
  return readDiagram(
    states,
    arrows.map((arrow) => ({ ...arrow, ways: read(arrow) })),
    builder,
  );
}

/** What people call the loose end of a start arrow. */
export const START_WORD = /^_*(start|init(ial)?|begin|entry|fake)_?\d*$/i;
