import type { Random } from '@squarena/core';

/** A position inside the board for each of the squares 1..n. The arrays are indexed by side. */
export interface Solution {
  readonly xs: Int32Array;
  readonly ys: Int32Array;
  /** How many cells it leaves uncovered. */
  readonly bare: number;
}

/** One solution on a grid that counts the squares over each cell, with the paper's two kinds of move. */
export class Board {
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;
  private readonly layers: Uint8Array;
  /** Scratch: the number of bare cells below and left of each grid point. */
  private readonly sums: Int32Array;
  private bare = 0;

  constructor(
    readonly n: number,
    readonly size: number,
    private readonly random: Random,
  ) {
    this.xs = new Int32Array(n + 1);
    this.ys = new Int32Array(n + 1);
    this.layers = new Uint8Array(size * size);
    this.sums = new Int32Array((size + 1) * (size + 1));
  }

  clear(): void {
    this.layers.fill(0);
    this.bare = this.layers.length;
  }

  put(side: number, x: number, y: number): void {
    this.xs[side] = x;
    this.ys[side] = y;
    this.addLayer(side, 1);
  }

  /** Puts a square where it covers the most bare cells. Of equal places it takes the first, or else a random one. */
  putBest(side: number, ties: 'first' | 'random'): void {
    const { size, sums } = this;
    const stride = size + 1;
    this.sumBareCells();
    let [most, equals, best] = [-1, 0, 0];
    for (let y = 0; y + side <= size; y++) {
      for (let low = y * stride, last = low + size - side; low <= last; low++) {
        const high = low + side * stride;
        const gain = sums[high + side]! - sums[high]! - sums[low + side]! + sums[low]!;
        if (gain < most) continue;
        equals = gain > most ? 1 : equals + 1;
        most = gain;
        if (equals === 1 || (ties === 'random' && this.random() * equals < 1)) best = low;
      }
    }
    this.put(side, best % stride, Math.floor(best / stride));
  }

  /** Moves squares while that covers more, and returns where they end. */
  improve(isWanted: () => boolean): Solution {
    while (this.bare > 0 && isWanted() && (this.stepEach() || this.reinsertOne()));
    return { xs: this.xs.slice(), ys: this.ys.slice(), bare: this.bare };
  }

  private stepEach(): boolean {
    const before = this.bare;
    for (let side = this.n; side > 0; side--) {
      while (this.step(side, 1, 0) || this.step(side, -1, 0) || this.step(side, 0, 1) || this.step(side, 0, -1));
    }
    return this.bare < before;
  }

  /** Moves a square by one cell, if that covers more bare cells than it uncovers. */
  private step(side: number, dx: number, dy: number): boolean {
    const { size, layers } = this;
    const x = this.xs[side]! + dx;
    const y = this.ys[side]! + dy;
    if (Math.min(x, y) < 0 || Math.max(x, y) + side > size) return false;
    const move = dx + dy * size;
    const along = dx === 0 ? 1 : size;
    const entered = y * size + x + (move > 0 ? (side - 1) * move : 0);
    const left = entered - side * move;
    let gain = 0;
    for (let offset = 0; offset < side * along; offset += along) {
      gain += Number(layers[entered + offset] === 0) - Number(layers[left + offset] === 1);
    }
    if (gain <= 0) return false;
    for (let offset = 0; offset < side * along; offset += along) {
      layers[entered + offset]!++;
      layers[left + offset]!--;
    }
    this.xs[side] = x;
    this.ys[side] = y;
    this.bare -= gain;
    return true;
  }

  /** Lifts one square after another and puts it in its best place, until that gains something. */
  private reinsertOne(): boolean {
    const before = this.bare;
    const first = Math.floor(this.random() * this.n);
    for (let tried = 0; tried < this.n && this.bare === before; tried++) {
      const side = 1 + ((first + tried) % this.n);
      this.addLayer(side, -1);
      this.putBest(side, 'random');
    }
    return this.bare < before;
  }

  private addLayer(side: number, change: 1 | -1): void {
    const { size, layers } = this;
    for (let row = 0; row < side; row++) {
      const start = (this.ys[side]! + row) * size + this.xs[side]!;
      for (let cell = start; cell < start + side; cell++) {
        if (layers[cell] === 0) this.bare--;
        layers[cell]! += change;
        if (layers[cell] === 0) this.bare++;
      }
    }
  }

  private sumBareCells(): void {
    const { size, layers, sums } = this;
    for (let y = 0; y < size; y++) {
      let inRow = 0;
      for (let x = 0, below = y * (size + 1) + 1; x < size; x++, below++) {
        if (layers[y * size + x] === 0) inRow++;
        sums[below + size + 1] = sums[below]! + inRow;
      }
    }
  }
}
