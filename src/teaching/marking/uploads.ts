import { appendTo } from '../../core/collections/grouping';
import { LimitError } from '../../core/limits';
import { formatCount } from '../../text/english';
import { entriesOfZip, type ZipEntry } from './zip';

/** A file, with the folders or the zip that it came in. */
export interface Upload {
  readonly path: readonly string[];
  /** For a file that came alone, the folder that it lies in. */
  readonly folder?: string;
  /** Later files of one zip have greater ones. */
  readonly time?: number;
  /** Or else why it was not read. */
  readonly bytes: Uint8Array | string;
}

const MEGABYTE = 2 ** 20;

/** For a course site's zip, and for a student's own zip inside it. */
export const ZIP_LIMITS = {
  outer: { entries: 20_000, bytes: 200 * MEGABYTE },
  inner: { entries: 200, bytes: 2 * MEGABYTE },
  file: 8 * MEGABYTE,
};

/** What a system leaves in a folder. */
export function isLitter({ path }: Upload): boolean {
  return path.some((name) => /^(__MACOSX|\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|\.git)$/i.test(name));
}

/** The files of each zip or folder, and those that came alone as one more batch. Two zips of one name are two batches. */
export function batchesOfFiles(uploads: readonly Upload[]): Upload[][] {
  const batches = new Map<string | Upload, Upload[]>();
  for (const upload of uploads) {
    const key = upload.path.length > 1 ? upload.path[0] : isZip(upload) ? upload : '';
    appendTo(batches, key, upload);
  }
  return [...batches.values()].map((batch) => unpacked(batch));
}

function isZip({ path }: Upload): boolean {
  return /\.zip$/i.test(path[path.length - 1]);
}

/** Replaces each zip by its files. A zip that is past its limits or damaged stays, with the reason in place of its bytes. */
function unpacked(uploads: readonly Upload[], limits = [ZIP_LIMITS.outer, ZIP_LIMITS.inner]): Upload[] {
  return uploads.flatMap((upload) => {
    const { path, bytes } = upload;
    if (typeof bytes === 'string' || !isZip(upload) || isLitter(upload)) return upload;
    // In a folder, a zip is a student's own.
    const [own, ...deeper] = path.length > 1 ? limits.slice(-1) : limits;
    if (!own) return { path, bytes: 'This zip lies too deep in other zips.' };
    try {
      return unpacked(filesIn(bytes, path, own), deeper);
    } catch (error) {
      return { path, bytes: error instanceof LimitError ? error.message : 'This zip is damaged, or has a password.' };
    }
  });
}

function filesIn(zip: Uint8Array, path: readonly string[], most: { entries: number; bytes: number }): Upload[] {
  const entries: ZipEntry[] = [];
  let bytes = 0;
  // The whole list is checked before anything is unpacked.
  for (const entry of entriesOfZip(zip)) {
    if (entries.push(entry) > most.entries)
      throw new LimitError(`This zip passes the limit of ${formatCount(most.entries)} entries.`);
    if (entry.size <= ZIP_LIMITS.file && (bytes += entry.size) > most.bytes)
      throw new LimitError(`Unpacked, this zip passes the limit of ${most.bytes / MEGABYTE} MB.`);
  }
  const refusal = `This file passes the limit of ${ZIP_LIMITS.file / MEGABYTE} MB for a file in a zip.`;
  return entries
    .filter(({ name }) => !/[/\\]$/.test(name))
    .map(({ name, time, size, read }) => ({
      path: [
        ...path,
        ...name
          .normalize()
          .split(/[/\\]/)
          .filter((part) => part !== '' && part !== '.'),
      ],
      time,
      bytes: size > ZIP_LIMITS.file ? refusal : read(),
    }));
}
