import type { GameInfo } from '@squarena/client';
import { findDaily, findLevel, type Puzzle } from '@squarena/levels';

/** The level or daily board of a game. A free game has none. */
export function findLevelOrDaily({ mode, level, day }: GameInfo): Puzzle | undefined {
  return mode === 'level' ? findLevel(level!) : mode === 'daily' ? findDaily(day!) : undefined;
}
