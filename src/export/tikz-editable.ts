import type { Point } from '../drawing/geometry';
import type { TexWriter } from '../formats/export/tex';
import type { Scene, SceneArrow } from '../playback/scene';
import { CM_PER_PIXEL, commentOn, sideOf, stateOptions, type LettersOf } from './tikz';

/** TikZ bends an edge by its angle at the ends. Past this one, it swings wider than any arrow of ours. */
const STEEPEST = 75;

/** A picture as one would write it by hand: named nodes, and edges that carry their labels, so a state can be moved. */
export function editableTikzOf({ states, arrows }: Scene, tex: TexWriter, lettersOf?: LettersOf): string {
  const arePlain = states.every(({ label }) => /^[a-z\d]+$/i.test(label));
  const ids = new Map(states.map(({ name, label }, index) => [name, `(${arePlain ? label : `s${index}`})`]));
  const [left, top] = [Math.min(...states.map(({ x }) => x)), Math.min(...states.map(({ y }) => y))];
  const length = (pixels: number): number => Number((pixels * CM_PER_PIXEL).toFixed(1));

  const nodes = states.map((state) => {
    const { name, label, x, y } = state;
    return `  \\node[${stateOptions(state).join(', ')}] ${ids.get(name)} at (${length(x - left)},${length(top - y)}) {${tex.text(label)}};\n`;
  });
  const edges = arrows.map((arrow) => {
    const label = arrow.text
      .split('\n')
      .map((line) => tex.text(line))
      .join('\\\\{}');
    const { edge, node } = optionsOf(arrow);
    return `    ${ids.get(arrow.from.name)} edge${edge} node${node} {${label}} ${ids.get(arrow.to.name)}${commentOn(label, lettersOf?.(arrow))}\n`;
  });
  const path = edges.length > 0 ? `  \\path[->]\n${edges.join('')}  ;\n` : '';
  return `\\begin{tikzpicture}[>=stealth, semithick, auto, align=center, initial text=]\n${nodes.join('')}${path}\\end{tikzpicture}\n`;
}

function optionsOf({ from, to, controls, label }: SceneArrow): { edge: string; node: string } {
  if (from.name === to.name)
    return { edge: `[loop ${sideOf(Math.atan2(label.y - from.y, label.x - from.x))}]`, node: '' };
  const span = Math.hypot(to.x - from.x, to.y - from.y);
  /** How far a point is to the left of the straight line. The screen's y runs down. */
  const leftOf = ({ x, y }: Point): number => ((to.y - from.y) * (x - from.x) - (to.x - from.x) * (y - from.y)) / span;
  const widest = controls.map(leftOf).reduce((most, offset) => (Math.abs(offset) > Math.abs(most) ? offset : most), 0);
  // A curve reaches half way to its one control point. An edge that is bent by α reaches about 0.3 sin α of its length.
  const reach = controls.length === 1 ? widest / 2 : widest;
  const angle = Math.min(
    STEEPEST,
    5 * Math.round((Math.asin(Math.min(1, Math.abs(reach) / (0.3 * span))) * 36) / Math.PI),
  );
  const isLeft = angle > 0 ? reach > 0 : leftOf(label) > 0;
  return { edge: angle > 0 ? `[bend ${isLeft ? 'left' : 'right'}=${angle}]` : '', node: isLeft ? '' : '[swap]' };
}
