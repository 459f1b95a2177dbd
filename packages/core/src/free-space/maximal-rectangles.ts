import { enlarge } from './enlarge.ts';

/** A short list of rectangles, of which none lies inside another. */
export class MaximalRectangles {
  /** Left, bottom, right and top of each, up to `end`. */
  edges: Float64Array = new Float64Array(64);
  end = 0;

  /** Adds one unless it lies inside another, and drops those that lie inside it. */
  offer(left: number, bottom: number, right: number, top: number): void {
    if (this.end === this.edges.length) this.edges = enlarge(this.edges);
    const { edges } = this;
    let { end } = this;
    for (let at = end - 4; at >= 0; at -= 4) {
      if (contains(edges, at, left, bottom, right, top)) return;
      if (left > edges[at]! || bottom > edges[at + 1]! || right < edges[at + 2]! || top < edges[at + 3]!) continue;
      end -= 4;
      for (let edge = 0; edge < 4; edge++) edges[at + edge] = edges[end + edge]!;
    }
    edges[end] = left;
    edges[end + 1] = bottom;
    edges[end + 2] = right;
    edges[end + 3] = top;
    this.end = end + 4;
  }
}

/** Whether the rectangle whose edges start at `at` holds the given one. */
export function contains(
  edges: Float64Array,
  at: number,
  left: number,
  bottom: number,
  right: number,
  top: number,
): boolean {
  return edges[at]! <= left && edges[at + 1]! <= bottom && edges[at + 2]! >= right && edges[at + 3]! >= top;
}
