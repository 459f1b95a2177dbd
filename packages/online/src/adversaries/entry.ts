import type { GameName, GridPosition, Source } from '@squarena/core';

/** A `grid` game needs `container`, `sides` and `budget`. */
export interface AdversaryOptions extends Partial<GridPosition> {
  /** How far above its bound an adversary may settle. */
  readonly epsilon?: number;
  /** The total area that it may offer; in a `grid` game, in cells. */
  readonly budget?: number;
  /** For adversaries that make random choices. */
  readonly seed?: number;
  /** The bound on the solver's work for one move. */
  readonly steps?: number;
}

/** A source whose whole mind is `memory`, plain JSON, so that it can go on in another thread or after a restart. */
export interface Adversary extends Source {
  readonly memory?: unknown;
}

export interface AdversaryEntry {
  readonly name: string;
  readonly summary: string;
  readonly citation: string;
  readonly game: GameName;
  /** The options that it heeds, beside `seed`. */
  readonly takes: readonly Exclude<keyof AdversaryOptions, 'seed'>[];
  /** Whether a move can take long enough to hold up a server. */
  readonly searches: boolean;
  /** For a `growth` adversary that stops at a density: a move that leaves less ends the game. */
  finalDensity?(options: AdversaryOptions): number;
  /** One game's adversary. Equal options and equal moves give equal offers. */
  create(options: Omit<AdversaryOptions, keyof GridPosition>, memory?: unknown): Adversary;
}
