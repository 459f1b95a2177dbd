import { type GridGame, InputError, quote } from '@squarena/core';
import { listAwards } from './awards.ts';
import made from './daily.json' with { type: 'json' };
import { FIRST_DAY, numberDay } from './days.ts';
import type { Puzzle } from './levels.ts';
import { reflect } from './symmetry.ts';

export type DailyBoard = Required<GridGame> & { readonly seed: number };

/** Returns a day's board. After all boards have been used, they repeat, turned or mirrored. */
export function findDaily(day: string): Puzzle {
  const boards = made as readonly DailyBoard[];
  const number = numberDay(day);
  if (!(number >= 0)) throw new InputError(`expected a day from ${FIRST_DAY} on, written like that, not ${quote(day)}`);
  const board = boards[number % boards.length]!;
  const squares = board.squares.map((square) =>
    reflect(square, board.container, Math.floor(number / boards.length) % 8),
  );
  return { ...board, squares, seat: 'placer', awards: listAwards(board.budget) };
}
