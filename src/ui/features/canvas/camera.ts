import type { Core } from 'cytoscape';
import { create } from 'zustand';
import { framing, type ToShow } from '../../../drawing/framing';
import type { Box, Point } from '../../../drawing/geometry';
import { animate, prefersStillness } from './animate';
import { eased } from './motion';

const OWN_MOVE_MS = 250;

/** What the camera is to show. */
export interface Sight extends ToShow {
  /** A new key means another layout, which is always brought into view. */
  readonly key: string;
  readonly largestZoom: number;
}

/** The part of the drawing that is in view, if the camera has settled for a part. */
export const usePartInView = create<{ readonly part?: Box; readonly whole?: Box }>(() => ({}));

/** Keeps the drawing in view, until the user takes over by panning, zooming or dragging. */
export class Camera {
  private sight?: Sight;
  private wantsWhole = false;
  private isFollowing = true;
  private isPartial = false;
  private stopMotion?: () => void;

  /** `room` lies over the part of the canvas that no button covers. */
  constructor(
    private readonly cy: Core,
    private readonly room: HTMLElement,
  ) {
    cy.on('dragpan scrollzoom pinchzoom drag', () => this.release());
    cy.on('resize', () => this.isFollowing && this.follow(0));
    cy.on('viewport', () => this.isPartial && this.report());
  }

  show(sight: Sight, duration: number): void {
    if (sight.key !== this.sight?.key) [this.isFollowing, this.wantsWhole] = [true, false];
    this.sight = sight;
    if (this.isFollowing) this.follow(duration);
  }

  fit(): void {
    [this.isFollowing, this.wantsWhole] = [true, true];
    this.follow(prefersStillness() ? 0 : OWN_MOVE_MS);
  }

  private follow(duration: number): void {
    if (!this.sight) return;
    const room = { width: this.room.clientWidth, height: this.room.clientHeight, largestZoom: this.sight.largestZoom };
    const { centre, zoom, isPartial } = framing(this.wantsWhole ? { ...this.sight, action: [] } : this.sight, room);
    this.isPartial = isPartial;
    this.moveTo(centre, zoom, duration);
    this.report();
  }

  view(): Box {
    const { x1, y1, w: width, h: height } = this.cy.extent();
    return { x: x1 + width / 2, y: y1 + height / 2, width, height };
  }

  private report(): void {
    usePartInView.setState({ part: this.isPartial ? this.view() : undefined, whole: this.sight?.bounds });
  }

  zoomBy(factor: number): void {
    this.release();
    const [middle, pan, zoom] = [this.middle(), this.cy.pan(), this.cy.zoom()];
    const centre = { x: (middle.x - pan.x) / zoom, y: (middle.y - pan.y) / zoom };
    this.moveTo(centre, zoom * factor, prefersStillness() ? 0 : OWN_MOVE_MS);
  }

  lookAt(centre: Point): void {
    this.release();
    this.moveTo(centre, this.cy.zoom(), 0);
  }

  release(): void {
    this.isFollowing = false;
    this.stopMotion?.();
  }

  private middle(): Point {
    const { offsetLeft, offsetTop, clientWidth, clientHeight } = this.room;
    return { x: offsetLeft + clientWidth / 2, y: offsetTop + clientHeight / 2 };
  }

  private moveTo({ x, y }: Point, wanted: number, duration: number): void {
    const { cy } = this;
    const zoom = Math.max(cy.minZoom(), Math.min(cy.maxZoom(), wanted));
    const middle = this.middle();
    const from = [cy.zoom(), cy.pan().x, cy.pan().y];
    const to = [zoom, middle.x - x * zoom, middle.y - y * zoom];
    this.stopMotion?.();
    if (from.every((value, index) => value === to[index])) return;
    this.stopMotion = animate(0.85 * duration, (time) => {
      const now = from.map((value, index) => (time === 1 ? to[index] : value + (to[index] - value) * eased(time)));
      cy.viewport({ zoom: now[0], pan: { x: now[1], y: now[2] } });
    });
  }
}
