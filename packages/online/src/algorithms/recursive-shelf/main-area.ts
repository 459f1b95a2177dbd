import type { Region } from '@squarena/core';
import { Shelf } from '../shelf.ts';

/** Once M4 is longer than this, M3 is filled first, so that its end becomes a buffer in time (Lemma 6.3). */
const M4_PAUSE = 3 / 8;

/** The main packing area M: four shelves of height 1/4, for H2 squares and vertical shelves. */
export class MainArea {
  private readonly m1 = new Shelf('M1', { x: 0, y: 0, width: 1, height: 1 / 4 }, 'right');
  private readonly m2 = new Shelf('M2', { x: 1 / 2, y: 1 / 4, width: 1 / 2, height: 1 / 4 }, 'left');
  private readonly m3 = new Shelf('M3', { x: 1 / 8, y: 1 / 2, width: 3 / 4, height: 1 / 4 }, 'left');
  private readonly m4 = new Shelf('M4', { x: 0, y: 3 / 4, width: 7 / 8, height: 1 / 4 }, 'left');
  /** M1 to M3 close in that order. M4 never does. */
  private closedCount = 0;

  /** `onClose` gets the number of the shelf, from 0, and the length that it left unused. */
  constructor(private readonly onClose: (shelfNumber: number, unused: number) => void) {}

  /** Returns the shelf for an item of this width. It skips the shelves that have no room for it. */
  shelfFor(width: number): Shelf | null {
    for (let closed = this.closedCount; ; closed++) {
      const shelf = this.current(closed);
      if (shelf.hasRoomFor(width)) return shelf;
      if (shelf === this.m4) return null;
    }
  }

  /** Closes the shelves before one that is about to take an item. */
  moveTo(shelf: Shelf): void {
    for (let full = this.current(this.closedCount); full !== shelf; full = this.current(this.closedCount))
      this.onClose(this.closedCount++, full.length - full.used);
  }

  regions(): Region[] {
    return [this.m1, this.m2, this.m3, this.m4].map((shelf) => shelf.describe('area'));
  }

  private current(closedCount: number): Shelf {
    const { m1, m2, m3, m4 } = this;
    if (closedCount < 2) return closedCount === 0 ? m1 : m2;
    return closedCount === 2 && (m3.used <= m4.used || m4.used > M4_PAUSE) ? m3 : m4;
  }
}
