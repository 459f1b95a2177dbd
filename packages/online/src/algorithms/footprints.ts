import { SLACK } from './unit-square.ts';

interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

const CELLS = 64;

/**
 * What a shelf algorithm has put into the unit square, in bounded memory. Squares over 1/64 are kept exactly.
 * Smaller ones are kept as one bounding box for each cell of a 64 × 64 grid, so a hit on the ragged edge of a
 * cell's squares counts as a hit. Neither kind can number more than 4,096.
 */
export class Footprints {
  private readonly boxes: Box[] = [];
  /** Made with the first small square, since many runs have none. */
  private boxOfCell: (Box | undefined)[] | undefined;

  add(x: number, y: number, side: number): void {
    const right = x + side;
    const top = y + side;
    if (side > 1 / CELLS) {
      this.boxes.push({ left: x, bottom: y, right, top });
      return;
    }
    // By the centre, since a corner on a region's border may be rounded into the next region's cell.
    const cell = (((x + side / 2) * CELLS) | 0) * CELLS + (((y + side / 2) * CELLS) | 0);
    this.boxOfCell ??= new Array(CELLS * CELLS);
    const box = this.boxOfCell[cell];
    if (box) {
      if (x < box.left) box.left = x;
      if (y < box.bottom) box.bottom = y;
      if (right > box.right) box.right = right;
      if (top > box.top) box.top = top;
    } else {
      const first = { left: x, bottom: y, right, top };
      this.boxOfCell[cell] = first;
      this.boxes.push(first);
    }
  }

  areHitBy(x: number, y: number, side: number): boolean {
    for (let at = 0; at < this.boxes.length; at++) {
      const { left, bottom, right, top } = this.boxes[at]!;
      if (right - x > SLACK && x + side - left > SLACK && top - y > SLACK && y + side - bottom > SLACK) return true;
    }
    return false;
  }
}
