import { strToU8, zipSync } from 'fflate';
import { InputError } from '../core/errors';
import { isDrawable } from '../drawing/drawable';
import { draftOf } from '../drawing/layout/draft';
import { STANDARD_ROOM } from '../drawing/room';
import { route } from '../drawing/routing/route';
import { HAND_DRAWING } from '../formats/document/fields';
import type { Hand } from '../formats/document/hand';
import { csvOf } from '../formats/export/csv';
import { escapeMarkup } from '../formats/export/markup';
import { attempt } from '../formats/import/common/notes';
import { readNfaText } from '../formats/import/written/nfa';
import { graphFor } from '../playback/labelled';
import { labelsForNames } from '../playback/labeller';
import { sceneOf } from '../playback/scene-of';
import { pinnedIn } from '../runs/placing';
import { encodeLink } from '../teaching/document/document';
import type { ClassMarks, MarkedStudent } from '../teaching/marking/mark-class';
import { answerToShow, feedbackOf, feedbackOn, totalOf } from '../teaching/marking/report';
import { type ProblemSet, variantFor } from '../teaching/sets/problem-set';
import { wordsOfTask } from '../teaching/tasks/task';
import { counted, shortened } from '../text/english';
import { svgOf } from './svg';

const STYLE =
  'body{font:16px/1.5 system-ui,sans-serif;max-width:46em;margin:2em auto;padding:0 1em}svg{max-width:100%;height:auto;max-height:22em}pre,p{white-space:pre-wrap;overflow-wrap:anywhere}h2{margin-top:1.6em;font-size:1.15em}';

/**
 * A page of feedback for each student. The folders of students from Moodle are named so that it takes the zip back as
 * feedback files. With the app's address as `base`, each page has a link too, and `links.csv` lists those.
 */
export function feedbackZip(
  set: ProblemSet,
  { students }: ClassMarks,
  base?: string,
  onProgress?: (share: number) => void,
): Uint8Array {
  const files = new Map<string, Uint8Array>();
  const [links, pictures] = [[['student', 'link']], new Map<string, string>()];
  students.forEach((student, index) => {
    onProgress?.(index / students.length);
    const link = base && `${base.split('#')[0]}#${encodeLink({ activity: feedbackOf(set, student) })}`;
    if (link) links.push([student.student, link]);
    const folder = folderOf(student);
    files.set(
      `${files.has(`${folder}/feedback.html`) ? `${folder} ${index + 1}` : folder}/feedback.html`,
      strToU8(pageOf(set, student, link, pictures)),
    );
  });
  if (base) files.set('links.csv', strToU8(csvOf(links)));
  return zipSync(Object.fromEntries(files));
}

/** Moodle reads the number between the first two underscores, so no name may bring one. */
function folderOf({ student, senders }: MarkedStudent): string {
  const safe = (name: string): string =>
    shortened(name.replace(/[^\p{L}\p{M}\p{N}()@ -]+/gu, ' ').trim(), 80) || 'student';
  const own = senders.find(({ source }) => source === 'Moodle');
  return own ? `${safe(own.name ?? '')}_${own.id}_assignsubmission_file` : safe(student);
}

function pageOf(
  set: ProblemSet,
  student: MarkedStudent,
  link: string | undefined,
  pictures: Map<string, string>,
): string {
  const element = (name: string, text: string | undefined): string =>
    text ? `<${name}>${escapeMarkup(text)}</${name}>` : '';
  const sections = student.answers.map((marked, column) => {
    const task = variantFor(set.problems[column], student.studentId);
    const shown = marked.answer ? answerToShow(task, marked.answer) : [];
    const key = JSON.stringify(shown);
    if (!pictures.has(key))
      pictures.set(
        key,
        Array.isArray(shown) ? element('pre', shown.join('\n')) : (pictureOf(shown) ?? element('pre', shown.start)),
      );
    return (
      element('h2', `Problem ${column + 1} (${marked.problem}): ${marked.points} of ${counted(marked.of, 'point')}`) +
      questionOf(wordsOfTask(task).ask) +
      pictures.get(key) +
      element('p', feedbackOn(marked))
    );
  });
  const title = `${set.title}: ${student.student}`;
  return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">${element('title', title)}<style>${STYLE}</style>
${element('h1', title)}${element('p', `${totalOf(student)} of ${counted(totalOf(student, 'of'), 'point')}. ${student.note ?? ''}`)}
${link ? `<p><a href="${escapeMarkup(link)}">Open your answers in Quotient</a></p>` : ''}
${sections.join('\n')}\n</html>\n`;
}

/** With the states where the student had them, or else as a draft: a class has thousands of drawings. */
function pictureOf({ start, moved }: Pick<Hand, 'start' | 'moved'>): string | undefined {
  const nfa = attempt(() => readNfaText(start).nfa);
  if (nfa instanceof InputError || !isDrawable(nfa) || nfa.names.length === 0) return undefined;
  const figure = { nfa, labels: labelsForNames(nfa.names) };
  const [graph, pinned] = [graphFor(figure, figure.labels), pinnedIn(moved, HAND_DRAWING)];
  const points = nfa.names.flatMap((name) => pinned.get(name) ?? []);
  const drawing = points.length === nfa.names.length ? route(graph, points) : draftOf(graph, STANDARD_ROOM).drawing;
  return svgOf(sceneOf(figure, drawing), false).replace(/^<\?xml[^>]*>\s*/, '');
}

/** A reminder of the question, with its code and its plainest formulas set. The link shows it in full. */
function questionOf(ask: string): string {
  const plain = ask.replace(/\$((?:\\[{}]|[^$\\^_{}])+)\$/g, (_, formula: string) => formula.replaceAll('\\', ''));
  return `<p>${plain
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? `<code>${escapeMarkup(part)}</code>` : escapeMarkup(part)))
    .join('')}</p>`;
}
