import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ClientMessages, ServerMessages } from '@squarena/client';
import { Server } from 'socket.io';
import { hostGames } from './games.ts';
import { isSameOrigin } from './origin.ts';
import { servePages } from './pages.ts';

export interface ServerOptions {
  readonly host: string;
  /** 0 picks a free port. */
  readonly port: number;
  /** The built arena. */
  readonly arenaFolder: string;
}

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

export async function startServer({ host, port, arenaFolder }: ServerOptions): Promise<RunningServer> {
  const http = createServer(servePages(arenaFolder));
  const io = new Server<ClientMessages, ServerMessages>(http, {
    serveClient: false,
    maxHttpBufferSize: 16_384,
    // CORS does not cover WebSocket.
    allowRequest: (request, answer) => answer(null, isSameOrigin(request)),
  });
  io.on('connection', hostGames);
  await once(http.listen(port, host), 'listening');
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(http.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      const closed = io.close();
      http.closeAllConnections();
      await closed;
    },
  };
}
