/*
 * Fekete and Hoffmann, "Online Square-into-Square Packing", Corollary 2: no player keeps the container's side
 * within less than 4/3 of the best offline side. The paper names no sequence; this is the shortest that we know.
 *
 * Four unit squares need a side of 2. A player who took 3 or more has lost by 3/2. One who took less has covered
 * the point (2, 2), so a square of side 2 forces a side of 4, where all five would have fitted into 3.
 */
import { formatNumber, type GameState, type Source, toleranceFor, type Verdict } from '@squarena/core';
import { FEKETE_HOFFMANN } from '../citations.ts';
import type { AdversaryEntry } from './entry.ts';

export const fourThirds: AdversaryEntry = {
  name: 'four-thirds',
  summary: 'forces a container 4/3 as wide as the best offline one',
  citation: `${FEKETE_HOFFMANN}, Corollary 2`,
  game: 'growth',
  takes: [],
  searches: false,
  create: (): Source => ({ next }),
};

function next({ squares, size }: GameState): number | Verdict {
  if (squares.length < 4) return 1;
  if (squares.length > 4) return verdict(size.width, 3);
  // Three squares in a row may each cut into a neighbour or a wall by a tolerance.
  return size.width >= 3 - 4 * toleranceFor(3) ? verdict(size.width, 2) : 2;
}

function verdict(side: number, offlineSide: number): Verdict {
  const sideRatio = side / offlineSide;
  const reason = `the container's side is ${formatNumber(side)}, ${formatNumber(sideRatio)} times the ${offlineSide} that these squares need offline`;
  return { reason, sideRatio };
}
