import type { GameState } from '@squarena/core';
import { grownSide } from '@squarena/core';
import { FreeSpace, type Hole, holesAfter } from '@squarena/space';

/** The search offers nothing smaller than this part of the container's side, so it can forget smaller holes. */
export const LEAST_OFFER = 1 / 4;
const RELATIVE_SLACK = 1e-12;

/** A dynamic board as the search sees it: a handful of large holes, however many squares there are. */
export interface Outline {
  readonly holes: readonly Hole[];
  readonly area: number;
  /** The container's side. */
  readonly side: number;
}

export function outlineOf({ squares, area, size }: GameState): Outline {
  return { holes: FreeSpace.around('dynamic', squares).holes(LEAST_OFFER * size.width), area, side: size.width };
}

export function holds(hole: Hole, side: number): boolean {
  return hole.capacity >= side * (1 - RELATIVE_SLACK);
}

/** The container's side once a square sits in the lower-left corner of `hole`. */
export function sideAfter(outline: Outline, hole: Hole, side: number): number {
  return grownSide(outline.side, hole.left, hole.bottom, side);
}

export function outlineAfter(outline: Outline, hole: Hole, side: number): Outline {
  const grown = sideAfter(outline, hole, side);
  const slack = grown * RELATIVE_SLACK;
  const holes = holesAfter(outline.holes, hole.left, hole.bottom, side, slack, LEAST_OFFER * grown - slack);
  return { holes, area: outline.area + side * side, side: grown };
}
