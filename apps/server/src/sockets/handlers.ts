import {
  type Answers,
  LIMITS,
  type PROGRESS_REQUESTS,
  ProtocolError,
  type RequestName,
  type RequestOf,
  toDoubles,
} from '@squarena/client';
import { createGameHandlers, type Host } from '@squarena/host';
import { endWith, firstValueFrom, merge, type Observable, Subject, takeUntil, timer } from 'rxjs';
import type { Socket } from 'socket.io';
import type { StreamDirectory } from '../streams/directory.ts';
import type { StreamOwner } from '../streams/ownership.ts';
import type { Streams } from '../streams/streams.ts';
import type { Rooms } from './rooms.ts';

export interface Caller extends StreamOwner {
  readonly socket: Socket;
}

export type Handlers = {
  readonly [Name in RequestName]: (request: RequestOf<Name>, caller: Caller) => Answers[Name] | Promise<Answers[Name]>;
};

export type ProgressRequest = (typeof PROGRESS_REQUESTS)[number];

/** A request that waits for a change gets an empty answer after this long. */
const LONGEST_WAIT_MS = 25_000;

/** What each request about games and streams does, once it is known to be well formed. */
export function createHandlers(
  host: Host,
  rooms: Rooms,
  streams: Streams,
  directory: StreamDirectory,
): Omit<Handlers, ProgressRequest> {
  return {
    ...createGameHandlers(host),
    async 'game:subscribe'(request, { socket }) {
      // The socket joins the room first, so that no event is lost between the answer and the updates.
      await rooms.join(socket, request.gameId);
      let isOpen = false;
      try {
        const page = await host.events(request);
        isOpen = page.info.outcome === null;
        return page;
      } finally {
        if (!isOpen) await rooms.leave(socket, request.gameId);
      }
    },
    'game:unsubscribe': ({ gameId }, { socket }) => rooms.leave(socket, gameId).then(() => ({})),
    async 'game:events'(request, { left }) {
      const answered = new Subject<void>();
      const change = nextChange(rooms.changes(request.gameId).pipe(takeUntil(answered)), left);
      try {
        const page = await host.events(request);
        if (page.events.length > 0 || page.info.outcome) return page;
        await change;
        return await host.events(request);
      } finally {
        answered.next();
      }
    },
    'stream:open'(options, caller) {
      directory.checkFree(options);
      const opened = streams.start(options, caller);
      directory.announce(options);
      return opened;
    },
    'stream:resume'({ streamId }, caller) {
      streams.resume(streamId, caller);
      return {};
    },
    'stream:batch'({ streamId, firstIndex, sides }) {
      if (sides.length % 8 !== 0) throw new ProtocolError('bad-request', 'sides: expected 8 bytes for each side');
      if (sides.length > 8 * LIMITS.sidesInBatch) {
        throw new ProtocolError('message-too-large', `a batch holds ${LIMITS.sidesInBatch} sides at most`);
      }
      return streams.find(streamId).pack(firstIndex, toDoubles(sides));
    },
    'stream:close': ({ streamId }) => streams.finish(streamId),
    async 'stream:watch'({ name, from }, { left }) {
      const page = await directory.read(name, from ?? 0);
      if (from === undefined || from < page.info.placed || page.info.ended) return page;
      await nextChange(directory.changes(name), left);
      return directory.read(name, from);
    },
    lobby: async () => ({ ...(await host.lobby()), streams: directory.list() }),
  };
}

function nextChange(changes: Observable<unknown>, left: Observable<unknown>): Promise<unknown> {
  return firstValueFrom(merge(changes.pipe(endWith(null)), left, timer(LONGEST_WAIT_MS)));
}
