import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { LIMITS } from '@squarena/client';
import { destination, pino } from 'pino';
import { Server } from 'socket.io';
import { type GameClocks, Games } from './games/games.ts';
import { openGateway } from './gateway.ts';
import { createHandlers } from './handlers.ts';
import { openDatabase } from './storage/database.ts';
import { Store } from './storage/store.ts';
import { Streams } from './streams/streams.ts';
import { originCheck } from './web/origin.ts';
import { servePages } from './web/pages.ts';

export interface ServerOptions extends GameClocks {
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

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, dataFolder } = options;
  const store = openStore(dataFolder);
  const http = createServer(servePages(options.arenaFolder, () => ({ openGames: store.openCount() })));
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
  const games = new Games(store, options, log, options.workerFolder);
  const isAllowed = originCheck(host, options.origins);
  const io = new Server(http, {
    serveClient: false,
    maxHttpBufferSize: LIMITS.messageBytes,
    // A bot that thinks on its only thread cannot answer pings meanwhile.
    pingTimeout: 60_000,
    // CORS does not cover WebSocket.
    allowRequest: (request, answer) => answer(null, isAllowed(request)),
  });
  openGateway(io, createHandlers(games, new Streams(options.abandonSeconds, options.workerFolder)), log);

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
      await Promise.all([closed, games.close()]);
      store.close();
    },
  };
}

function openStore(folder: string): Store {
  try {
    return new Store(openDatabase(folder));
  } catch (error) {
    throw new StartError('data', error);
  }
}
