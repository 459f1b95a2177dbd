/** Changes only when an older client could no longer be served. */
export const PROTOCOL_VERSION = 1;

/** The upper limits of a server. */
export const LIMITS = {
  messageBytes: 1_000_000,
  sidesInBatch: 16_384,
  requestsPerSecond: 2000,
  unansweredRequests: 256,
  unansweredBatches: 8,
  unansweredStreamWatches: 64,
  subscriptions: 256,
  connections: 10_000,
  connectionsPerAddress: 1000,
  newGamesPerMinute: 600,
  openGames: 20_000,
  openGamesPerAddress: 500,
  squaresInGame: 1000,
  eventsInGame: 5000,
  openStreams: 16,
  openStreamsPerAddress: 8,
  openStreamsPerConnection: 6,
  streamMegabytes: 1024,
  allStreamsMegabytes: 2048,
  forfeitLength: 500,
  nameLength: 40,
} as const;

/** These requests count against the limit on new games, since each stores something permanently. */
export const STARTS_GAME: readonly string[] = ['game:create', 'game:retry', 'game:rematch', 'name:claim'];

/** A server keeps this much progress for one key, as JSON. It fits into one message, and holds over 7,000 puzzles. */
export const MOST_PROGRESS_BYTES = 900_000;

/** These requests can be large, so they share a rate of their own for each address. */
export const PROGRESS_REQUESTS = ['progress:read', 'progress:add', 'puzzle:ratings'] as const;
export const PROGRESS_REQUESTS_PER_MINUTE = 600;
