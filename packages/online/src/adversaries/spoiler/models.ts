import { type OnlineAlgorithm, type Position, type Square, UNIT_SQUARE } from '@squarena/core';
import type { AlgorithmEntry } from '../../algorithms/entry.ts';
import { type Greedy, greedy } from '../../algorithms/greedy/index.ts';
import { algorithmsFor } from '../../algorithms/registry.ts';
import { FreeSpace } from '../../free-space/free-space.ts';

/** Plans use nothing smaller, so a model may forget narrower holes. */
export const LEAST_SIDE = 1 / 50;

/** Fresh copies of what the player is thought to be, on the board as it is. */
export interface Model {
  readonly create: () => OnlineAlgorithm;
  /** The squares on its board that make it slow. */
  readonly squareCount: number;
  readonly explainsEveryMove: boolean;
}

/** How much a player dislikes a position. */
type Habit = (x: number, y: number) => number;

/** What people and simple bots do: huddle in the corner, grow a square block, or fill rows or columns. */
const HABITS: readonly Habit[] = [
  (x, y) => Math.hypot(x, y),
  (x, y) => Math.max(x, y) + 1e-3 * Math.min(x, y),
  (x, y) => y + 1e-3 * x,
  (x, y) => x + 1e-3 * y,
];
/** A habit is taken for the player's once it explains this part of their moves. */
const HABITUAL_SHARE = 0.75;
const SAME = 1e-9;

/** A registered algorithm that would have made every move so far, or a habit that explains most, or else `greedy`. */
export function modelOf(squares: readonly Square[], board: Greedy): Model {
  const suspect = [greedy, ...algorithmsFor(UNIT_SQUARE)].find((entry) => replay(entry, squares));
  if (suspect && suspect !== greedy) {
    return { create: () => replay(suspect, squares)!, squareCount: 2 * squares.length, explainsEveryMove: true };
  }
  const squareCount = squares.filter(({ side }) => side >= LEAST_SIDE).length;
  const habitual = suspect ? null : habitualPlayer(squares);
  return { create: habitual ?? (() => board.fork(LEAST_SIDE)), squareCount, explainsEveryMove: suspect === greedy };
}

function replay(entry: AlgorithmEntry, squares: readonly Square[]): OnlineAlgorithm | null {
  const algorithm = entry.create(UNIT_SQUARE);
  const agrees = squares.every(({ x, y, side }) => {
    const placement = algorithm.place(side);
    return placement?.x === x && placement.y === y;
  });
  return agrees ? algorithm : null;
}

function habitualPlayer(squares: readonly Square[]): Model['create'] | null {
  const space = FreeSpace.around(UNIT_SQUARE, []);
  const explained = HABITS.map(() => 0);
  for (const { x, y, side } of squares) {
    for (const [at, habit] of HABITS.entries()) {
      const favourite = favouriteCorner(space, side, habit);
      if (favourite && habit(x, y) <= habit(favourite.x, favourite.y) + SAME) explained[at]!++;
    }
    space.occupy(x, y, side);
  }
  const most = Math.max(...explained);
  if (most < HABITUAL_SHARE * squares.length) return null;
  const habit = HABITS[explained.indexOf(most)]!;
  return () => {
    const copy = space.copy(LEAST_SIDE);
    return {
      place(side: number): Position | null {
        const corner = favouriteCorner(copy, side, habit);
        if (corner) copy.occupy(corner.x, corner.y, side);
        return corner;
      },
      capacity: () => copy.capacity(),
    };
  };
}

function favouriteCorner(space: FreeSpace, side: number, habit: Habit): Position | null {
  let favourite: Position | null = null;
  for (const { left, bottom } of space.tightestHoles(side, Infinity)) {
    if (!favourite || habit(left, bottom) < habit(favourite.x, favourite.y)) favourite = { x: left, y: bottom };
  }
  return favourite;
}
