import * as v from 'valibot';
import { parse } from 'yaml';
import { InputError } from '../../core/errors';
import { attempt } from '../../formats/import/common/notes';
import { decodeFile } from '../../formats/import/decode';
import type { ProblemSet } from '../sets/problem-set';
import { namesWork } from './names';
import type { Upload } from './uploads';

// How course sites lay out a download. docs/problem-sets.md says what each of these rests on.

/** Whom a course site, a form or a folder says that a file is from. */
export interface Sender {
  /** Who says so. Two ids from one source are two students. */
  readonly source: string;
  readonly id: string;
  /** As the marks list them. */
  readonly label: string;
  readonly name?: string;
  readonly studentId?: string;
  readonly email?: string;
}

export interface Provenance {
  /** A team has several. Without any, only a hand-in can say whose it is. */
  readonly senders: readonly Sender[];
  /** As the student named it. */
  readonly fileName: string;
  /** Where the site tells a student's submissions apart. */
  readonly submitted?: { readonly order: number; readonly text: string };
  /** What it is, if it is no answer. A link in it counts all the same, if it has a sender. */
  readonly isOnly?: string;
  /** What it says of students who have no files. */
  readonly warnings?: readonly string[];
}

export interface Recognised {
  readonly site: string;
  /** Nothing for a file that lies beside the submissions. */
  readonly provenanceOf: (file: Upload) => Provenance | undefined;
}

type Site = (files: readonly Upload[], set: ProblemSet) => Recognised['provenanceOf'];

export function textOfUpload({ bytes }: Upload): string | InputError {
  return typeof bytes === 'string' ? new InputError(bytes) : attempt(() => decodeFile(bytes).text);
}

/** The first folder or file name in a path that fits. The last group of the pattern is the file's own name. */
function partIn({ path }: Upload, pattern: RegExp): { groups: string[]; fileName: string } | undefined {
  const index = path.findIndex((name, at) => (at > 0 || path.length <= 2) && pattern.test(name));
  const [, ...groups] = pattern.exec(path[index] ?? '') ?? [];
  return index < 0
    ? undefined
    : { groups, fileName: index === path.length - 1 ? (groups.at(-1) ?? '') : path[path.length - 1] };
}

const moodle: Site = () => (file) => {
  const part = partIn(file, /^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext|comments)_?(.*)$/);
  const [name = '', id = ''] = part?.groups ?? [];
  return part && { senders: [{ source: 'Moodle', id, name, label: `${name} (${id})` }], fileName: part.fileName };
};

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const brightspace: Site = () => (file) => {
  const part = partIn(file, /^(\d+)-(\d+) - (.+?) - ([^-]*\d{4},? \d{1,2}[_:.]?\d{0,2}\s?(?:[AP]M)?)(?: - (.+))?$/i);
  if (!part) return undefined;
  const [user, assignment, name, written] = part.groups;
  const text = written.replace(/(?<=\d{4},? \d\d?)[_:.]/, '');
  const [, year, clock, half = ''] = /(\d{4}),? (\d{1,4})\s?([AP]M)?$/i.exec(text) ?? [];
  const [month, day] = [
    MONTHS.findIndex((own) => text.toLowerCase().includes(own)),
    parseInt(/\d+/.exec(text)?.[0] ?? ''),
  ];
  const hours = Math.floor(Number(clock) / 100);
  const order = Date.UTC(
    Number(year),
    month,
    day,
    half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours,
    Number(clock) % 100,
  );
  const sender = { source: 'Brightspace', id: `${user}-${assignment}`, name, label: `${name} (${user})` };
  return {
    senders: [sender],
    fileName: part.fileName,
    submitted: month < 0 ? undefined : { order, text: text.replace(/(?<=\d{4},? \d\d?)(?=\d\d(\s?[AP]M)?$)/i, ':') },
  };
};

const ATTEMPT = /^(.+)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_(.*))$/;

