/** Changes only when an older client could no longer be served. */
export const PROTOCOL_VERSION = 1;

/** What a server takes, at most. */
export const LIMITS = {
  messageBytes: 1_000_000,
  sidesInBatch: 16_384,
  requestsPerSecond: 2000,
  unansweredRequests: 256,
  unansweredBatches: 8,
  unansweredStreamWatches: 64,
  subscriptions: 256,
  connections: 1000,
  newGamesPerMinute: 600,
  openGames: 2000,
  squaresInGame: 1000,
  eventsInGame: 5000,
  openStreams: 16,
  streamMegabytes: 1024,
  nameLength: 40,
} as const;

/** These count against the limit on new games. */
export const STARTS_GAME: readonly string[] = ['game:create', 'game:retry', 'game:rematch'];
