import type { Skyline } from '../skyline.ts';

/** How many numbers a move takes in `Generation.moves`: the parent's slot, and the square's side, x and y. */
export const MOVE_LENGTH = 4;

/** The best partial layouts that have the same number of squares. Once it is full, a newcomer evicts the worst. */
export class Generation {
  size = 0;
  readonly scores: Float64Array;
  readonly wastes: Float64Array;
  readonly moves: Int32Array;
  /** Each slot's skyline: its count, then each segment's right edge and height. */
  private readonly outlines: Int16Array;
  private readonly stride: number;
  /** Slots, as a heap with the worst score on top. */
  private readonly heap: Int32Array;
  /** Hashes of the layouts seen so far. A collision only lets a duplicate in, or keeps one layout out. */
  private readonly seen: Int32Array;

  constructor(
    private readonly capacity: number,
    maxSegments: number,
  ) {
    this.stride = 1 + 2 * maxSegments;
    this.scores = new Float64Array(capacity);
    this.wastes = new Float64Array(capacity);
    this.moves = new Int32Array(MOVE_LENGTH * capacity);
    this.outlines = new Int16Array(this.stride * capacity);
    this.heap = new Int32Array(capacity);
    this.seen = new Int32Array(2 ** Math.ceil(Math.log2(16 * capacity)));
  }

  /** A newcomer must score below this. */
  get threshold(): number {
    return this.size < this.capacity ? Infinity : this.scores[this.heap[0]!]!;
  }

  clear(): void {
    this.size = 0;
    this.seen.fill(0);
  }

  /**
   * Stores a skyline that scores below the threshold. Returns its slot, or -1 if it was seen before with the same
   * squares.
   */
  admit(skyline: Skyline, squaresHash: number, score: number): number {
    const { edges, heights, count } = skyline;
    let hash = squaresHash;
    for (let segment = 0; segment < count; segment++) {
      hash = Math.imul(hash ^ ((edges[segment]! << 16) | heights[segment]!), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const bucket = hash & (this.seen.length - 1);
    if (this.seen[bucket] === hash) return -1;
    this.seen[bucket] = hash;

    const slot = this.size < this.capacity ? this.grow(score) : this.evict(score);
    this.scores[slot] = score;
    let at = slot * this.stride;
    this.outlines[at++] = count;
    for (let segment = 0; segment < count; segment++) {
      this.outlines[at++] = edges[segment + 1]!;
      this.outlines[at++] = heights[segment]!;
    }
    return slot;
  }

  load(slot: number, skyline: Skyline): void {
    let at = slot * this.stride;
    skyline.count = this.outlines[at++]!;
    for (let segment = 0; segment < skyline.count; segment++) {
      skyline.edges[segment + 1] = this.outlines[at++]!;
      skyline.heights[segment] = this.outlines[at++]!;
    }
  }

  /** The slots, best first. */
  ranking(): Int32Array {
    return this.heap.slice(0, this.size).sort((a, b) => this.scores[a]! - this.scores[b]!);
  }

  private grow(score: number): number {
    const { heap, scores } = this;
    const slot = this.size++;
    let at = slot;
    for (; at > 0 && scores[heap[(at - 1) >> 1]!]! < score; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]!;
    heap[at] = slot;
    return slot;
  }

  private evict(score: number): number {
    const { heap, scores, size } = this;
    const slot = heap[0]!;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && scores[heap[child + 1]!]! > scores[heap[child]!]!) child++;
      if (scores[heap[child]!]! <= score) break;
      heap[at] = heap[child]!;
      at = child;
    }
    heap[at] = slot;
    return slot;
  }
}