/** A name starts with the assignment's title and the login, and both may hold `_`. Where neither a receipt nor the set's title tells them apart, the whole start is the id. */
const blackboard: Site = (files, set) => {
  const parts = files.flatMap((file) => {
    const part = partIn(file, ATTEMPT);
    return part ? { file, start: part.groups[0], isReceipt: part.fileName === '' } : [];
  });
  const receipts = new Map(
    parts.flatMap(({ file, start, isReceipt }) => {
      const [, name, login] = (isReceipt && /^[^:\n]*: *(.+) \(([^()\n]+)\)$/m.exec(String(textOfUpload(file)))) || [];
      return login && start.endsWith(`_${login}`) ? [[start, { name, login }] as const] : [];
    }),
  );
  const starts = parts.map(({ start }) => start);
  let title = (starts[0] ?? '').replace(/[^_]*$/, '');
  while (starts.some((start) => !start.startsWith(title))) title = title.replace(/[^_]*_$/, '');
  // A second assignment for latecomers has a longer title, and the same logins.
  const loginIn = (start: string): string | undefined =>
    start.startsWith(set.title) && !title.slice(set.title.length + 1).includes(' ')
      ? /_(.+)/.exec(start.slice(set.title.length))?.[1]
      : undefined;
  return (file) => {
    const part = partIn(file, ATTEMPT);
    if (!part) return undefined;
    const [start, date] = part.groups;
    const { name, login = loginIn(start) } = receipts.get(start) ?? {};
    return {
      senders: [{ source: 'Blackboard', id: login ?? start, name, label: login ?? start.slice(title.length) }],
      fileName: part.fileName,
      submitted: { order: Number(date.replaceAll('-', '')), text: date.replace(/-(\d\d)-(\d\d)-\d\d$/, ' $1:$2') },
      isOnly: part.fileName === '' ? 'Blackboard’s receipts' : undefined,
    };
  };
};

interface CanvasName {
  readonly sender: Sender;
  /** Canvas's number for the file. Typed text has none. */
  readonly fileId: string;
  readonly own: string;
}

/** Each way to read a name as `student_USER_FILE_own.ext`. The student's name and the file's may hold numbers too. */
function canvasNamesIn(text: string): CanvasName[] {
  const rest = String.raw`_(?:(\d+)_|(?=(?:text|link)\.html$))(.+)$`;
  const [, code, id = '', file] = new RegExp(`^(?:LATE_)?anon_([A-Za-z\\d]+)${rest}`).exec(text) ?? [];
  if (code)
    return [{ sender: { source: 'Canvas', id: `anon ${code}`, label: `anon (${code})` }, fileId: id, own: file }];
  return [...text.matchAll(new RegExp(`_(?=(\\d+)${rest})`, 'g'))].flatMap(
    ({ index, 1: user, 2: fileId = '', 3: own }) => {
      const name = text.slice(0, index).replace(/_late$/i, '');
      // With the name in the id, files that only look like Canvas's never make two students one.
      return /[\s.]/.test(name)
        ? []
        : { sender: { source: 'Canvas', id: `${user} ${name}`, name, label: `${name} (${user})` }, fileId, own };
    },
  );
}

/** Other files may have such names too. But Canvas puts all in one folder, names them all so, and gives each a new number. */
const canvas: Site = (files, set) => {
  const depthOf = ({ path }: Upload): number =>
    path.findIndex((name, at) => at === path.length - 1 || (at > 0 && /\.zip$/i.test(name)));
  const nameOf = (file: Upload): string => file.path[depthOf(file)];
  const readings = [...new Set(files.map(nameOf))].map((name) => [name, canvasNamesIn(name)] as const);
  // The numbers of one download's files are about equally long.
  const digits = readings.find(([, all]) => all.length === 1 && all[0].fileId)?.[1][0].fileId.length;
  const misfit = ({ fileId }: CanvasName): number => (fileId && digits ? Math.abs(fileId.length - digits) : 0);
  const chosen = new Map(
    readings.flatMap(([name, all]) =>
      all
        .sort((a, b) => misfit(a) - misfit(b))
        .slice(0, 1)
        .map((own) => [name, own] as const),
    ),
  );
  const fileIds = [...chosen.values()].flatMap(({ fileId }) => fileId || []);
  const fitting = files.filter((file) => chosen.has(nameOf(file)));
  const isCanvas =
    new Set(fitting.map((file) => file.path.slice(0, depthOf(file)).join('/'))).size === 1 &&
    2 * fitting.length >= files.length &&
    new Set(fileIds).size === fileIds.length &&
    [...chosen.values()].some(({ sender: { name } }) => !name || !namesWork(name, set));
  return (file) => {
    const name = isCanvas ? chosen.get(nameOf(file)) : undefined;
    return (
      name && {
        senders: [name.sender],
        fileName: depthOf(file) === file.path.length - 1 ? name.own : file.path[file.path.length - 1],
      }
    );
  };
};

