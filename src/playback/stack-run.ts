import { EPSILON, letterIndex, type Letter } from '../core/automaton/alphabet';
import type { State } from '../core/automaton/nfa';
import type { Word } from '../core/language/words';
import { procedureAt } from '../core/pushdown/outline';
import {
  EMPTY_STACK,
  kindOf,
  movesFrom,
  taking,
  type Configuration,
  type StackAction,
  type StackTransition,
  type Pushdown,
} from '../core/pushdown/pushdown';
import type { Unfolded } from '../core/pushdown/unfold';
import { showLetter } from '../formats/notation/letters';
import { list, named, byNumber, say, stackSymbol, type Caption } from './caption';
import { drawn, toned, type Frame, type StackRun, type Tone } from './frame';

interface Try {
  readonly run: Configuration;
  readonly move: StackTransition;
  readonly isTaken: boolean;
}

const MOST_TOLD = 3;
/** Procedures are named only where they are drawn. */
const MOST_STATES_NAMED = 300;

/** A word on its way through a pushdown automaton. `active` holds states of the unfolding. */
export function stackFrame(
  { pushdown, nfa, configurations }: Unfolded & { readonly pushdown: Pushdown },
  word: Word,
  active: readonly (readonly State[])[],
  read: number,
): Frame {
  const [before, now] = [active[read - 1] ?? [], active[read]].map((states) =>
    states.map((state) => configurations[state]),
  );
  const triesOf = (runs: readonly Configuration[], letter: Letter | undefined): Try[] =>
    runs.flatMap((run) =>
      movesFrom(pushdown, run.state)
        .filter(({ letters }) => letter !== undefined && letters.includes(letter))
        .map((move) => ({ run, move, isTaken: taking(move, run.symbol) !== undefined })),
    );
  const tries = triesOf(before, letterIndex(nfa.alphabet).get(word[read - 1]));
  const slides = triesOf(now, EPSILON).filter(({ isTaken }) => isTaken);
  const taken = [...tries.filter(({ isTaken }) => isTaken), ...slides];
  const dead = before.filter((run) => !tries.some((one) => one.run === run && one.isTaken));
  const refused = tries.filter(({ run }) => dead.includes(run));

  const arrived = (run: Configuration): StackRun => {
    const ways = taken.filter(
      ({ run: { symbol }, move }) => move.to === run.state && taking(move, symbol)?.symbol === run.symbol,
    );
    const by = (kind: StackAction): StackTransition | undefined =>
      ways.find(({ move }) => kindOf(pushdown, move) === kind)?.move;
    return { ...run, isDead: false, caller: (by('call') ?? by('auxiliary'))?.from, popped: by('return')?.pop };
  };
  const toneOf = (isMeant: (move: StackTransition) => boolean): Tone =>
    taken.some(({ move }) => isMeant(move)) ? 'focus' : refused.some(({ move }) => isMeant(move)) ? 'doomed' : 'plain';

  const happened = [
    ...tries.filter(({ isTaken }) => isTaken).map((one) => moveInWords(pushdown, one)),
    ...dead.map((run) => deathInWords(pushdown, run, refused)),
  ];
  const letter = { kind: 'letter', text: showLetter(word[read - 1] ?? '') } as const;
  const told = happened.slice(0, MOST_TOLD).flatMap((clause, index) => say`${index > 0 ? '; ' : ''}${clause}`);
  const progress =
    read === 0
      ? now.length === 0
        ? say`No state is initial.`
        : say`Before any letter, ${byNumber(now, 'the run is', 'the runs are')} in ${list(now.map((run) => runInWords(pushdown, run)))}.`
      : happened.length === 0
        ? say`No run is left to read ${letter}.`
        : say`Reading ${letter}: ${told}${happened.length > MOST_TOLD ? `; and ${happened.length - MOST_TOLD} more runs move or stop` : ''}.${slides.length > 0 ? say` Then on ε, ${list(slides.map((one) => moveInWords(pushdown, one)))}.` : ''}`;

  const isAlive = toned(
    now.map(({ state }) => state),
    'focus',
  );
  return {
    caption: say`${progress}${read === word.length ? ending(pushdown, now) : []}`,
    figure: {
      ...drawn(pushdown),
      runs: [...now.map(arrived), ...dead.filter((run) => !now.includes(run)).map((run) => ({ ...run, isDead: true }))],
      stateTone: (state) =>
        isAlive(state) === 'plain' && dead.some((run) => run.state === state) ? 'doomed' : isAlive(state),
      arrowTone: (from, to) => toneOf((move) => move.from === from && move.to === to),
      moveTone: (meant) => toneOf((move) => move === meant),
    },
  };
}

function runInWords({ skeleton }: Pushdown, { state, symbol }: Configuration): Caption {
  return say`${named(skeleton, state)} with ${symbol === EMPTY_STACK ? 'an empty stack' : stackSymbol(symbol)}`;
}

function moveInWords(pushdown: Pushdown, { run, move }: Try): Caption {
  const { skeleton } = pushdown;
  const [to, held] = [named(skeleton, move.to), stackSymbol(run.symbol)];
  switch (kindOf(pushdown, move)) {
    case 'ordinary':
      return say`${named(skeleton, move.from)} leads to ${to}`;
    case 'call': {
      const procedure = skeleton.names.length <= MOST_STATES_NAMED ? procedureAt(pushdown, move.to) : undefined;
      return say`the call ${procedure ? `of ${procedure.name} at` : 'into'} ${to} pushes ${stackSymbol(move.push)}`;
    }
    case 'procedure':
      return say`the run goes to ${to} and keeps ${held}`;
    case 'return':
      return say`the return to ${to} finds ${held} and pops it`;
    case 'auxiliary':
      return say`the transition to ${to} finds ${held} and ${move.pop === move.push ? 'puts it back' : say`swaps it for ${stackSymbol(move.push)}`}`;
  }
}

function deathInWords({ skeleton }: Pushdown, run: Configuration, refused: readonly Try[]): Caption {
  const wanted = [...new Set(refused.filter((one) => one.run === run).map(({ move }) => move.pop))];
  const where = named(skeleton, run.state);
  return wanted.length === 0
    ? say`the run in ${where} stops, because it has no transition for this letter`
    : say`the run in ${where} stops, because it has ${stackSymbol(run.symbol)} on its stack and the transition needs ${list(wanted.map(stackSymbol), 'or')}`;
}

function ending(pushdown: Pushdown, now: readonly Configuration[]): Caption {
  const inFinal = now.filter((run) => pushdown.final.some(({ state }) => state === run.state));
  const accepting = inFinal.find((run) =>
    pushdown.final.some(({ state, symbol }) => state === run.state && symbol === run.symbol),
  );
  if (accepting)
    return say` All letters are read, and ${runInWords(pushdown, accepting)} is final, so the word is accepted.`;
  if (inFinal.length === 0) return say` All letters are read and no run is in a final state, so the word is rejected.`;
  return say` All letters are read, but ${named(pushdown.skeleton, inFinal[0].state)} doesn’t accept with ${stackSymbol(inFinal[0].symbol)}, so the word is rejected.`;
}
