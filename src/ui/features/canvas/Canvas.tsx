import { Braces, Maximize, WandSparkles, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import type { Box, Point } from '../../../drawing/geometry';
import { roomOf, STANDARD_ROOM } from '../../../drawing/room';
import type { Figure } from '../../../playback/frame';
import type { Scene } from '../../../playback/scene';
import { sceneOf } from '../../../playback/scene-of';
import { sizeInWords } from '../../../playback/sizes';
import { pinnedIn } from '../../../runs/placing';
import { onCanvas } from '../../../teaching/document/in-view';
import { SvgScene } from '../../components/figure/SvgScene';
import { IconButton } from '../../components/IconButton';
import { useExtent } from '../../components/use-extent';
import { setScene } from '../../state/canvas';
import { useDocument } from '../../state/document';
import { forgetMoves, placeStates } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { toggleLongNames, useScreen } from '../../state/screen';
import { resultFigures, useView } from '../../state/view';
import { prefersStillness } from './animate';
import type { CytoscapeView } from './cytoscape-view';
import { draftMeanwhile, draw, type Placed } from './draw';
import { KeyboardNavigation, ZOOM_STEP } from './KeyboardNavigation';
import { Overview } from './Overview';
import './canvas.css';

/** For a canvas that can be edited. */
export interface Gestures {
  readonly onDrop: (name: string, onto: string) => void;
  readonly onDoubleTap: (place: Point) => void;
}

interface CanvasProps extends Partial<Gestures> {
  readonly figure: Figure;
  /** Names the layout in the document's list of moved states. */
  readonly drawingKey: string;
  /** Changes when the figure no longer follows from the one before. */
  readonly run: unknown;
  readonly onTap: (name: string) => void;
}

const LARGEST_ZOOM = { workbench: STANDARD_ROOM.largestZoom, lecture: 1.9 };

/** An edit should show at once, so its motion is quicker than a frame's. */
const EDIT_SPEED = 2.5;
/** The eye must be able to follow the states from a draft to a better layout. */
const REVISION_SPEED = 0.7;

function speedOfMotion(continues: boolean): number {
  const { speed, isScrubbed } = useView.getState();
  if (prefersStillness() || (continues && isScrubbed)) return 0;
  return continues ? speed : EDIT_SPEED;
}

/** Cytoscape is fetched once the first automaton is on the screen, as a still picture. */
let fetched: { readonly CytoscapeView: typeof CytoscapeView } | undefined;

export function Canvas({ figure, drawingKey, run, onTap, onDrop, onDoubleTap }: CanvasProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<CytoscapeView>(null);
  const paintedRun = useRef<unknown>(null);
  const [cytoscape, setCytoscape] = useState(fetched);
  const [still, setStill] = useState<{ scene: Scene; bounds: Box }>();
  const { showBoundary } = useErrorBoundary();
  const roomElement = useRef<HTMLDivElement>(null);
  // A word's tape or a game's panel comes and goes, and the picture should be the same through it.
  const extent = useExtent(
    roomElement,
    useView(({ mode }) => mode.kind !== 'timeline'),
  );
  const largestZoom = useScreen(({ isLecture }) => LARGEST_ZOOM[isLecture ? 'lecture' : 'workbench']);
  const { width, height } = extent ? roomOf(extent, largestZoom) : { width: 0, height: 0 };
  const showsLongNames = useScreen((screen) => screen.showsLongNames);
  const laidOut = useRef<Placed>(null);
  const moved = useDocument((document) => onCanvas(document).moved);
  const pinned = useMemo(() => pinnedIn(moved, drawingKey), [moved, drawingKey]);

  const [drops, setDrops] = useState(0);
  const move = useEffectEvent((name: string, place: Point, onto?: string) => {
    // The layout depends on the room, so a place means something only among the places of all the other states.
    const places = new Map([...(laidOut.current?.places ?? []), [name, place]]);
    if (onto === undefined) return placeStates(drawingKey, places);
    // If nothing comes of the drop, the state must still go back.
    setDrops(drops + 1);
    onDrop?.(name, onto);
  });
  const takesDrops = useEffectEvent(() => onDrop !== undefined);
  const tap = useEffectEvent((name: string) => onTap(name));
  const doubleTap = useEffectEvent((place: Point) => {
    if (onDoubleTap) view.current?.camera.release();
    onDoubleTap?.(place);
  });
  const hasStill = still !== undefined;
  useEffect(() => {
    if (!hasStill) return;
    import('./cytoscape-view').then((module) => setCytoscape((fetched = module)), showBoundary);
  }, [hasStill, showBoundary]);

  useEffect(() => {
    if (!container.current || !roomElement.current || !cytoscape) return undefined;
    const made = new cytoscape.CytoscapeView(container.current, roomElement.current, {
      onMove: (name, place, onto) => move(name, place, onto),
      takesDrops: () => takesDrops(),
      onDoubleTap: (place) => doubleTap(place),
      onTap: (name) => tap(name),
    });
    view.current = made;
    return () => made.destroy();
  }, [cytoscape]);

  useEffect(() => {
    if (width === 0) return undefined;
    let isCurrent = true;
    const element = container.current;
    element?.setAttribute('aria-busy', 'true');
    element?.removeAttribute('data-painted');
    const paint = (placed: Placed, isRevision: boolean): void => {
      const { drawing, bounds } = placed;
      const scene = sceneOf(figure, drawing);
      laidOut.current = placed;
      setScene(scene);
      if (!cytoscape) return setStill({ scene, bounds });
      const continues = paintedRun.current === run;
      const usual = paintedRun.current === null ? 0 : speedOfMotion(continues);
      const speed = isRevision && !prefersStillness() ? REVISION_SPEED : usual;
      paintedRun.current = run;
      view.current?.show(
        scene,
        { key: `${useRun.getState().openings} ${drawingKey}`, bounds, largestZoom },
        { speed, continues, isScrubbed: speed === 0 && continues && useView.getState().isScrubbed },
      );
      element?.setAttribute('data-painted', '');
      element?.setAttribute('aria-busy', String(!placed.isSettled));
      setStill(undefined);
    };
    void (async () => {
      let isRevision = false;
      for await (const placed of draw(figure, pinned, { width, height, largestZoom })) {
        if (isCurrent) paint(placed, isRevision);
        isRevision = true;
      }
      if (isCurrent && cytoscape) await draftMeanwhile(resultFigures());
    })();
    return () => void (isCurrent = false);
  }, [figure, pinned, drawingKey, run, drops, cytoscape, width, height, largestZoom]);

  const zoom = (factor: number | 'fit'): void =>
    factor === 'fit' ? view.current?.camera.fit() : view.current?.camera.zoomBy(factor);
  const layOutAgain = (): void => {
    forgetMoves(drawingKey);
    view.current?.camera.fit();
  };
  return (
    <div className="canvas">
      <KeyboardNavigation figure={figure} onPick={onTap} onZoom={zoom}>
        <div
          ref={container}
          className="canvas-surface"
          role="img"
          aria-label={`An automaton with ${sizeInWords(figure.nfa, figure.pushdown)}`}
        />
      </KeyboardNavigation>
      <div ref={roomElement} className="canvas-room">
        {still && (
          <div className="canvas-still" aria-hidden>
            <SvgScene {...still} label="" largestScale={largestZoom} />
          </div>
        )}
      </div>
      {!still && <p className="canvas-banner delayed laying-out">Laying out…</p>}
      <Overview onLookAt={(centre) => view.current?.camera.lookAt(centre)} />
      {figure.nfa.names.length === 0 && (
        <p className="canvas-message">
          {onDoubleTap
            ? 'Press “Add state”, or double-click or double-tap here.'
            : 'No states: this automaton accepts no word.'}
        </p>
      )}
      <div className="canvas-tools">
        {(showsLongNames || figure.nfa.names.some((name) => figure.labels?.meaningOf(name))) && (
          <IconButton
            label="Long names"
            hint="N"
            icon={Braces}
            aria-pressed={showsLongNames}
            onClick={toggleLongNames}
          />
        )}
        {pinned.size > 0 && <IconButton label="Lay out again" icon={WandSparkles} onClick={layOutAgain} />}
        <IconButton label="Zoom out" icon={ZoomOut} onClick={() => zoom(1 / ZOOM_STEP)} />
        <IconButton label="Zoom in" icon={ZoomIn} onClick={() => zoom(ZOOM_STEP)} />
        <IconButton label="Fit" icon={Maximize} onClick={() => zoom('fit')} />
      </div>
    </div>
  );
}
