import {
  ArrowRightToLine,
  CircleDot,
  CircleHelp,
  CirclePlus,
  Combine,
  FoldVertical,
  Group,
  type LucideIcon,
  MoveRight,
  PenLine,
  Trash2,
  Undo,
  UnfoldVertical,
  Ungroup,
} from 'lucide-react';
import { create } from 'zustand';
import { toNamed, type WrittenLetter } from '../../../core/automaton/named';
import type { Nfa } from '../../../core/automaton/nfa';
import { enclosing, grown, type Point } from '../../../drawing/geometry';
import type { Hand, HandMove } from '../../../formats/document/hand';
import type { Permission } from '../../../formats/document/rules';
import { readTypedLetters } from '../../../formats/notation/letter-list';
import type { HandState } from '../../../teaching/moves/judge';
import { focusCanvas } from '../../components/focus';
import { paintedStates, select, setCursor, setPickingPaths, useCanvas } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { changeHand } from '../../state/work-actions';
import { act, currentHandState, tryTo } from './act';
import { askWhy, mayAskWhy } from './why';

/** What the toolbar is asking for, in place of its buttons. */
export const usePrompt = create<{ readonly prompt?: 'rename' | 'letters' | 'fold' }>(() => ({}));

export interface Context {
  readonly hand: Hand;
  /** Whether the task is to mark classes, so that the automaton must not change. */
  readonly isMarking: boolean;
  readonly handState: HandState;
  readonly selected: readonly string[];
  readonly permissions: readonly Permission[];
}

/** One object serves the button and the key. */
export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly keys: readonly string[];
  /** It is offered if one of these is allowed. By default, only `any` allows it. */
  readonly needs?: readonly Permission[];
  readonly applies: (context: Context) => boolean;
  readonly run: (context: Context) => void;
}

const MERGES = ['equivalent-right', 'equivalent-left', 'right', 'left', 'dominated'] as const;
const STRIDE = 100;

const edits = ({ isMarking, handState }: Context): boolean => !isMarking && handState.folds.length === 0;
const onOne = (context: Context): boolean => edits(context) && context.selected.length === 1;
const onTwo = ({ selected }: Context): boolean => new Set(selected).size === 2;
const toggling =
  (kind: 'toggle-initial' | 'toggle-final') =>
  ({ selected }: Context): boolean =>
    actAndRelease([{ kind, state: selected[0] }]);

export const COMMANDS: readonly Command[] = [
  {
    label: 'Add state',
    icon: CirclePlus,
    keys: ['n'],
    applies: (context) => edits(context) && context.selected.length === 0,
    run: () => addState(),
  },
  {
    label: 'Merge',
    needs: MERGES,
    icon: Combine,
    keys: ['m'],
    applies: (context) => edits(context) && onTwo(context),
    run: ({ selected }) => mergeStates(selected[0], selected[1]),
  },
  {
    label: 'Transition',
    needs: ['saturate', 'prune'],
    icon: MoveRight,
    keys: ['t'],
    applies: (context) => edits(context) && context.selected.length === 2,
    run: () => usePrompt.setState({ prompt: 'letters' }),
  },
  {
    label: 'Loop',
    needs: ['saturate', 'prune'],
    icon: Undo,
    keys: ['t'],
    applies: onOne,
    run: () => usePrompt.setState({ prompt: 'letters' }),
  },
  { label: 'Initial', icon: ArrowRightToLine, keys: ['i'], applies: onOne, run: toggling('toggle-initial') },
  { label: 'Final', icon: CircleDot, keys: ['f'], applies: onOne, run: toggling('toggle-final') },
  {
    label: 'Rename',
    icon: PenLine,
    keys: ['r', 'F2'],
    applies: onOne,
    run: () => usePrompt.setState({ prompt: 'rename' }),
  },
  {
    label: 'Delete',
    needs: ['trim'],
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    applies: onOne,
    run: ({ selected }) => actAndRelease([{ kind: 'remove-state', state: selected[0] }]),
  },
  {
    label: 'Delete arrow',
    needs: ['prune', 'trim'],
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    applies: (context) =>
      edits(context) &&
      context.selected.length === 2 &&
      lettersBetween(context.handState.nfa, context.selected).length > 0,
    run: ({ selected }) => setLetters(selected, ''),
  },
  {
    label: 'Fold paths',
    needs: ['fold'],
    icon: FoldVertical,
    keys: ['p'],
    applies: ({ hand, permissions, selected }) =>
      !hand.isDrawing && permissions.includes('fold') && selected.length === 0,
    run: () => {
      setPickingPaths(true);
      usePrompt.setState({ prompt: 'fold' });
    },
  },
  {
    label: 'Unfold',
    needs: ['fold'],
    icon: UnfoldVertical,
    keys: ['u'],
    applies: ({ handState }) => handState.folds.length > 0,
    run: () => act([{ kind: 'unfold' }]),
  },
  {
    label: 'Same class',
    needs: MERGES,
    icon: Group,
    keys: ['m'],
    applies: (context) => context.isMarking && onTwo(context),
    run: ({ hand, selected }) => putTogether(hand, selected),
  },
  {
    label: 'Alone',
    needs: MERGES,
    icon: Ungroup,
    keys: ['Delete', 'Backspace'],
    applies: ({ hand, selected }) => selected.length === 1 && hand.classes.flat().includes(selected[0]),
    run: ({ hand, selected }) =>
      setClasses(hand.classes.map((members) => members.filter((name) => name !== selected[0]))),
  },
  {
    label: 'Why?',
    needs: [...MERGES, 'prune', 'saturate'],
    icon: CircleHelp,
    keys: ['w'],
    applies: (context) => onTwo(context) && context.handState.folds.length === 0 && mayAskWhy(useDocument.getState()),
    run: () => askWhy(),
  },
];

