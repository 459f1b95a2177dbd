import { join } from 'node:path';
import { createPool } from '../threads/pool.ts';
import { bindMethods, isRead, type Methods } from './methods.ts';
import type { SqliteAnswer, SqliteCall } from './sqlite.worker.ts';

/** Calls a method of `Reads` or `Writes`, without blocking the event loop. */
export type Database = <Name extends keyof Methods>(
  method: Name,
  ...values: Parameters<Methods[Name]>
) => ReturnType<Methods[Name]>;

export type DatabasePlace = { readonly url: string } | { readonly folder: string; readonly workerFolder: string };

export function openDatabase(place: DatabasePlace): Promise<Database> {
  return 'url' in place ? connectToPostgres(place.url) : startSqliteThreads(place.folder, place.workerFolder);
}

async function connectToPostgres(url: string): Promise<Database> {
  const sql = await (await import('./postgres.ts')).openPostgres(url);
  return bindMethods(sql) as Database;
}

async function startSqliteThreads(folder: string, workerFolder: string): Promise<Database> {
  // With atomics, a busy thread never returns to its event loop, which is where libsql frees the results of queries.
  const options = { minThreads: 1, maxThreads: 1, atomics: 'disabled' } as const;
  const [writer, reader] = [0, 1].map(() =>
    createPool<SqliteCall, SqliteAnswer>(join(workerFolder, 'sqlite.worker.js'), options),
  );
  async function call(thread: typeof writer, method: keyof Methods, values: readonly unknown[] = []): Promise<unknown> {
    const answer = await thread!.run({ folder, method, values });
    if ('error' in answer) throw Object.assign(new Error(), answer.error);
    return answer.value;
  }
  async function close(): Promise<void> {
    // The reader goes first, so that the writer can empty the write-ahead log.
    for (const thread of [reader!, writer!])
      await call(thread, 'close')
        .finally(() => thread.destroy())
        .catch(() => {});
  }
  try {
    // The threads open the database one after the other, because the first one migrates it.
    for (const thread of [writer, reader]) await call(thread, 'countOpen');
  } catch (error) {
    await close();
    throw error;
  }
  return ((method, ...values) =>
    method === 'close' ? close() : call(isRead(method) ? reader : writer, method, values)) as Database;
}
