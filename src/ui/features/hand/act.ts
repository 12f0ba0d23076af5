import { fromNamed, toNamed } from '../../../core/automaton/named';
import { InputError, diagnosticOf } from '../../../core/errors';
import type { Point } from '../../../drawing/geometry';
import { DOCUMENT_LIMITS, HAND_DRAWING, type Moved } from '../../../formats/document/fields';
import { type Edit, type Hand, type HandMove, newHand } from '../../../formats/document/hand';
import { writeNfaText } from '../../../formats/export/nfa';
import { readNfaText } from '../../../formats/import/written/nfa';
import { withPlaces } from '../../../runs/placing';
import type { Document } from '../../../teaching/document/document';
import { handOf, openTask } from '../../../teaching/document/in-view';
import { edited, nameAfterMerge } from '../../../teaching/moves/edits';
import { afterMove, type HandState, handStateOf } from '../../../teaching/moves/judge';
import type { Turn } from '../../../teaching/moves/turn';
import { kindOfTask } from '../../../teaching/tasks/task';
import { paintedStates, select } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { dismissAll, notify } from '../../state/notices';
import { backToTimeline } from '../../state/player';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { changeHand } from '../../state/work-actions';

/** The turn that the timeline is at. */
export function useTurn(): Turn | undefined {
  const stage = useView((view) => view.stop?.stage ?? 0);
  return useRun(({ recorded }) => recorded?.turns?.[stage]);
}

const currentHand = (): Hand | undefined => handOf(useDocument.getState());

export function isMarkingClasses(document: Document): boolean {
  const task = openTask(document)?.task;
  return task !== undefined && kindOfTask(task).control === 'classes';
}

/** Where the next move starts from. The worker may not have caught up with the last moves yet, so they are made here. */
export function currentHandState(): { handState: HandState; moves: HandMove[] } {
  const [hand = newHand(''), { at }] = [currentHand(), useDocument.getState()];
  const { recorded, isArriving } = useRun.getState();
  const stage = isArriving ? at.stage : (useView.getState().stop?.stage ?? 0);
  const moves = hand.moves.slice(0, stage);
  const known = !isArriving && !hand.isDrawing && recorded?.turns?.[stage]?.handState;
  return {
    moves,
    handState: known || moves.reduce((from, move) => afterMove(from, move), handStateOf(readNfaText(hand.start).nfa)),
  };
}

/** Tells whether the work could be done. If not, the user is told why. */
export function tryTo(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    const { message, span } = diagnosticOf(error);
    notify('error', span ? `The text has an error. ${message}` : message);
    return false;
  }
}

/** Makes moves from the automaton in view, in place of any later ones. `places` is for new states. */
export function act(made: readonly HandMove[], places: ReadonlyMap<string, Point> = new Map()): boolean {
  return tryTo(() => {
    const hand = currentHand();
    if (!hand || made.length === 0) return;
    if (isMarkingClasses(useDocument.getState()))
      throw new InputError(
        'In this exercise, the automaton must not change. Click two states, and press “Same class”.',
      );
    const { handState, moves } = currentHandState();
    const end = made.reduce((from, move) => afterMove(from, move), handState);
    if (moves.length + made.length > DOCUMENT_LIMITS.moves)
      throw new InputError(`That passes the limit of ${DOCUMENT_LIMITS.moves} moves.`);
    const change = hand.isDrawing
      ? { start: withComments(hand.start, writeNfaText(end.nfa)), moved: holdingStill(hand, handState, made, places) }
      : { moves: [...moves, ...made], moved: withPlaces(hand.moved, HAND_DRAWING, places) };
    backToTimeline();
    dismissAll();
    changeHand(change);
  });
}

function withComments(old: string, text: string): string {
  return [...(old.match(/^\s*#.*/gm) ?? []).map((line) => line.trim()), text].join('\n');
}

/** A new start would be laid out anew, so the states are pinned where they are. */
function holdingStill(
  { moved }: Hand,
  { nfa }: HandState,
  made: readonly HandMove[],
  added: ReadonlyMap<string, Point>,
): Moved {
  const places = new Map<string, Point>([...paintedStates().map((state) => [state.name, state] as const), ...added]);
  const inherit = (heir: string, name: string): unknown =>
    places.has(name) && places.set(heir, places.get(name) as Point);
  let named = toNamed(nfa);
  for (const move of made.filter((one): one is Edit => one.kind !== 'fold' && one.kind !== 'unfold')) {
    if (move.kind === 'rename') inherit(move.name, move.state);
    if (move.kind === 'merge') inherit(nameAfterMerge(named.states, move.state, move.into), move.into);
    named = edited(named, move);
  }
  const { names } = fromNamed(named);
  return withPlaces(moved, HAND_DRAWING, places).filter(
    ([drawing, name]) => drawing !== HAND_DRAWING || names.includes(name),
  );
}

/** Drawing takes the automaton in view as a new start. */
export function setDrawing(isDrawing: boolean): void {
  tryTo(() => {
    const hand = currentHand();
    if (!hand || hand.isDrawing === isDrawing) return;
    const { handState, moves } = currentHandState();
    if (hand.moves.length > 0)
      notify('note', 'You now start from this automaton, so the list of moves is empty. “Undo” brings the moves back.');
    const start = moves.length > 0 ? writeNfaText(handState.nfa) : hand.start;
    changeHand({ ...newHand(start, isDrawing, holdingStill(hand, handState, [], new Map())), words: hand.words });
  });
}

/** The drawing before it stays in My work. */
export function startOver(hand: Hand): void {
  select([]);
  changeHand(hand, 'afresh');
}
