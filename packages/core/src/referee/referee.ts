import { type Container, densityOf, grownSide, type Size, toleranceFor } from '../geometry.ts';
import { checkContainerSize, checkSide, MAX_LENGTH, MIN_RELATIVE_SIDE } from '../limits.ts';
import { BoxIndex } from './box-index.ts';
import type { Refusal } from './refusal.ts';

/** Decides whether moves are legal. It keeps its own record of the board, and does not trust any player's. */
export class Referee {
  private readonly placed = new BoxIndex();
  private readonly isDynamic: boolean;
  private width = 0;
  private height = 0;
  private smallestSide = Infinity;
  private placedArea = 0;
  private placedCount = 0;

  /**
   * A stream without end cannot be remembered whole. With a `memory` of n, every move is still judged against the
   * walls and the first n squares, but later squares are not judged against each other.
   */
  constructor(
    container: Container,
    private readonly memory: number = Infinity,
  ) {
    this.isDynamic = container === 'dynamic';
    if (container === 'dynamic') return;
    checkContainerSize(container);
    this.width = container.width;
    this.height = container.height;
  }

  /** The container as it is now. */
  get size(): Size {
    return { width: this.width, height: this.height };
  }

  get count(): number {
    return this.placedCount;
  }

  get area(): number {
    return this.placedArea;
  }

  get density(): number {
    return densityOf(this.placedArea, this.size);
  }

  /** Throws an `InputError` unless `side` may be offered on this board. */
  checkSide(side: number): void {
    checkSide(side, Math.max(this.width, this.height));
  }

  /** Records a legal move and returns null. Otherwise says why not, and changes nothing. */
  place(index: number, x: number, y: number, width: number, height: number = width): Refusal | null {
    const refusal = this.judge(x, y, width, height);
    if (refusal) return refusal;
    if (this.placedCount++ < this.memory) this.placed.add(x, y, width, height, index);
    this.placedArea += width * height;
    if (this.isDynamic) {
      this.width = this.height = grownSide(this.width, x, y, width, height);
      this.smallestSide = Math.min(this.smallestSide, width, height);
    }
    return null;
  }

  /** What `place` would say, without making the move. */
  judge(x: number, y: number, width: number, height: number = width): Refusal | null {
    this.checkSide(width);
    if (height !== width) this.checkSide(height);
    if (!Number.isFinite(x) || !Number.isFinite(y)) return { kind: 'not-finite' };

    const longerSide = this.isDynamic ? grownSide(this.width, x, y, width, height) : Math.max(this.width, this.height);
    const tolerance = toleranceFor(longerSide);
    if (x < -tolerance) return { kind: 'wall', wall: 'left', by: -x };
    if (y < -tolerance) return { kind: 'wall', wall: 'bottom', by: -y };
    if (this.isDynamic) {
      const limit = Math.min(MAX_LENGTH, Math.min(this.smallestSide, width, height) / MIN_RELATIVE_SIDE);
      if (longerSide > limit) return { kind: 'outgrown', limit };
    } else {
      if (this.width - x - width < -tolerance) return { kind: 'wall', wall: 'right', by: x + width - this.width };
      if (this.height - y - height < -tolerance) return { kind: 'wall', wall: 'top', by: y + height - this.height };
    }

    const hit = this.placed.findOverlap(x, y, width, height, tolerance);
    return hit && { kind: 'overlap', hit };
  }
}
