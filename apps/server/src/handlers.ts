import {
  type Answers,
  bytesOf,
  doublesOf,
  LIMITS,
  ProtocolError,
  type RequestName,
  type RequestOf,
} from '@squarena/client';
import { endWith, firstValueFrom, merge, type Observable, timer } from 'rxjs';
import { type Games, participantOf } from './games/games.ts';
import { Leaderboards } from './games/leaderboards.ts';
import { infoOf, today } from './games/record.ts';
import type { Streams } from './streams/streams.ts';

/** `left` emits when the caller's connection ends. */
export type Handlers = {
  readonly [Name in RequestName]: (
    request: RequestOf<Name>,
    left: Observable<unknown>,
  ) => Answers[Name] | Promise<Answers[Name]>;
};

/** A watcher with nothing to hear gets an empty answer after this long. */
const LONGEST_WAIT_MS = 25_000;
const LOBBY_SIZE = 30;
const LIVE_MS = 10 * 60_000;

/** What each request does, once it is known to be well formed. */
export function createHandlers(games: Games, streams: Streams): Handlers {
  const leaderboards = new Leaderboards(games);
  return {
    'game:create': (request) => games.create(request),
    'game:join'(request) {
      const game = games.find(request.gameId);
      const seat = game.seatOf(request.token);
      game.join(seat, participantOf(request));
      return { seat };
    },
    'game:move'({ gameId, token, number, move }) {
      const game = games.find(gameId);
      return game.move(game.seatOf(token), number, move);
    },
    async 'game:events'({ gameId, from }, left) {
      const game = games.find(gameId);
      if (from > game.eventCount)
        throw new ProtocolError('bad-request', `from: the game has only ${game.eventCount} events`);
      if (from === game.eventCount && !game.record.outcome) await nextChange(game.changes, left);
      if (game.hasFailed)
        throw new ProtocolError('internal-error', 'the game failed; it resumes from its last stored event');
      return game.eventsFrom(from);
    },
    'stream:open': (options, left) => ({ streamId: streams.start(options, left) }),
    'stream:batch'({ streamId, firstIndex, sides }) {
      if (sides.length % 8 !== 0) throw new ProtocolError('bad-request', 'sides: expected 8 bytes for each side');
      if (sides.length > 8 * LIMITS.sidesInBatch) {
        throw new ProtocolError('message-too-large', `a batch holds ${LIMITS.sidesInBatch} sides at most`);
      }
      return streams.find(streamId).pack(firstIndex, doublesOf(sides));
    },
    'stream:close': ({ streamId }) => streams.find(streamId).close(),
    async 'stream:watch'({ name, from }, left) {
      const stream = streams.findNamed(name);
      if (from !== undefined && from >= stream.info.placed) await nextChange(stream.changes, left);
      const { first, squares } = stream.history!.read(from ?? 0);
      return { first, squares: bytesOf(squares), info: stream.info };
    },
    lobby: () => ({
      live: games.store.openSince(Date.now() - LIVE_MS, LOBBY_SIZE).map(infoOf),
      finished: games.store.lastFinished(LOBBY_SIZE).map(infoOf),
      streams: streams.list(),
      today: today(),
    }),
    leaderboard: async ({ board }) => ({ standings: await leaderboards.standings(board) }),
  };
}

/** Watchers ask and are answered, and nothing is pushed, so a slow one has nothing piling up for it. */
function nextChange(changes: Observable<void>, left: Observable<unknown>): Promise<unknown> {
  return firstValueFrom(merge(changes.pipe(endWith(null)), left, timer(LONGEST_WAIT_MS)));
}
