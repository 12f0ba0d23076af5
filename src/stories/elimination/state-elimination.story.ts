import { alphabetOf } from '../../core/automaton/alphabet';
import { freshName } from '../../core/automaton/names';
import type { Nfa } from '../../core/automaton/nfa';
import { type State, TransitionList } from '../../core/automaton/transitions';
import { upTo } from '../../core/collections/grouping';
import type { ExpressionArrow } from '../../core/elimination/labelled-graph';
import { type EliminationEvent, STATE_ELIMINATION } from '../../core/elimination/state-elimination';
import { atomsOf, type Expression } from '../../core/regex/expression';
import { printRegex } from '../../core/regex/print';
import { brokenIntoLines, LABEL_SIZE } from '../../drawing/lettering';
import { type Caption, formula, named, type Part, say, statesCalled } from '../../playback/caption';
import type { Drawn, Figure, Frame, Panel, Story, Tone } from '../../playback/frame';
import { allBut, indicesOf, together } from '../../playback/groups';
import type { KeyEntry } from '../../playback/labels';
import { counted } from '../../text/english';
import { expressionPanel } from '../common/fragments';
import { IDEAS } from '../ideas';

type Line = 'frame' | 'loop' | 'choose' | 'each' | 'path' | 'remove' | 'done';
type Choice = EliminationEvent & { kind: 'choose' };

/** The first few states go in full. Each later one takes two frames, and those after `inAll` share one. */
const STATES_SHOWN = { inFull: 2, inAll: 6 };

const layouts = new WeakMap<object, Drawn>();

export const stateEliminationStory: Story<{ nfa: Nfa; isTrimmed: boolean }, EliminationEvent, Line> = {
  algorithm: STATE_ELIMINATION,
  guide: () => ({
    title: 'State elimination',
    lines: {
      frame: 'add the states in and out; R[in, q] ← ε for q ∈ I; R[q, out] ← ε for q ∈ F',
      loop: 'while an old state is left:',
      choose: '  choose an old state q',
      each: '  for each arrow p → q and each arrow q → r:',
      path: '    R[p, r] ← R[p, r] + R[p, q] R[q, q]* R[q, r]',
      remove: '  delete q',
      done: 'return R[in, out]',
    },
    notation:
      'R[p, q] is the expression on the arrow from p to q, or ∅ if there is no arrow. I and F are the initial and the final states.',
    idea: `${IDEAS.elimination} Every order gives a right answer, but some orders give much longer ones.`,
  }),
  groups(subject, events) {
    const { nfa } = subject;
    const [choices, removals] = [indicesOf(events, 'choose'), indicesOf(events, 'remove')];
    const stateAt = (index: number): State => (events[index] as Choice).state;
    const rest = choices.slice(STATES_SHOWN.inAll);
    const madeBy =
      (paths: readonly number[]) =>
      (from: State, to: State): Tone =>
        paths.some((at) => events[at].kind === 'path' && events[at].from === from && events[at].to === to)
          ? 'added'
          : 'plain';
    const deleting =
      (own: readonly number[]) =>
      (state: State): Tone => {
        const choice = choices.find((at) => stateAt(at) === state) ?? Infinity;
        return own.includes(choice) ? 'doomed' : choice < own[0] ? 'hidden' : 'plain';
      };
    const shownBefore = (own: readonly number[]): Pick<Frame, 'figure' | 'panels'> => {
      const { figure, panels = [] } = stateEliminationStory.frame(subject, events, own[0]);
      return { figure: { ...(figure as Figure), stateTone: deleting(own) }, panels: panels.slice(1) };
    };
    return [
      ...choices.flatMap((choice, number) => {
        const own = upTo(removals[number] + 1).slice(choice + 1);
        return number < STATES_SHOWN.inFull
          ? allBut(2, own.slice(0, -1), (paths) => ({
              caption: say`In the same way, we replace the ${paths.length} other paths through ${named(nfa, stateAt(choice))}.`,
              marks: { arrowTone: madeBy(paths) },
            }))
          : together(own, ({ length }) => ({
              caption: say`We replace ${length === 2 ? 'the path' : `the ${length - 1} paths`} through ${named(nfa, stateAt(choice))} by direct arrows, and delete the state.`,
              marks: {
                stateTone: deleting([choice]),
                arrowTone: (from, to) => ([from, to].includes(stateAt(choice)) ? 'doomed' : madeBy(own)(from, to)),
              },
            }));
      }),
      ...(rest.length < 2
        ? []
        : together([rest[0], removals[removals.length - 1]], () => ({
            caption: say`In the same way, we take out ${statesCalled(nfa, rest.map(stateAt), 'state')}.`,
            // The figure is the one before they go, so that they can be seen.
            ...shownBefore(rest),
          }))),
    ];
  },

  frame({ nfa: input, isTrimmed }, events, index) {
    const event = events[index];
    // A state is still drawn, with its arrows, in the frame that deletes it.
    const past = events.slice(0, event.kind === 'remove' ? index : index + 1);
    const { nfa, key, meanings } = labelledAutomaton(input, arrowsAfter(past));
    const placedLike = layouts.get(events) ?? { nfa: labelledAutomaton(input, arrowsAfter(events.slice(0, 2))).nfa };
    layouts.set(events, placedLike);
    const gone = past.flatMap((told) => (told.kind === 'remove' ? told.state : []));
    const figureFor = (lit?: State, arrowTone?: Figure['arrowTone'], tone: Tone = 'focus'): Figure => ({
      nfa,
      placedLike,
      isSchematic: true,
      arrowKey: meanings,
      arrowTone,
      stateTone: (state) => (gone.includes(state) ? 'hidden' : state === lit ? tone : 'plain'),
    });
    const [start, end] = [input.names.length, input.names.length + 1];

    switch (event.kind) {
      case 'start':
        return {
          caption: say`We want a regular expression for this automaton’s language. We will take out its states, one at a time.${isTrimmed ? ' The useless states have been deleted already.' : ''}`,
          figure: { nfa: input },
        };
      case 'frame':
        return {
          line: 'frame',
          caption: say`From now on, each arrow carries an expression. We add a new initial state ${named(nfa, start)} and a new final state ${named(nfa, end)}, joined to the old ones by ε.`,
          figure: figureFor(undefined, (from, to) => (from === start || to === end ? 'added' : 'plain')),
          panels: key,
        };
      case 'choose':
        return {
          line: 'choose',
          caption: choiceInWords(input, event),
          figure: figureFor(event.state),
          panels: [weightTable(input, event), ...key],
        };
      case 'path': {
        const { state, from, to } = event;
        const before = arrowsAfter(events.slice(0, index));
        const labelOf = (p: State, q: State): Part | undefined => {
          const arrow = before.get(arrowKey(p, q));
          return arrow && formula(arrow.label, 'textbook', { most: 14 });
        };
        const [loop, old] = [labelOf(state, state), labelOf(from, to)];
        const isOnPath = (p: State, q: State): boolean =>
          (p === from || p === state) && (q === state || (q === to && p === state));
        return {
          line: 'path',
          caption: say`The path from ${named(nfa, from)} through ${named(nfa, state)} to ${named(nfa, to)} reads ${labelOf(from, state) ?? ''}, ${loop ? say`then ${loop} any number of times, ` : ''}and then ${labelOf(state, to) ?? ''}. ${old ? say`Together with the old label ${old}, the` : 'So the'} ${from === to ? 'loop' : 'direct arrow'} gets ${formula(event.label, 'textbook')}.`,
          figure: figureFor(state, (p, q) => (p === from && q === to ? 'added' : isOnPath(p, q) ? 'focus' : 'plain')),
          panels: key,
        };
      }
      case 'remove':
        return {
          line: 'remove',
          caption: say`No word needs state ${named(nfa, event.state)} any more, so we delete it.`,
          figure: figureFor(
            event.state,
            (from, to) => ([from, to].includes(event.state) ? 'doomed' : 'plain'),
            'doomed',
          ),
          panels: key,
        };
      case 'done': {
        const { tree } = event.regex;
        const figure = answerFigure(input, tree, nfa.transitions.source.length > 0);
        return {
          line: 'done',
          caption: say`Only ${named(nfa, start)} and ${named(nfa, end)} are left. The answer is ${formula(tree, 'textbook', { most: 60 })}, with ${counted(atomsOf(tree).length, 'letter')}.`,
          figure,
          panels: [expressionPanel(event.regex)],
          citesPanels: figure.arrowText === undefined,
        };
      }
    }
  },
};

