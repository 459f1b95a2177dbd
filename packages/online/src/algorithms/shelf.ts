import type { Placement, Rectangle, Region } from '@squarena/core';
import { SLACK } from './unit-square.ts';

/** Which way a shelf fills. Items rest on its floor, which is the left edge of a shelf that fills upwards. */
export type Direction = 'right' | 'left' | 'up';

/** A strip of the unit square that takes items one after another. It remembers only how far it has got. */
export class Shelf {
  /** The length of the used section. */
  used = 0;
  readonly length: number;
  readonly thickness: number;

  constructor(
    /** The name of this shelf's region, or of the region that it was cut from. */
    readonly region: string,
    readonly bounds: Rectangle,
    private readonly direction: Direction,
  ) {
    this.length = direction === 'up' ? bounds.height : bounds.width;
    this.thickness = direction === 'up' ? bounds.width : bounds.height;
  }

  hasRoomFor(extent: number): boolean {
    return this.used + extent <= this.length + SLACK;
  }

  nextX(extent: number): number {
    if (this.direction === 'up') return this.bounds.x;
    return this.bounds.x + (this.direction === 'right' ? this.used : this.length - this.used - extent);
  }

  nextY(): number {
    return this.direction === 'up' ? this.bounds.y + this.used : this.bounds.y;
  }

  place(side: number, rule: string): Placement {
    const placement = { x: this.nextX(side), y: this.nextY(), region: this.region, rule };
    this.used += side;
    return placement;
  }

  /** Where the next `thickness` of this shelf lies. */
  nextSlice(thickness: number): Rectangle {
    const [width, height] = this.direction === 'up' ? [this.thickness, thickness] : [thickness, this.thickness];
    return { x: this.nextX(thickness), y: this.nextY(), width, height };
  }

  /** Takes the next `thickness` of this shelf as a new shelf that runs across it. */
  cutSubshelf(thickness: number): Shelf {
    const subshelf = new Shelf(this.region, this.nextSlice(thickness), this.direction === 'up' ? 'right' : 'up');
    this.used += thickness;
    return subshelf;
  }

  describe(kind: Region['kind'], name: string = this.region): Region {
    return { name, kind, ...this.bounds };
  }
}
