import type { Square } from '@squarena/core';

/** The number of empty rows below and above the board in `scratch`, so that loops need no bounds checks. */
const MARGIN = 32;

/**
 * The boards along one line of play, as bit masks. Each side has a mask for each row y, whose bit x says that the side
 * fits at (x, y). A side's rank is its index in the ascending list of sides. The masks of the smallest side determine
 * all the others, so they alone identify a position.
 */
export class Boards {
  readonly keyWords: number;
  readonly keys: Int32Array;
  private readonly masks: Int32Array;
  private readonly sides: Int32Array;
  private readonly least: number;
  /** The smallest side has this many positions in a row, and no side has more. */
  private readonly rows: number;
  private readonly scratch = new Int32Array(3 * MARGIN);

  constructor(
    private readonly size: number,
    sides: readonly number[],
    depths: number,
  ) {
    this.sides = Int32Array.from(sides);
    this.least = sides[0]!;
    this.rows = Math.max(1, size - this.least + 1);
    this.masks = new Int32Array(depths * sides.length * this.rows);
    this.keyWords = Math.ceil(this.rows / Math.floor(32 / this.rows));
    this.keys = new Int32Array(depths * this.keyWords);
  }

  /** Sets the board at depth 0. */
  load(squares: readonly Square[]): void {
    for (const [rank, side] of this.sides.entries()) {
      const count = Math.max(0, this.size - side + 1);
      const start = this.start(0, rank);
      this.masks.fill(0, start, start + this.rows).fill(span(0, count - 1), start, start + count);
    }
    for (const { x, y, side } of squares) this.place(0, 0, x, y, side, this.sides.length);
  }

  /** Copies the board at depth `from` to depth `to`, and adds a square. It updates only the first `ranks` sides. */
  place(from: number, to: number, x: number, y: number, side: number, ranks: number): void {
    const { masks, rows } = this;
    for (let rank = 0; rank < ranks; rank++) {
      const reach = this.sides[rank]! - 1;
      const kept = ~span(x - reach, x + side - 1);
      const source = this.start(from, rank);
      const target = this.start(to, rank);
      for (let row = 0; row < rows; row++)
        masks[target + row] = masks[source + row]! & (row >= y - reach && row < y + side ? kept : -1);
    }
  }

  fitsAt(depth: number, rank: number, x: number, y: number): boolean {
    return y < this.rows && ((this.masks[this.start(depth, rank) + y]! >> x) & 1) === 1;
  }

  /** An upper bound on how many squares of one side fit together. It stops counting at `most`. */
  boundCount(depth: number, rank: number, most: number): number {
    // It marks cells ("pins") until every position covers one. Two squares cannot share a pin, so their number is the
    // bound. Each pin is the top right cell of the first position that has none yet.
    const { scratch, masks, rows } = this;
    const side = this.sides[rank]!;
    const start = this.start(depth, rank);
    for (let row = 0; row < rows; row++) scratch[row] = masks[start + row]!;
    let pins = 0;
    for (let row = 0; row < rows; row++) {
      let pinned = 0;
      for (let left = scratch[row]!; left !== 0; left &= ~pinned) {
        if (++pins >= most) return most;
        pinned |= ((1 << side) - 1) << lowestBit(left);
      }
      if (pinned !== 0) for (let above = row + 1; above < row + side; above++) scratch[above]! &= ~pinned;
    }
    return pins;
  }

  /** Writes the board's key, and gives its place in `keys`. Boards that differ only by a shift have one key. */
  writeKey(depth: number): number {
    const { masks, keys, rows } = this;
    const start = this.start(depth, 0);
    let columns = 0;
    let bottom = 0;
    for (let row = rows - 1; row >= 0; row--) {
      columns |= masks[start + row]!;
      if (masks[start + row] !== 0) bottom = row;
    }
    const left = lowestBit(columns);
    const at = depth * this.keyWords;
    for (let word = 0, row = bottom; word < this.keyWords; word++) {
      let packed = 0;
      for (let shift = 0; shift + rows <= 32 && row < rows; shift += rows)
        packed |= (masks[start + row++]! >> left) << shift;
      keys[at + word] = packed;
    }
    return at;
  }

