import cytoscape, { type Core, type EdgeSingular, type NodeSingular } from 'cytoscape';
import { distance, type Point } from '../../../drawing/geometry';
import { actionOf, type Scene } from '../../../playback/scene';
import { select, selectArrow, useCanvas } from '../../state/canvas';
import { pointAt } from '../../state/pointer';
import { onThemeChange } from '../../state/screen';
import { Camera, usePartInView, type Sight } from './camera';
import { Painter, type PaintOptions } from './painter';
import { stylesheet } from './stylesheet';

/** A Cytoscape style keeps every value that it has parsed. So after many scenes it is replaced, at the next pause. */
const RENEWAL = { scenes: 20, pauseMs: 1_500 };

export interface CanvasListeners {
  /** `onto` is the state that it was let go on, if states may be dropped on each other. */
  readonly onMove: (name: string, place: Point, onto?: string) => void;
  readonly takesDrops: () => boolean;
  readonly onDoubleTap: (place: Point) => void;
  readonly onTap: (name: string) => void;
}

/** A Cytoscape canvas that follows the theme and the pointer, and reports the user's gestures. */
export class CytoscapeView {
  readonly camera: Camera;
  private readonly cy: Core;
  private readonly painter: Painter;
  private readonly disposals: (() => void)[];
  private scenesInStyle = 0;
  private showsSelection = false;
  private renewal?: ReturnType<typeof setTimeout>;

  constructor(container: HTMLElement, room: HTMLElement, listeners: CanvasListeners) {
    // Edges between states that overlap in mid-merge can't be drawn, and Cytoscape would warn of each.
    cytoscape.warnings(false);
    const cy = cytoscape({
      container,
      style: stylesheet(),
      layout: { name: 'preset' },
      minZoom: 0.02,
      maxZoom: 4,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.cy = cy;
    this.painter = new Painter(cy);
    this.camera = new Camera(cy, room);

    const onState = (events: string, handle: (name: string, node: NodeSingular) => void): unknown =>
      cy.on(events, '.state', ({ target }: { target: NodeSingular }) => handle(target.data('name') as string, target));
    onState('mouseover tap', (name) => pointAt({ names: [name] }));
    onState('mouseover', (name) => Object.assign(container, { title: name }).classList.add('over-state'));
    onState('mouseout', () => {
      pointAt();
      Object.assign(container, { title: '' }).classList.remove('over-state');
    });
    onState('drag', (_, node) => listeners.takesDrops() && this.markTarget(node));
    onState('dragfree', (name, node) => {
      const target = cy.nodes('.target').removeClass('target');
      listeners.onMove(name, node.position(), target.data('name') as string | undefined);
    });
    onState('tap', listeners.onTap);
    cy.on('tap', '.arrow', ({ target }: { target: EdgeSingular }) =>
      selectArrow(target.data('from') as string, target.data('to') as string),
    );
    cy.on('mouseover tap', '.stub, .tag', ({ target }: { target: EdgeSingular }) => {
      cy.edges('.pointed').removeClass('pointed');
      cy.getElementById(target.data('whole') as string).addClass('pointed');
    });
    cy.on('mouseout', '.stub, .tag', () => cy.edges('.pointed').removeClass('pointed'));
    cy.on('tap', ({ target }) => target === cy && select([]));
    cy.on('dbltap', ({ target, position }) => target === cy && listeners.onDoubleTap(position));

    const restyle = (): void => this.restyle();
    document.fonts.addEventListener('loadingdone', restyle);
    // Cytoscape remembers where its container is, and doesn't notice when something above pushes it down.
    let top = container.getBoundingClientRect().top;
    container.addEventListener(
      'pointerover',
      () => top !== (top = container.getBoundingClientRect().top) && cy.resize(),
    );
    const resizing = new ResizeObserver(() => cy.resize());
    resizing.observe(container);
    this.disposals = [
      onThemeChange(restyle),
      useCanvas.subscribe((now, before) => {
        if (now.lit !== before.lit) this.painter.light(now.lit.names);
        if (now.selected !== before.selected || now.cursor !== before.cursor) this.showSelection();
      }),
      () => document.fonts.removeEventListener('loadingdone', restyle),
      () => resizing.disconnect(),
    ];
  }

  show(
    scene: Scene,
    sight: Pick<Sight, 'key' | 'bounds' | 'largestZoom'>,
    options: PaintOptions & { readonly isScrubbed: boolean },
  ): void {
    const whole = { ...sight, stateCount: scene.states.length, action: actionOf(scene) };
    if (options.isScrubbed) {
      this.camera.show(whole, 0);
      this.painter.paint(scene, options, this.camera.view());
    } else this.camera.show(whole, this.painter.paint(scene, options));
    this.showSelection();
    clearTimeout(this.renewal);
    if (++this.scenesInStyle > RENEWAL.scenes) this.renewal = setTimeout(() => this.restyle(), RENEWAL.pauseMs);
  }

  private restyle(): void {
    this.cy.style(stylesheet());
    this.scenesInStyle = 0;
  }

  private showSelection(): void {
    const { selected: states, cursor } = useCanvas.getState();
    const isEmpty = states.length === 0 && cursor === undefined;
    if (isEmpty && !this.showsSelection) return;
    this.showsSelection = !isEmpty;
    this.cy.batch(() => {
      for (const node of this.cy.nodes('.state')) {
        const name = node.data('name') as string;
        node.toggleClass('selected', states.includes(name)).toggleClass('cursor', name === cursor);
      }
      for (const edge of this.cy.edges('.arrow'))
        edge.toggleClass(
          'selected',
          states.length === 2 && edge.data('from') === states[0] && edge.data('to') === states[1],
        );
    });
  }

  private markTarget(dragged: NodeSingular): void {
    const others = this.cy.nodes('.state').removeClass('target').difference(dragged).nodes();
    others
      .filter((node) => distance(node.position(), dragged.position()) < 1.3 * (node.data('radius') as number))
      .first()
      .addClass('target');
  }

  destroy(): void {
    this.disposals.forEach((dispose) => dispose());
    clearTimeout(this.renewal);
    this.painter.stop();
    this.camera.release();
    this.cy.destroy();
    usePartInView.setState({ part: undefined });
  }
}
