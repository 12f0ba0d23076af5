import { statesOf, successors, type Nfa } from '../../core/automaton/nfa';
import { asSeen, facing, type Side } from '../../core/automaton/reverse';
import type { State } from '../../core/automaton/transitions';
import { above, holds, type Relation } from '../../core/collections/relation';
import { COUNTER_PREORDER, type PreorderEvent, type Strike } from '../../core/relation/counter-preorder';
import { byNumber, letter, named, nameList, say, type Caption } from '../../playback/caption';
import {
  isKind,
  setAgainst,
  type EventGroup,
  type Figure,
  type Guide,
  type MatrixPanel,
  type Story,
  type Summary,
} from '../../playback/frame';
import { byRounds, indicesOf, roundsInWords, runsOf } from '../../playback/groups';
import { counted, formatCount } from '../../text/english';
import { BACKWARDS, hasseDiagram, hasseTitles, PREORDER_SIGNS } from '../common/hasse';
import { IDEAS } from '../ideas';

type Line = Strike['reason'] | 'queue' | 'loop' | 'take' | 'each' | 'count' | 'full' | 'sources' | 'order';

interface Subject {
  readonly nfa: Nfa;
  readonly side: Side;
}

function guideOf({ side }: Subject): Guide<Line> {
  const [ends, ahead, back] = side === 'right' ? ['F', 'δ', 'δʳ'] : ['I', 'δʳ', 'δ'];
  return {
    title: `Simulation${BACKWARDS[side]}, ${PREORDER_SIGNS[side]}`,
    cost: 'O(mn)',
    lines: {
      final: `ω ← ${ends} × (Q − ${ends}) ▷ the crossed-out pairs`,
      'no-move': `add (i, j) to ω if ${ahead}(i, a) ≠ ∅ = ${ahead}(j, a) for some a ▷ the paper lacks this line`,
      queue: 'C ← a queue of ω; all N(a) ← 0',
      loop: 'while C ≠ ∅:',
      take: '  (i, j) ← dequeue(C)',
      each: `  for each letter a and k ∈ ${back}(j, a):`,
      count: '    N(a)[i, k] ← N(a)[i, k] + 1',
      full: `    if N(a)[i, k] = |${ahead}(k, a)|:`,
      sources: `      for each h ∈ ${back}(i, a), (h, k) ∉ ω:`,
      counter: '        add (h, k) to ω and to C',
      order: 'return (Q × Q) − ω',
    },
    notation: `A pair (i, j) in ω means that j doesn’t simulate i. ${ends} is the set of ${side === 'right' ? 'final' : 'initial'} states. δ(k, a) follows the arrows with a from k, and δʳ(k, a) follows them backwards.`,
    idea:
      side === 'right'
        ? `${IDEAS.simulation} To find all such pairs, assume that every state simulates every other, and cross out the pairs that fail.`
        : 'Reverse every arrow, and swap initial and final states. If q simulates p in that automaton, we say that q simulates p backwards (p ⊆L q). Then every word that leads to p also leads to q.',
    bookkeeping:
      'The counter N(a)[i, k] says how many of k’s arrows with a lead to a state that doesn’t simulate i. When that is all of them, k can’t copy a move into i. With the counters, each pair is looked at only once.',
  };
}

/** A larger matrix would push the diagram out of sight, so it comes second. */
const SMALL_MATRIX = 7;

