import { exampleLetter, type Letter } from '../../core/automaton/alphabet';
import type { Nfa } from '../../core/automaton/nfa';
import type { State } from '../../core/automaton/transitions';
import { Budget } from '../../core/budget';
import { DIFFERENCE_SEARCH, type SearchEvent } from '../../core/closure/difference-search';
import { upTo } from '../../core/collections/grouping';
import { Congruence } from '../../core/language/congruence';
import type { PairVisit } from '../../core/language/hopcroft-karp';
import { showWord } from '../../formats/notation/words';
import { list, say, setOfStates, wordPart, type Caption, type Part } from '../../playback/caption';
import { type Panel, type Story, toned, twoEnclosed } from '../../playback/frame';
import { allBut } from '../../playback/groups';
import { shortened } from '../../text/english';
import { IDEAS } from '../ideas';

interface Subject {
  readonly nfa: Nfa;
  readonly boundary: State;
}

type Line = 'start' | 'loop' | PairVisit['kind'] | 'next' | 'same';

const PAIRS_SHOWN = 8;
/** With more pairs than this, finding those that one follows from would take too long. */
const MOST_TO_EXPLAIN = 60;

export const differenceSearchStory: Story<Subject, SearchEvent, Line> = {
  algorithm: DIFFERENCE_SEARCH,
  guide: () => ({
    title: 'Hopcroft–Karp, up to congruence',
    lines: {
      start: 'R ← ∅; todo ← [(I₁, I₂)]',
      loop: 'while todo is not empty: (X, Y) ← dequeue(todo)',
      different: '  if just one of X, Y has a final state: return “different”',
      implied: '  if (X, Y) follows from R: skip it',
      new: '  else: R ← R ∪ {(X, Y)}',
      next: '    for each letter a: enqueue(todo, (δ(X, a), δ(Y, a)))',
      same: 'return “equal” ▷ R is the proof',
    },
    notation:
      'X and Y are sets of states. A pair follows from R by chains: X = Z and Z = Y give X = Y. It also follows by unions: X = Y and X′ = Y′ give X ∪ X′ = Y ∪ Y′.',
    idea: IDEAS.comparison,
  }),
  groups: ({ nfa }, events) =>
    allBut(
      PAIRS_SHOWN,
      upTo(events.length).filter((index) => ['new', 'implied'].includes(events[index].kind)),
      (indices) => ({
        caption: say`We check ${indices.length} more pairs in the same way. In each of them, both automata accept or both reject.`,
        panels: [
          visitTable(
            nfa,
            visitsUpTo(events, indices[indices.length - 1]),
            indices.map((index) => events[index]),
          ),
        ],
      }),
    ),

  frame({ nfa, boundary }, events, index) {
    const event = events[index];
    const both = twoEnclosed(nfa, boundary);
    const visits = visitsUpTo(events, index);
    const reasons = event.kind === 'implied' ? reasonsFor(nfa, event, visits.slice(0, -1)) : [];
    const panels = [visitTable(nfa, visits, [event, ...reasons])];
    if (event.kind === 'start')
      return {
        line: 'start',
        caption: say`Do these two automata accept the same words? We run both on the same words, shortest first, and compare where they are.`,
        figure: both,
        panels,
      };
    if (event.kind === 'done')
      return {
        line: event.comparison.kind === 'same' ? 'same' : undefined,
        caption: verdict(nfa, event),
        citesPanels: event.comparison.kind === 'same',
        figure: both,
        panels,
      };

    const { x, y, letters } = event;
    const where = say`${letters.length === 0 ? 'At the start' : say`After ${wordOf(nfa, letters)}`}, the first automaton is in ${setOfStates(nfa, x)} and the second is in ${setOfStates(nfa, y)}.`;
    return {
      line: event.kind,
      caption: say`${where} ${outcome(nfa, event, reasons)}`,
      figure: { ...both, stateTone: toned([...x, ...y], 'focus') },
      panels,
    };
  },
};

