import type { GameName, Source } from '@squarena/core';

export interface AdversaryOptions {
  /** How far above its bound an adversary may settle. */
  readonly epsilon?: number;
  /** In a `budget` game, the total area that it may offer. */
  readonly budget?: number;
  /** For adversaries that make random choices. */
  readonly seed?: number;
}

export interface AdversaryEntry {
  readonly name: string;
  readonly summary: string;
  readonly citation: string;
  readonly game: GameName;
  /** The options that it heeds, beside `seed`. */
  readonly takes: readonly ('epsilon' | 'budget')[];
  /** One game's adversary. Equal options and equal moves give equal offers. */
  create(options: AdversaryOptions): Source;
}