const TEXT = v.optional(v.string(), '');
const SUBMITTERS = v.record(
  v.string(),
  v.object({ ':submitters': v.array(v.object({ ':name': TEXT, ':sid': TEXT, ':email': TEXT })), ':created_at': TEXT }),
);

const gradescope: Site = (files) => {
  const list = files
    .filter(({ path }) => path.at(-1) === 'submission_metadata.yml')
    .sort((a, b) => a.path.length - b.path.length)
    .at(0);
  const submissions = list && yamlIn(list);
  if (!list || !v.is(SUBMITTERS, submissions)) return () => undefined;
  const folderOf = ({ path }: Upload): string => path[list.path.length - 1];
  const folders = new Set(files.map(folderOf));
  const warnings = Object.entries(submissions)
    .flatMap(([folder, submission]) => (folders.has(folder) ? [] : submission[':submitters']))
    .map((own) => `${own[':name']} is listed, but has no files.`);
  return (file) => {
    if (file === list)
      return { senders: [], fileName: '', isOnly: 'Gradescope’s list, which says only whose each folder is', warnings };
    const folder = folderOf(file);
    if (!Object.hasOwn(submissions, folder)) return undefined;
    const { ':submitters': submitters, ':created_at': time = '' } = submissions[folder];
    const order = Date.parse(time.replace(/^(\S+) ([\d:]+)\S* ?/, '$1T$2'));
    const senders = submitters.map(({ ':name': name = '', ':sid': sid = '', ':email': email = '' }): Sender => {
      const studentId = /^(|null|~)$/.test(sid) ? undefined : sid;
      return {
        source: 'Gradescope',
        id: email || (studentId ?? `${folder} ${name}`),
        name,
        studentId,
        email,
        label: `${name} (${studentId ?? email})`,
      };
    });
    return {
      senders,
      fileName: file.path[file.path.length - 1],
      submitted: Number.isNaN(order) ? undefined : { order, text: time.slice(0, 16) },
    };
  };
};

function yamlIn(file: Upload): unknown {
  try {
    return parse(String(textOfUpload(file)), { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' });
  } catch {
    return undefined;
  }
}

const ILIAS_STUDENT = /^([^_]+)_([^_]+)_(.+)_(\d+)$/;

const ilias: Site = (files) => {
  const isReview = ({ path }: Upload): boolean =>
    path.some((name, at) => /^feedback_files$/i.test(name) || (/^to_/.test(name) && /^from_/.test(path[at + 1] ?? '')));
  const folderOf = ({ path }: Upload): string | undefined => path.slice(2, -1).find((name) => ILIAS_STUDENT.test(name));
  const others = files.filter((file) => !isReview(file));
  const folders = [...new Set(others.flatMap((file) => folderOf(file) ?? []))];
  const ids = new Set(folders.map((name) => ILIAS_STUDENT.exec(name)?.[4]));
  const isIlias = 2 * others.filter(folderOf).length >= others.length && ids.size === folders.length;
  return (file) => {
    const [folder, last, first, login, id] = (isIlias && ILIAS_STUDENT.exec(folderOf(file) ?? '')) || [];
    if (isIlias && isReview(file)) return { senders: [], fileName: '', isOnly: 'files of peer reviews' };
    const sender = { source: 'ILIAS', id: `${login} ${id}`, name: `${first} ${last}`, label: folder ?? '' };
    return folder ? { senders: [sender], fileName: file.path[file.path.length - 1] } : undefined;
  };
};

/** The names of the first are unmistakable, so they are tried first. */
const SITES = {
  Gradescope: gradescope,
  Moodle: moodle,
  Blackboard: blackboard,
  Brightspace: brightspace,
  Canvas: canvas,
  ILIAS: ilias,
};

export function recognise(files: readonly Upload[], set: ProblemSet): Recognised | undefined {
  for (const [site, read] of Object.entries(SITES)) {
    const provenanceOf = read(files, set);
    if (files.some((file) => provenanceOf(file)?.senders.length)) return { site, provenanceOf };
  }
  return undefined;
}
