// Why the placer loses a position, in a form that a person can check.
import { type GridGame, type Position, type Square, UndecidedError } from '@squarena/core';
import { fitList } from './fit-list.ts';
import { listsOfLength, priceList } from './lists.ts';
import { GridSolver } from './solver.ts';

/**
 * A list is sides that the purse can buy, and that do not fit together even for someone who knows them in advance.
 * A fork is an offer after which every position loses.
 */
export type Reason = { readonly list: readonly number[] } | { readonly offer: number };

/** A person would not check a longer list. */
export const LONGEST_LIST = 8;
/** The search for a list gives up after this many steps, which is about a tenth of a second. */
const LIST_STEPS = 50_000;
/** So many of the positions that leave the most room are the ones that a person would try. */
const TEMPTING_REPLIES = 3;

/** Why the placer loses, with the adversary to move. It is undefined if the placer can hold out. */
export function findReason(game: GridGame, steps?: number): Reason | undefined {
  const list = findList(game);
  if (list) return { list };
  const solver = new GridSolver(game, steps);
  if (solver.survives(game.budget)) return undefined;
  const offers = listWinningOffers(game, solver).reverse();
  const isPlain = (side: number): boolean =>
    solver
      .positions(side)
      .slice(0, TEMPTING_REPLIES)
      .every((position) => findList(afterMove(game, { ...position, side })));
  return { offer: offers.find(isPlain) ?? offers[0]! };
}

/** A shortest list that does not fit. Among those it has the fewest different sides, and then the least price. */
export function findList(game: GridGame, longest: number = LONGEST_LIST): number[] | undefined {
  const allowance = { steps: LIST_STEPS };
  try {
    for (let length = 1; length <= longest; length++) {
      const list = [...listsOfLength(game.sides, game.budget, length)]
        .sort((a, b) => new Set(a).size - new Set(b).size || priceList(a) - priceList(b))
        .find((candidate) => !fitList(game, candidate, allowance));
      if (list) return list;
    }
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
  }
  return undefined;
}

/** The sides after which every position loses, in ascending order. */
export function listWinningOffers({ sides, budget }: GridGame, solver: GridSolver): number[] {
  return sides.filter((side) => side ** 2 <= budget && !solver.findSafePosition(side, budget - side ** 2));
}

/** The two losing positions for an offer that leave the most room. The offer is not yet paid from the game's budget. */
export function listTemptingMistakes(game: GridGame, side: number, steps?: number): Position[] {
  const solver = new GridSolver(game, steps);
  const mistakes: Position[] = [];
  for (const position of solver.positions(side)) {
    if (solver.survives(game.budget - side ** 2, { ...position, side })) continue;
    if (mistakes.push(position) === 2) break;
  }
  return mistakes;
}

/** The game once a square has been paid for and placed. */
export function afterMove({ container, sides, squares = [], budget }: GridGame, square: Square): Required<GridGame> {
  return { container, sides, squares: [...squares, square], budget: budget - square.side ** 2 };
}
