import * as v from 'valibot';
import { HAND_DRAWING, type Moved, MOVED } from '../../../formats/document/fields';
import { BLANK, newHand } from '../../../formats/document/hand';
import { quoted } from '../../../text/english';
import type { Answer } from './answer';
import type { Basics, Fields } from './kind';

// For the kinds in which the student works on the given automaton.

/** Where the lecturer has put the states. */
export const PLACES_OF_STATES = { moved: v.optional(MOVED) };

export function givenOnCanvas({ given, moved }: Basics & { moved?: Moved }): Answer {
  return { kind: 'hand', value: newHand(given?.text ?? BLANK, false, moved) };
}

/** Reads `layout`, whose items are such as `q0 120 -40`. */
export function layoutIn(fields: Fields): Moved | undefined {
  return fields
    .texts('layout', (text) => text.split(/(?<= -?\d+ -?\d+),/))
    ?.map((item) => {
      const [, name, x, y] = /^(.+) (-?\d{1,5}) (-?\d{1,5})$/.exec(item.trim()) ?? [];
      if (name === undefined)
        throw fields.error(
          'layout',
          `${quoted(item)} doesn’t say where a state stands. Write a state and two whole numbers, such as “q0 120 -40”.`,
        );
      return [HAND_DRAWING, name, Number(x), Number(y)];
    });
}
