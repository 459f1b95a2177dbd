import { type GameState, MIN_RELATIVE_SIDE } from '@squarena/core';

/** A `growth` adversary opens with this, and offers nothing under a quarter of it. */
export const FIRST_SIDE = 1;

/** Whether the next square might take the container past its limit, however well it is placed. */
export function isNearSizeLimit({ size }: GameState): boolean {
  return size.width > FIRST_SIDE / MIN_RELATIVE_SIDE / 32;
}
