import {
  type GameMove,
  type GameState,
  type GridGame,
  listAffordable,
  restOfGridGame,
  type Square,
} from '@squarena/core';
import { GridSolver, makeMove, startState } from '@squarena/grid';
import { answerPuzzle } from './answer.ts';
import type { Seat, SeatedGame } from './puzzle.ts';

export type Outcome = Turn | 'solved' | 'mistake';

/** A simulated player. It returns the index of one of the turn's moves. */
export type PuzzlePlayer = (turn: Turn) => number;

/** The player's turn in a puzzle. It keeps the computer's answers, so that many games of one puzzle cost little. */
export class Turn {
  /** Every legal move: positions from the one that leaves the most room, or sides from the smallest. */
  readonly moves: readonly GameMove[];
  /** For a placer, the square that each move places. */
  readonly squares: readonly Square[];
  private readonly outcomes: Outcome[] = [];

  constructor(
    readonly state: GameState,
    readonly seat: Seat,
  ) {
    const side = state.offer?.side;
    this.squares = side ? new GridSolver(restOfGridGame(state)).positions(side).map((at) => ({ ...at, side })) : [];
    this.moves = side
      ? this.squares.map((at) => ({ type: 'place', at }))
      : listAffordable(state).map((side) => ({ type: 'offer', side }));
  }

  /** The game before this turn's offer was paid for. */
  get game(): Required<GridGame> {
    return restOfGridGame({ ...this.state, offer: null });
  }

  follow(move: number): Outcome {
    this.outcomes[move] ??= letComputerAnswer(makeMove(this.state, this.moves[move]!), this.seat);
    return this.outcomes[move];
  }

  isSolvedBy(player: PuzzlePlayer): boolean {
    const outcome = this.follow(player(this));
    return outcome instanceof Turn ? outcome.isSolvedBy(player) : outcome === 'solved';
  }

  /** What each move leads to. */
  followAll(): Outcome[] {
    return this.moves.map((_, move) => this.follow(move));
  }
}

export function startPuzzle(game: SeatedGame): Turn {
  const state = startState(game);
  const first = game.seat === 'placer' ? letComputerAnswer(state, game.seat) : new Turn(state, game.seat);
  if (!(first instanceof Turn)) throw new Error(`this puzzle ends before the first move: ${first}`);
  return first;
}

/** This turn and those that follow, if the player always makes the first of the moves that win. */
export function listMainLine(turn: Turn): Turn[] {
  const next = turn.follow(turn.moves.findIndex((_, move) => turn.follow(move) !== 'mistake'));
  return next instanceof Turn ? [turn, ...listMainLine(next)] : [turn];
}

/** Every turn that a player can reach from this one, with the number of its move. */
export function* walkTurns(turn: Turn, number = 1): Generator<{ turn: Turn; number: number }> {
  yield { turn, number };
  for (const next of turn.followAll()) if (next instanceof Turn) yield* walkTurns(next, number + 1);
}

function letComputerAnswer(state: GameState, seat: Seat): Outcome {
  const answer = answerPuzzle(state, seat);
  return answer.kind === 'move' ? new Turn(makeMove(state, answer.move), seat) : answer.kind;
}