export function commandsFor(context: Context): Command[] {
  const isAllowed = ({ needs = [] }: Command): boolean =>
    context.permissions.some((rule) => rule === 'any' || needs.includes(rule));
  return COMMANDS.filter((command) => isAllowed(command) && command.applies(context));
}

export function dropPrompt(): void {
  usePrompt.setState({ prompt: undefined });
  setPickingPaths(false);
}

export function endPrompt(): void {
  dropPrompt();
  focusCanvas();
}

function actAndRelease(moves: readonly HandMove[]): boolean {
  const isDone = act(moves);
  if (isDone) select([]);
  return isDone;
}

export function mergeStates(state: string, into: string): void {
  actAndRelease([{ kind: 'merge', state, into }]);
}

/** The first state of a drawing is initial. Without a place, it goes to the right of the others. */
export function addState(place?: Point): void {
  tryTo(() => {
    const { names } = currentHandState().handState.nfa;
    let number = 0;
    while (names.includes(`q${number}`)) number++;
    const state = `q${number}`;
    const others = grown(enclosing(paintedStates().map(({ x, y }) => ({ x, y, width: 0, height: 0 }))), STRIDE + 30);
    const first: HandMove[] = names.length === 0 ? [{ kind: 'toggle-initial', state }] : [];
    const isDone = act(
      [{ kind: 'add-state', state }, ...first],
      new Map([[state, place ?? { x: others.x + others.width / 2, y: others.y }]]),
    );
    if (isDone && useCanvas.getState().cursor !== undefined) setCursor(state);
  });
}

export function lettersBetween(nfa: Nfa, [from, to = from]: readonly string[]): WrittenLetter[] {
  return toNamed(nfa).transitions.flatMap(([source, letter, target]) =>
    source === from && target === to ? [letter] : [],
  );
}

/** Makes the arrow carry just these letters. */
export function setLetters([from, to = from]: readonly string[], text: string): boolean {
  let isDone = false;
  tryTo(() => {
    const { nfa } = currentHandState().handState;
    const old = lettersBetween(nfa, [from, to]);
    const wanted = [...new Set(readTypedLetters(text, nfa.alphabet.flat()))];
    const changes = [
      { kind: 'add', from, to, letters: wanted.filter((letter) => !old.includes(letter)) },
      { kind: 'remove', from, to, letters: old.filter((letter) => !wanted.includes(letter)) },
    ] satisfies HandMove[];
    isDone = actAndRelease(changes.filter(({ letters }) => letters.length > 0));
  });
  return isDone;
}

export function putTogether(hand: Hand, states: readonly string[]): void {
  const touches = (members: readonly string[]): boolean => members.some((name) => states.includes(name));
  const joined = [...new Set([...hand.classes.filter(touches).flat(), ...states])];
  const first = hand.classes.findIndex(touches);
  setClasses(hand.classes.filter((members) => !touches(members)).toSpliced(first < 0 ? Infinity : first, 0, joined));
}

function setClasses(classes: Hand['classes']): void {
  changeHand({ classes: classes.filter((members) => members.length > 1) }, 'stays');
  select([]);
}
