import { appendTo } from '../../core/collections/grouping';
import { LimitError } from '../../core/limits';
import { InputError } from '../../core/problem';
import { attempt } from '../../formats/import/common/notes';
import { decodeFile } from '../../formats/import/decode';
import { formatCount } from '../../text/english';
import { decodeLink, type SavedDocument, savedDocumentIn } from '../document/document';
import { openSet } from '../document/in-view';
import type { OpenSet, ProblemSet } from '../sets/problem-set';
import { type Owner, ownersOf, problemNamedBy } from './owners';
import { linksIn } from './pasted-links';
import { unpacked, type Upload } from './uploads';

/** All that one student has handed in. */
export interface Submission {
  readonly student: string;
  handIn?: OpenSet;
  /** By the problem's id. */
  readonly files: Map<string, Upload[]>;
  /** What went wrong on the way, which the lecturer should know. */
  readonly troubles: string[];
}

export interface Gathered {
  readonly submissions: readonly Submission[];
  /** Files and lines that are nobody's. */
  readonly strays: readonly string[];
}

const MOST_STUDENTS = 5_000;
const MOST_LINKS = 20_000;

/** Sorts hand-ins, lists of links and answer files by student. A bad file is noted, and the others go on. */
export function gather(set: ProblemSet, uploads: readonly Upload[]): Gathered {
  const submissions = new Map<string, Submission>();
  const strays: string[] = [];
  const submissionOf = (student: string, key = student): Submission => {
    const submission = submissions.get(key.toLowerCase()) ?? { student, files: new Map(), troubles: [] };
    submissions.set(key.toLowerCase(), submission);
    if (submissions.size > MOST_STUDENTS)
      throw new LimitError(`That is more than the limit of ${formatCount(MOST_STUDENTS)} students at a time.`);
    return submission;
  };
  const complain = (student: string | undefined, place: string, reason: string): unknown =>
    (student ? submissionOf(student).troubles : strays).push(`${place}: ${reason}`);

  const takeHandIn = (read: () => SavedDocument | undefined, student: string | undefined, place: string): void => {
    const document = attempt(read);
    const handIn = !document || document instanceof InputError ? undefined : openSet(document);
    if (!handIn)
      return void complain(
        student,
        place,
        document instanceof InputError ? document.message : 'This is no hand-in of a problem set.',
      );
    const [name, id] = [handIn.name.trim(), handIn.studentId.trim()];
    const signed = name && id ? `${name} (${id})` : name || id;
    const submission = student ? submissionOf(student) : submissionOf(signed || place, id || signed || place);
    if (submission.handIn && JSON.stringify(submission.handIn) !== JSON.stringify(handIn))
      submission.troubles.push(
        `${place}: There are several hand-ins${student ? '' : ' with this name or ID'}, and this last one counts.`,
      );
    submission.handIn = handIn;
  };

  const takeFile = (upload: Upload, { student, container, fileName }: Owner): void => {
    const { path, bytes } = upload;
    const place = path.join('/');
    const text = typeof bytes === 'string' ? new InputError(bytes) : attempt(() => decodeFile(bytes).text);
    if (typeof text === 'string' && /^\s*\{\s*"quotient"/.test(text) && /"problemSet"|"kind": ?"set"/.test(text))
      return takeHandIn(() => savedDocumentIn(text), student, place);
    const named = problemNamedBy(fileName, set);
    const links = typeof text === 'string' ? linksIn(text) : [];
    const linkCount = links.filter(({ link }) => link).length;
    if (linkCount > MOST_LINKS) {
      complain(student, place, `A file may hold up to ${formatCount(MOST_LINKS)} links.`);
    } else if (linkCount > 0) {
      for (const { line, link, before } of links) {
        const owner = student ?? (before || undefined);
        if (link) takeHandIn(() => decodeLink(link), owner, `${place}, line ${line}`);
        else if (!student) strays.push(`${place}, line ${line}: This line holds no link.`);
      }
    } else if (named) {
      const submission = submissionOf(student ?? (named.before || container) ?? upload.folder ?? place);
      appendTo(submission.files, named.problem.id, upload);
    } else {
      const reason =
        text instanceof InputError
          ? text.message
          : `To have it marked, rename it after one of the problems: ${set.problems.map(({ id }) => id).join(', ')}.`;
      complain(student, place, reason);
    }
  };

  const byUpload = new Map<string, Upload[]>();
  for (const upload of unpacked(uploads)) appendTo(byUpload, upload.path[0], upload);
  for (const files of byUpload.values())
    ownersOf(files.map(({ path }) => path)).forEach((owner, index) => takeFile(files[index], owner));
  return { submissions: [...submissions.values()], strays };
}
