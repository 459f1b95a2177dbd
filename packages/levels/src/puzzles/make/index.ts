import { type GridPosition, seededRandom } from '@squarena/core';
import dailyBoards from '../../daily.json' with { type: 'json' };
import { LEVELS } from '../../levels.ts';
import type { RatedPuzzle } from '../puzzle.ts';
import { drawGame } from './draw.ts';
import { describeFreeSpace } from './free-space.ts';
import { HabitQuota } from './habit-quota.ts';
import { judgeGame, needsLookAhead } from './judge.ts';
import { TIERS, type Tier } from './tiers.ts';

export { decodeRatings, encodeFiles, RATINGS_FILE } from '../files.ts';

const SEED = 1;
/** Small boards run out of different puzzles, and the search must not then go on for ever. */
const MOST_DRAWS = 2_000_000;

/** Makes the puzzles, tier after tier. None plays like another, nor like a level or a daily board. */
export function* makePuzzles(tiers: readonly Tier[] = TIERS): Generator<RatedPuzzle> {
  const boards: readonly GridPosition[] = [...LEVELS, ...dailyBoards];
  const spaces = new Set(boards.map(describeFreeSpace));
  const ids = new Set<string>();
  for (const [stream, tier] of tiers.entries()) {
    const random = seededRandom(SEED, stream);
    const quota = new HabitQuota();
    // A game that was judged again and again would at last pass by luck.
    const judged = new Set<string>();
    for (let found = 0, draws = 0; found < tier.count; draws++) {
      if (draws === MOST_DRAWS) throw new Error(`tier ${stream} has only ${found} of its ${tier.count} puzzles`);
      const game = drawGame(tier, random);
      if (!game || !needsLookAhead(game, tier.leastLookAhead)) continue;
      const space = describeFreeSpace(game);
      if (spaces.has(space) || judged.has(space)) continue;
      judged.add(space);
      const puzzle = judgeGame(game, tier, quota, random);
      if (!puzzle || ids.has(puzzle.id)) continue;
      spaces.add(space);
      ids.add(puzzle.id);
      found++;
      yield puzzle;
    }
  }
}
