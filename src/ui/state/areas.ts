import { isDrawable } from '../../drawing/drawable';
import { atEnd, type Bookmark } from '../../formats/document/fields';
import { BLANK, type Hand, newHand } from '../../formats/document/hand';
import { writeNfaText } from '../../formats/export/nfa';
import { stepOf } from '../../pipeline/plan';
import { automatonOf } from '../../pipeline/run';
import type { Activity, Document, Area } from '../../teaching/document/document';
import { openPage, screenOf } from '../../teaching/document/in-view';
import { notify } from './notices';
import { useRun } from './run';

// The documents that going somewhere leads to. `storage/navigate.ts` makes each an entry of the browser's history.

/** By hand begins with the workbench's automaton, unless there is a drawing already. */
export function inArea(document: Document, area: Area): Document {
  const [from, { workbench, stamps, activity }] = [screenOf(document), document];
  const isFromWorkbench = activity.kind === 'free' && from !== 'by-hand';
  const stage = beforeReductions(document.at.stage);
  if (isFromWorkbench) useRun.setState({ workbenchStart: startAt(stage) });
  const drawing =
    area === 'by-hand' && !stamps.drawing ? firstDrawing(workbench.drawing, isFromWorkbench) : workbench.drawing;
  const keepsFrame = isFromWorkbench && area !== 'by-hand';
  return {
    ...document,
    workbench: { ...workbench, drawing },
    activity: { kind: 'free', area },
    ...(!keepsFrame && { at: atEnd(), running: undefined }),
  };
}

function firstDrawing(untouched: Hand, isFromWorkbench: boolean): Hand {
  const { workbenchStart, recorded } = useRun.getState();
  if (workbenchStart !== undefined) return newHand(workbenchStart);
  if (!isFromWorkbench) return untouched;
  if (recorded)
    notify('note', 'That automaton is too large to draw, so the canvas is blank. Reduce it in the Workbench first.');
  return newHand(BLANK, true);
}

/** The stage before the reductions that led to this one, so that there is something left to do by hand. */
function beforeReductions(wanted: number): number {
  const stages = useRun.getState().recorded?.stages ?? [];
  let stage = Math.min(wanted, stages.length - 1);
  while (stage > 0 && stepOf(stages[stage].step)?.reduces && startAt(stage - 1) !== undefined) stage--;
  return Math.max(0, stage);
}

export function startAt(stage: number): string | undefined {
  const stages = useRun.getState().recorded?.stages ?? [];
  const nfa = [...stages.slice(stage), ...stages.slice(-1)].map(automatonOf).find(Boolean);
  return nfa && isDrawable(nfa) ? writeNfaText(nfa) : undefined;
}

/** The open lesson or set at another page. */
export function atPage(document: Document, page: number): Document {
  const { activity } = document;
  if (activity.kind === 'free') return document;
  const turned = { ...activity, page, ...(activity.kind === 'lesson' && { example: undefined }) };
  return { ...document, activity: turned, at: firstFrameOf(turned), running: undefined };
}

export function firstFrameOf(activity: Activity): Bookmark {
  return activity.kind === 'free' ? { stage: 0, frame: 0 } : { ...(openPage({ activity })?.at ?? atEnd()) };
}
