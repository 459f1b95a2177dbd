import { whoseTurn } from '@squarena/client';
import { type GameMove, type GameState, offerMove, replyMove } from '@squarena/core';
import { createAlgorithm, findAdversary } from '@squarena/online';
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

/** Runs `chooseMove` where it holds nobody up. */
export interface OpponentPool {
  run(request: MoveRequest): Promise<OpponentMove>;
}

export function chooseMove({ settings, state, memory }: MoveRequest): OpponentMove {
  const { offer, squares } = state;
  if (offer) {
    const algorithm = createAlgorithm(settings.algorithm!, settings.container);
    for (const { side } of squares) algorithm.place(side);
    const resignation = { resign: true, reason: `the algorithm has no place for square ${offer.index}` } as const;
    return { move: replyMove(algorithm.place(offer.side) ?? resignation, offer) };
  }
  const adversary = findAdversary(settings.adversary!).create(settings, memory);
  return { move: offerMove(adversary.next(state)), memory: adversary.memory };
}

/** What to ask the built-in that has the turn. Null when none has. */
export function findMoveRequest({ record, state, log }: Game): MoveRequest | null {
  const turn = whoseTurn(state);
  if (!turn || record.seats[turn].tokenHash !== null) return null;
  // By the square's number, because an undo takes the adversary's plan back too.
  const last = log.findLast(({ event }) => event.type === 'square' && event.index === state.squares.length - 1);
  return { settings: record.settings, state, memory: last?.memory };
}

/** The offer of an adversary that needs no search. */
export function answerInstantly(game: Game): OpponentMove | null {
  const { adversary } = game.record.settings;
  return adversary === undefined || findAdversary(adversary).searches ? null : chooseMove(findMoveRequest(game)!);
}
