import type { Region, Size, Square } from '@squarena/core';

/** All that a board shows. Pages make scenes; only the board draws. */
export interface Scene {
  readonly container: Size;
  /** What the camera keeps in view, from the origin. */
  readonly frame: Size;
  readonly squares: readonly Square[];
  /** The length that size classes, and so colours, are measured in. */
  readonly unit: number;
  readonly regions?: readonly Region[];
  readonly ghost?: Square | null;
  /** The container as it would be with the ghost in it. */
  readonly grownSide?: number;
  readonly highlight?: Square | null;
}
