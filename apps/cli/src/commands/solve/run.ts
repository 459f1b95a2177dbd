import { GRID_LIMITS, type GridPosition, InputError, isOnGrid, type Position, roundDown } from '@squarena/core';
import { type GridSolution, solveGrid } from '@squarena/grid';
import { wholeFlag } from '../../flags.ts';
import { type GridFlags, readGridFlags, stepsFlag } from '../../grid-flags.ts';
import { writeJson } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';

export async function solve(flags: GridFlags & { budget?: string; format: Format }): Promise<void> {
  const budget = flags.budget === undefined ? undefined : wholeFlag('--budget', flags.budget, 0, GRID_LIMITS.budget);
  const { container, sides, squares = [] } = await readGridFlags(flags);
  if (container === undefined || sides === undefined) throw new InputError('give --container and --sides, or --from');
  if (!squares.every(isOnGrid))
    process.stderr.write('squarena: squares off the grid were rounded down, so the real board may be worth less\n');
  const position = { container, sides, squares };
  const solution = solveGrid(position, { budget, steps: stepsFlag(flags.steps) });
  if (flags.format === 'json') writeJson(solution);
  else process.stdout.write(describeSolution(position, solution));
}

function describeSolution(position: Required<GridPosition>, { value, budget, safe }: GridSolution): string {
  const maps = safe.map(({ side, positions }) =>
    positions.length === 0
      ? `\nSide ${side} has no safe position at a budget of ${budget}.\n`
      : `\nSide ${side} is safe at a budget of ${budget} with its lower-left cell on an o:\n${drawBoard(position, positions)}`,
  );
  return [`value ${value}: the placer can always survive ${value} cells, and no more\n`, ...maps].join('');
}

function drawBoard({ container, squares }: Required<GridPosition>, marked: readonly Position[]): string {
  const rows = Array.from({ length: container }, () => Array<string>(container).fill('.'));
  for (const { x, y, side } of squares.map(roundDown))
    for (const row of rows.slice(y, y + side)) row.fill('#', x, x + side);
  for (const { x, y } of marked) rows[y]![x] = 'o';
  return rows.reduce((text, row) => `  ${row.join(' ')}\n${text}`, '');
}
