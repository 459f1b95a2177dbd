import type { GameEvent } from '@squarena/core';
import * as z from 'zod/mini';

/** Changes only when an older client could no longer be served. */
export const PROTOCOL_VERSION = 1;

export type ErrorCode = 'bad-request' | 'unknown-game' | 'out-of-turn' | 'too-many-games';

export const createGameSchema = z.object({
  protocol: z.literal(PROTOCOL_VERSION),
  adversary: z.string().check(z.maxLength(100)),
  epsilon: z.optional(z.number()),
  seed: z.optional(z.number()),
});

const turn = { gameId: z.string().check(z.maxLength(100)), index: z.int() };

export const moveSchema = z.union([
  z.object({ ...turn, resign: z.literal(true) }),
  z.object({ ...turn, x: z.number(), y: z.number() }),
]);

export type CreateGameRequest = z.infer<typeof createGameSchema>;
export type MoveRequest = z.infer<typeof moveSchema>;

export interface Failure {
  readonly ok: false;
  readonly code: ErrorCode;
  readonly message: string;
}

export type Acknowledgement<Result = unknown> = ({ readonly ok: true } & Result) | Failure;

export interface ClientMessages {
  'game:create': (
    request: CreateGameRequest,
    acknowledge: (answer: Acknowledgement<{ gameId: string }>) => void,
  ) => void;
  'game:move': (request: MoveRequest, acknowledge: (answer: Acknowledgement) => void) => void;
}

export interface ServerMessages {
  'game:event': (message: { gameId: string; event: GameEvent }) => void;
}
