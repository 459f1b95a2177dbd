import type { NumberedSquare } from '../geometry.ts';

const LEAF_CAPACITY = 16;
const NONE = -1;
/** In place of a leaf's count. */
const BRANCH = -1;

/**
 * Finds overlaps among squares in the positive quadrant: a quadtree over their centres, in typed arrays, where
 * each node keeps the bounding box of the whole squares below it.
 *
 * Mixed sizes need no special case. A square's centre is half its side from every other centre, so its leaf stays
 * about as large as the square. And a node's box meets only a few disjoint squares larger than itself, so even
 * large squares next to many tiny ones cost O(depth) each, amortised.
 */
export class SquareIndex {
  /** Four numbers a square: x, y, side, index. */
  private squares = new Float64Array(4 * 64);
  private nextInLeaf = new Int32Array(64);
  private squareCount = 0;

  /** Four numbers a node: left, bottom, right, top. */
  private boxes = new Float64Array(4 * 16);
  /** Two a node: a leaf's first square and its count, or the first of a branch's four children and BRANCH. */
  private links = new Int32Array(2 * 16);
  private nodeCount = 0;

  /** The root's cell is [0, extent]². */
  private extent = 0;
  private readonly pending: number[] = [];

  constructor() {
    this.addLeaves(1);
  }

  get count(): number {
    return this.squareCount;
  }

  /** A square that the given one cuts into by more than `tolerance`. */
  findOverlap(x: number, y: number, side: number, tolerance: number): NumberedSquare | null {
    const { boxes, links, squares, nextInLeaf, pending } = this;
    const right = x + side;
    const top = y + side;
    let depth = 0;
    let first = 0;
    let last = 0;
    for (;;) {
      for (let node = first; node <= last; node++) {
        const box = 4 * node;
        if (boxes[box + 2]! - x <= tolerance || boxes[box + 3]! - y <= tolerance) continue;
        if (right - boxes[box]! <= tolerance || top - boxes[box + 1]! <= tolerance) continue;
        if (links[2 * node + 1] === BRANCH) {
          pending[depth++] = links[2 * node]!;
          continue;
        }
        for (let square = links[2 * node]!; square !== NONE; square = nextInLeaf[square]!) {
          const otherX = squares[4 * square]!;
          const otherY = squares[4 * square + 1]!;
          const otherSide = squares[4 * square + 2]!;
          if (otherX + otherSide - x <= tolerance || otherY + otherSide - y <= tolerance) continue;
          if (right - otherX <= tolerance || top - otherY <= tolerance) continue;
          return { index: squares[4 * square + 3]!, x: otherX, y: otherY, side: otherSide };
        }
      }
      if (depth === 0) return null;
      first = pending[--depth]!;
      last = first + 3;
    }
  }

  add(x: number, y: number, side: number, index: number): void {
    const square = this.store(x, y, side, index);
    const centreX = x + side / 2;
    const centreY = y + side / 2;
    if (this.extent === 0) this.extent = Math.max(x, y, 0) + side;
    while (centreX > this.extent || centreY > this.extent) this.doubleRoot();

    let node = 0;
    let half = this.extent / 2;
    let middleX = half;
    let middleY = half;
    while (this.links[2 * node + 1] === BRANCH) {
      this.enclose(node, square);
      const east = centreX > middleX;
      const north = centreY > middleY;
      node = this.links[2 * node]! + (east ? 1 : 0) + (north ? 2 : 0);
      half /= 2;
      middleX += east ? half : -half;
      middleY += north ? half : -half;
    }
    this.attach(node, square);
    // One split for each addition, so the tree stays finite whatever it is given.
    if (this.links[2 * node + 1]! > LEAF_CAPACITY) this.split(node, middleX, middleY);
  }

  private store(x: number, y: number, side: number, index: number): number {
    const square = this.squareCount++;
    if (square === this.nextInLeaf.length) {
      this.squares = grown(this.squares, new Float64Array(4 * nextCapacity(square)));
      this.nextInLeaf = grown(this.nextInLeaf, new Int32Array(nextCapacity(square)));
    }
    this.squares[4 * square] = x;
    this.squares[4 * square + 1] = y;
    this.squares[4 * square + 2] = side;
    this.squares[4 * square + 3] = index;
    return square;
  }

  private attach(leaf: number, square: number): void {
    this.enclose(leaf, square);
    this.nextInLeaf[square] = this.links[2 * leaf]!;
    this.links[2 * leaf] = square;
    this.links[2 * leaf + 1]!++;
  }

  private enclose(node: number, square: number): void {
    const { boxes, squares } = this;
    const x = squares[4 * square]!;
    const y = squares[4 * square + 1]!;
    const side = squares[4 * square + 2]!;
    const box = 4 * node;
    if (x < boxes[box]!) boxes[box] = x;
    if (y < boxes[box + 1]!) boxes[box + 1] = y;
    if (x + side > boxes[box + 2]!) boxes[box + 2] = x + side;
    if (y + side > boxes[box + 3]!) boxes[box + 3] = y + side;
  }

  private split(leaf: number, middleX: number, middleY: number): void {
    const children = this.addLeaves(4);
    let square = this.links[2 * leaf]!;
    while (square !== NONE) {
      const next = this.nextInLeaf[square]!;
      const halfSide = this.squares[4 * square + 2]! / 2;
      const east = this.squares[4 * square]! + halfSide > middleX;
      const north = this.squares[4 * square + 1]! + halfSide > middleY;
      this.attach(children + (east ? 1 : 0) + (north ? 2 : 0), square);
      square = next;
    }
    this.makeBranch(leaf, children);
  }

  /** The old root becomes the lower-left child of a root twice its size. */
  private doubleRoot(): void {
    this.extent *= 2;
    if (this.links[1] !== BRANCH) return;
    const children = this.addLeaves(4);
    this.boxes.copyWithin(4 * children, 0, 4);
    this.links.copyWithin(2 * children, 0, 2);
    this.makeBranch(0, children);
  }

  private makeBranch(node: number, children: number): void {
    this.links[2 * node] = children;
    this.links[2 * node + 1] = BRANCH;
  }

  private addLeaves(count: number): number {
    const first = this.nodeCount;
    this.nodeCount += count;
    if (2 * this.nodeCount > this.links.length) {
      this.boxes = grown(this.boxes, new Float64Array(4 * nextCapacity(this.nodeCount)));
      this.links = grown(this.links, new Int32Array(2 * nextCapacity(this.nodeCount)));
    }
    for (let node = first; node < this.nodeCount; node++) {
      this.boxes[4 * node] = this.boxes[4 * node + 1] = Infinity;
      this.boxes[4 * node + 2] = this.boxes[4 * node + 3] = -Infinity;
      this.links[2 * node] = NONE;
    }
    return first;
  }
}

function nextCapacity(count: number): number {
  return Math.ceil(count * 1.5);
}

function grown<T extends Float64Array | Int32Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}
