import { hashOutline, type Outline } from './outline.ts';

/** The table has 2^bits entries of 12 bytes. It starts small, so that a short search touches little memory. */
const ENTRY_BITS = { first: 16, most: 24 };

/**
 * Remembers outlines from which the adversary did not win. Another outline is assumed to fail too if it looks the same
 * at its `scale`, and has no less area and no more effort. That can miss a proof, but never makes a wrong one.
 */
export class Failures {
  private bits = ENTRY_BITS.first;
  /** Each entry has three numbers: a second hash, the effort and the area. */
  private entries = new Int32Array(3 << this.bits);
  private added = 0;

  has(outline: Outline, scale: number, effort: number): boolean {
    const { entries } = this;
    const at = this.locate(outline, scale);
    return (
      entries[at + 1]! >= effort &&
      entries[at + 2]! <= scaleArea(outline, scale) &&
      entries[at] === hashOutline(outline, scale, 2)
    );
  }

  add(outline: Outline, scale: number, effort: number): void {
    if (++this.added === 1 << this.bits && this.bits < ENTRY_BITS.most) {
      this.bits += 2;
      this.entries = new Int32Array(3 << this.bits);
    }
    const at = this.locate(outline, scale);
    this.entries[at] = hashOutline(outline, scale, 2);
    this.entries[at + 1] = effort;
    this.entries[at + 2] = scaleArea(outline, scale);
  }

  private locate(outline: Outline, scale: number): number {
    return 3 * (hashOutline(outline, scale, 1) >>> (32 - this.bits));
  }
}

function scaleArea({ offered }: Outline, scale: number): number {
  return Math.round(offered.area * scale * scale);
}
