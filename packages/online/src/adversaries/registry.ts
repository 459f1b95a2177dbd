import { findByName, type GameSetup, InputError, type Source, UNIT_SQUARE } from '@squarena/core';
import type { AdversaryEntry, AdversaryOptions } from './entry.ts';
import { fourThirds } from './four-thirds.ts';
import { lookahead } from './lookahead/index.ts';
import { DEFAULT_BUDGET, spoiler } from './spoiler/index.ts';
import { threeSevenths } from './three-sevenths.ts';

export const ADVERSARIES: readonly AdversaryEntry[] = [threeSevenths, lookahead, fourThirds, spoiler];

export function findAdversary(name: string): AdversaryEntry {
  return findByName(ADVERSARIES, name, 'adversary');
}

/** All that a game against a registered adversary needs, but for its player. */
export function setUpDuel(
  name: string,
  options: AdversaryOptions = {},
): Omit<GameSetup, 'player' | 'source'> & { source: Source } {
  const entry = findAdversary(name);
  for (const option of ['epsilon', 'budget'] as const) {
    if (options[option] !== undefined && !entry.takes.includes(option))
      throw new InputError(`${name} takes no ${option}`);
  }
  const source = entry.create(options);
  if (entry.game === 'growth') return { game: entry.game, container: 'dynamic', source };
  return { game: entry.game, container: UNIT_SQUARE, budget: options.budget ?? DEFAULT_BUDGET, source };
}
