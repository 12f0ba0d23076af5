import { type Permission, type Rule, RULES } from '../../formats/document/rules';
import type { Judgement } from './judge';

/** Folding trades states for stack symbols, so it is only ever allowed by name. */
export const NFA_RULES = RULES.filter((rule) => rule !== 'fold');

export function rulesAmong(allowed: readonly Permission[]): Rule[] {
  return RULES.filter((rule) => allowed.includes(rule) || (rule !== 'fold' && allowed.includes('any')));
}

export function permits(allowed: readonly Permission[], judgement: Judgement): boolean {
  if (judgement.kind !== 'rule') return judgement.kind === 'same' && allowed.includes('any');
  return judgement.reasons.some(({ rule }) => rule === 'harmless' || rulesAmong(allowed).includes(rule));
}

/** Whether a move keeps the language, and still is not allowed. */
export function isForbidden(allowed: readonly Permission[], judgement: Judgement): boolean {
  return (judgement.kind === 'rule' || judgement.kind === 'same') && !permits(allowed, judgement);
}
