import { appendTo } from '../../core/collections/grouping';
import { InputError } from '../../core/errors';
import { attempt } from '../../formats/import/common/notes';
import { formatCount } from '../../text/english';
import { decodeLink, type SavedDocument, savedDocumentIn } from '../document/document';
import { openSet } from '../document/in-view';
import type { OpenSet, ProblemSet } from '../sets/problem-set';
import { studentFolders } from './folders';
import { foldedId, type NamedProblem, nameKey, namesAgree, namesWork, problemNamedBy } from './names';
import { linksIn, type PastedLink } from './pasted-links';
import { type Provenance, recognise, type Sender, textOfUpload } from './sites';
import { batchesOfFiles, isLitter, type Upload } from './uploads';

// From files to what they deliver. A bad file is noted, and the others go on.

type Content =
  | { readonly kind: 'hand-in'; readonly handIn: OpenSet }
  | { readonly kind: 'file'; readonly upload: Upload; readonly named: NamedProblem }
  | { readonly kind: 'trouble'; readonly reason: string };

/** One hand-in, one answer file or one failure, and all that is known of whose it is. */
export type Delivery = Content & {
  /** The file, and the line in it. */
  readonly place: string;
  readonly sender?: Sender;
  /** All who sent it together. */
  readonly team?: readonly Sender[];
  readonly name?: string;
  readonly submitted?: Provenance['submitted'];
};

/** `files` is the sum of `read`, `unusable` and those `ignored`. */
export interface Account {
  files: number;
  /** The course sites whose downloads were recognised. */
  readonly sites: string[];
  read: number;
  /** Each is named among the strays, or in its student's feedback. */
  unusable: number;
  /** The places of the files that hold no answers, by what they are. */
  readonly ignored: Map<string, string[]>;
}

export interface Delivered {
  readonly deliveries: Delivery[];
  /** Files and lines that are nobody's. */
  readonly strays: string[];
  readonly account: Account;
}

const MOST_LINKS = 20_000;

/** What a file holds, with what its lines say of the senders. */
type Found = (Content & Partial<PastedLink>)[];

/** With `only`, every file is that sender's. */
export function deliveriesIn(set: ProblemSet, uploads: readonly Upload[], only?: Sender): Delivered {
  const account: Account = { files: 0, sites: [], read: 0, unusable: 0, ignored: new Map() };
  const delivered: Delivered = { deliveries: [], strays: [], account };
  for (const batch of batchesOfFiles(uploads)) {
    account.files += batch.length;
    for (const { path } of batch.filter(isLitter))
      appendTo(account.ignored, 'files that a system leaves in folders', path.join('/'));
    // Where no site tells the order, the last hand-in counts.
    const files = batch.filter((file) => !isLitter(file)).sort((a, b) => (a.time ?? 0) - (b.time ?? 0));
    const recognised = only ? undefined : recognise(files, set);
    if (recognised && !account.sites.includes(recognised.site)) account.sites.push(recognised.site);
    const read = files.map((upload) => {
      const provenance = only
        ? { senders: [only], fileName: upload.path[upload.path.length - 1] }
        : recognised?.provenanceOf(upload);
      return { upload, provenance, found: foundIn(upload, set, provenance, recognised?.site === 'Canvas') };
    });
    const folders = studentFolders(
      read.flatMap(({ upload, provenance, found }) =>
        provenance
          ? []
          : {
              upload,
              signatures: found.flatMap(signatureIn),
              isWork: found.some(({ kind }) => kind !== 'trouble'),
              before: found[0].kind === 'file' ? found[0].named.before : undefined,
            },
      ),
      set,
    );
    const containers = new Set(Array.from(folders.values(), (path) => path.slice(0, -1).join('/')));
    const copies = new Map<string, number>();
    for (const {
      upload,
      provenance,
      found: [...found],
    } of read) {
      const place = upload.path.join('/');
      for (const warning of provenance?.warnings ?? []) delivered.strays.push(`${place}: ${warning}`);
      const liesAmongFolders =
        !provenance && !folders.has(upload) && containers.has(upload.path.slice(0, -1).join('/'));
      if (liesAmongFolders && found[0].kind === 'file' && namesWork(found[0].named.before, set))
        found[0] = { kind: 'trouble', reason: 'It lies beside the students’ folders, so it is not known whose it is.' };
      const hasWork = found.some(({ kind }) => kind !== 'trouble');
      const isBeside = recognised && !provenance && typeof upload.bytes !== 'string' && upload.path.length > 1;
      const isOnly = provenance?.isOnly ?? (isBeside ? 'files that lie beside the students’ own' : undefined);
      if (isOnly !== undefined && !hasWork && !found.some(({ link }) => link)) {
        appendTo(account.ignored, isOnly, place);
        continue;
      }
      account[hasWork ? 'read' : 'unusable']++;
      copies.set(place, (copies.get(place) ?? 0) + 1);
      const senders =
        provenance?.senders ?? senderByPath(upload, folders.get(upload), found[0], set, copies.get(place) ?? 1);
      deliver(delivered, found, place, { ...provenance, senders });
    }
  }
  return delivered;
}

