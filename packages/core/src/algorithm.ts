import type { Position, Rectangle } from './geometry.ts';

/** Why a square went where it did. */
export interface Explanation {
  /** The name of the region that took it. */
  readonly region?: string;
  /** A key of the algorithm's `rules` in the registry. */
  readonly rule?: string;
}

export interface Placement extends Position, Explanation {}

/** A part of an algorithm's plan, for drawing. */
export interface Region extends Rectangle {
  readonly name: string;
  /** A fixed `area` of the plan, a shelf or brick that is `open` or `closed`, or space that is `free` just now. */
  readonly kind: 'area' | 'open' | 'closed' | 'free';
}

/** One run of an online algorithm in one container. */
export interface OnlineAlgorithm {
  /** Places a square for good, or returns null when the algorithm has no place for it. `side` must be valid. */
  place(side: number): Placement | null;
  regions?(): Region[];
  /** The side above which it would reject the next square. Only some algorithms know this. */
  capacity?(): number;
}
