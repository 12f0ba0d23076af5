/** Runs in the page. Lists what the frame has lit, or must show whole, that is not in sight. */
export function outOfSight() {
  const faults = [];
  const covers = (outer, inner) =>
    inner.top >= outer.top - 3 &&
    inner.bottom <= outer.bottom + 3 &&
    inner.left >= outer.left - 3 &&
    inner.right <= outer.right + 3;
  const isInSight = (element) => {
    const rect = element.getBoundingClientRect();
    for (let around = element.parentElement; around; around = around.parentElement)
      if (getComputedStyle(around).overflow !== 'visible' && !covers(around.getBoundingClientRect(), rect))
        return false;
    return covers({ top: 0, left: 0, bottom: innerHeight, right: innerWidth }, rect);
  };
  const wanted = {
    caption: '[aria-label=Caption]',
    row: '.lecture-side [data-current]',
    // Beside a tall diagram there is no room for the matrix, and the diagram has the same pair lit.
    cell: '.lecture-side:not([data-trim=unlit]:has(.diagram [data-tone=focus])) td:is([data-cited], [data-role=current], [data-role=reason])',
    diagram: '.diagram:not([data-flow=downwards]) svg',
    bubble: '.diagram [data-tone=focus]',
    figure: '.lecture-side .figure-room',
    key: '[aria-label=Key] li',
  };
  for (const [kind, selector] of Object.entries(wanted))
    if (![...document.querySelectorAll(selector)].every(isInSight)) faults.push(kind);

  const cy = document.querySelector('.canvas-surface')?._cyreg?.cy;
  const canvas = cy && { top: 0, left: 0, bottom: cy.height(), right: cy.width() };
  for (const state of cy?.nodes('.state.focus, .state.contrast, .state.doomed') ?? []) {
    const { x1: left, x2: right, y1: top, y2: bottom } = state.renderedBoundingBox({ includeUnderlays: false });
    if (!covers(canvas, { left, right, top, bottom })) faults.push(`state ${state.data('label')}`);
  }
  return faults;
}
