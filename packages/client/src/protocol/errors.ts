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
  'unknown-game',
  'unknown-stream',
  'name-taken',
  'wrong-token',
  'out-of-turn',
  'illegal-move',
  'game-over',
  'stream-too-large',
  'internal-error',
  // The client's own: no server, or none any more.
  'unreachable',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export class ProtocolError extends Error {
  override readonly name: string = 'ProtocolError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
