import { InputError } from '@squarena/core';

/** Every way in which a request can fail. docs/protocol.md says what to do about each. */
export const ERROR_CODES = [
  'bad-request',
  'unsupported-protocol',
  'message-too-large',
  'rate-limited',
  'too-many-requests',
  'too-many-connections',
  'too-many-games',
  'too-many-moves',
  'too-many-streams',
  'too-many-subscriptions',
  'unknown-game',
  'unknown-stream',
  'name-taken',
  'wrong-token',
  'out-of-turn',
  'illegal-move',
  'game-over',
  'stream-too-large',
  'internal-error',
  // Only the client raises this one, when it cannot reach the server or has lost it.
  'unreachable',
  // Only the client raises this one, when sides that it sent again were placed differently.
  'positions-differ',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export class ProtocolError extends Error {
  override readonly name: string = 'ProtocolError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Whether the same request may well work in a moment, as when a database restarts. */
    readonly isTemporary = false,
  ) {
    super(message);
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is ProtocolError {
  return error instanceof ProtocolError && codes.includes(error.code);
}

export interface Refusal {
  readonly ok: false;
  readonly code: ErrorCode;
  readonly message: string;
  readonly isTemporary?: true;
}

/** The answer for an error that is the sender's fault. Null for any other. */
export function toRefusal(error: unknown): Refusal | null {
  if (error instanceof ProtocolError) {
    const { code, message, isTemporary } = error;
    return { ok: false, code, message, ...(isTemporary && { isTemporary }) };
  }
  return error instanceof InputError ? { ok: false, code: 'bad-request', message: error.message } : null;
}
