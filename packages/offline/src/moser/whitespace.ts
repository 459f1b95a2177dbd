/*
 * The whitespace of Neuwohner's Definition 2.7, held as the list of its maximal empty rectangles.
 * The lexicographically least position of a square is the lower-left corner of one of them.
 */
import type { Position, Rectangle, Size } from '@squarena/core';

const LEFT = 0;
const BOTTOM = 1;
const RIGHT = 2;
const TOP = 3;
const STRIDE = 4;
/** What one call costs beyond the rectangles that it visits, in such visits. */
const CALL_WORK = 40;

export class Whitespace {
  /** Rectangles visited so far: a measure of time that is the same on every machine. */
  work = 0;
  private edges = new Float64Array(64 * STRIDE);
  private end = 0;
  /** Scratch lists for `occupy`. */
  private readonly parts: number[] = [];
  private readonly neighbours: number[] = [];

  /** Forgets rectangles that hold no square of side `narrowest`. A fit may be short by `slack`. */
  constructor(
    private readonly narrowest: number,
    private readonly slack: number,
  ) {}

  /** Starts again with an empty container, whose width may be infinite. */
  clear({ width, height }: Size): void {
    this.end = 0;
    this.append(0, 0, width, height);
  }

  /** The leftmost position for a square, and of those the lowest. */
  leastPosition(side: number): Position | null {
    const { edges, end, slack } = this;
    let x = Infinity;
    let y = Infinity;
    for (let at = 0; at < end; at += STRIDE) {
      const left = edges[at + LEFT]!;
      const bottom = edges[at + BOTTOM]!;
      if (side - (edges[at + RIGHT]! - left) > slack || side - (edges[at + TOP]! - bottom) > slack) continue;
      if (left < x - slack || (left <= x + slack && bottom < y)) {
        x = left;
        y = bottom;
      }
    }
    this.work += CALL_WORK + end / STRIDE;
    return x === Infinity ? null : { x, y };
  }

  /** Removes the empty rectangle of the greatest area from the whitespace, and returns it. */
  takeLargest(): Rectangle | null {
    const { edges, end } = this;
    let [largest, largestArea] = [-1, 0];
    for (let at = 0; at < end; at += STRIDE) {
      const area = (edges[at + RIGHT]! - edges[at + LEFT]!) * (edges[at + TOP]! - edges[at + BOTTOM]!);
      if (area > largestArea) [largest, largestArea] = [at, area];
    }
    this.work += CALL_WORK + end / STRIDE;
    if (largest < 0) return null;
    const [x, y, right, top] = [...edges.subarray(largest, largest + STRIDE)] as [number, number, number, number];
    this.occupy(x, y, right, top);
    return { x, y, width: right - x, height: top - y };
  }

  occupy(left: number, bottom: number, right: number, top: number): void {
    const { edges, parts, neighbours } = this;
    parts.length = neighbours.length = 0;
    this.work += CALL_WORK + this.end / STRIDE;
    let { end } = this;
    for (let at = 0; at < end; at += STRIDE) {
      const l = edges[at + LEFT]!;
      const b = edges[at + BOTTOM]!;
      const r = edges[at + RIGHT]!;
      const t = edges[at + TOP]!;
      if (l > right || r < left || b > top || t < bottom) continue;
      if (l === right || r === left || b === top || t === bottom) {
        neighbours.push(at);
        continue;
      }
      // A rectangle that is cut gives way to its parts on the four sides.
      if (this.isUseful(left - l)) parts.push(l, b, left, t);
      if (this.isUseful(r - right)) parts.push(right, b, r, t);
      if (this.isUseful(bottom - b)) parts.push(l, b, r, bottom);
      if (this.isUseful(t - top)) parts.push(l, top, r, t);
      end -= STRIDE;
      for (let edge = 0; edge < STRIDE; edge++) edges[at + edge] = edges[end + edge]!;
      at -= STRIDE;
    }
    this.end = end;
    this.keepMaximalParts();
  }

  /** Every part touches the occupied place, so only another part or a neighbour of that place can contain it. */
  private keepMaximalParts(): void {
    const { parts, neighbours } = this;
    for (let at = 0; at < parts.length; at += STRIDE) {
      const l = parts[at + LEFT]!;
      const b = parts[at + BOTTOM]!;
      const r = parts[at + RIGHT]!;
      const t = parts[at + TOP]!;
      let isContained = false;
      for (let other = at + STRIDE; other < parts.length && !isContained; other += STRIDE) {
        isContained =
          parts[other + LEFT]! <= l &&
          parts[other + BOTTOM]! <= b &&
          parts[other + RIGHT]! >= r &&
          parts[other + TOP]! >= t;
      }
      const { edges } = this;
      for (let next = 0; next < neighbours.length && !isContained; next++) {
        const other = neighbours[next]!;
        isContained =
          edges[other + LEFT]! <= l &&
          edges[other + BOTTOM]! <= b &&
          edges[other + RIGHT]! >= r &&
          edges[other + TOP]! >= t;
      }
      this.work += neighbours.length + parts.length / STRIDE;
      if (isContained) continue;
      neighbours.push(this.end);
      this.append(l, b, r, t);
    }
  }

  private isUseful(length: number): boolean {
    return this.narrowest - length <= this.slack;
  }

  private append(left: number, bottom: number, right: number, top: number): void {
    if (this.end === this.edges.length) {
      const grown = new Float64Array(2 * this.end);
      grown.set(this.edges);
      this.edges = grown;
    }
    const { edges, end } = this;
    edges[end + LEFT] = left;
    edges[end + BOTTOM] = bottom;
    edges[end + RIGHT] = right;
    edges[end + TOP] = top;
    this.end += STRIDE;
  }
}
