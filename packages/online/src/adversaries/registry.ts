import { findByName, type GameSetup } from '@squarena/core';
import type { AdversaryEntry, AdversaryOptions } from './entry.ts';
import { fourThirds } from './four-thirds.ts';
import { threeSevenths } from './three-sevenths.ts';

export const ADVERSARIES: readonly AdversaryEntry[] = [threeSevenths, fourThirds];

export function findAdversary(name: string): AdversaryEntry {
  return findByName(ADVERSARIES, name, 'adversary');
}

/** All that a game against a registered adversary needs, but for its player. */
export function setUpDuel(name: string, options: AdversaryOptions = {}): Omit<GameSetup, 'player'> {
  const entry = findAdversary(name);
  return { game: entry.game, container: 'dynamic', source: entry.create(options) };
}
