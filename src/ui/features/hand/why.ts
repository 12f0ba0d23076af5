import type { Document } from '../../../teaching/document/document';
import { openSet, panelsIn } from '../../../teaching/document/in-view';
import { backToTimeline, showResult } from '../../state/player';
import { openTab, togglePanel } from '../../state/screen';

/** Opens the Why? tab, and with a stage, on that move. */
export function askWhy(stage?: number): void {
  if (stage !== undefined) {
    backToTimeline();
    showResult(stage);
  }
  togglePanel('showsDetails', true);
  openTab('Why?');
  // On a phone the tabs lie below the fold, and in a lesson they may be about to appear.
  requestAnimationFrame(() => document.querySelector('.details-side')?.scrollIntoView({ block: 'nearest' }));
}

/** In a problem set, the Why? tab would give the answer away. */
export function mayAskWhy(document: Document): boolean {
  return !openSet(document) || panelsIn(document)?.includes('why') === true;
}
