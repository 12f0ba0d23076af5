import { graphOf, type Graph } from '../drawing/graph';
import type { Drawn, Frame, Panel } from './frame';
import type { Labels } from './labels';

/** Hands the labels to a frame's figures. One in a panel shows the algorithm's input. */
export function withLabels<Told extends Frame>(frame: Told, labels: Labels): Told {
  const { figure, panels } = frame;
  const labelled = (panel: Panel): Panel =>
    panel.kind === 'figure' ? { ...panel, figure: { ...panel.figure, labels: labels.earlier } } : panel;
  return {
    ...frame,
    figure: figure && 'nfa' in figure ? { ...figure, labels } : figure,
    panels: panels?.map(labelled),
  };
}

export function graphFor({ nfa, pushdown, twins, places, arrowText }: Drawn, labels?: Labels): Graph {
  const graph = graphOf(nfa, pushdown, { labelOf: labels?.of, twins, places });
  return arrowText ? { ...graph, arrows: graph.arrows.map((arrow) => ({ ...arrow, label: arrowText })) } : graph;
}
