/** The squares that one partial layout has left, with the tables that scoring its children needs. */
export class Stock {
  count = 0;
  /** The first `count` are the sides left, largest first. */
  readonly sides: Int32Array;
  /** For each length up to n, the total area of the squares left whose side is at most that length. */
  readonly areaUpTo: Float64Array;
  /** For each length up to n, the least side left that is greater, or 0. */
  readonly nextAbove: Int32Array;

  constructor(readonly n: number) {
    this.sides = new Int32Array(n + 1);
    this.areaUpTo = new Float64Array(n + 1);
    this.nextAbove = new Int32Array(n + 1);
  }

  /** Reads a set of sides from `bits`, starting at the word `offset`. */
  load(bits: Int32Array, offset: number): void {
    const { n, sides, areaUpTo, nextAbove } = this;
    let count = 0;
    let above = 0;
    for (let side = n; side > 0; side--) {
      nextAbove[side] = above;
      if ((bits[offset + (side >> 5)]! >>> side) & 1) sides[count++] = above = side;
    }
    nextAbove[0] = above;
    sides[count] = 0;
    this.count = count;
    for (let side = 1; side <= n; side++) {
      areaUpTo[side] = areaUpTo[side - 1]! + (nextAbove[side - 1] === side ? side * side : 0);
    }
  }
}
