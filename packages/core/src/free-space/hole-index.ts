import { HoleTree } from './hole-tree.ts';
import { contains, MaximalRectangles } from './maximal-rectangles.ts';
import { SizeBuckets } from './size-buckets.ts';

// Scratch space, which no call leaves anything in.
const pieces: MaximalRectangles = /* @__PURE__ */ new MaximalRectangles();
const cut: number[] = [];
const neighbours: number[] = [];

/**
 * Free space as its holes, which are its maximal empty rectangles: whatever fits anywhere fits inside one of them.
 * A hole is an id, valid until the next change. Its capacity is the side of the largest square that it holds.
 */
export class HoleIndex {
  readonly tree: HoleTree;
  /** The closed holes. */
  readonly byCapacity: SizeBuckets = new SizeBuckets(5);
  /** The holes that go on without end. */
  readonly open: number[] = [];

  /** `extent` is about how far from the origin holes lie. */
  constructor(extent: number) {
    this.tree = new HoleTree(extent);
  }

  capacityOf(hole: number): number {
    const { edges } = this.tree;
    const width = edges[4 * hole + 2]! - edges[4 * hole]!;
    const height = edges[4 * hole + 3]! - edges[4 * hole + 1]!;
    return Math.min(width, height);
  }

  /** The holes of at least this capacity, in no order. */
  list(leastCapacity: number): number[] {
    const { byCapacity } = this;
    const holes = this.open.filter((hole) => this.capacityOf(hole) >= leastCapacity);
    for (let bucket = byCapacity.upFrom(byCapacity.bucketOf(leastCapacity)); bucket >= 0; ) {
      for (let hole = byCapacity.first(bucket); hole !== 0; hole = byCapacity.next(hole))
        if (this.capacityOf(hole) >= leastCapacity) holes.push(hole);
      bucket = byCapacity.upFrom(bucket + 1);
    }
    return holes;
  }

  /** The caller vouches that it is empty and maximal. */
  add(left: number, bottom: number, right: number, top: number): void {
    const hole = this.tree.add(left, bottom, right, top);
    if (right === Infinity || top === Infinity) this.open.push(hole);
    else this.byCapacity.add(hole, this.capacityOf(hole));
  }

  remove(hole: number): void {
    const { tree, open } = this;
    if (tree.edges[4 * hole + 2] === Infinity || tree.edges[4 * hole + 3] === Infinity)
      open.splice(open.indexOf(hole), 1);
    else this.byCapacity.remove(hole);
    tree.remove(hole);
  }

  /**
   * Takes a rectangle out of the free space. Each hole that it cuts into by more than `slack` gives way to its pieces on
   * the four sides, but for those no wider than `sliver`.
   */
  occupy(left: number, bottom: number, right: number, top: number, slack: number, sliver: number): void {
    const count = this.tree.find(left - slack, bottom - slack, right + slack, top + slack);
    const { edges, found } = this.tree;
    let cutCount = 0;
    let neighbourCount = 0;
    for (let next = 0; next < count; next++) {
      const hole = found[next]!;
      const at = 4 * hole;
      const isCut =
        edges[at + 2]! - left > slack &&
        right - edges[at]! > slack &&
        edges[at + 3]! - bottom > slack &&
        top - edges[at + 1]! > slack;
      if (isCut) cut[cutCount++] = hole;
      else neighbours[neighbourCount++] = hole;
    }
    // Only pieces on one side can hold each other.
    for (let side = 0; side < 4; side++) {
      pieces.end = 0;
      for (let next = 0; next < cutCount; next++) {
        const at = 4 * cut[next]!;
        const pieceLeft = side === 1 ? right : edges[at]!;
        const pieceBottom = side === 3 ? top : edges[at + 1]!;
        const pieceRight = side === 0 ? left : edges[at + 2]!;
        const pieceTop = side === 2 ? bottom : edges[at + 3]!;
        if (!(pieceRight - pieceLeft > sliver && pieceTop - pieceBottom > sliver)) continue;
        let other = 0;
        while (
          other < neighbourCount &&
          !contains(edges, 4 * neighbours[other]!, pieceLeft, pieceBottom, pieceRight, pieceTop)
        )
          other++;
        if (other === neighbourCount) pieces.offer(pieceLeft, pieceBottom, pieceRight, pieceTop);
      }
      this.addPieces();
    }
    for (let next = 0; next < cutCount; next++) this.remove(cut[next]!);
  }

  /**
   * Gives back a rectangle that was occupied with no slack and no slivers lost. A new hole is a part of it that has been
   * stretched into the holes that touch it, on one side after another.
   */
  release(left: number, bottom: number, right: number, top: number): void {
    const touching = this.tree.found.slice(0, this.tree.find(left, bottom, right, top));
    const { edges } = this.tree;
    pieces.end = 0;
    pieces.offer(left, bottom, right, top);
    const given = [left, bottom, right, top];
    for (const side of [0, 2, 1, 3]) {
      const border = given[side]!;
      const along = 1 - (side & 1);
      const before = pieces.edges.slice(0, pieces.end);
      for (const hole of touching) {
        if (edges[4 * hole + (side ^ 2)] !== border) continue;
        for (let at = 0; at < before.length; at += 4) {
          const low = Math.max(before[at + along]!, edges[4 * hole + along]!);
          const high = Math.min(before[at + along + 2]!, edges[4 * hole + along + 2]!);
          if (before[at + side] !== border || Math.max(low, given[along]!) >= Math.min(high, given[along + 2]!))
            continue;
          const near = side < 2 ? edges[4 * hole + side]! : before[at + side - 2]!;
          const far = side < 2 ? before[at + side + 2]! : edges[4 * hole + side]!;
          if (along === 1) pieces.offer(near, low, far, high);
          else pieces.offer(low, near, high, far);
        }
      }
    }
    for (const hole of touching) {
      const at = 4 * hole;
      let piece = 0;
      while (
        piece < pieces.end &&
        !contains(pieces.edges, piece, edges[at]!, edges[at + 1]!, edges[at + 2]!, edges[at + 3]!)
      )
        piece += 4;
      if (piece < pieces.end) this.remove(hole);
    }
    this.addPieces();
  }

  private addPieces(): void {
    const { edges, end } = pieces;
    for (let at = 0; at < end; at += 4) this.add(edges[at]!, edges[at + 1]!, edges[at + 2]!, edges[at + 3]!);
  }
}
