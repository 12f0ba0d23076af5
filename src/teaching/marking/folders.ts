import { appendTo } from '../../core/collections/grouping';
import type { ProblemSet } from '../sets/problem-set';
import { namesWork } from './names';
import type { Upload } from './uploads';

// Whose files are whose, in folders that no course site has made. From the top down, a folder is one student's unless it
// shows that it holds several: hand-ins that name different people, or folders that are named for people and not for work.

export interface FiledWork {
  readonly upload: Upload;
  /** Who its hand-ins say that they are from. */
  readonly signatures: readonly string[];
  /** Whether it is a hand-in or is named for a problem. */
  readonly isWork: boolean;
}

/** The path of each file's student's folder. A file that lies in no student's folder has none. */
export function studentFolders(files: readonly FiledWork[], set: ProblemSet): Map<Upload, readonly string[]> {
  const found = new Map<Upload, readonly string[]>();
  const foldersAt = (some: readonly FiledWork[], depth: number): FiledWork[][] => {
    const folders = new Map<string, FiledWork[]>();
    for (const file of some) if (file.upload.path.length > depth + 1) appendTo(folders, file.upload.path[depth], file);
    return [...folders.values()];
  };
  const nameAt = ([{ upload }]: readonly FiledWork[], depth: number): string => upload.path[depth].replace(/\.zip$/i, '');
  const peopleIn = (folder: readonly FiledWork[], depth: number): number =>
    folder.some(({ upload, isWork }) => isWork && upload.path.length === depth + 2)
      ? 0
      : foldersAt(folder.filter(({ isWork }) => isWork), depth + 1).filter((own) => !namesWork(nameAt(own, depth + 1), set) || foldersAt(own, depth + 2).length > 1).length;

  const search = (container: readonly FiledWork[], depth: number): void => {
    const folders = foldersAt(container, depth);
    const hasGroups = folders.some((folder) => peopleIn(folder, depth) > 1);
    for (const folder of folders) {
      const isOnlyOne = folders.length === 1;
      const holdsOthers =
        new Set(folder.flatMap(({ signatures }) => signatures)).size > 1 ||
        peopleIn(folder, depth) > (hasGroups || isOnlyOne ? 0 : 1) ||
        (isOnlyOne && (namesWork(nameAt(folder, depth), set) || folder.filter(({ upload }) => upload.path.length > depth + 2).length === folder.length));
      if (holdsOthers) search(folder, depth + 1);
      else for (const { upload } of folder) found.set(upload, upload.path.slice(0, depth + 1));
    }
  };
  search(files, 1);
  return found;
}
