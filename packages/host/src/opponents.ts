import { whoseTurn } from '@squarena/client';
import { type GameMove, type GameState, offerMove, type Placement, replyMove, UndecidedError } from '@squarena/core';
import { choosePerfectPosition } from '@squarena/grid';
import { findAdversary, resumeAlgorithm } from '@squarena/online';
import type { Game } from './game.ts';
import type { Settings } from './record.ts';

/** All that a built-in's move depends on, so that any thread can choose it. */
export interface MoveRequest {
  readonly settings: Settings;
  readonly state: GameState;
  readonly memory?: unknown;
}

export interface OpponentMove {
  readonly move: GameMove;
  readonly memory?: unknown;
}

/** Who waits for a built-in's move: a client, and a player of that client. */
export type Waiter = readonly [client: string, player: string];

/** Runs `chooseMove`, for example on other threads, so that it blocks no other request. */
export interface OpponentPool {
  run(request: MoveRequest, waiter: Waiter): Promise<OpponentMove>;
}

/** The solver's step limit for one move of a hosted game. These steps take a second or two. */
const SOLVER_STEPS = 10_000_000;

export function chooseMove({ settings, state, memory }: MoveRequest): OpponentMove {
  try {
    if (state.offer) {
      const resignation = {
        resign: true,
        reason: `the algorithm has no place for square ${state.offer.index}`,
      } as const;
      return { move: replyMove(choosePosition(settings, state) ?? resignation, state.offer) };
    }
    const adversary = findAdversary(settings.adversary!).create({ ...settings, steps: SOLVER_STEPS }, memory);
    return { move: offerMove(adversary.next(state)), memory: adversary.memory };
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    return { move: { type: 'end', outcome: 'abandoned', reason: `the position is ${error.message}` } };
  }
}

function choosePosition({ algorithm: name, container }: Settings, state: GameState): Placement | null {
  if (state.game === 'grid') return choosePerfectPosition(state, SOLVER_STEPS);
  return resumeAlgorithm(name!, container, state.squares, state.offer!.side);
}

/** The request for the built-in that has the turn. Null when it is not a built-in's turn. */
export function findMoveRequest({ record, state, log }: Game): MoveRequest | null {
  const turn = whoseTurn(state);
  if (!turn || record.seats[turn].tokenHash !== null) return null;
  // The adversary's memory is looked up by the square's number, because an undo also takes its plan back.
  const last = log.findLast(({ event }) => event.type === 'square' && event.index === state.squares.length - 1);
  return { settings: record.settings, state, memory: last?.memory };
}

/** The offer of an adversary that needs no search. */
export function answerInstantly(game: Game): OpponentMove | null {
  const { adversary } = game.record.settings;
  return adversary === undefined || findAdversary(adversary).searches ? null : chooseMove(findMoveRequest(game)!);
}
