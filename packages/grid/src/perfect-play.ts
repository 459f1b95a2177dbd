// Both seats of the grid game, played by the solver.
import {
  type GameState,
  LegalPositions,
  listAffordable,
  type Position,
  restOfGridGame,
  seededRandom,
} from '@squarena/core';
import { GridSolver } from './solver.ts';

/** The adversary expects the placer to make one of `chosen` replies, drawn by seed from the `among` roomiest. */
const PLAUSIBLE = { among: 8, chosen: 5 };

/** A side that wins by force: one that does not fit, or else the start of the cheapest win. */
export function findWinningSide(state: GameState, solver: GridSolver): number | undefined {
  const { budget } = restOfGridGame(state);
  const affordable = listAffordable(state);
  // This checks the real board, because a square off the grid may block more than it does when rounded down.
  const misfit = affordable.find((side) => new LegalPositions(state, side).corners().length === 0);
  if (misfit || solver.survives(budget)) return misfit;
  const price = solver.value() + 1;
  return affordable.findLast((side) => side * side <= price && !solver.findSafePosition(side, price - side * side));
}

/** A winning side, or else the one with the least share of safe replies among the plausible ones. */
export function choosePerfectSide(state: GameState, seed: number, steps?: number): number {
  const game = restOfGridGame(state);
  const solver = new GridSolver(game, steps);
  const winning = findWinningSide(state, solver);
  if (winning) return winning;
  const random = seededRandom(seed, state.squares.length);
  const shuffled = <Item>(items: readonly Item[]): Item[] =>
    items
      .map((item) => ({ item, order: random() }))
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  const traps = shuffled(listAffordable(state)).map((side) => {
    const plausible = shuffled(solver.positions(side).slice(0, PLAUSIBLE.among)).slice(0, PLAUSIBLE.chosen);
    const safe = plausible.filter((position) => solver.survives(game.budget - side * side, { ...position, side }));
    return { side, share: safe.length / plausible.length };
  });
  return traps.sort((a, b) => a.share - b.share)[0]!.side;
}

/** Chooses the best position for the square on offer. Returns null if it has no room. */
export function choosePerfectPosition(state: GameState, steps?: number): Position | null {
  const game = restOfGridGame(state);
  return new GridSolver(game, steps).findBestPosition(state.offer!.side, game.budget) ?? null;
}
