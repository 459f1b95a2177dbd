import type { Axis } from './edges.ts';
import { enlarge } from './enlarge.ts';

/** A short list of rectangles for reuse in hot loops. It allocates no object for a rectangle. */
export class RectangleList {
  count = 0;
  /** Each rectangle has four numbers: left, bottom, right and top. */
  private edges: Float64Array = new Float64Array(64);

  left(at: number): number {
    return this.edges[4 * at]!;
  }

  bottom(at: number): number {
    return this.edges[4 * at + 1]!;
  }

  right(at: number): number {
    return this.edges[4 * at + 2]!;
  }

  top(at: number): number {
    return this.edges[4 * at + 3]!;
  }

  /** The left or the bottom edge. */
  low(at: number, axis: Axis): number {
    return this.edges[4 * at + axis]!;
  }

  /** The right or the top edge. */
  high(at: number, axis: Axis): number {
    return this.edges[4 * at + axis + 2]!;
  }

  clear(): void {
    this.count = 0;
  }

  push(left: number, bottom: number, right: number, top: number): void {
    const start = 4 * this.count++;
    if (start === this.edges.length) this.edges = enlarge(this.edges);
    const { edges } = this;
    edges[start] = left;
    edges[start + 1] = bottom;
    edges[start + 2] = right;
    edges[start + 3] = top;
  }

  /**
   * Adds a rectangle unless it lies inside another, and drops those that lie inside it. It compares only with the
   * rectangles from index `first` on.
   */
  pushMaximal(left: number, bottom: number, right: number, top: number, first = 0): void {
    const { edges } = this;
    for (let at = 4 * this.count - 4; at >= 4 * first; at -= 4) {
      if (edges[at]! <= left && edges[at + 1]! <= bottom && edges[at + 2]! >= right && edges[at + 3]! >= top) return;
      if (left > edges[at]! || bottom > edges[at + 1]! || right < edges[at + 2]! || top < edges[at + 3]!) continue;
      const last = 4 * --this.count;
      for (let edge = 0; edge < 4; edge++) edges[at + edge] = edges[last + edge]!;
    }
    this.push(left, bottom, right, top);
  }

  /** Whether the given rectangle lies inside one of the list. */
  holds(left: number, bottom: number, right: number, top: number): boolean {
    const { edges } = this;
    for (let at = 0, end = 4 * this.count; at < end; at += 4)
      if (edges[at]! <= left && edges[at + 1]! <= bottom && edges[at + 2]! >= right && edges[at + 3]! >= top)
        return true;
    return false;
  }
}
