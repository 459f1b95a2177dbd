import { type GridPosition, roundDown, type Square, UndecidedError } from '@squarena/core';
import { Boards, moveX, moveY } from './boards.ts';
import { BudgetTable } from './budget-table.ts';

/** The search steps that are left. Several searches may share them. */
export interface Allowance {
  steps: number;
}

/**
 * Fits all the sides of a list on the board at once, as someone could who knew them in advance. It returns their squares,
 * the largest first, or undefined if there is no way. Past its allowance it throws an `UndecidedError`.
 */
export function fitList(
  { container, squares = [] }: Omit<GridPosition, 'sides'>,
  list: readonly number[],
  allowance: Allowance = { steps: Infinity },
): Square[] | undefined {
  if (list.length === 0) return [];
  const queue = list.toSorted((a, b) => b - a);
  const sides = [...new Set(queue)].reverse();
  const boards = new Boards(container, sides, queue.length + 1);
  // A board that failed for the last few squares of the queue fails for more of them too, as with budgets.
  const failures = new BudgetTable(boards.keyWords);
  const moves = new Int32Array(queue.length * container ** 2);

  function fitFrom(depth: number): Square[] | undefined {
    const side = queue[depth];
    if (side === undefined) return [];
    if (--allowance.steps < 0) throw new UndecidedError('the search for a packing reached its bound');
    const rank = sides.indexOf(side);
    for (let smaller = rank; smaller >= 0; smaller--) {
      // Each square of this side or a larger one needs room for this side.
      const needed = queue.lastIndexOf(sides[smaller]!) + 1 - depth;
      if (boards.boundCount(depth, smaller, needed) < needed) return undefined;
    }
    const key = boards.writeKey(depth);
    if (failures.find(boards.keys, key, queue.length - depth) === false) return undefined;
    const first = depth * container ** 2;
    for (const inCorners of [true, false]) {
      const end = boards.listReplies(depth, rank, rank + 1, inCorners, moves, first);
      for (const move of moves.subarray(first, end)) {
        boards.place(depth, depth + 1, moveX(move), moveY(move), side, rank + 1);
        const rest = fitFrom(depth + 1);
        if (rest) return [{ x: moveX(move), y: moveY(move), side }, ...rest];
      }
    }
    failures.note(boards.keys, key, queue.length - depth, false);
    return undefined;
  }

  boards.load(squares.map(roundDown));
  return fitFrom(0);
}
