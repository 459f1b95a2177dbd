import {
  checkGridBudget,
  checkGridPosition,
  type GridPosition,
  InputError,
  type Position,
  roundDown,
  type Square,
  UndecidedError,
} from '@squarena/core';
import { GridSearch } from './search.ts';

/** The default limit on search steps. Reaching it takes a few tens of seconds. */
export const DEFAULT_STEPS = 100_000_000;

export interface SolveOptions {
  /** The budget for which positions count as safe. Default: the value. */
  readonly budget?: number;
  /** Past this many steps it throws an `UndecidedError`. */
  readonly steps?: number;
}

export interface GridSolution {
  /** The largest budget that the placer can always survive. */
  readonly value: number;
  readonly budget: number;
  /** For each side that the budget affords, the positions after which the placer still survives the rest. */
  readonly safe: readonly { readonly side: number; readonly positions: readonly Position[] }[];
}

/** Solves a position of the grid game exactly. Squares off the grid are rounded down. */
export function solveGrid(given: GridPosition, options: SolveOptions = {}): GridSolution {
  if (options.budget !== undefined) checkGridBudget(options.budget);
  const position = checkGridPosition(given);
  const solver = new GridSolver(position, options.steps);
  const value = solver.value();
  const { budget = value } = options;
  const affordable = position.sides.filter((side) => side * side <= budget);
  const safe = affordable.map((side) => ({ side, positions: solver.safePositions(side, budget - side * side) }));
  return { value, budget, safe: safe.map(({ side, positions }) => ({ side, positions: positions.sort(upwards) })) };
}

/** The last search is kept, so that its stored results speed up the next move of the same game. */
let lastSearch: { readonly name: string; readonly search: GridSearch } | undefined;

/** Answers questions about one checked position. After `steps` steps in total, it throws an `UndecidedError`. */
export class GridSolver {
  private readonly search: GridSearch;
  private readonly squares: readonly Square[];
  private stepsLeft: number;

  constructor(
    { container, sides, squares = [] }: GridPosition,
    private readonly steps = DEFAULT_STEPS,
  ) {
    if (!(steps >= 1)) throw new InputError(`the search needs 1 step or more, not ${steps}`);
    const name = `${container}: ${sides}`;
    if (lastSearch?.name !== name) lastSearch = { name, search: new GridSearch(container, sides) };
    this.search = lastSearch.search;
    this.squares = squares.map(roundDown);
    this.stepsLeft = steps;
  }

  /** Whether the placer can always survive `budget`. If `added` is given, that square is put on the board first. */
  survives(budget: number, added?: Square): boolean {
    const { search } = this;
    search.workLimit = search.work + this.stepsLeft;
    try {
      return search.survives(added ? [...this.squares, roundDown(added)] : this.squares, budget);
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
      throw new UndecidedError(`undecided: the search reached its bound of ${this.steps.toLocaleString('en')} steps`);
    } finally {
      this.stepsLeft = search.workLimit - search.work;
    }
  }

  /**
   * The largest budget that the placer can always survive. It counts upwards, because a budget well past the value
   * takes far longer to decide than all those below it.
   */
  value(): number {
    let budget = 0;
    while (this.survives(budget + 1)) budget++;
    return budget;
  }

  /** Lists every position for a side. Those that leave the most room come first. */
  positions(side: number): Position[] {
    return this.search.rankPositions(this.squares, side);
  }

  /** `purse` is what the adversary has left once it has paid for this square. */
  safePositions(side: number, purse: number): Position[] {
    return this.positions(side).filter((position) => this.survives(purse, { ...position, side }));
  }

  findSafePosition(side: number, purse: number): Position | undefined {
    return this.positions(side).find((position) => this.survives(purse, { ...position, side }));
  }

  /** A safe position, or else the one that the adversary must pay most to beat. Undefined when there is no room. */
  findBestPosition(side: number, purse: number): Position | undefined {
    let best: Position | undefined;
    let survived = -1;
    for (const position of this.positions(side)) {
      for (; survived < purse && this.survives(survived + 1, { ...position, side }); survived++) best = position;
    }
    return best;
  }
}

function upwards(a: Position, b: Position): number {
  return a.y - b.y || a.x - b.x;
}
