// The lost positions that a player of a level must see through.
import { type GridGame, type Random, restOfGridGame } from '@squarena/core';
import { afterMove, findReason, GridSolver, listTemptingMistakes, startState } from '@squarena/grid';
import type { Puzzle } from '../levels.ts';
import { perfectOfferer, perfectPlacer, playOut } from './play.ts';

/** Follows a random game that the placer wins, and lists the boards after the tempting mistakes of each turn. */
export function* drawMistakes(start: GridGame, random: Random): Generator<Required<GridGame>> {
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]!;
  for (let game = start; game.sides[0]! ** 2 <= game.budget; ) {
    const side = pick(game.sides.filter((candidate) => candidate ** 2 <= game.budget));
    for (const at of listTemptingMistakes(game, side)) yield afterMove(game, { ...at, side });
    game = afterMove(game, { ...pick(new GridSolver(game).safePositions(side, game.budget - side ** 2)), side });
  }
}

/**
 * The mean length of the reasons in a game without a mistake. For the placer they are those against the most tempting
 * mistake of each turn, and for the offerer those of its own turns.
 */
export function measureReasons(puzzle: Omit<Puzzle, 'awards'>): number {
  const line = playOut(startState(puzzle), perfectPlacer, perfectOfferer(puzzle.seed)).filter(({ end }) => !end);
  const lost = line.flatMap(({ offer, ...state }): GridGame[] => {
    const game = restOfGridGame({ ...state, offer: null });
    if (puzzle.seat === 'offerer') return offer ? [] : [game];
    const [at] = offer ? listTemptingMistakes(game, offer.side) : [];
    return at ? [afterMove(game, { ...at, side: offer!.side })] : [];
  });
  const total = lost.reduce((sum, game) => sum + measureReason(game), 0);
  return Number((total / Math.max(1, lost.length)).toFixed(1));
}

/** A fork counts its offer, and then the reason against the reply that leaves the most room. */
function measureReason(game: GridGame): number {
  const reason = findReason(game)!;
  if ('list' in reason) return reason.list.length;
  const [reply] = new GridSolver(game).positions(reason.offer);
  return 1 + (reply ? measureReason(afterMove(game, { ...reply, side: reason.offer })) : 0);
}
