import { atEnd, newDocument, newHand, type Document } from '../../formats/document/document';
import { openPage, withWork, workOn, type Page, type PageWork } from '../../formats/document/lesson-pages';
import { readEveryday } from '../../formats/import/everyday';
import { automatonOf, runPipeline } from '../../pipeline/run';
import type { Figure } from '../../playback/frame';
import { labelsForNames } from '../../playback/labeller';

export interface Lesson {
  readonly title: string;
  /** The title under which a browser may have noted it as solved. */
  readonly formerTitle?: string;
  /** The question that it answers. */
  readonly summary: string;
  /** The lessons whose terms it uses. */
  readonly needs: readonly Lesson[];
  readonly paper: string;
  readonly pages: Page[];
}

/** A lesson opens as a document that holds all its pages, so a link to it needs nothing else. */
export function documentOf({ title, paper, pages }: Lesson): Document {
  return atPage(newDocument({ source: '', title, lesson: { paper, pages } }), 0);
}

/** The document with another page of its lesson open. Each page keeps the work that was done on it. */
export function atPage(document: Document, number: number): Document {
  if (!document.lesson) return document;
  const done = workIn(document);
  const lesson = { ...(done ? withWork(document.lesson, done) : document.lesson), page: number };
  const page = lesson.pages[number];
  const work = workOn(lesson, number);
  const turned = {
    ...document,
    lesson,
    at: atEnd(),
    goal: undefined,
    hand: undefined,
    moved: [],
    words: [],
    cutWords: work?.cutWords,
  };
  if (page.kind === 'watch')
    return {
      ...turned,
      place: 'workbench',
      source: page.source,
      syntax: 'auto',
      steps: work?.steps ?? page.steps,
      alphabet: page.alphabet,
      second: page.second === undefined ? undefined : { source: work?.second ?? page.second, readings: [] },
      at: { ...(page.at ?? atEnd()) },
    };

  const goal = page.kind === 'exercise' ? page.goal : undefined;
  return {
    ...turned,
    place: 'by-hand',
    goal,
    hand: work?.hand ?? newHand(page.start, goal?.kind === 'draw'),
    moved: work?.moved ?? [],
  };
}

function workIn(document: Document): Omit<PageWork, 'page'> | undefined {
  const { hand, moved, cutWords, second, steps } = document;
  const page = openPage(document);
  if (page?.kind !== 'watch') return hand && { hand, moved };
  return page.tool && { cutWords, second: second?.source, steps };
}

/** The automaton that the first page starts from, or builds. */
export function thumbnailOf({ pages: [page] }: Lesson): Figure {
  const text = page.kind === 'watch' ? page.source : page.start;
  const value = readEveryday(text, { syntax: 'auto', readings: [] })?.value;
  const nfa = value && automatonOf(runPipeline(value, [], {}).stages.at(-1));
  if (!nfa) throw new Error('A lesson starts with no automaton');
  return { nfa, labels: labelsForNames(nfa.names) };
}
