/** These names are stored in tasks. `right`, `left` and `dominated` are rules (i), (ii) and (iii). */
export const RULES = [
  'equivalent-right',
  'equivalent-left',
  'right',
  'left',
  'dominated',
  'prune',
  'saturate',
  'trim',
  'fold',
] as const;

export type Rule = (typeof RULES)[number];

export type SizeMeasure = 'states' | 'transitions';

/** `any` is every move that keeps the language, whether or not a rule shows it. */
export const PERMISSIONS = [...RULES, 'any'] as const;

export type Permission = (typeof PERMISSIONS)[number];
