import { overlaps, type Position, reachOf, type Square, toleranceFor } from '@squarena/core';

/**
 * The legal position that keeps the dynamic container smallest; among equals the lowest, then the leftmost.
 * Any legal position can be pushed down and left until x is 0 or a right edge and y is 0 or a top edge, so
 * trying those is exact.
 */
export function tightestReply(squares: readonly Square[], side: number): Position {
  const containerSide = squares.reduce((reach, square) => Math.max(reach, reachOf(square)), 0);
  const lefts = edges(squares.map((square) => square.x + square.side));
  const bottoms = edges(squares.map((square) => square.y + square.side));
  let best: Position = { x: containerSide, y: 0 };
  let bestReach = Infinity;
  for (const y of bottoms) {
    for (const x of lefts) {
      const candidate = { x, y, side };
      const reach = Math.max(containerSide, reachOf(candidate));
      if (reach >= bestReach) break;
      if (squares.some((square) => overlaps(square, candidate, toleranceFor(reach)))) continue;
      best = { x, y };
      bestReach = reach;
    }
  }
  return best;
}

function edges(coordinates: number[]): number[] {
  return [...new Set([0, ...coordinates])].sort((a, b) => a - b);
}