export const counterPreorderStory: Story<Subject, PreorderEvent, Line> = {
  algorithm: COUNTER_PREORDER,
  guide: guideOf,
  isMain: (event) => event.kind !== 'strike' || event.reason === 'counter',
  groups: strikingRounds,
  overview(subject, events) {
    const { relation } = events[events.length - 1] as PreorderEvent & { relation: Relation };
    return {
      caption: say`We find which states simulate which${BACKWARDS[subject.side]} (${PREORDER_SIGNS[subject.side]}). ${outcome(subject, relation)}`,
      panels: counterPreorderStory.frame(subject, events, events.length - 1).panels,
    };
  },

  frame(subject, events, index) {
    const { nfa, side } = subject;
    const event = events[index];
    const matrix = matrixPanel(subject, events.slice(0, index + 1));
    switch (event.kind) {
      case 'start':
        return {
          caption: say`We want to know which states simulate which${BACKWARDS[side]}. We first assume that every state simulates every other state. Then we cross out the pairs where that is false.`,
          figure: { nfa },
          panels: [matrix],
        };
      case 'started':
        return { line: 'no-move', caption: firstRound(subject, event.relation), figure: { nfa }, panels: [matrix] };
      case 'strike':
        return {
          line: event.reason,
          caption: say`${reasonForStrike(subject, event)} So ${doesNotSimulate(subject, event)}.`,
          figure: strikeFigure(subject, event),
          panels: [matrix],
        };
      case 'order': {
        const diagram = hasseDiagram(nfa, event.relation, hasseTitles(side));
        const whole = { ...matrix, current: examplePair(nfa, event.relation) };
        return {
          line: 'order',
          caption: say`No more pairs can be crossed out. The pairs that are left form the simulation preorder ${PREORDER_SIGNS[side]}. ${outcome(subject, event.relation)}`,
          figure: { nfa },
          panels: nfa.names.length <= SMALL_MATRIX ? [whole, diagram] : [diagram, whole],
        };
      }
    }
  },
};

/** A pair is struck one round after the last of the pairs that are its reason. */
function strikingRounds(subject: Subject, events: readonly PreorderEvent[]): EventGroup[] {
  const started = events.findIndex(({ kind }) => kind === 'started');
  const { relation } = events[started] as PreorderEvent & { relation: Relation };
  const strikeAt = (index: number): Strike => events[index] as Strike;
  const later = indicesOf(events, 'strike').filter((index) => index > started);
  const faced = facing(subject.nfa, subject.side);
  const rounds = new Map<string, number>();
  for (const strike of later.map(strikeAt)) {
    if (strike.reason !== 'counter') continue;
    const reasons = Array.from(
      successors(faced, strike.other, strike.letter),
      (answer) => rounds.get(`${strike.target} ${answer}`) ?? 0,
    );
    rounds.set(pairKey(strike), 1 + Math.max(...reasons));
  }
  const roundAt = (index: number): number => rounds.get(pairKey(strikeAt(index))) ?? 0;
  const tell = (indices: readonly number[]): Summary => {
    const [first, last] = [indices[0], indices[indices.length - 1]];
    const example = strikeAt(first);
    return {
      caption: say`${roundsInWords(roundAt(first), roundAt(last), 'cross out', 'crosses out')} ${formatCount(indices.length)} more pairs. In each pair, one state has a move that the other state can’t copy${BACKWARDS[subject.side]}. For example, ${doesNotSimulate(subject, example)}.`,
      figure: strikeFigure(subject, example),
      panels: [matrixPanel(subject, events.slice(0, last + 1), indices.map(strikeAt))],
    };
  };
  return [
    { from: 1, to: started, opensWhole: true, tell: () => ({ caption: firstRound(subject, relation) }) },
    ...byRounds(runsOf(later, roundAt), { withExample: 1, most: 2 }, tell),
  ];
}

function pairKey({ state, other }: Strike): string {
  return `${state} ${other}`;
}

function pairsIn(nfa: Nfa, relation: Relation): number {
  return statesOf(nfa).reduce((sum, state) => sum + above(relation, state).length - 1, 0);
}

function firstRound({ nfa, side }: Subject, relation: Relation): Caption {
  const struck = nfa.names.length * (nfa.names.length - 1) - pairsIn(nfa, relation);
  const reasons =
    side === 'right'
      ? 'A non-final state never simulates a final state. And a state that can’t read a letter never simulates a state that can.'
      : 'Backwards, a non-initial state never simulates an initial state. And to simulate a state, another state needs all the letters that enter it.';
  return say`Round 0 crosses out ${counted(struck, 'pair')}. ${reasons}`;
}

function examplePair(nfa: Nfa, relation: Relation): [lower: State, higher: State] | undefined {
  const lower = statesOf(nfa).find((state) => above(relation, state).length > 1);
  return lower === undefined ? undefined : [lower, above(relation, lower).filter((state) => state !== lower)[0]];
}

