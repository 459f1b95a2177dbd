import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '@squarena/client';
import { Host, type Mode, type MoveRequest, type OpponentMove } from '@squarena/host';
import { destination, pino } from 'pino';
import { Server } from 'socket.io';
import { openGateway } from './sockets/gateway.ts';
import { createHandlers } from './sockets/handlers.ts';
import { Rooms } from './sockets/rooms.ts';
import { openDatabase } from './storage/database.ts';
import { SqliteStore } from './storage/sqlite-store.ts';
import { Streams } from './streams/streams.ts';
import { createPool } from './threads/pool.ts';
import { originCheck } from './web/origin.ts';
import { servePages } from './web/pages.ts';

export interface ServerOptions {
  readonly host: string;
  /** 0 picks a free port. */
  readonly port: number;
  readonly dataFolder: string;
  /** The built arena. */
  readonly arenaFolder: string;
  /** Each `NAME.worker.ts` of this package, bundled as `NAME.worker.js`. */
  readonly workerFolder: string;
  /** Where else the arena is reached, such as through a reverse proxy. */
  readonly origins: readonly string[];
  readonly logLevel: string;
  /** What a bot's time bank starts with. */
  readonly timeBankSeconds: number;
  /** A game or stream in which nobody moves for this long is ended. */
  readonly abandonSeconds: number;
  readonly modes?: readonly Mode[];
}

export interface RunningServer {
  readonly url: string;
  /** Open games stay open, and resume with the next start. */
  close(): Promise<void>;
}

/** Says which step of starting failed. Its `cause` says why. */
export class StartError extends Error {
  constructor(
    readonly step: 'data' | 'listen',
    cause: unknown,
  ) {
    super(`the server could not start (${step})`, { cause });
  }
}

const SHUTDOWN_GRACE_MS = 1000;
const IDLE_THREAD_MS = 60_000;

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, dataFolder, workerFolder, abandonSeconds } = options;
  const store = openStore(dataFolder);
  const http = createServer(servePages(options.arenaFolder, async () => ({ openGames: await store.countOpen() })));
  const sockets = new Set<Socket>();
  http.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  try {
    await once(http.listen(port, host), 'listening');
  } catch (error) {
    store.close();
    throw new StartError('listen', error);
  }

  // Not synchronous, or a log reader that stalls would stall the games. What it cannot take is dropped.
  const log = pino(
    { level: options.logLevel, base: null },
    destination({ dest: 2, sync: false, maxLength: 1_000_000 }),
  );
  const isAllowed = originCheck(host, options.origins);
  const io = new Server(http, {
    serveClient: false,
    maxHttpBufferSize: LIMITS.messageBytes,
    // A bot that thinks on its only thread cannot answer pings meanwhile.
    pingTimeout: 60_000,
    // CORS does not cover WebSocket.
    allowRequest: (request, answer) => answer(null, isAllowed(request)),
  });
  const opponents = createPool<MoveRequest, OpponentMove>(join(workerFolder, 'opponent.worker.js'), {
    minThreads: 0,
    maxThreads: Math.max(1, availableParallelism() - 1),
    idleTimeout: IDLE_THREAD_MS,
  });
  const rooms = new Rooms(io);
  const games = new Host({
    store,
    transport: rooms,
    log,
    opponents,
    modes: options.modes,
    timeBankSeconds: options.timeBankSeconds,
    abandonSeconds,
    mostOpenGames: LIMITS.openGames,
  });
  openGateway(io, createHandlers(games, rooms, new Streams(abandonSeconds, workerFolder)), log);

  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(http.address() as AddressInfo).port}`;
  log.info({ url, dataFolder }, 'listening');
  return {
    url,
    async close(): Promise<void> {
      log.info('shutting down');
      const closed = io.close();
      // A client that has stopped reading would keep a polite close waiting.
      setTimeout(() => {
        for (const socket of sockets) socket.destroy();
      }, SHUTDOWN_GRACE_MS).unref();
      await Promise.all([closed, games.close(), opponents.destroy()]);
      store.close();
    },
  };
}

function openStore(folder: string): SqliteStore {
  try {
    return new SqliteStore(openDatabase(folder));
  } catch (error) {
    throw new StartError('data', error);
  }
}
