import { lettersOf } from '../../core/automaton/alphabet';
import type { State } from '../../core/automaton/transitions';
import { upTo } from '../../core/collections/grouping';
import { DERIVATIVE, type BrzozowskiEvent, type DerivativeMove } from '../../core/construct/derivative';
import type { Regex } from '../../core/regex/expression';
import { showLetters } from '../../formats/notation/letters';
import { formula, letter, named, say, type Part } from '../../playback/caption';
import { isKind, type Figure, type Panel, type Story } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { resultAmong, sizeInWords } from '../../playback/sizes';
import { GO_ON } from '../common/fragments';
import { IDEAS } from '../ideas';

type Ending = BrzozowskiEvent & { kind: 'done' };

const MOVES_SHOWN = 10;
const MOST_COLUMNS = 4;

export const derivativeStory: Story<
  { regex: Regex },
  BrzozowskiEvent,
  'start' | 'each' | 'derive' | 'new' | 'arrow' | 'final' | 'letter' | 'sum' | 'product' | 'star'
> = {
  algorithm: DERIVATIVE,
  guide: () => ({
    title: 'Brzozowski’s derivatives',
    lines: {
      start: 'Q ← {α}',
      each: 'for each β ∈ Q and letter a:',
      derive: '  γ ← a⁻¹β',
      new: '  if γ ∉ Q: Q ← Q ∪ {γ}',
      arrow: '  δ(β, a) ← γ',
      final: 'F ← {β ∈ Q : β accepts ε}',
      letter: 'a⁻¹a = ε, and a⁻¹b = a⁻¹ε = ∅',
      sum: 'a⁻¹(β + γ) = a⁻¹β + a⁻¹γ',
      product: 'a⁻¹(βγ) = (a⁻¹β)γ, plus a⁻¹γ if β accepts ε',
      star: 'a⁻¹(β*) = (a⁻¹β)β*',
    },
    notation:
      'α is the expression, and a⁻¹β is the derivative of β by a. Two sums count as the same if they have the same parts, in any order.',
    idea: IDEAS.derivative,
  }),
  groups: (_, events) =>
    allBut(MOVES_SHOWN, indicesOf(events, 'move'), (indices) => ({
      caption: say`We work out ${indices.length} more derivatives in the same way, for the marked rows of the table.`,
      about: indices.map((index) => resultAmong(events).names[(events[index] as DerivativeMove).from]),
    })),
  overview: () => ({
    caption: say`Each state is an expression for what is still to be read. A letter leads to the derivative by that letter, so the automaton is a DFA.`,
  }),

  frame({ regex }, events, index) {
    const { result: nfa, expressions } = events[events.length - 1] as Ending;
    const event = events[index];
    const moves = events.slice(0, index + 1).filter(isKind<DerivativeMove>('move'));
    const found = 1 + moves.filter(({ isNew }) => isNew).length;
    const written = (state: State, most?: number): Part => {
      const expression = expressions[state];
      return expression ? formula(expression, regex.syntax, { most }) : 'a long expression';
    };
    const letters = nfa.alphabet.length - 1 <= MOST_COLUMNS ? lettersOf(nfa.alphabet) : [];
    const current = event.kind === 'move' ? event : undefined;
    const rows = upTo(found).map((state) => ({
      isCurrent: state === current?.from || state === current?.to,
      currentColumn: state === current?.from && letters.length > 0 ? 1 + current.letter : undefined,
      cells: [
        [named(nfa, state)],
        [written(state, 80)],
        ...letters.map((read) =>
          moves.flatMap((move) =>
            move.from === state && move.letter === read ? (move.to === undefined ? '∅' : named(nfa, move.to)) : [],
          ),
        ),
      ],
    }));
    const panels: Panel[] = [
      {
        kind: 'table',
        title: 'Derivatives',
        head: ['State', 'Expression', ...letters.map((read) => showLetters(nfa.alphabet, [read]))],
        rows,
      },
    ];
    const figure: Figure = {
      nfa,
      stateTone: (state) => (state >= found ? 'hidden' : state === (current ? current.to : 0) ? 'focus' : 'plain'),
      arrowTone: (from, to) =>
        from === current?.from && to === current.to
          ? 'focus'
          : moves.some((move) => move.from === from && move.to === to)
            ? 'plain'
            : 'hidden',
    };
    const finality = (state: State): string =>
      nfa.final.includes(state) ? ' It accepts the empty word, so it is final.' : '';

    switch (event.kind) {
      case 'start':
        return {
          caption: say`This is the derivative automaton of ${formula(regex.tree, regex.syntax)}. It has ${sizeInWords(nfa)}. ${GO_ON}`,
          figure: { nfa },
        };
      case 'first':
        return {
          line: 'start',
          caption: say`Each state is an expression for what is still to be read. The initial state ${named(nfa, 0)} is the whole expression.${finality(0)}`,
          figure,
          panels,
        };
      case 'move': {
        const { from, to, isNew } = event;
        const read = letter(nfa, event.letter);
        if (to === undefined)
          return {
            line: 'derive',
            caption: say`No word of ${written(from, 24)} begins with ${read}. So its derivative by ${read} is ∅, and ${named(nfa, from)} gets no arrow for ${read}.`,
            figure,
            panels,
          };
        return {
          line: isNew ? 'new' : 'arrow',
          caption: say`If we take ${read} off the front of the words of ${written(from, 24)}, we get ${written(to, 24)}. ${isNew ? say`This derivative is new, so it becomes state ${named(nfa, to)}.${finality(to)}` : say`We have this derivative already: it is state ${named(nfa, to)}.`}`,
          figure,
          panels,
        };
      }
      case 'done':
        return {
          line: 'final',
          caption: say`No new derivative appears, so the DFA is finished. It has ${sizeInWords(nfa)}.`,
          figure: { nfa },
          panels,
        };
    }
  },
};
