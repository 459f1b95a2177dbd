/** The outline of what is filled from the floor up: segment i runs from `edges[i]` to `edges[i + 1]` at `heights[i]`. */
export class Skyline {
  count = 1;
  readonly edges: Int32Array;
  readonly heights: Int32Array;

  /** An empty container, with room for `capacity` segments. */
  constructor(
    width: number,
    readonly ceiling: number,
    capacity: number,
  ) {
    this.edges = new Int32Array(capacity + 1);
    this.heights = new Int32Array(capacity);
    this.edges[1] = width;
  }

  widthOf(segment: number): number {
    return this.edges[segment + 1]! - this.edges[segment]!;
  }

  /** The height of a segment's left neighbour. A wall reaches the ceiling. */
  leftOf(segment: number): number {
    return segment === 0 ? this.ceiling : this.heights[segment - 1]!;
  }

  rightOf(segment: number): number {
    return segment === this.count - 1 ? this.ceiling : this.heights[segment + 1]!;
  }

  /** The lower of the heights of a segment's two neighbours. A valley is a segment that lies below this height. */
  brimOf(segment: number): number {
    return Math.min(this.leftOf(segment), this.rightOf(segment));
  }

  /** The valley with the least width + `heightWeight` × height, or -1 when the container is full. */
  narrowestValley(heightWeight: number): number {
    let best = -1;
    let least = Infinity;
    for (let segment = 0; segment < this.count; segment++) {
      const height = this.heights[segment]!;
      const key = this.widthOf(segment) + heightWeight * height;
      if (key >= least || height >= this.brimOf(segment)) continue;
      best = segment;
      least = key;
    }
    return best;
  }

  /** The leftmost of the lowest segments. */
  lowestSegment(): number {
    let lowest = 0;
    for (let segment = 1; segment < this.count; segment++) {
      if (this.heights[segment]! < this.heights[lowest]!) lowest = segment;
    }
    return lowest;
  }

  lowestHeight(left: number, right: number): number {
    let lowest = this.ceiling;
    for (let segment = 0; this.edges[segment]! < right; segment++) {
      if (this.edges[segment + 1]! > left) lowest = Math.min(lowest, this.heights[segment]!);
    }
    return lowest;
  }

  /** The area that raising [left, right) to `top` would fill. */
  freeArea(left: number, right: number, top: number): number {
    const { edges, heights } = this;
    let area = 0;
    for (let segment = 0; edges[segment]! < right; segment++) {
      const width = Math.min(right, edges[segment + 1]!) - Math.max(left, edges[segment]!);
      if (width > 0 && heights[segment]! < top) area += width * (top - heights[segment]!);
    }
    return area;
  }

  /** Whether a square fits above the outline, with its corner at or before `lastX`, `lastY`. */
  hasRoomFor(side: number, lastX: number, lastY: number): boolean {
    let start = 0;
    for (let segment = 0; segment < this.count && start <= lastX; segment++) {
      const end = this.edges[segment + 1]!;
      if (this.heights[segment]! > lastY) start = end;
      else if (end - start >= side) return true;
    }
    return false;
  }

  /**
   * Copies `source`, which must be another skyline, with [left, right) raised to at least `top`. Adds two segments at
   * most.
   */
  raise(source: Skyline, left: number, right: number, top: number): void {
    const { edges, heights, count } = source;
    this.count = 0;
    for (let segment = 0; segment < count; segment++) {
      const start = edges[segment]!;
      const end = edges[segment + 1]!;
      const height = heights[segment]!;
      if (end <= left || start >= right || height >= top) {
        this.append(start, height);
        continue;
      }
      if (start < left) this.append(start, height);
      this.append(Math.max(start, left), top);
      if (end > right) this.append(right, height);
    }
    this.edges[this.count] = edges[count]!;
  }

  private append(start: number, height: number): void {
    if (this.count > 0 && this.heights[this.count - 1] === height) return;
    this.edges[this.count] = start;
    this.heights[this.count++] = height;
  }
}