function deliver(
  { deliveries, strays }: Delivered,
  found: Found,
  file: string,
  { senders, submitted }: Pick<Provenance, 'senders' | 'submitted'>,
): void {
  for (const item of found) {
    const place = item.line === undefined ? file : `${file}, line ${item.line}`;
    if (senders.length === 0 && item.kind === 'trouble' && !item.sender && !item.name)
      strays.push(`${place}: ${item.reason}`);
    else if (senders.length === 0) deliveries.push({ ...item, place });
    // In a student's own file, the lines around a link are no trouble.
    else if (item.line === undefined || item.link)
      for (const sender of senders)
        deliveries.push({ ...item, place, sender, team: senders, name: undefined, submitted });
  }
}

function signatureIn(item: Content): string[] {
  return item.kind === 'hand-in' ? [foldedId(item.handIn.studentId) || nameKey(item.handIn.name)].filter(Boolean) : [];
}

/** An answer file names nobody. So outside a student's folder, the start of its name or the folder around it must. */
function senderByPath(
  upload: Upload,
  folder: readonly string[] | undefined,
  first: Content,
  set: ProblemSet,
  copy: number,
): Sender[] {
  const { path } = upload;
  const source = `folders in ${path.length > 1 ? path[0] : ''}`;
  const plain = (text: string): string => text.normalize().replace(/\.zip$/i, '');
  const named = (id: string, name: string, label = name): Sender[] => [{ source, id, name, label }];
  if (folder) return named(folder.map(foldedId).join('/'), plain(folder[folder.length - 1]));
  if (first.kind !== 'file') return [];
  const { before } = first.named;
  const around = [upload.folder ?? [], path.slice(0, -1)].flat().map(plain);
  const name = namesWork(before, set)
    ? (around.findLast((own) => !namesWork(own, set)) ?? around.at(-1) ?? path[0])
    : before;
  const id = [...around, name].map(foldedId).join('/');
  // Two files with one name, in no student's folder, can't be one student's.
  return copy > 1 ? named(`${id}/${copy}`, name, `${name} (${copy})`) : named(id, name);
}

function foundIn(upload: Upload, set: ProblemSet, provenance: Provenance | undefined, isFromCanvas: boolean): Found {
  const trouble = (reason: string): Content => ({ kind: 'trouble', reason });
  if (provenance?.senders.length === 0) return [];
  const text = textOfUpload(upload);
  if (typeof text === 'string' && /^\s*\{\s*"quotient"/.test(text) && /"problemSet"|"goal"|"kind": ?"set"/.test(text)) {
    const content = handInFrom(() => savedDocumentIn(text));
    if (content.kind === 'hand-in' || !text.includes('"lesson"')) return [content];
  }
  const lines = typeof text === 'string' ? linksIn(text) : [];
  const linkCount = lines.filter(({ link }) => link).length;
  if (linkCount > MOST_LINKS) return [trouble(`A file may hold up to ${formatCount(MOST_LINKS)} links.`)];
  const hasHeading = /\.[ct]sv$/i.test(upload.path[upload.path.length - 1]) && !lines.at(0)?.link;
  if (linkCount > 0)
    return withoutSharedSenders(
      lines.slice(Number(hasHeading)).map(({ link, email, ...line }) => ({
        ...line,
        link,
        ...(link
          ? handInFrom(() => decodeLink(link))
          : trouble(`This line${email ? `, of ${email},` : ''} holds no link.`)),
      })),
    );
  const named = problemNamedBy(provenance?.fileName ?? upload.path[upload.path.length - 1], set, isFromCanvas);
  if (named) return [{ kind: 'file', upload, named }];
  const advice = `To have it marked, rename it after one of the problems: ${set.problems.map(({ id }) => id).join(', ')}.`;
  return [trouble(text instanceof InputError ? text.message : advice)];
}

/** What stands before the links of different people is nobody's own: a course's code, or the address that they wrote to. */
function withoutSharedSenders(found: Found): Found {
  const names = new Map<string | undefined, string[]>();
  for (const item of found)
    if (item.kind === 'hand-in' && item.handIn.name.trim()) appendTo(names, item.sender?.id, item.handIn.name);
  const shared = new Set(
    [...names].flatMap(([id, all]) => (all.every((name) => namesAgree(name, all[0])) ? [] : [id])),
  );
  return found.map((item) =>
    item.sender && !item.submitted && shared.has(item.sender.id)
      ? { ...item, sender: undefined, name: undefined }
      : item,
  );
}

function handInFrom(read: () => SavedDocument | undefined): Content {
  const saved = attempt(read);
  if (saved instanceof InputError) return { kind: 'trouble', reason: saved.message };
  const handIn = saved && openSet(saved);
  return handIn ? { kind: 'hand-in', handIn } : { kind: 'trouble', reason: 'This is no hand-in of a problem set.' };
}
