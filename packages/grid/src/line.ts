// A line is the states of one grid game, from its start: one more for each offer, and for each placement.
import {
  applyEvent,
  decide,
  type GameMove,
  type GameState,
  type GridGame,
  InputError,
  type Square,
  startEvent,
  startGridGame,
} from '@squarena/core';

export function startState(game: GridGame): GameState {
  return applyEvent(null, startEvent(startGridGame(game)));
}

/** Applies a move, and throws an `InputError` if the rules refuse it. */
export function makeMove(state: GameState, move: GameMove): GameState {
  const decision = decide(state, move);
  if ('reason' in decision) throw new InputError(decision.reason).at(`square ${state.squares.length}`);
  return applyEvent(state, decision.event);
}

/** The line in which these squares are offered and placed in turn, and then `lastOffer` is offered. */
export function playLine(game: GridGame, squares: readonly Square[], lastOffer?: number): GameState[] {
  const line = [startState(game)];
  const play = (move: GameMove): unknown => line.push(makeMove(line.at(-1)!, move));
  for (const { x, y, side } of squares) {
    play({ type: 'offer', side });
    play({ type: 'place', at: { x, y } });
  }
  if (lastOffer) play({ type: 'offer', side: lastOffer });
  return line;
}
