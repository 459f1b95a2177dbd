import type { Position, Size, Square } from '@squarena/core';

/** The square of the world that a board shows. */
export interface View {
  readonly left: number;
  readonly bottom: number;
  readonly span: number;
}

/** The room around a board, as parts of the canvas: the tray's rim on all sides, and a grid's names on two. */
export const MARGIN = { rim: 0.02, names: 0.04 };
/** How far outside the canvas a coordinate may lie, in canvas widths. */
const CLIP_DISTANCE = 4;
/** How far a person may zoom in and out from the whole board. Doubles run out soon after. */
const ZOOM_RANGE = { in: 1e-10, out: 4 };

/** The view with `frame`, which starts at the origin, in its middle. */
export function frameView(frame: Size, hasNames = false): View {
  const names = hasNames ? MARGIN.names : 0;
  const span = (Math.max(frame.width, frame.height) || 1) / (1 - 2 * MARGIN.rim - names);
  return { left: (frame.width - span * (1 + names)) / 2, bottom: (frame.height - span * (1 + names)) / 2, span };
}

/** The view with a part of the world in its middle. */
export function closeUpView({ x, y, side }: Square): View {
  const { left, bottom, span } = frameView({ width: side, height: side });
  return { left: x + left, bottom: y + bottom, span };
}

/** Zooms at a steady rate, however many orders of magnitude lie between the two. */
export function viewBetween(from: View, to: View, progress: number): View {
  const span = from.span * (to.span / from.span) ** progress;
  const part = Math.abs(to.span / from.span - 1) < 1e-9 ? progress : (span - from.span) / (to.span - from.span);
  return {
    left: from.left + (to.left - from.left) * part,
    bottom: from.bottom + (to.bottom - from.bottom) * part,
    span,
  };
}

export function isSameView(a: View, b: View): boolean {
  return a.left === b.left && a.bottom === b.bottom && a.span === b.span;
}

/** A view on a square canvas, where y points down. */
export class Camera {
  /** Pixels for each unit of the world. */
  readonly scale: number;

  constructor(
    readonly view: View,
    readonly pixels: number,
    /** How many of the device's pixels make one pixel of the page. */
    readonly ratio: number,
  ) {
    this.scale = pixels / view.span;
  }

  screenX(x: number): number {
    return (x - this.view.left) * this.scale;
  }

  screenY(y: number): number {
    return this.pixels - (y - this.view.bottom) * this.scale;
  }

  toWorld(screenX: number, screenY: number): Position {
    return { x: this.view.left + screenX / this.scale, y: this.view.bottom + (this.pixels - screenY) / this.scale };
  }

  /** A screen coordinate, cut off a few canvases away: the GPU's single precision fails on far corners. */
  clip(coordinate: number): number {
    return Math.min(Math.max(coordinate, -CLIP_DISTANCE * this.pixels), (CLIP_DISTANCE + 1) * this.pixels);
  }

  /** A screen coordinate or length, clipped, and rounded to whole pixels of the device. */
  snap(coordinate: number): number {
    return Math.round(this.clip(coordinate) * this.ratio) / this.ratio;
  }

  withView(view: View): Camera {
    return new Camera(view, this.pixels, this.ratio);
  }
}

/** `view` zoomed by `factor` about a point of the world, which stays where it is on the screen. */
export function zoomed(view: View, about: Position, factor: number, whole: View): View {
  const span = Math.min(Math.max(view.span / factor, whole.span * ZOOM_RANGE.in), whole.span * ZOOM_RANGE.out);
  const ratio = span / view.span;
  return { left: about.x - (about.x - view.left) * ratio, bottom: about.y - (about.y - view.bottom) * ratio, span };
}
