// The grid game: a board of whole cells, a list of sides, and a budget in cells.
import type { Square } from '../geometry.ts';
import { InputError } from '../input-error.ts';
import type { PlacedSquare } from '../packing/document.ts';
import { verifyPacking } from '../packing/verify.ts';
import type { StartEvent } from './events.ts';
import type { GameState } from './state.ts';

export const GRID_LIMITS = { container: 30, sides: 8, budget: 10_000 } as const;

export interface GridPosition {
  /** The board's side, in cells. */
  readonly container: number;
  /** The sides that may be offered. */
  readonly sides: readonly number[];
  /** The squares that are on the board already. */
  readonly squares?: readonly Square[];
}

export interface GridGame extends GridPosition {
  /** The cells that may be offered from this position on. */
  readonly budget: number;
}

/**
 * Checks a position, and returns it with its sides sorted and its squares numbered. Its squares may lie off the grid.
 */
export function checkGridPosition({ container, sides, squares = [] }: GridPosition): Omit<GridPosition, 'squares'> & {
  readonly squares: readonly PlacedSquare[];
} {
  checkWhole("a grid's side", container, 1, GRID_LIMITS.container);
  const distinct = Array.isArray(sides) ? [...new Set<number>(sides)].sort((a, b) => a - b) : [];
  if (distinct.length === 0 || distinct.length > GRID_LIMITS.sides)
    throw new InputError(`a grid game has from 1 to ${GRID_LIMITS.sides} sides, not ${distinct.length}`);
  for (const side of distinct) checkWhole('a side', side, 1, GRID_LIMITS.container);
  if (squares.length > container ** 2) throw new InputError(`${squares.length} squares cannot fit on this board`);
  const numbered = squares.map(({ x, y, side }, index) => ({ index, x, y, side }));
  for (const { index, side } of numbered) checkWhole(`the side of square ${index}`, side, 1, container);
  const verdict = verifyPacking({ container: { width: container, height: container }, squares: numbered });
  if (!verdict.legal) throw new InputError(verdict.reason);
  return { container, sides: distinct, squares: numbered };
}

export function checkGridBudget(budget: number): void {
  checkWhole("a grid game's budget", budget, 0, GRID_LIMITS.budget);
}

/** What the `start` event of this game says. */
export function startGridGame(game: GridGame): Omit<StartEvent, 'type'> {
  const { container, sides, squares } = checkGridPosition(game);
  checkGridBudget(game.budget);
  const off = squares.find((square) => !isOnGrid(square));
  if (off) throw new InputError(`a game starts with its squares on the grid, and square ${off.index} is not`);
  return { game: 'grid', container: { width: container, height: container }, budget: game.budget, sides, squares };
}

export function isOnGrid({ x, y }: Square): boolean {
  return Number.isInteger(x) && Number.isInteger(y);
}

/** The cells that the adversary has left. A square on offer is paid for already. */
export function countPurse({ budget, squares, given = 0, offer }: GameState): number {
  return [...squares.slice(given), ...(offer ? [offer] : [])].reduce((left, { side }) => left - side * side, budget!);
}

/** The sides that the adversary can pay for next. */
export function listAffordable(state: GameState): number[] {
  const purse = countPurse(state);
  return state.sides!.filter((side) => side * side <= purse);
}

/** The rest of a grid game as a new game: the board as it is now, and the budget that is left. */
export function restOfGridGame(state: GameState): Required<GridGame> {
  return { container: state.size.width, sides: state.sides!, squares: state.squares, budget: countPurse(state) };
}

/** This is far above the referee's tolerance, and far below any offset that a player would choose on purpose. */
const ROUNDING_SLACK = 2 ** -20;

/**
 * With whole sides, a packing stays legal when all its coordinates are rounded down, and no container grows.
 * So what an adversary forces on the grid, it forces on every player.
 */
export function roundDown({ x, y, side }: Square): Square {
  return { x: Math.floor(x + ROUNDING_SLACK), y: Math.floor(y + ROUNDING_SLACK), side };
}

function checkWhole(what: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new InputError(`${what} is a whole number from ${least} to ${most}, not ${value}`);
}
