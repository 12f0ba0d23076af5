import * as v from 'valibot';
import { EXAMPLE } from '../../formats/document/example';
import { BOOKMARK, DOCUMENT_LIMITS, INDEX, PROSE, TITLE } from '../../formats/document/fields';
import { PERMISSIONS } from '../../formats/document/rules';
import { WORK_LIST, workOn } from '../tasks/common/answer';
import { TASK } from '../tasks/task';

/** What a page may show beside the drawing. `data` is the algorithm's own tables. */
const PAGE_PANELS = ['timeline', 'data', 'words', 'rules', 'why', 'pump', 'venn'] as const;
export type PagePanel = (typeof PAGE_PANELS)[number];

const PAGE = v.object({
  /** Backquotes hold names, letters and expressions, and double stars a term that is defined here. */
  text: PROSE,
  role: v.optional(v.picklist(['question', 'terms', 'example', 'predict', 'try', 'exercise', 'summary'])),
  heading: v.optional(TITLE),
  /** Without it, the page has every panel. */
  shows: v.optional(v.array(v.picklist(PAGE_PANELS))),
  /** The moves that it is about, if they are not those of its task. */
  rules: v.optional(v.array(v.picklist(PERMISSIONS))),
  /** The canvas shows it, unless the task is answered there. */
  example: v.optional(EXAMPLE),
  /** Without it, the page opens at the result. */
  at: v.optional(BOOKMARK),
  /** The states that the text is about. */
  lit: v.optional(v.array(v.string())),
  /** A word that the page offers to read, letter by letter. */
  word: v.optional(TITLE),
  task: v.optional(TASK),
});

const LESSON = v.object({
  title: TITLE,
  paper: PROSE,
  pages: v.pipe(v.array(PAGE), v.nonEmpty(), v.maxLength(DOCUMENT_LIMITS.pages)),
});

/** It holds all its pages, so a link to it needs nothing else. */
export const OPEN_LESSON = v.object({
  kind: v.literal('lesson'),
  lesson: LESSON,
  /** Without it, the lesson opens where the student left off. */
  page: v.optional(INDEX),
  work: WORK_LIST,
  /** The example of the open page, once the student has changed it. */
  example: v.optional(EXAMPLE),
});

export type Page = v.InferOutput<typeof PAGE>;
export type OpenLesson = v.InferOutput<typeof OPEN_LESSON>;

/** A lesson of the course. */
export interface Lesson extends v.InferOutput<typeof LESSON> {
  /** The title under which a browser may have noted it as solved. */
  readonly formerTitle?: string;
  /** The question that it answers. */
  readonly summary: string;
  /** The lessons whose terms it uses. */
  readonly needs: readonly Lesson[];
}

export function begun({ title, paper, pages }: Lesson): OpenLesson {
  return { kind: 'lesson', lesson: { title, paper, pages }, work: [] };
}

export function isFinished(open: OpenLesson): boolean {
  const exercises = open.lesson.pages.flatMap(({ role }, number) => (role === 'exercise' ? String(number) : []));
  return exercises.length > 0 && exercises.every((id) => workOn(open, id)?.best === 1);
}