function visitsUpTo(events: readonly SearchEvent[], index: number): PairVisit[] {
  return events.slice(0, index + 1).filter((told) => 'letters' in told);
}

function wordOf({ alphabet }: Nfa, letters: readonly Letter[]): Part {
  return {
    kind: 'letter',
    text: shortened(
      showWord(
        letters.map((read) => exampleLetter(alphabet, read)),
        alphabet,
      ),
      40,
    ),
  };
}

function hasFinal(nfa: Nfa, states: readonly State[]): boolean {
  return states.some((state) => nfa.final.includes(state));
}

function outcome(nfa: Nfa, visit: PairVisit, reasons: readonly PairVisit[]): Caption {
  const accepted = hasFinal(nfa, visit.x);
  if (visit.kind === 'different')
    return say`Only the ${accepted ? 'first' : 'second'} is in a final state. So we have found a difference.`;
  if (visit.kind === 'new')
    return say`Both ${accepted ? 'accept' : 'reject'}. This pair is new, so we will try each letter that one of them can read from here.`;
  const rows = list(reasons.map(({ letters }) => wordOf(nfa, letters)));
  return reasons.length === 0
    ? say`This pair follows from earlier pairs, so we can skip it.`
    : reasons.length === 1 && [reasons[0].x, reasons[0].y].join(';') === [visit.x, visit.y].join(';')
      ? say`We had the same pair after ${rows}, so we can skip it.`
      : say`If the pairs after ${rows} accept the same words, then this pair does too. So we can skip it.`;
}

/** Some earlier pairs from which this one follows, none of which can be left out. */
function reasonsFor(nfa: Nfa, { x, y }: PairVisit, before: readonly PairVisit[]): PairVisit[] {
  const kept = before.length > MOST_TO_EXPLAIN ? [] : before.filter(({ kind }) => kind === 'new');
  const same = kept.find((pair) => [pair.x, pair.y].join(';') === [x, y].join(';'));
  const suffice = (pairs: readonly PairVisit[]): boolean => {
    const congruence = new Congruence(nfa.names.length, new Budget(Infinity));
    for (const pair of pairs) congruence.add(pair.x, pair.y);
    return congruence.relates(x, y);
  };
  return same
    ? [same]
    : kept.reduceRight((needed, pair) => {
        const fewer = needed.filter((other) => other !== pair);
        return suffice(fewer) ? fewer : needed;
      }, kept);
}

function verdict(nfa: Nfa, { comparison, isCutShort }: SearchEvent & { kind: 'done' }): Caption {
  if (comparison.kind === 'undecided')
    return say`The search stopped at its limit. It found no difference, but it didn’t prove that there is none.`;
  if (comparison.kind === 'different')
    return say`The languages are not equal. Only the ${comparison.acceptedBy} automaton accepts ${wordPart(comparison.word, nfa.alphabet)}.${comparison.word.length > 0 ? ' No shorter word shows a difference.' : ''}`;
  return isCutShort
    ? say`The languages are equal. The search had too many pairs to show them all, so a faster check finished it.`
    : say`No pair is left to check, so the languages are equal. The table is the proof: its pairs all agree, and no letter leads to a new pair.`;
}

function visitTable(nfa: Nfa, visits: readonly PairVisit[], lit: readonly SearchEvent[]): Panel {
  const rows = visits.map((visit) => ({
    isCurrent: lit.includes(visit),
    cells: [
      [wordOf(nfa, visit.letters)],
      setOfStates(nfa, visit.x),
      setOfStates(nfa, visit.y),
      [
        visit.kind === 'different'
          ? 'differ'
          : visit.kind === 'implied'
            ? 'skipped'
            : hasFinal(nfa, visit.x)
              ? 'accept'
              : 'reject',
      ],
    ],
  }));
  return { kind: 'table', title: 'Pairs', head: ['Word', 'First', 'Second', 'They'], rows };
}
