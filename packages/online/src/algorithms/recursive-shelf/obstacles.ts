import type { Shelf } from '../shelf.ts';
import { SLACK } from '../unit-square.ts';

interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/**
 * Where the three packings meet, as in the proof of Theorem 3: a square in a subshelf blocks that whole subshelf, and any
 * other square blocks itself. Subshelves that follow each other count as one, so there are a few hundred boxes at most.
 */
export class Obstacles {
  private readonly largeAndMedium: Box[] = [];
  private readonly small: Box[] = [];
  /** The box around the last run of subshelves, for each shelf whose last item is a subshelf. */
  private readonly lastRuns = new Map<Shelf, Box>();

  /** Records a large or medium square, unless it would hit anything. */
  claim(x: number, y: number, side: number): boolean {
    const box = { left: x, bottom: y, right: x + side, top: y + side };
    if (hits(box, this.largeAndMedium) || hits(box, this.small)) return false;
    this.largeAndMedium.push(box);
    return true;
  }

  /**
   * Records a small square as the next item of a shelf, unless it would hit a large or medium square. The shelves
   * already keep small squares apart.
   */
  claimSquare(shelf: Shelf, side: number): boolean {
    const [left, bottom] = [shelf.nextX(side), shelf.nextY()];
    const box = { left, bottom, right: left + side, top: bottom + side };
    if (hits(box, this.largeAndMedium)) return false;
    this.small.push(box);
    this.lastRuns.delete(shelf);
    return true;
  }

  claimSubshelf(shelf: Shelf, thickness: number): boolean {
    const { x, y, width, height } = shelf.nextSlice(thickness);
    const box = { left: x, bottom: y, right: x + width, top: y + height };
    if (hits(box, this.largeAndMedium)) return false;
    const run = this.lastRuns.get(shelf);
    if (run) {
      run.left = Math.min(run.left, box.left);
      run.right = Math.max(run.right, box.right);
      run.top = box.top;
    } else {
      this.small.push(box);
      this.lastRuns.set(shelf, box);
    }
    return true;
  }
}

function hits({ left, bottom, right, top }: Box, others: readonly Box[]): boolean {
  return others.some(
    (other) =>
      other.right - left > SLACK &&
      right - other.left > SLACK &&
      other.top - bottom > SLACK &&
      top - other.bottom > SLACK,
  );
}
