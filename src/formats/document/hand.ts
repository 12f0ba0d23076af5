import * as v from 'valibot';
import type { WrittenLetter } from '../../core/automaton/named';
import { DOCUMENT_LIMITS, type Moved, MOVED, TEST_WORDS } from './fields';

// Moves name their states, and are stored in links. So what they do, and the names that they give, must never change.

export type Edit =
  | { readonly kind: 'merge'; readonly state: string; readonly into: string }
  | { readonly kind: 'add' | 'remove'; readonly from: string; readonly letters: WrittenLetter[]; readonly to: string }
  | { readonly kind: 'add-state' | 'remove-state' | 'toggle-initial' | 'toggle-final'; readonly state: string }
  | { readonly kind: 'rename'; readonly state: string; readonly name: string };

export interface Fold {
  readonly kind: 'fold';
  readonly pairs: [string, string][];
}

export type HandMove = Edit | Fold | { readonly kind: 'unfold' };

const name = v.string();
const move: v.GenericSchema<HandMove> = v.variant('kind', [
  v.object({ kind: v.literal('merge'), state: name, into: name }),
  v.object({
    kind: v.picklist(['add', 'remove']),
    from: name,
    letters: v.pipe(v.array(v.nullable(v.pipe(v.string(), v.nonEmpty()))), v.nonEmpty()),
    to: name,
  }),
  v.object({ kind: v.picklist(['add-state', 'remove-state', 'toggle-initial', 'toggle-final']), state: name }),
  v.object({ kind: v.literal('rename'), state: name, name }),
  v.object({ kind: v.literal('fold'), pairs: v.pipe(v.array(v.tuple([name, name])), v.nonEmpty()) }),
  v.object({ kind: v.literal('unfold') }),
]);
export const MOVES = v.optional(v.pipe(v.array(move), v.maxLength(DOCUMENT_LIMITS.moves)), []);

/** Work on the canvas. */
export const HAND = v.object({
  /** The automaton itself, as `.nfa` text, so that no later algorithm can change it. */
  start: v.string(),
  /** Drawing changes the start. Otherwise every change is a move, and is judged. */
  isDrawing: v.optional(v.boolean(), false),
  moves: MOVES,
  /** The classes that the user has marked. */
  classes: v.optional(v.array(v.array(name)), []),
  moved: v.optional(MOVED, []),
  words: TEST_WORDS,
});

export type Hand = v.InferOutput<typeof HAND>;

/** The start of a drawing that has no state yet. */
export const BLANK = 'initial\nfinal\n';

export function newHand(start: string, isDrawing = false, moved: Moved = []): Hand {
  return { start, isDrawing, moves: [], classes: [], moved, words: [] };
}
