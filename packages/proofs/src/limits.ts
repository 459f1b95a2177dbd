/**
 * What is known of one coordinate of all squares: a difference-bound matrix, closed under longest paths.
 * Variable 0 is the wall, and i + 1 is square i.
 */
export class Limits {
  static readonly NONE = new Limits(1, [0]);

  private constructor(
    private readonly size: number,
    private readonly gaps: readonly number[],
  ) {}

  /** The least value of a square's coordinate. All squares can take their least values at the same time. */
  least(square: number): number {
    return this.gaps[square + 1]!;
  }

  /** Returns these limits with one more square, whose coordinate is from 0 to `most`. */
  withSquare(most: number): Limits | null {
    if (most < 0) return null;
    const { size, gaps } = this;
    const next: number[] = [];
    for (let from = 0; from < size; from++)
      next.push(...gaps.slice(from * size, (from + 1) * size), gaps[from * size]!);
    next.push(...gaps.slice(0, size).map((gap) => gap - most), 0);
    return new Limits(size + 1, next);
  }

  /**
   * Returns these limits with "square `to` ≥ square `from` + gap", or null if that is impossible. Square −1 is the
   * wall.
   */
  withGap(from: number, to: number, gap: number): Limits | null {
    const { size, gaps } = this;
    const [a, b] = [from + 1, to + 1];
    if (gaps[b * size + a]! + gap > 0) return null;
    if (gaps[a * size + b]! >= gap) return this;
    const next = gaps.slice();
    for (let p = 0; p < size; p++) {
      const toB = gaps[p * size + a]! + gap;
      if (toB <= gaps[p * size + b]!) continue;
      for (let q = 0; q < size; q++) next[p * size + q] = Math.max(next[p * size + q]!, toB + gaps[b * size + q]!);
    }
    return new Limits(size, next);
  }
}
