// While a site's server cannot be reached, a worker hosts its solo games. They stay with that worker to their end.

/** The name of such a worker, and the start of its games' ids. A server's ids are hexadecimal. */
export const OFFLINE = 'offline-';

export function isOfflineGame(gameId: string): boolean {
  return gameId.startsWith(OFFLINE);
}
