import type { Point } from '../../drawing/geometry';
import type { KindName } from '../tasks/task';

/** The file of a set with one problem. `states` are where the lecturer has them, so that students see the same picture. */
export function exerciseAsYaml(
  kind: KindName,
  given: string,
  states: readonly (Point & { name: string })[] = [],
): string {
  const places = states.map(({ name, x, y }) => JSON.stringify(`${name} ${Math.round(x)} ${Math.round(y)}`));
  return [
    'title: Exercise',
    'tools: true',
    'problems:',
    `  - answer: ${kind}`,
    '    given: |',
    ...given
      .trim()
      .split('\n')
      .map((line) => `      ${line}`),
    ...(places.length > 0 ? [`    layout: [${places.join(', ')}]`] : []),
    '',
  ].join('\n');
}
