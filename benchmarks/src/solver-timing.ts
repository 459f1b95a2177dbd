import type { GameState } from '@squarena/core';
import { solveGrid } from '@squarena/grid';

/** The solver keeps what it learnt of the last board only, so after this it starts cold. */
export function forget(): void {
  solveGrid({ container: 1, sides: [1] });
}

/** The same player, which adds the milliseconds of each move to `times`. */
export function timed<Move>(times: number[], player: (state: GameState) => Move): (state: GameState) => Move {
  return (state) => {
    const start = performance.now();
    const move = player(state);
    times.push(performance.now() - start);
    return move;
  };
}
