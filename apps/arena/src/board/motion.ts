import { type Rectangle, rectangleOf } from '@squarena/core';
import type { Shape } from './scene.ts';
import { reducedMotion } from './theme.ts';

const GLIDE_MS = 90;

interface Track {
  readonly appearedAt: number;
  glide?: { readonly from: Rectangle; readonly to: Rectangle; readonly start: number };
}

/** Remembers the marks of the last frame by their ids. A mark with no id, or any mark under reduced motion, is at rest. */
export class Motion {
  /** Whether something in this frame has not come to rest. */
  isMoving = false;
  private now = 0;
  private tracks = new Map<string, Track>();

  startFrame(ids: readonly string[]): void {
    this.now = performance.now();
    this.isMoving = false;
    const moving = reducedMotion.matches ? [] : ids;
    this.tracks = new Map(moving.map((id) => [id, this.tracks.get(id) ?? { appearedAt: this.now }]));
  }

  /** How far an entrance that takes so long has come, from 0 to 1. */
  entrance(id: string | undefined, milliseconds: number): number {
    const track = this.tracks.get(id!);
    return track ? this.progress(track.appearedAt, milliseconds) : 1;
  }

  /** Where a mark is on its way to `shape`. */
  glide(id: string | undefined, shape: Shape): Rectangle {
    const to = rectangleOf(shape);
    const track = this.tracks.get(id!);
    if (!track) return to;
    const last = track.glide ?? { from: to, to, start: -Infinity };
    const here = between(last.from, last.to, easeOut(this.progress(last.start, GLIDE_MS)));
    const hasMoved = to.x !== last.to.x || to.y !== last.to.y || to.width !== last.to.width;
    // A new glide starts one frame early, or a mark that is moved in every frame would never get going.
    track.glide = hasMoved ? { from: here, to, start: this.now - 1000 / 60 } : last;
    return hasMoved ? this.glide(id, shape) : here;
  }

  private progress(start: number, milliseconds: number): number {
    const progress = Math.min(1, (this.now - start) / milliseconds);
    this.isMoving ||= progress < 1;
    return progress;
  }
}

export function easeOut(progress: number): number {
  return 1 - (1 - progress) ** 3;
}

export function between(from: Rectangle, to: Rectangle, part: number): Rectangle {
  const mix = (key: keyof Rectangle): number => to[key] + (from[key] - to[key]) * (1 - part);
  return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
}
