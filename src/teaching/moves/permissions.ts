import type { Document } from '../../formats/document/document';
import { PERMISSIONS, RULES, type Permission, type Rule } from '../../formats/document/goal';
import { openPage } from '../../formats/document/lesson-pages';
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

/** The moves that a document's lesson page or exercise is about. Without either, that is all of them. */
export function permissionsIn(document: Document): readonly Permission[] {
  const { goal } = document;
  const byGoal =
    goal?.kind === 'reduce'
      ? goal.allowed
      : goal?.kind === 'classes'
        ? [`equivalent-${goal.side}` as const]
        : undefined;
  return openPage(document)?.rules ?? byGoal ?? PERMISSIONS;
}
