import type { Random } from '@squarena/core';
import { afterMove, findList, GridSolver } from '@squarena/grid';
import { identifyPuzzle } from '../id.ts';
import type { RatedPuzzle, SeatedGame } from '../puzzle.ts';
import { listMainLine, startPuzzle, type Turn, walkTurns } from '../turn.ts';
import { findThemes } from './find-themes.ts';
import type { HabitQuota } from './habit-quota.ts';
import { ratePuzzle } from './rate.ts';
import type { Tier } from './tiers.ts';

/** However the player wins, it takes no more moves than this. */
export const MOST_MOVES = 5;
/** With more turns that a player can reach, too many moves win. */
const MOST_TURNS = 60;
/** From this rating on, a puzzle must not give way to taste or to habit. */
const HARD_RATING = 1400;
const MOST_LUCK = 0.15;

/** Rates a game, and returns it as a puzzle if it is a good one for its tier. */
export function judgeGame(game: SeatedGame, tier: Tier, quota: HabitQuota, random: Random): RatedPuzzle | null {
  const first = startPuzzle(game);
  const line = listMainLine(first);
  if (line.length > MOST_MOVES || !line.every(canGoWrong)) return null;
  const { rating, luck } = ratePuzzle(first, random);
  if (rating < tier.ratings[0] || rating >= tier.ratings[1]) return null;
  const isHard = rating >= HARD_RATING;
  if ((isHard && luck > MOST_LUCK) || !isShort(first) || (isHard && !quota.admit(first))) return null;
  return { id: identifyPuzzle(game), ...game, rating, themes: findThemes(line) };
}

/** A quick test: whether the adversary's win, or a placer's roomiest reply to some offer, needs so much look-ahead. */
export function needsLookAhead(game: SeatedGame, lookAhead: number): boolean {
  if (lookAhead === 0) return true;
  if (game.seat === 'offerer') return !findList(game, lookAhead - 1);
  const solver = new GridSolver(game);
  return game.sides.some((side) => {
    const square = { ...solver.positions(side)[0]!, side };
    const next = afterMove(game, square);
    return !solver.survives(next.budget, square) && !findList(next, lookAhead - 1);
  });
}

function canGoWrong(turn: Turn): boolean {
  return turn.moves.some((_, move) => turn.follow(move) === 'mistake');
}

function isShort(first: Turn): boolean {
  let turns = 0;
  for (const { number } of walkTurns(first)) if (number > MOST_MOVES || ++turns > MOST_TURNS) return false;
  return true;
}
