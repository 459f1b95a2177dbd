import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { LIMITS } from '@squarena/client';
import { Host, type Mode } from '@squarena/host';
import { Server } from 'socket.io';
import { createLog } from './operation/log.ts';
import { createMetrics } from './operation/metrics.ts';
import { deleteOldGames } from './operation/retention.ts';
import { Vitals } from './operation/vitals.ts';
import { openGateway } from './sockets/gateway.ts';
import { createHandlers } from './sockets/handlers.ts';
import { linkPeers, NO_PEERS } from './sockets/peers.ts';
import { createProgressHandlers } from './sockets/progress-handlers.ts';
import { Rooms } from './sockets/rooms.ts';
import { openDatabase } from './storage/database.ts';
import { createStore, reportFailures } from './storage/store.ts';
import { StreamDirectory } from './streams/directory.ts';
import { Streams } from './streams/streams.ts';
import { OpponentThreads } from './threads/opponents.ts';
import { originCheck } from './web/origin.ts';
import { servePages } from './web/pages.ts';

export interface ServerOptions {
  readonly host: string;
  /** 0 picks a free port. */
  readonly port: number;
  /** The folder of the SQLite database. */
  readonly dataFolder: string;
  /** The address of a PostgreSQL database, which is then used in place of `dataFolder`. */
  readonly databaseUrl?: string;
  /** The folder of the built arena. */
  readonly arenaFolder: string;
  /** The folder that holds each `NAME.worker.ts` of this package, bundled as `NAME.worker.js`. */
  readonly workerFolder: string;
  /** Where else the arena is reached, such as through a reverse proxy. */
  readonly origins: readonly string[];
  /** How many reverse proxies in front are trusted to name the client. */
  readonly proxies?: number;
  /** Multiplies every limit of an address. */
  readonly addressFactor?: number;
  readonly streamsMegabytes?: number;
  /** How long a stream waits for an owner whose connection has dropped. Default: 60. */
  readonly streamKeptSeconds?: number;
  /** By default ended games are kept for ever. */
  readonly keepUnrankedDays?: number;
  readonly logLevel: string;
  /** What a bot's time bank starts with. */
  readonly timeBankSeconds: number;
  /** A game or stream in which nobody moves for this long is ended. */
  readonly abandonSeconds: number;
  readonly modes?: readonly Mode[];
}

export interface RunningServer {
  readonly url: string;
  /** Open games stay open, and resume with the next start. It takes a few seconds at most, and never fails. */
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

/** How long closing waits for clients that have stopped reading, and then for a database that does not answer. */
const GRACE_MS = { sockets: 1000, database: 2500 };

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const {
    host,
    port,
    dataFolder,
    databaseUrl,
    workerFolder,
    abandonSeconds,
    keepUnrankedDays,
    proxies = 0,
    addressFactor = 1,
  } = options;
  const log = createLog(options.logLevel);
  const database = await openDatabase(databaseUrl ? { url: databaseUrl } : { folder: dataFolder, workerFolder }).catch(
    (error) => {
      throw new StartError('data', error);
    },
  );
  const vitals = new Vitals(database, log);
  await vitals.start();
  const watched = reportFailures(database, vitals.noteFailure);
  const store = createStore(watched);
  const opponents = new OpponentThreads(workerFolder);
  const streams = new Streams({
    idleSeconds: abandonSeconds,
    keptSeconds: options.streamKeptSeconds ?? 60,
    workerFolder,
    addressFactor,
    megabytes: options.streamsMegabytes ?? LIMITS.allStreamsMegabytes,
  });
  const metrics = createMetrics({
    open_games: ['Open games, on all servers.', () => store.countOpen()],
    connections: ['Open sockets.', () => io.engine.clientsCount],
    streams: ['Running streams.', () => streams.count],
    waiting_opponent_moves: ['Moves of built-ins that wait for a thread.', () => opponents.queue.length],
    healthy: [
      '1 while the database can be read and written.',
      () =>
        vitals.check().then(
          () => 1,
          () => 0,
        ),
    ],
  });

  const checkHealth = (): Promise<object> => vitals.check().then(async () => ({ openGames: await store.countOpen() }));
  const http = createServer(servePages(options.arenaFolder, { checkHealth, metrics: metrics.registry }));
  const sockets = new Set<Socket>();
  http.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  const isAllowed = originCheck(host, options.origins);
  const io: Server = new Server(http, {
    serveClient: false,
    maxHttpBufferSize: LIMITS.messageBytes,
    // A bot that thinks on its only thread cannot answer pings meanwhile.
    pingTimeout: 60_000,
    // CORS does not cover WebSocket.
    allowRequest: (request, answer) => answer(null, isAllowed(request)),
  });
  const peers = databaseUrl ? await linkPeers(io, databaseUrl, log) : NO_PEERS;
  const rooms = new Rooms(io, peers);
  const directory = new StreamDirectory(streams, peers);
  const games = new Host({
    store,
    transport: rooms,
    log,
    opponents,
    uptime: vitals.uptime,
    modes: options.modes,
    timeBankSeconds: options.timeBankSeconds,
    abandonSeconds,
    openGames: { all: LIMITS.openGames, perClient: Math.ceil(addressFactor * LIMITS.openGamesPerAddress) },
  });
  const handlers = { ...createHandlers(games, rooms, streams, directory), ...createProgressHandlers(watched) };
  openGateway(io, { handlers, log, metrics, proxies, addressFactor });
  const retention = keepUnrankedDays === undefined ? undefined : deleteOldGames(database, keepUnrankedDays, log);

  async function close(): Promise<void> {
    directory.close();
    vitals.stop();
    retention?.unsubscribe();
    setTimeout(() => {
      for (const socket of sockets) socket.destroy();
    }, GRACE_MS.sockets).unref();
    // Streams end after the sockets, so that no watcher hears of the end of one that its owner will send again.
    const served = io.close().finally(() => streams.close());
    const parts = Promise.allSettled([served, games.close(), opponents.close()]).then(() =>
      Promise.allSettled([peers.close(), database('close')]),
    );
    await Promise.race([parts, delay(GRACE_MS.sockets + GRACE_MS.database, null, { ref: false })]);
  }

  try {
    await once(http.listen({ port, host, backlog: LIMITS.connections }), 'listening');
  } catch (error) {
    await close();
    throw new StartError('listen', error);
  }
  // An error here, such as running out of file descriptors, must cost one connection and not end the process.
  http.on('error', (err) => log.error({ err }, 'a connection could not be accepted'));
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(http.address() as AddressInfo).port}`;
  log.info({ url, dataFolder: databaseUrl ? undefined : dataFolder }, 'listening');
  let closed: Promise<void> | undefined;
  return {
    url,
    close() {
      if (!closed) log.info('shutting down');
      closed ??= close();
      return closed;
    },
  };
}
