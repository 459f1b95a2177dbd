import { findByName, type GameSetup, InputError, type Source, startGridGame, UNIT_SQUARE } from '@squarena/core';
import type { AdversaryEntry, AdversaryOptions } from './entry.ts';
import { fourThirds } from './four-thirds.ts';
import { lookahead } from './lookahead/index.ts';
import { perfect } from './perfect.ts';
import { proven } from './proven.ts';
import { DEFAULT_BUDGET, spoiler } from './spoiler/index.ts';
import { threeSevenths } from './three-sevenths.ts';

export const ADVERSARIES: readonly AdversaryEntry[] = [threeSevenths, lookahead, fourThirds, spoiler, proven, perfect];

export function findAdversary(name: string): AdversaryEntry {
  return findByName(ADVERSARIES, name, 'adversary');
}

/** Sets up a game against a registered adversary. The caller adds the player. */
export function setUpDuel(
  name: string,
  options: AdversaryOptions = {},
): Omit<GameSetup, 'player' | 'source'> & { source: Source } {
  const entry = findAdversary(name);
  for (const option of ['epsilon', 'budget', 'container', 'sides', 'squares', 'steps'] as const) {
    if (options[option] !== undefined && !entry.takes.includes(option))
      throw new InputError(`${name} takes no ${option}`);
  }
  const source = entry.create(options);
  if (entry.game === 'growth') return { game: entry.game, container: 'dynamic', source };
  const { container, sides, budget, squares } = options;
  if (entry.game !== 'grid')
    return { game: entry.game, container: UNIT_SQUARE, budget: budget ?? DEFAULT_BUDGET, source };
  if (container === undefined || sides === undefined || budget === undefined)
    throw new InputError(`${name} needs a container, sides and a budget`);
  return { ...startGridGame({ container, sides, budget, squares }), source };
}
