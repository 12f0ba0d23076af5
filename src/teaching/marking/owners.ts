import type { ProblemSet, SetProblem } from '../sets/problem-set';

/** How course sites name a student's folder or file: Moodle, Blackboard and Canvas. What follows is the file's own name. */
const COURSE_SITES = [
  { pattern: /^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)$/, student: '$1 ($2)' },
  { pattern: /^.+_([^_]+)_(attempt)_\d{4}(?:-\d\d){5}_?(.*)$/, student: '$1' },
  { pattern: /^([a-z-]+)_(?:late_)?(\d+)_(?:\d+_|(?=text|link))(.*)$/i, student: '$1 ($2)' },
];

export interface Owner {
  /** Whom the path names, if anyone. */
  readonly student?: string;
  /** The folder or zip that holds all these files. It is the student, if nothing else is. */
  readonly container?: string;
  readonly fileName: string;
}

/** Finds whose each file is. The paths are those of one upload, and start with its name. */
export function ownersOf(paths: readonly (readonly string[])[]): Owner[] {
  let depth = 1;
  // A class's folder may be wrapped in more folders.
  const isWrapping = (): boolean =>
    paths.every((path) => path[depth] === paths[0][depth]) && paths.some((path) => path.length > depth + 2);
  while ((paths.length > 1 || /\.zip$/i.test(paths[0][0])) && isWrapping()) depth++;
  return paths.map((path) => {
    const fileName = path[path.length - 1].normalize();
    for (const name of path.slice(Math.min(1, path.length - 1)).map((part) => part.normalize())) {
      const site = COURSE_SITES.find(({ pattern }) => pattern.test(name));
      if (site)
        return {
          student: name.replace(site.pattern, site.student),
          fileName: name === fileName ? name.replace(site.pattern, '$3') : fileName,
        };
    }
    const folderAt = (index: number): string | undefined =>
      index < path.length - 1 ? path[index].normalize().replace(/\.zip$/i, '') : undefined;
    return { student: folderAt(depth), container: folderAt(depth - 1), fileName };
  });
}

const simplified = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_.-]+/g, ' ')
    .trim();

/** The problem that a file is named for, and what stands before its id. Browsers and course sites number a second copy. */
export function problemNamedBy(
  fileName: string,
  { problems }: ProblemSet,
): { problem: SetProblem; before: string } | undefined {
  const stem = fileName.replace(/(\.[a-z]{2,7}){1,2}$/i, '');
  for (const name of [stem, fileName, stem.replace(/( ?\(\d+\)|-\d)$/, '')]) {
    const problem = problems
      .filter(({ id }) => ` ${simplified(name)}`.endsWith(` ${simplified(id)}`))
      .sort((a, b) => b.id.length - a.id.length)
      .at(0);
    if (problem) return { problem, before: name.slice(0, -problem.id.length).replace(/[\s_.-]+$/, '') };
  }
  return undefined;
}
