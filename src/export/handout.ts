import { InputError } from '../core/errors';
import { type Box, enclosing } from '../drawing/geometry';
import type { Drawing, Graph } from '../drawing/graph';
import { fixedLayout, layOut } from '../drawing/layout/layout';
import { type Room, STANDARD_ROOM } from '../drawing/room';
import { route } from '../drawing/routing/route';
import type { Moved } from '../formats/document/fields';
import type { ExportedFile } from '../formats/export/fitting';
import { escapeMarkup } from '../formats/export/markup';
import { TexWriter } from '../formats/export/tex';
import { stageTitle } from '../pipeline/run';
import { type Caption, plainText } from '../playback/caption';
import { graphFor, withLabels } from '../playback/labelled';
import { Labels, LONG_NAMES } from '../playback/labels';
import type { Scene } from '../playback/scene';
import { sceneOf } from '../playback/scene-of';
import { frameAt } from '../runs/frames';
import { labelsAt } from '../runs/labelling';
import { baseGraphOf, drawingKeyOf, hasLayout, isPlacedByUser, pinnedIn, routingFor } from '../runs/placing';
import type { RecordedRun } from '../runs/record';
import { stopsForStage, stopsOf } from '../runs/stops';
import type { Document } from '../teaching/document/document';
import { formatCount } from '../text/english';
import { boundsOf } from './ink';
import { svgOf } from './svg';
import { keyInTex, TIKZ_PREAMBLE, tikzOf } from './tikz';

export interface HandoutOptions extends Pick<Document, 'detail'> {
  readonly moved: Moved;
  readonly title: string;
  readonly hasLongNames?: boolean;
  /** Without it, the whole timeline. */
  readonly stage?: number;
}

interface Slide {
  readonly heading: string;
  readonly caption: Caption;
  readonly labels: Labels;
  /** Slides with one layout have the same bounds, so their states hold still. */
  readonly picture?: { readonly scene: Scene; readonly bounds: Box };
}

const MOST_SLIDES = 400;
const SLIDE = { width: 14.6, height: 5.2 };
/** A slide is laid out as the lecture view is. */
const ROOMS = { slide: { width: 1220, height: 440, largestZoom: 1.9 }, handout: STANDARD_ROOM };

function slidesOf(recorded: RecordedRun, { detail, moved, stage, hasLongNames }: HandoutOptions, room: Room): Slide[] {
  const stops =
    stage === undefined
      ? stopsOf(recorded, detail)
      : stopsForStage(recorded, detail, stage).filter((stop) => stop.stage === stage);
  if (stops.length > MOST_SLIDES)
    throw new InputError(
      `That is ${formatCount(stops.length)} frames, and the limit is ${MOST_SLIDES}. Export only one stage, or switch “Every event” off.`,
    );
  const layouts = new Map<string, { drawing: Drawing; boxes: Box[] }>();
  const layoutOf = (graph: Graph, isFixed: boolean): { drawing: Drawing; boxes: Box[] } => {
    const key = JSON.stringify([graph, isFixed]);
    const layout = layouts.get(key) ?? {
      drawing: isFixed ? fixedLayout(graph) : layOut(graph, room),
      boxes: [],
    };
    layouts.set(key, layout);
    return layout;
  };

  const slides = stops.map((stop) => {
    const labels = hasLongNames ? LONG_NAMES : labelsAt(recorded, stop);
    const { caption, figure } = withLabels(frameAt(recorded, stop), labels);
    const words = { heading: stageTitle(recorded.stages[stop.stage].step), caption, labels };
    if (!figure || !('nfa' in figure) || !hasLayout(figure)) return { words };
    const [base, pinned] = [baseGraphOf(figure), pinnedIn(moved, drawingKeyOf(recorded, figure))];
    const layout = layoutOf(base, isPlacedByUser(base, pinned));
    const routing = routingFor(figure, layout.drawing, pinned);
    const scene = sceneOf(figure, routing ? route(graphFor(figure, labels), routing.places, routing) : layout.drawing);
    layout.boxes.push(boundsOf(scene));
    return { words, scene, layout };
  });
  return slides.map(({ words, scene, layout }) => ({
    ...words,
    picture: scene && { scene, bounds: enclosing(layout.boxes) },
  }));
}