  /**
   * Writes the placer's replies into `moves` from index `at` on, and returns the index after the last. It lists the
   * replies in corners if `inCorners` is true, and all others if not. It skips a reply if moving it by one cell would
   * block no further positions.
   *
   * A move is `roomLost`, then five bits of y, then five bits of x. So ascending moves leave less and less room.
   */
  listReplies(depth: number, rank: number, ranks: number, inCorners: boolean, moves: Int32Array, at: number): number {
    const { masks, rows, least, scratch } = this;
    const side = this.sides[rank]!;
    const start = this.start(depth, rank);
    const smallest = this.start(depth, 0);
    // In `scratch`, bit x of a row says that a square at x would block some position of the smallest side in that row.
    scratch.fill(0, MARGIN - least, MARGIN + rows + side);
    for (let row = 0; row < rows; row++) {
      let blocked = masks[smallest + row]! << (least - 1);
      for (let step = 1; step < side + least - 1; step++) blocked |= blocked >>> 1;
      scratch[MARGIN + row] = blocked;
    }
    let end = at;
    for (let y = 0; y < rows; y++) {
      const here = masks[start + y]!;
      if (here === 0) continue;
      const below = y > 0 ? masks[start + y - 1]! : 0;
      const above = y + 1 < rows ? masks[start + y + 1]! : 0;
      const corners = ~((here << 1) & (here >> 1)) & ~(below & above);
      let replies = here & (inCorners ? corners : ~corners);
      if (replies === 0) continue;
      let band = 0;
      for (let row = Math.max(0, y - least + 1); row < y + side && row < rows; row++) band |= masks[smallest + row]!;
      // A step left or down may block the same positions. A step right or up must block fewer, or two equal replies
      // would both be skipped.
      replies &= ~((here << 1) & ~(band << least));
      replies &= ~((here >> 1) & ~(band >> side) & (band << (least - 1)));
      replies &= ~(below & ~scratch[MARGIN + y - least]!);
      replies &= ~(above & ~scratch[MARGIN + y + side]! & scratch[MARGIN + y - least + 1]!);
      for (; replies !== 0; replies &= replies - 1) {
        const x = lowestBit(replies);
        const move = (this.roomLost(depth, ranks, x, y, side) << 10) | (y << 5) | x;
        let slot = end++;
        for (; slot > at && moves[slot - 1]! > move; slot--) moves[slot] = moves[slot - 1]!;
        moves[slot] = move;
      }
    }
    return end;
  }

  /** The sum, over the first `ranks` sides, of the side times the number of its positions that a square blocks. */
  roomLost(depth: number, ranks: number, x: number, y: number, side: number): number {
    let lost = 0;
    for (let rank = 0; rank < ranks; rank++) {
      const other = this.sides[rank]!;
      const columns = span(x - other + 1, x + side - 1);
      const start = this.start(depth, rank);
      const top = Math.min(this.rows, y + side);
      for (let row = Math.max(0, y - other + 1); row < top; row++)
        lost += other * countBits(this.masks[start + row]! & columns);
    }
    return lost;
  }

  private start(depth: number, rank: number): number {
    return (depth * this.sides.length + rank) * this.rows;
  }
}

export function moveX(move: number): number {
  return move & 31;
}

export function moveY(move: number): number {
  return (move >> 5) & 31;
}

/** A mask with the bits `from` to `to` set. */
function span(from: number, to: number): number {
  return ((1 << (to + 1)) - 1) & (-1 << Math.max(0, from));
}

function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

function countBits(mask: number): number {
  const pairs = mask - ((mask >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}