function outcome({ nfa, side }: Subject, relation: Relation): Caption {
  const pair = examplePair(nfa, relation);
  if (!pair) return say`No state simulates another state${BACKWARDS[side]}.`;
  const [p, q] = pair.map((state) => named(nfa, state));
  return say`For example, ${q} simulates ${p}${BACKWARDS[side]} (${p}\u00A0${PREORDER_SIGNS[side]}\u00A0${q}).`;
}

function doesNotSimulate({ nfa, side }: Subject, { state, other }: Strike): Caption {
  return say`${named(nfa, other)} doesn’t simulate ${named(nfa, state)}${BACKWARDS[side]}`;
}

function answersTo({ nfa, side }: Subject, strike: Strike): State[] {
  return strike.reason === 'counter' ? [...successors(facing(nfa, side), strike.other, strike.letter)] : [];
}

export function reasonForStrike(subject: Subject, strike: Strike): Caption {
  const { nfa, side } = subject;
  const [p, q] = [named(nfa, strike.state), named(nfa, strike.other)];
  if (strike.reason === 'final') return say`State ${p} is ${side === 'right' ? 'final' : 'initial'}, but ${q} is not.`;
  const read = letter(nfa, strike.letter);
  if (strike.reason === 'no-move')
    return side === 'right'
      ? say`State ${p} can read ${read}, but ${q} can’t.`
      : say`State ${p} has an incoming arrow with ${read}, but ${q} has none.`;
  const [target, answers] = [named(nfa, strike.target), answersTo(subject, strike)];
  const failing = say`${nameList(nfa, answers, 'or')}, which ${byNumber(answers, 'doesn’t', 'don’t')} simulate ${target}${BACKWARDS[side]}`;
  return side === 'right'
    ? say`State ${p} can read ${read} and go to ${target}. State ${q} can read ${read} too, but only into ${failing}.`
    : say`An arrow with ${read} comes into ${p} from ${target}. State ${q} has such an arrow too, but only from ${failing}.`;
}

function strikeFigure({ nfa, side }: Subject, strike: Strike): Figure {
  return {
    nfa,
    stateTone: setAgainst([strike.state, strike.other], answersTo({ nfa, side }, strike)),
    arrowTone(from, to) {
      if (strike.reason === 'final' || !successors(nfa, from, strike.letter).includes(to)) return 'plain';
      const [near, far] = asSeen(side, from, to);
      if (near === strike.other) return 'contrast';
      return near === strike.state && (strike.reason === 'no-move' || far === strike.target) ? 'focus' : 'plain';
    },
  };
}

/** With `fresh`, those pairs are lit, and not the last event's. */
function matrixPanel(subject: Subject, events: readonly PreorderEvent[], fresh: readonly Strike[] = []): MatrixPanel {
  const since = events.findLastIndex((event) => 'relation' in event);
  const snapshot = events[since];
  const struck = new Set(
    events
      .slice(since + 1)
      .filter(isKind<Strike>('strike'))
      .map(pairKey),
  );
  const last = events[events.length - 1];
  const current = last.kind === 'strike' && fresh.length === 0 ? last : undefined;
  const answers = current ? answersTo(subject, current) : [];
  const cited = current ?? fresh.at(0);
  const lit = new Set(fresh.map(pairKey));
  const isOver = last.kind === 'order';
  return {
    kind: 'matrix',
    title: `Does the column simulate the row${BACKWARDS[subject.side]}?`,
    note: isOver ? '✓ means yes, and × means no.' : '× means no. An empty cell is not decided yet.',
    names: subject.nfa.names,
    shape: 'square',
    current: cited && [cited.state, cited.other],
    cell(p, q) {
      const isOut =
        struck.has(`${p} ${q}`) || (since >= 0 && 'relation' in snapshot && !holds(snapshot.relation, p, q));
      return {
        text: isOut ? '×' : isOver ? '✓' : '',
        isOut,
        isReason: current?.reason === 'counter' && current.target === p && answers.includes(q),
        isNew: lit.has(`${p} ${q}`),
      };
    },
  };
}
