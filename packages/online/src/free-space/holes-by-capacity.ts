import type { Hole } from './hole.ts';

const BLOCK_SIZE = 64;

/** Holes in order of capacity, as a list of short sorted blocks. */
export class HolesByCapacity {
  private readonly blocks: Hole[][] = [];

  add(hole: Hole): void {
    const { blocks } = this;
    if (blocks.length === 0) {
      blocks.push([hole]);
      return;
    }
    const at = Math.min(this.blockFor(hole), blocks.length - 1);
    const block = blocks[at]!;
    let slot = block.length;
    for (const first = slotFor(block, hole); slot > first; slot--) block[slot] = block[slot - 1]!;
    block[slot] = hole;
    if (block.length > BLOCK_SIZE) blocks.splice(at + 1, 0, block.splice(BLOCK_SIZE / 2));
  }

  remove(hole: Hole): void {
    const at = this.blockFor(hole);
    const block = this.blocks[at]!;
    for (let slot = block.indexOf(hole) + 1; slot < block.length; slot++) block[slot - 1] = block[slot]!;
    block.pop();
    if (block.length === 0) this.blocks.splice(at, 1);
  }

  /** Up to `count` of the smallest holes with at least this capacity. */
  smallestFrom(capacity: number, count: number): Hole[] {
    const key = { left: -Infinity, bottom: -Infinity, right: 0, top: 0, capacity };
    const found: Hole[] = [];
    for (let at = this.blockFor(key); at < this.blocks.length && found.length < count; at++) {
      const block = this.blocks[at]!;
      for (let slot = slotFor(block, key); slot < block.length && found.length < count; slot++)
        found.push(block[slot]!);
    }
    return found;
  }

  largest(count: number): Hole[] {
    return this.blocks.slice(-count).flat().slice(-count);
  }

  /** The capacity of the largest hole that is not among `others`, or 0. */
  largestBut(others: readonly Hole[]): number {
    for (let at = this.blocks.length - 1; at >= 0; at--) {
      const block = this.blocks[at]!;
      for (let slot = block.length - 1; slot >= 0; slot--)
        if (!others.includes(block[slot]!)) return block[slot]!.capacity;
    }
    return 0;
  }

  /** The first block that does not end before `hole`. */
  private blockFor(hole: Hole): number {
    let low = 0;
    let high = this.blocks.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const block = this.blocks[middle]!;
      if (precedes(block[block.length - 1]!, hole)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function slotFor(block: readonly Hole[], hole: Hole): number {
  let low = 0;
  let high = block.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(block[middle]!, hole)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function precedes(a: Hole, b: Hole): boolean {
  if (a.capacity !== b.capacity) return a.capacity < b.capacity;
  if (a.bottom !== b.bottom) return a.bottom < b.bottom;
  if (a.left !== b.left) return a.left < b.left;
  return a.right !== b.right ? a.right < b.right : a.top < b.top;
}
