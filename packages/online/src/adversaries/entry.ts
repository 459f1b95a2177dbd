import type { GameName, Source } from '@squarena/core';

export interface AdversaryOptions {
  /** How far above its bound an adversary may settle. */
  readonly epsilon?: number;
  /** In a `budget` game, the total area that it may offer. */
  readonly budget?: number;
  /** For adversaries that make random choices. */
  readonly seed?: number;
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
  readonly takes: readonly ('epsilon' | 'budget')[];
  /** Whether a move can take long enough to hold up a server. */
  readonly searches: boolean;
  /** One game's adversary. Equal options and equal moves give equal offers. */
  create(options: AdversaryOptions, memory?: unknown): Adversary;
}
