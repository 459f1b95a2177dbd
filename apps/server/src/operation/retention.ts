import type { Logger } from 'pino';
import { exhaustMap, type Subscription, timer } from 'rxjs';
import type { Database } from '../storage/database.ts';

const INTERVAL_MS = 60_000;

/**
 * Deletes ended games that earned no score, once they are `days` old. It works in batches, so moves can be stored in
 * between.
 */
export function deleteOldGames(database: Database, days: number, log: Logger): Subscription {
  async function deleteAll(): Promise<void> {
    while (!rounds.closed && (await database('deleteUnranked', Math.floor(Date.now() - days * 86_400_000))));
  }
  const rounds: Subscription = timer(0, INTERVAL_MS)
    .pipe(exhaustMap(() => deleteAll().catch((err) => log.error({ err }, 'old games could not be deleted'))))
    .subscribe();
  return rounds;
}
