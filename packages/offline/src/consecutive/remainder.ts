import type { Position, Size, Square } from '@squarena/core';

/**
 * The rectangle that is left as slices are taken off a container, from the bottom or from the left. A construction
 * sees it turned so that its slices lie flat: they run `along` the `length`, and eat into the `depth`.
 */
export class Remainder {
  length: number;
  depth: number;
  private isTurned = false;
  private x = 0;
  private y = 0;

  constructor({ width, height }: Size) {
    this.length = width;
    this.depth = height;
  }

  /** Switches between horizontal and vertical slices. */
  turn(): void {
    this.isTurned = !this.isTurned;
    [this.length, this.depth] = [this.depth, this.length];
  }

  spanShorterSide(): void {
    if (this.length > this.depth) this.turn();
  }

  pointAt(along: number, across: number): Position {
    return this.isTurned ? { x: this.x + across, y: this.y + along } : { x: this.x + along, y: this.y + across };
  }

  squareAt(along: number, across: number, side: number): Square {
    const { x, y } = this.pointAt(along, across);
    return { x, y, side };
  }

  removeSlice(thickness: number): void {
    if (this.isTurned) this.x += thickness;
    else this.y += thickness;
    this.depth -= thickness;
  }
}
