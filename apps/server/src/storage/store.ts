import type { GameRecord, GameStore, LogEntry, StoredGame } from '@squarena/host';
import type { Database } from './database.ts';

/** A failure of the database, and not of Squarena's code. The change may or may not have been stored. */
export class StoreError extends Error {
  constructor(cause: unknown) {
    super(`the database failed: ${(cause as Error).message || (cause as NodeJS.ErrnoException).code}`, { cause });
  }
}

interface Append extends StoredGame {
  resolve(isStored: boolean): void;
  reject(error: unknown): void;
}

const MOST_IN_COMMIT = 500;

/** The same database, whose every failure is a `StoreError`, and is told to `onError`. */
export function reportFailures(database: Database, onError: (error: StoreError) => void): Database {
  return ((method, ...values) =>
    database(method, ...values).catch((cause: unknown) => {
      const error = new StoreError(cause);
      onError(error);
      throw error;
    })) as Database;
}

/** A `GameStore` on a database. Appends that arrive during one commit are written together in the next. */
export function createStore(call: Database): GameStore {
  const waiting: Append[] = [];
  let isCommitting = false;

  async function commit(): Promise<void> {
    while (waiting.length > 0) {
      const appends = waiting.splice(0, MOST_IN_COMMIT);
      await call(
        'appendAll',
        appends.map(({ record, entries }) => ({ record, entries })),
      ).then(
        (stored) => appends.map(({ resolve }, at) => resolve(stored[at]!)),
        (error) => appends.map(({ reject }) => reject(error)),
      );
    }
    isCommitting = false;
  }

  return {
    append: (record: GameRecord, entries: readonly LogEntry[]) =>
      new Promise((resolve, reject) => {
        waiting.push({ record, entries, resolve, reject });
        if (!isCommitting) setImmediate(commit);
        isCommitting = true;
      }),
    read: (...values) => call('read', ...values),
    countOpen: (...values) => call('countOpen', ...values),
    listLive: (...values) => call('listLive', ...values),
    listIdle: (...values) => call('listIdle', ...values),
    listDue: (...values) => call('listDue', ...values),
    listFinished: (...values) => call('listFinished', ...values),
    standings: (...values) => call('standings', ...values),
    countScores: (...values) => call('countScores', ...values),
    claim: (...values) => call('claim', ...values),
    dailySeed: (...values) => call('dailySeed', ...values),
  };
}
