import { whoseTurn } from '@squarena/client';
import type { GameMove, GameState } from '@squarena/core';
import { makeMove, startState } from '@squarena/grid';
import type { RatedPuzzle } from '@squarena/levels/puzzles';
import { useState } from 'preact/hooks';
import { EMPTY, tap } from 'rxjs';
import { useLanding } from '../game/use-landing.ts';
import type { Seat } from '../game/use-seat.ts';
import { askSolver } from '../grid/solver.ts';
import { playEnding } from '../ui/sound.ts';
import { useLatest } from '../ui/use-latest.ts';

export type Result = 'solved' | 'missed';

export interface Attempt {
  readonly state: GameState;
  /** It is undefined while the puzzle is being played. */
  readonly result?: Result;
  readonly seat: Seat;
  /** Goes back to the player's last turn. */
  tryAgain(): void;
}

interface Standing {
  readonly state: GameState;
  /** The state at the player's last move. */
  readonly turn?: GameState;
  readonly result?: Result;
}

/** A puzzle is played in the page, with no host. It ends at the first mistake, or as soon as the rest is easy. */
export function usePuzzle(puzzle: RatedPuzzle, onResult: (result: Result) => void): Attempt {
  const [standing, setStanding] = useState<Standing>(() => ({ state: startState(puzzle) }));
  const { state, turn, result } = standing;
  const isMyTurn = whoseTurn(state) === puzzle.seat && !result;

  function end(how: Result, lastTurn: GameState | undefined): void {
    playEnding(how === 'solved');
    onResult(how);
    setStanding({ state, turn: lastTurn, result: how });
  }

  const { error } = useLatest(() => {
    if (isMyTurn || result) return EMPTY;
    return askSolver('puzzle', state, puzzle.seat).pipe(
      tap((answer) => {
        if (answer.kind === 'move') setStanding({ state: makeMove(state, answer.move), turn });
        else end(answer.kind === 'solved' ? 'solved' : 'missed', turn);
      }),
    );
  }, [standing]);

  const play = (move: GameMove): void => setStanding({ state: makeMove(state, move), turn: state });
  const seat: Seat = {
    name: puzzle.seat,
    isMyTurn,
    landing: useLanding(state, turn !== undefined && state.squares.length > turn.squares.length),
    mayPractise: false,
    canUndo: false,
    error,
    send(move) {
      if (isMyTurn && 'x' in move) play({ type: 'place', at: move });
      if (isMyTurn && 'side' in move) play({ type: 'offer', side: move.side });
    },
    resign: () => isMyTurn && end('missed', state),
    practise: async () => {},
  };
  return { state, result, seat, tryAgain: () => setStanding({ state: turn! }) };
}
