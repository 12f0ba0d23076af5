import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react';

/** A way to set the content of a box. The style sheet reads it from `--fit` and `data-trim`. */
export interface Setting {
  readonly scale: number;
  readonly trim?: string;
}

const NO_SETTINGS: readonly Setting[] = [];
/** Boxes under `zoom` are measured to about a pixel. */
const TOLERANCE = 1.5;

/**
 * Scrolls so that all that `wanted` selects in a box is in sight, whenever there is `news` or the box changes size.
 * It tries the settings in turn, and keeps the first with which that succeeds, or else the last.
 */
export function useKeptInSight(
  box: RefObject<HTMLElement | null>,
  wanted: string,
  news: unknown,
  settings: readonly Setting[] = NO_SETTINGS,
): void {
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const fit = (): void => fitInto(element, wanted, settings);
    fit();
    const observer = new ResizeObserver(fit);
    observer.observe(element, { box: 'border-box' });
    return () => observer.disconnect();
  }, [box, wanted, news, settings]);
}

function fitInto(box: HTMLElement, wanted: string, settings: readonly Setting[]): void {
  if (settings.length === 0) bringIntoSight(box, wanted);
  for (const { scale, trim = '' } of settings) {
    box.style.setProperty('--fit', String(scale));
    box.dataset.trim = trim;
    if (bringIntoSight(box, wanted)) return;
  }
}

/** Tells whether all of it fits. Inner boxes are scrolled before those around them. */
function bringIntoSight(box: HTMLElement, wanted: string): boolean {
  const targets = [...box.querySelectorAll(wanted)].filter((target) => target.getClientRects().length > 0);
  const scrollers = [...box.querySelectorAll<HTMLElement>('.table-box, .matrix, .diagram'), box];
  return scrollers
    .map((scroller) => {
      const inside = targets.filter((target) => target !== scroller && scroller.contains(target));
      return inside.length === 0 || scrollTo(scroller, inside);
    })
    .every(Boolean);
}

function scrollTo(scroller: HTMLElement, targets: readonly Element[]): boolean {
  const room = scroller.getBoundingClientRect();
  const rects = targets.map((target) => target.getBoundingClientRect());
  // A table's head stays in place, and covers the rows under it.
  const head = scroller.matches('.table-box') ? scroller.querySelector('th')?.getBoundingClientRect().height : 0;
  const along = (start: 'top' | 'left', end: 'bottom' | 'right', covered = 0): { shift: number; fits: boolean } => {
    const before = Math.min(...rects.map((rect) => rect[start])) - room[start] - covered;
    const after = room[end] - Math.max(...rects.map((rect) => rect[end]));
    const fits = before + after >= -TOLERANCE;
    return { fits, shift: Math.min(before, after) >= -TOLERANCE ? 0 : fits ? (before - after) / 2 : before };
  };
  const [down, across] = [along('top', 'bottom', head), along('left', 'right')];
  const zoom = room.height / scroller.offsetHeight || 1;
  scroller.scrollBy(across.shift / zoom, down.shift / zoom);
  return down.fits && across.fits;
}

/** Scrolls to an element whenever it has news. Under a long table, or on a phone, feedback would go unseen. */
export function useInSight(news: unknown): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (news) element.current?.scrollIntoView({ block: 'nearest' });
  }, [news]);
  return element;
}
