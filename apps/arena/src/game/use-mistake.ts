import type { GameInfo, SeatName } from '@squarena/client';
import type { GameState } from '@squarena/core';
import type { Lesson } from '@squarena/grid';
import { EMPTY } from 'rxjs';
import { askSolver } from '../grid/solver.ts';
import { type Latest, useLatest } from '../ui/use-latest.ts';

/** The first mistake of a game's loser. It is null if there was none. */
export function useMistake(state: GameState, info: GameInfo, loser: SeatName | undefined): Latest<Lesson | null> {
  return useLatest(() => {
    if (!loser) return EMPTY;
    return askSolver('lesson', loser === 'offerer' && info.grid!.offer ? afterFirstSquare(state) : state, loser);
  }, [state]);
}

/** A square that was on offer from the start was not the offerer's choice. */
function afterFirstSquare(state: GameState): GameState {
  const { squares, given = 0, budget } = state;
  const first = squares[given];
  return first ? { ...state, given: given + 1, budget: budget! - first.side ** 2 } : state;
}
