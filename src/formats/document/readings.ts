/** The ways to read a text otherwise than by default. They are stored in links, and docs/formats.md explains each. */
export const READINGS = [
  'words',
  'letters',
  'choices',
  'literal',
  'rules',
  'search',
  'expression',
  'union',
  'concatenation',
  'plus',
  'epsilon',
  'brackets',
  'markdown',
  'name',
  'boolean',
  'first',
  'letter-last',
  'lenient',
  'confirmed',
] as const;

export type Reading = (typeof READINGS)[number];

/** Of each group, at most one is on. */
const RIVALS: readonly (readonly Reading[])[] = [
  ['words', 'letters', 'choices'],
  ['rules', 'expression'],
  ['union', 'plus'],
];

/** The readings with one switched on or off. What the user confirmed was the old reading, so that is dropped. */
export function toggled(readings: readonly Reading[], reading: Reading): Reading[] {
  const dropped = [reading, 'confirmed', ...(RIVALS.find((group) => group.includes(reading)) ?? [])];
  const kept = readings.filter((other) => !dropped.includes(other));
  return readings.includes(reading) ? kept : [...kept, reading];
}
