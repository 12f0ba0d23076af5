import * as v from 'valibot';
import { InputError } from '../../core/errors';
import { type Example, EXAMPLE } from '../../formats/document/example';
import { type Bookmark, BOOKMARK, checked, FLAG, RUNNING_WORD } from '../../formats/document/fields';
import { type Hand, HAND } from '../../formats/document/hand';
import { LAB_SETUP, type LabSetup } from '../../formats/document/lab-setup';
import { FORMAT_VERSION, packJson, unpackJson, type Versioned } from '../../formats/document/packing';
import { documentFromV1 } from '../../formats/document/v1';
import { parseJson } from '../../formats/import/data/parse-json';
import { OPEN_LESSON } from '../lessons/lesson';
import { OPEN_SET } from '../sets/problem-set';

/** Where the user can be, outside a lesson or a set. Each is a route. Practice and homework are parts of Lessons. */
export const AREAS = ['workbench', 'by-hand', 'lessons', 'practice', 'homework', 'lab'] as const;
export type Area = (typeof AREAS)[number];

const ACTIVITY = v.variant('kind', [
  v.object({ kind: v.literal('free'), area: v.picklist(AREAS) }),
  OPEN_LESSON,
  OPEN_SET,
]);

const SAVED_DOCUMENT = v.object({
  /** The parts that it brings. Opening it leaves the user's other parts as they are. */
  workbench: v.optional(
    v.object({ example: v.optional(EXAMPLE), drawing: v.optional(HAND), experiment: v.optional(LAB_SETUP) }),
    {},
  ),
  activity: v.optional(ACTIVITY, { kind: 'free', area: 'workbench' }),
  /** Without it, an example opens at its first frame, and a page at its own. */
  at: v.optional(BOOKMARK),
  running: v.optional(RUNNING_WORD),
  detail: v.optional(v.picklist(['main', 'all']), 'main'),
  /** For a frame in someone's own page: only the canvas, the sentence and the timeline are shown. */
  isEmbedded: FLAG,
});

/** What a link or a file holds. */
export type SavedDocument = v.InferOutput<typeof SAVED_DOCUMENT>;
export type Activity = v.InferOutput<typeof ACTIVITY>;

/** The user's own: what they have in the Workbench, in By hand and in the Lab. No lesson or set touches it. */
export interface Workbench {
  readonly example: Example;
  readonly drawing: Hand;
  readonly experiment?: LabSetup;
}

export const WORKBENCH_PARTS = ['example', 'drawing', 'experiment'] as const;
export type WorkbenchPart = keyof Workbench;

/** Ties a part of the workbench to its stored piece. A part that the user has neither opened nor changed has none. */
export interface Stamp {
  readonly id: string;
  readonly time: number;
  /** The first change then makes a new piece, so that what was opened stays as it came. */
  readonly isOnlyOpened?: boolean;
}

/** All that the page holds: a workbench, one activity, and the frame in view. */
export interface Document extends Omit<SavedDocument, 'workbench' | 'at'> {
  readonly workbench: Workbench;
  readonly stamps: Partial<Record<WorkbenchPart, Stamp>>;
  readonly at: Bookmark;
}

export function savedWith(fields: v.InferInput<typeof SAVED_DOCUMENT>): SavedDocument {
  return checked(SAVED_DOCUMENT, fields);
}

/** The one door for links and files. */
function throughDoor({ version, data }: Versioned): SavedDocument {
  return checked(SAVED_DOCUMENT, version === 1 ? documentFromV1(data) : data);
}

/** The part of a link after the #. */
export function encodeLink(saved: Partial<SavedDocument>): string {
  return packJson(saved);
}

export function decodeLink(fragment: string): SavedDocument {
  return throughDoor(unpackJson(fragment));
}

/** For work that is too large for a link. */
export function writeDocumentFile(document: Partial<SavedDocument>): string {
  return `${JSON.stringify({ quotient: FORMAT_VERSION, document }, null, 1)}\n`;
}

/** The document that a file is, if Quotient saved it as one. */
export function savedDocumentIn(text: string): SavedDocument | undefined {
  const json = /^\s*\{\s*"(quotient|document)"/.test(text) ? parseJson(text) : undefined;
  if (typeof json !== 'object' || json === null || !('quotient' in json) || !('document' in json)) return undefined;
  if (json.quotient !== 1 && json.quotient !== FORMAT_VERSION)
    throw new InputError('This file was made by a later version of Quotient. Open it there, or update this copy.');
  return throughDoor({ version: json.quotient, data: json.document });
}
