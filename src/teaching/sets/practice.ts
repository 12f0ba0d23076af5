import { seededRandom } from '../../core/random';
import { checked } from '../../formats/document/fields';
import { checksum } from '../../formats/notation/checksum';
import { type KindName, settingOf, type Task, TASK } from '../tasks/task';
import { forStudents, type Level, LEVELS, type OpenSet } from './problem-set';

const MOST_CANDIDATES = 50_000;

/**
 * Different problems of one kind. Marking makes a set's variants again from their seed, so a test freezes what this gives.
 * It gives fewer than `count` if the level has no more that `isNew` lets through.
 */
export function generateTasks(
  kind: KindName,
  level: Level,
  seed: number,
  count = 1,
  isNew: (task: Task) => boolean = () => true,
): Task[] {
  const random = seededRandom(seed);
  const found = new Map<string, Task>();
  for (let tried = 0, stale = 0; found.size < count && tried < MOST_CANDIDATES && stale < 300; tried++) {
    const fields = settingOf(kind).generate(LEVELS.indexOf(level), random);
    if (!fields) continue;
    const task = checked(TASK, { kind, ask: settingOf(kind).ask, ...fields });
    const isFresh = !found.has(essenceOf(task)) && isNew(task);
    stale = isFresh ? 0 : stale + 1;
    if (isFresh) found.set(essenceOf(task), task);
  }
  return [...found.values()];
}

/** The same for two problems that differ at most in their words. */
export function essenceOf({ kind, given, second, solution }: Task): string {
  return checksum(JSON.stringify([kind, given, second, solution]));
}

/** A problem that is none of those `seen`, as long as the level has one. Its id is its essence. */
export function practiceSet(kind: KindName, level: Level, seed: number, seen: readonly string[]): OpenSet {
  const [task = generateTasks(kind, level, seed)[0]] = generateTasks(
    kind,
    level,
    seed,
    1,
    (fresh) => !seen.includes(essenceOf(fresh)),
  );
  const problems = [{ id: essenceOf(task), points: 1, variants: [task] }];
  return forStudents({ title: settingOf(kind).title, mode: 'practice', hasTools: true, problems }, level);
}