/** A caption's text, with the names and letters in it, and the R and L of its relations, marked up by the caller. */
function typeset(
  caption: Caption,
  labels: Labels | undefined,
  text: (plain: string) => string,
  bold: (inner: string) => string,
  low: (inner: string) => string,
): string {
  return caption
    .map((part) => {
      if (typeof part === 'string')
        return part
          .split(/(?<=[≡⊆⊂])([RL])\b/)
          .map((piece, index) => (index % 2 === 1 ? low(piece) : text(piece)))
          .join('');
      if (part.kind === 'formula')
        return part.glyphs
          .map((glyph) => text(glyph.text) + (glyph.position === undefined ? '' : low(String(glyph.position))))
          .join('');
      return bold(text(plainText([part], labels)));
    })
    .join('');
}

const PAGE_STYLE = `body{max-width:190mm;margin:12mm auto;font:11pt/1.35 Inter,Helvetica,Arial,sans-serif;color:#0f172a}
h1{font-size:16pt;overflow-wrap:anywhere}h2{font-size:13pt;break-after:avoid}
figure{display:inline-block;box-sizing:border-box;width:50%;margin:0;padding:3mm;vertical-align:top;break-inside:avoid}
svg{display:block;width:100%;height:auto;max-height:60mm;margin-bottom:2mm}`;

/** A page to print: every frame's figure with its sentence. */
export function handoutOf(recorded: RecordedRun, options: HandoutOptions): ExportedFile {
  const html = (caption: Caption, labels?: Labels): string =>
    typeset(
      caption,
      labels,
      escapeMarkup,
      (inner) => `<b>${inner}</b>`,
      (inner) => `<sub>${inner}</sub>`,
    );
  const body = slidesOf(recorded, options, ROOMS.handout).map(
    ({ heading, caption, labels, picture }, index, slides) => {
      const start = heading === slides[index - 1]?.heading ? '' : `<h2>${html([heading])}</h2>`;
      return `${start}<figure>${picture ? svgOf(picture.scene, true, picture.bounds) : ''}<figcaption>${index + 1}. ${html(caption, labels)}</figcaption></figure>`;
    },
  );
  const title = escapeMarkup(options.title);
  return {
    notes: [],
    text: `<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>${title}</title><style>${PAGE_STYLE}</style>\n<h1>${title}</h1>\n${body.join('')}\n</html>\n`,
  };
}

/** A Beamer slide for each frame. */
export function beamerOf(recorded: RecordedRun, options: HandoutOptions): ExportedFile {
  const tex = new TexWriter();
  const set = (caption: Caption, labels?: Labels): string =>
    typeset(
      caption,
      labels,
      (plain) => tex.text(plain),
      (inner) => `\\textbf{${inner}}`,
      (inner) => `\\textsubscript{${inner}}`,
    );
  const frames = slidesOf(recorded, options, ROOMS.slide).map(({ heading, caption, labels, picture }) => {
    const key = picture ? keyInTex(picture.scene, tex, 'scriptsize') : '';
    const figure = picture ? tikzOf(picture.scene, tex, { isColoured: true, room: SLIDE, bounds: picture.bounds }) : '';
    return `\\begin{frame}[t]{${set([heading])}}\n\\parbox[c][${SLIDE.height}cm]{\\textwidth}{\\centering\\mbox{}%\n${figure}}\n\n${key}\\small ${set(caption, labels)}\n\\end{frame}\n`;
  });
  const preamble = `\\documentclass[aspectratio=169]{beamer}\n${TIKZ_PREAMBLE}\n\\setbeamersize{text margin left=6mm, text margin right=6mm}\n\\setbeamertemplate{navigation symbols}{}`;
  const opening = `\\begin{frame}\n\\centering\\Large ${tex.text(options.title)}\n\\end{frame}\n`;
  return {
    text: `${preamble}\n\\begin{document}\n\n${[opening, ...frames].join('\n')}\n\\end{document}\n`,
    notes: tex.notes,
  };
}
