import type { Rectangle, Size } from '@squarena/core';

/** The free space of one page. It deals in cells: a cell is an item with the gap added to its width and height. */
export interface Page {
  /** Where the last cell was taken. */
  readonly x: number;
  readonly y: number;
  readonly isTurned: boolean;
  /**
   * Finds and occupies a cell within `walls`. While the page grows, it prefers cells that stay close to
   * `wallsBeforeGrowth`.
   */
  take(width: number, height: number, walls: Size, wallsBeforeGrowth: Size): boolean;
  /** Occupies a given cell, unless it cuts into another by more than `tolerance`. */
  pin(cell: Rectangle, tolerance: number): boolean;
  release(cell: Rectangle): void;
}
