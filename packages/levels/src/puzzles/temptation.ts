// What tempts a placer, and which offer leads it into a mistake soonest.
import type { GridGame, Position, Square } from '@squarena/core';
import { afterMove, GridSolver } from '@squarena/grid';

/** Of the positions in corners, so many that leave the most room are tempting. */
const TEMPTING = 3;

/** The positions at which a square is stopped both across and up or down, in their given order. */
export function keepCorners<At extends Position>(positions: readonly At[]): At[] {
  const rows: number[] = [];
  for (const { x, y } of positions) rows[y] = (rows[y] ?? 0) | (1 << x);
  const fits = (x: number, y: number): boolean => x >= 0 && y >= 0 && ((rows[y] ?? 0) & (1 << x)) !== 0;
  return positions.filter(({ x, y }) => !(fits(x - 1, y) && fits(x + 1, y)) && !(fits(x, y - 1) && fits(x, y + 1)));
}

/** The tempting positions for a side. The one that leaves the most room is first. */
export function listTempting(solver: GridSolver, side: number): Square[] {
  return keepCorners(solver.positions(side))
    .slice(0, TEMPTING)
    .map((position) => ({ ...position, side }));
}

/**
 * The offers after which a placer who makes only tempting moves can go wrong in the fewest moves. There are none if
 * such a placer always wins. The game must be one that the placer can win.
 */
export function listSoonestTraps(game: Required<GridGame>): number[] {
  // A search by breadth. Each line of play remembers the offer that it began with.
  let lines: { game: Required<GridGame>; opening?: number }[] = [{ game }];
  while (lines.length > 0) {
    const traps = new Set<number>();
    const longer = new Map<string, (typeof lines)[number]>();
    for (const line of lines) {
      const solver = new GridSolver(line.game);
      for (const side of listRiskySides(line.game)) {
        const opening = line.opening ?? side;
        if (traps.has(opening)) continue;
        for (const square of listTempting(solver, side)) {
          const next = afterMove(line.game, square);
          if (!solver.survives(next.budget, square)) traps.add(opening);
          else longer.set(describeSquares(next.squares.slice(game.squares.length)), { game: next, opening });
        }
      }
    }
    if (traps.size > 0) return [...traps];
    lines = [...longer.values()];
  }
  return [];
}

/** The sides that leave money for another square. The last square of a game cannot be misplaced. */
function listRiskySides({ sides, budget }: GridGame): number[] {
  return sides.filter((side) => side ** 2 + sides[0]! ** 2 <= budget);
}

/** The same squares in another order make the same board, which is searched once. */
function describeSquares(squares: readonly Square[]): string {
  return squares
    .map(({ x, y, side }) => `${x} ${y} ${side}`)
    .sort()
    .join();
}
