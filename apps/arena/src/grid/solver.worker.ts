import { type GameState, type PackingDocument, type Position, restOfGridGame } from '@squarena/core';
import { analyzeOfferer, analyzePlacer, findWinningSide, GridSolver } from '@squarena/grid';
import { expose } from 'comlink';

/** The moves that win: positions for the placer, or a side for the offerer. */
export interface Advice {
  readonly positions: readonly Position[];
  readonly side?: number;
}

/** `index` is null when the seat never let a win go. */
export interface Mistake extends Advice {
  readonly index: number | null;
}

const solver = {
  findAdvice(state: GameState): Advice {
    const game = restOfGridGame(state);
    if (state.offer) return { positions: new GridSolver(game).safePositions(state.offer.side, game.budget) };
    return { positions: [], side: findWinningSide(state, new GridSolver(game)) };
  },

  findMistake(game: PackingDocument, seat: 'placer' | 'offerer'): Mistake {
    if (seat === 'placer') {
      const { firstMistake, safe } = analyzePlacer(game);
      return { index: firstMistake, positions: safe };
    }
    const { firstMistake, better } = analyzeOfferer(game);
    return { index: firstMistake, positions: [], side: better?.side };
  },
};

export type Solver = typeof solver;
expose(solver);
