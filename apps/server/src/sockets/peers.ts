import { createAdapter } from '@socket.io/postgres-adapter';
import type { Logger } from 'pino';
import type { Server } from 'socket.io';

/** The other servers on this database. What they are told may be lost, so nothing depends on it. */
export interface Peers {
  tell(topic: string, message: unknown): void;
  /** Asks the other servers, and returns the answers that came in time. */
  ask<Answer>(topic: string, message: unknown): Promise<Answer[]>;
  on<Message>(topic: string, listener: (message: Message, answer: (value: unknown) => void) => void): void;
  close(): Promise<void>;
}

export const NO_PEERS: Peers = { tell() {}, ask: async () => [], on() {}, async close() {} };

/** Once this many notices wait for a slow database, new ones are dropped. */
const MOST_WAITING_NOTICES = 2000;

/** Links servers through Socket.IO's adapter for PostgreSQL. */
export async function linkPeers(io: Server, url: string, log: Logger): Promise<Peers> {
  const { createPostgresPool } = await import('../storage/postgres.ts');
  const pool = createPostgresPool(url, 3);
  const forAdapter = {
    query: pool.query.bind(pool),
    // The adapter never releases a broken connection, so the pool would lose one at each restart of the database.
    async connect() {
      const client = await pool.connect();
      return client.once('end', () => client.release(true));
    },
  };
  const errorHandler = (err: unknown): void => log.debug({ err }, 'a notice to the other servers was lost');
  io.adapter(createAdapter(forAdapter as never, { heartbeatInterval: 1000, heartbeatTimeout: 3000, errorHandler }));
  return {
    tell(topic, message) {
      if (pool.waitingCount < MOST_WAITING_NOTICES) io.serverSideEmit(topic, message);
    },
    ask: (topic, message) =>
      new Promise((resolve) => io.serverSideEmit(topic, message, (_late: unknown, answers = []) => resolve(answers))),
    on: (topic, listener) => void io.on(topic, listener),
    close: () => pool.end(),
  };
}
