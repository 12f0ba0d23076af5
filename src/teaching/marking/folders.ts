import { appendTo } from '../../core/collections/grouping';
import type { ProblemSet } from '../sets/problem-set';
import { namesWork } from './names';
import type { Upload } from './uploads';

// Whose files are whose, in folders that no course site has made. From the top down, a folder is one student's unless it
// shows that it holds several: hand-ins that name different people, or folders that are named for people and not for work.
// A folder that is named like a tutorial group needs only one of those.

export interface FiledWork {
  readonly upload: Upload;
  /** Who its hand-ins say that they are from. */
  readonly signatures: readonly string[];
  /** Whether it is a hand-in or is named for a problem. */
  readonly isWork: boolean;
  /** For a file that is named for a problem, what stands before that in its name. */
  readonly before?: string;
}

const GROUP =
  /^(tutorial |lab )?(group|gruppe|groupe|grupo|tutorial|tutorium|section|class|seminar|übung(sgruppe)?)([\s_-]+\S+|\d+)$/i;

/** The path of each file's student's folder. A file that lies in no student's folder has none. */
export function studentFolders(files: readonly FiledWork[], set: ProblemSet): Map<Upload, readonly string[]> {
  const found = new Map<Upload, readonly string[]>();
  const foldersAt = (some: readonly FiledWork[], depth: number): FiledWork[][] => {
    const folders = new Map<string, FiledWork[]>();
    for (const file of some) if (file.upload.path.length > depth + 1) appendTo(folders, file.upload.path[depth], file);
    return [...folders.values()];
  };
  const nameAt = ([{ upload }]: readonly FiledWork[], depth: number): string =>
    upload.path[depth].replace(/\.zip$/i, '');
  const hasOwnWork = (folder: readonly FiledWork[], depth: number): boolean =>
    folder.some(({ upload, isWork }) => isWork && upload.path.length === depth + 2);
  const peopleIn = (folder: readonly FiledWork[], depth: number): number =>
    hasOwnWork(folder, depth) && !GROUP.test(nameAt(folder, depth))
      ? 0
      : foldersAt(
          folder.filter(({ isWork }) => isWork),
          depth + 1,
        ).filter((own) => !namesWork(nameAt(own, depth + 1), set) || foldersAt(own, depth + 2).length > 1).length;
  const isWrapper = (folder: readonly FiledWork[], depth: number): boolean =>
    namesWork(nameAt(folder, depth), set) ||
    new Set(folder.flatMap(({ before = '' }) => (namesWork(before, set) ? [] : before))).size > 1 ||
    folder.every(({ upload }) => upload.path.length > depth + 3);

  const search = (container: readonly FiledWork[], depth: number): void => {
    const folders = foldersAt(container, depth);
    const hasGroups = folders.some((folder) => peopleIn(folder, depth) > 1);
    for (const folder of folders) {
      const [name, isOnlyOne] = [nameAt(folder, depth), folders.length === 1];
      const signatures = new Set(folder.flatMap(({ signatures: own }) => own));
      const holdsOthers =
        signatures.size > (GROUP.test(name) && folder.every(({ before }) => before === undefined) ? 0 : 1) ||
        peopleIn(folder, depth) > (hasGroups || isOnlyOne || GROUP.test(name) ? 0 : 1) ||
        (isOnlyOne && isWrapper(folder, depth)) ||
        (set.problems.some(({ id }) => id === name) && !folder.some(({ isWork }) => isWork));
      if (holdsOthers) search(folder, depth + 1);
      else for (const { upload } of folder) found.set(upload, upload.path.slice(0, depth + 1));
    }
  };
  search(files, 1);
  return found;
}