function choiceInWords(nfa: Nfa, { state, isAsked, weights }: Choice): Caption {
  const own = named(nfa, state);
  if (weights.length === 1) return say`We take out the last old state, ${own}.`;
  const weight = weights.find(([other]) => other === state)?.[1] ?? 0;
  const isCheapest = weights.every(([, other]) => other >= weight);
  const why = isAsked
    ? ', as you asked'
    : isCheapest
      ? ', because taking it out is cheapest'
      : '. Another state would add fewer letters now, but the search found no better order than this one';
  return say`We take out state ${own} next${why}. The table shows the cost of each choice.`;
}

function weightTable(nfa: Nfa, { state, weights }: Choice): Panel {
  const rows = weights.map(([other, weight]) => ({
    isCurrent: other === state,
    cells: [[named(nfa, other)], say`${weight}`],
  }));
  return { kind: 'table', title: 'The cost of each choice', head: ['State', 'Letters added, at most'], rows };
}

type ExpressionArrows = ReadonlyMap<string, ExpressionArrow<Expression>>;

/** A longer expression stands in the table, and its arrow has a name such as R1. */
const LONGEST_ON_ARROW = 14;

const ANSWER = { width: 520, lines: 6 };

function arrowKey(from: State, to: State): string {
  return `${from} ${to}`;
}

/** The states' names, and then those of the new initial and final state. */
function namesWithEnds({ names }: Nfa): string[] {
  return [...names, freshName(names, 'in'), freshName(names, 'out')];
}

function arrowsAfter(events: readonly EliminationEvent[]): ExpressionArrows {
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
function answerFigure(input: Nfa, answer: Expression, hasArrow: boolean): Figure {
  const text = compact(answer);
  const lines = brokenIntoLines(text, ANSWER.width, LABEL_SIZE);
  const fits = lines.length <= ANSWER.lines;
  const alphabet = alphabetOf([['R']]);
  const transitions = new TransitionList();
  if (hasArrow) transitions.add(0, 1, 1);
  return {
    nfa: {
      alphabet,
      names: namesWithEnds(input).slice(-2),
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
function labelledAutomaton(input: Nfa, arrows: ExpressionArrows): { nfa: Nfa; key: Panel[]; meanings: KeyEntry[] } {
  const names = namesWithEnds(input);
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
