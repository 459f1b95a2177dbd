/** This many of the latest squares are kept, for a spectator who comes late or falls behind. */
const KEPT_SQUARES = 131_072;
const SQUARES_IN_ANSWER = 8192;

/** The latest squares of a named stream, in a ring. */
export class History {
  private readonly ring = new Float64Array(3 * KEPT_SQUARES);
  private total = 0;

  add(sides: Float64Array, positions: Float64Array): void {
    for (let at = 0; 2 * at < positions.length; at++) {
      if (Number.isNaN(positions[2 * at])) continue;
      const slot = 3 * (this.total++ % KEPT_SQUARES);
      this.ring[slot] = positions[2 * at]!;
      this.ring[slot + 1] = positions[2 * at + 1]!;
      this.ring[slot + 2] = sides[at]!;
    }
  }

  /** Some squares from number `from` on, or from the oldest that is kept. */
  read(from: number): { first: number; squares: Float64Array } {
    const first = Math.min(this.total, Math.max(from, this.total - KEPT_SQUARES));
    const slot = first % KEPT_SQUARES;
    const count = Math.min(SQUARES_IN_ANSWER, this.total - first, KEPT_SQUARES - slot);
    return { first, squares: this.ring.slice(3 * slot, 3 * (slot + count)) };
  }
}
