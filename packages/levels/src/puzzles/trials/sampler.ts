// A simulated player of another kind than the raters. It has no taste, never asks who wins, and checks no list in
// full. It imagines a few random ways to spend the purse, and tries a few times to pack each at random.
import { countPurse, listAffordable, type Random, type Square } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import { keepCorners } from '../temptation.ts';
import type { PuzzlePlayer } from '../turn.ts';

/** It imagines `effort` futures, and tries each as often. With no effort it moves at random. */
export function createSampler(effort: number, random: Random): PuzzlePlayer {
  const pick = <Item>(items: readonly Item[]): Item | undefined => items[Math.floor(random() * items.length)];
  const repeat = <Item>(make: () => Item): Item[] => Array.from({ length: effort }, make);

  function imagine(sides: readonly number[], purse: number): number[] {
    const side = pick(sides.filter((candidate) => candidate ** 2 <= purse));
    return side ? [side, ...imagine(sides, purse - side ** 2)] : [];
  }

  function packAtRandom(free: readonly Square[], [side, ...rest]: readonly number[]): boolean {
    if (!side) return true;
    const square = pick(keepCorners(free.filter((other) => other.side === side)));
    return square !== undefined && packAtRandom(keepClear(free, square), rest);
  }

  function countPacked(free: readonly Square[], futures: readonly number[][]): number {
    return futures.filter((future) => repeat(() => future).some((sides) => packAtRandom(free, sides))).length;
  }

  return ({ game, state, squares, seat }) => {
    const solver = new GridSolver(game);
    const free = game.sides.flatMap((side) => solver.positions(side).map((at) => ({ ...at, side })));
    const purse = countPurse(state);
    const futures = repeat(() => imagine(game.sides, purse));
    const scoreOffer = (side: number): number =>
      -countPacked(
        free,
        repeat(() => [side, ...imagine(game.sides, purse - side ** 2)]),
      );
    const scores =
      seat === 'placer'
        ? squares.map((square) => countPacked(keepClear(free, square), futures))
        : listAffordable(state).map(scoreOffer);
    const best = Math.max(...scores);
    return pick([...scores.keys()].filter((move) => scores[move] === best))!;
  };
}

function keepClear(free: readonly Square[], { x, y, side }: Square): Square[] {
  return free.filter(
    (other) => other.x >= x + side || other.y >= y + side || x >= other.x + other.side || y >= other.y + other.side,
  );
}
