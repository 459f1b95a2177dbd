import { restOfGridGame } from '@squarena/core';
import { analyzeOfferer, analyzePlacer, findWinningSide, GridSolver } from '@squarena/online';
import { performTask } from '../ui/worker-task.ts';
import type { Advice, Mistake, SolverTask } from './solver.ts';

performTask<SolverTask>(async (task): Promise<Advice | Mistake> => {
  if ('turn' in task) {
    const { turn } = task;
    const game = restOfGridGame(turn);
    const solver = new GridSolver(game);
    return turn.offer
      ? { positions: solver.safePositions(turn.offer.side, game.budget) }
      : { positions: [], side: findWinningSide(turn, solver) };
  }
  if (task.seat === 'placer') {
    const { firstMistake, safe } = analyzePlacer(task.game);
    return { index: firstMistake, positions: safe };
  }
  const { firstMistake, better } = analyzeOfferer(task.game);
  return { index: firstMistake, positions: [], side: better?.side };
});
