import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import { blend } from '../../../drawing/blend';
import { BADGE_RADIUS, BADGE_SIZE, LABEL_SIZE, LINE_HEIGHT } from '../../../drawing/lettering';
import { ENCLOSURE_CORNER } from '../../../drawing/routing/enclosures';
import { TAG_RADIUS } from '../../../drawing/routing/stubs';
import { DASHES } from '../../../playback/scene';
import { TOKEN_SIZE } from '../../../playback/scene-of';
import { blockColours, themeValues } from '../../components/palette';

type Element = NodeSingular | EdgeSingular;

const numbers = (element: Element, key: string): number[] => element.data(key) as number[];

/** The look of a textbook figure, in the colours of the current theme. A tone always changes a line's weight or dash too. */
export function stylesheet(): StylesheetJson {
  const theme = themeValues();
  const ofBlock = (part: 'ink' | 'fill') => (node: Element) => theme(blockColours(node.data('block') as number)[part]);
  const diameter = (border: number) => (node: Element) => 2 * (node.data('radius') as number) - border;
  const rim = (border: number): object => ({
    'border-width': border,
    width: diameter(border),
    height: diameter(border),
  });
  const stroke = (colour: string): object => ({
    'line-color': theme(colour),
    'target-arrow-color': theme(colour),
    color: theme(colour),
  });
  // It lies over the arrowheads, which must show through.
  const halo = { 'underlay-color': theme('--halo'), 'underlay-opacity': 0.38 };
  // Cytoscape keeps labels as pictures, by style. A family that doesn't exist makes it draw them anew when a font has come.
  const loadedFonts = [...document.fonts].filter((font) => font.status === 'loaded').length;
  const text = {
    'font-family': `${theme('--sans').replaceAll('"', '').replaceAll("'", '')}, loaded${loadedFonts}`,
    color: theme('--ink'),
    'text-valign': 'center',
    'text-halign': 'center',
  };

  const rules: Record<string, object> = {
    'node, edge': {
      ...text,
      opacity: 'data(opacity)',
      events: 'no',
      'z-index-compare': 'manual',
      'overlay-opacity': 0,
    },
    '[label]': { label: 'data(label)' },

    '.state': {
      ...rim(2),
      events: 'yes',
      'z-index': 3,
      'font-size': 'data(fontSize)',
      'text-wrap': 'wrap',
      'background-color': theme('--paper'),
      'border-color': theme('--ink-soft'),
    },
    '.state.focus': {
      ...rim(4),
      'font-weight': 700,
      'border-color': theme('--focus'),
      'background-color': theme('--focus-fill'),
    },
    '.state.contrast': {
      ...rim(3),
      'border-color': theme('--accent-ink'),
      'border-style': 'dashed',
      'background-color': theme('--accent-fill'),
      // A final state has no dashes, and a state in a block has the block's colours.
      'underlay-color': theme('--accent-ink'),
      'underlay-opacity': 0.16,
      'underlay-padding': 6,
      'underlay-shape': 'ellipse',
    },
    '.state[block]': { 'border-color': ofBlock('ink'), 'background-color': ofBlock('fill') },
    '.state.doomed': {
      'border-color': theme('--bad'),
      'background-color': theme('--bad-fill'),
      'border-style': 'dashed',
    },
    '.state[heat]': {
      'background-color': (node: Element) =>
        `#${blend(theme('--paper').slice(1), theme('--heat-colour').slice(1), node.data('heat') as number)}`,
    },
    '.state.faded': { 'border-color': theme('--track'), color: theme('--faint'), 'border-style': 'dashed' },
    '.state.final': { ...rim(6), 'border-style': 'double' },
    '.state.final.focus': rim(9),
    '.state.lit': {
      ...halo,
      'underlay-padding': 12,
      'underlay-shape': 'ellipse',
    },

    // Neither is a ring, which would look like a final state's.
    '.state.selected, .state.target': {
      'overlay-color': theme('--accent-ink'),
      'overlay-opacity': 0.25,
      'overlay-padding': 9,
    },
    '.state.cursor': {
      ...halo,
      'underlay-padding': 16,
      'underlay-shape': 'round-rectangle',
    },

    '.badge': {
      'z-index': 4,
      shape: 'round-rectangle',
      'corner-radius': `${BADGE_RADIUS}px`,
      width: 'data(width)',
      height: 2 * BADGE_RADIUS,
      'font-size': BADGE_SIZE,
      'font-weight': 700,
      color: theme('--paper'),
      'background-color': theme('--muted'),
    },
    '.badge[block]': { 'background-color': ofBlock('ink') },
    '.token': {
      'z-index': 5,
      shape: 'round-rectangle',
      width: TOKEN_SIZE,
      height: TOKEN_SIZE,
      'font-size': 25,
      color: theme('--paper'),
      'background-color': theme('--focus'),
    },
    '.token.dead': {
      color: theme('--bad'),
      'background-color': theme('--bad-fill'),
      'border-color': theme('--bad'),
      'border-width': 2,
      'border-style': 'dashed',
    },
    '.tag': {
      events: 'yes',
      'z-index': 3,
      shape: 'round-rectangle',
      width: 'data(width)',
      height: 2 * TAG_RADIUS - 5,
      'font-size': LABEL_SIZE,
      color: theme('--ink-soft'),
      'background-color': theme('--line'),
    },
    '.tag[block]': {
      color: ofBlock('ink'),
      'background-color': ofBlock('fill'),
      'border-color': ofBlock('ink'),
      'border-width': 1,
    },
    '.tip': { width: 1, height: 1, 'background-opacity': 0 },

    '.region': {
      'z-index': 0,
      shape: 'round-rectangle',
      'corner-radius': '37px',
      width: 'data(width)',
      height: 'data(height)',
      'background-color': theme('--focus-fill'),
      'border-color': theme('--focus'),
      'border-width': 1.5,
      'border-style': 'dashed',
    },
    '.frame': {
      'z-index': 0,
      shape: 'round-rectangle',
      'corner-radius': `${ENCLOSURE_CORNER}px`,
      width: (enclosure: Element) => numbers(enclosure, 'extent')[0],
      height: (enclosure: Element) => numbers(enclosure, 'extent')[1],
      'background-color': theme('--paper'),
      'border-color': theme('--focus'),
      'border-width': 1.5,
      'border-style': 'dashed',
    },
    '.frame[block]': {
      'background-color': ofBlock('fill'),
      'background-opacity': 0.55,
      'border-color': ofBlock('ink'),
      'border-style': 'solid',
    },
    '.region-label': {
      'z-index': 2,
      'background-opacity': 0,
      'text-background-color': theme('--paper'),
      'text-background-opacity': 1,
      'text-background-shape': 'round-rectangle',
      'text-background-padding': 3,
      color: theme('--focus'),
      'font-size': LABEL_SIZE,
      'font-weight': 600,
    },

    '.region-label[block]': { color: ofBlock('ink') },

    edge: {
      ...stroke('--arrow'),
      'z-index': 1,
      width: 1.8,
      'curve-style': 'straight',
      'target-arrow-shape': 'triangle',
      'arrow-scale': 1.15,
    },
    '.arrow': {
      events: 'yes',
      'text-events': 'yes',
      color: theme('--ink'),
      'font-size': LABEL_SIZE,
      'text-wrap': 'wrap',
      'line-height': LINE_HEIGHT,
      'text-margin-x': (edge: Element) => numbers(edge, 'margin')[0],
      'text-margin-y': (edge: Element) => numbers(edge, 'margin')[1],
      'curve-style': 'unbundled-bezier',
      'edge-distances': 'node-position',
      'control-point-distances': 'data(aside)',
    },
    'edge[along]': { 'control-point-weights': 'data(along)' },
    '.loop': {
      'control-point-step-size': (edge: Element) => numbers(edge, 'aside')[0],
      'loop-direction': (edge: Element) => `${numbers(edge, 'loop')[0]}rad`,
      'loop-sweep': (edge: Element) => `${numbers(edge, 'loop')[1]}rad`,
    },
    ...Object.fromEntries(
      Object.entries(DASHES).map(([kind, dashes]) => [
        `.arrow.${kind}`,
        { 'line-style': 'dashed', 'line-dash-pattern': dashes, width: 2.2 },
      ]),
    ),
    '.arrow.procedure': { width: 4.2, 'arrow-scale': 0.85 },
    '.arrow.focus, .arrow.contrast, .arrow.added': { 'z-index': 2, width: 3.4, 'arrow-scale': 1, 'font-weight': 700 },
    '.arrow.focus': stroke('--focus'),
    '.arrow.procedure.focus': { width: 5.5, 'arrow-scale': 0.8 },
    '.arrow.contrast': { ...stroke('--accent-ink'), 'line-style': 'dashed' },
    '.arrow.added': stroke('--good'),
    '.arrow.doomed': { ...stroke('--bad'), 'line-style': 'dashed' },
    '.arrow.faded': { ...stroke('--track'), color: theme('--faint'), 'line-style': 'dashed' },

    '.arrow.unlabelled': { 'text-opacity': 0 },
    '.label-line': { 'z-index': 2, width: 1, height: 1, 'background-opacity': 0, 'font-size': LABEL_SIZE },
    '.label-line.plain': { color: theme('--muted') },
    '.label-line.focus': { color: theme('--focus'), 'font-weight': 700 },
    '.label-line.doomed': { color: theme('--bad'), 'font-style': 'italic' },

    '.arrow.selected': { 'underlay-color': theme('--accent-bar'), 'underlay-opacity': 0.6, 'underlay-padding': 7 },

    '.whole': { display: 'none', events: 'no', 'text-opacity': 0 },
    '.whole.pointed, .whole.lit, .whole.taken': { display: 'element', ...stroke('--focus'), 'line-opacity': 0.6 },

    core: { 'active-bg-opacity': 0 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
