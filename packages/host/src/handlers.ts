import type { Answers, RequestName, RequestOf } from '@squarena/client';
import type { Host } from './host.ts';

type GameRequestName = Exclude<RequestName, `stream:${string}` | 'game:unsubscribe'>;

export type GameHandlers = { readonly [Name in GameRequestName]: (request: RequestOf<Name>) => Promise<Answers[Name]> };

/** What a host alone makes of each request. A server adds its rooms, its waiting and its streams. */
export function createGameHandlers(host: Host): GameHandlers {
  return {
    'game:create': (request) => host.create(request),
    'game:retry': (request) => host.retry(request),
    'game:rematch': (request) => host.rematch(request),
    'game:practice': (request) => host.practice(request),
    'game:join': (request) => host.join(request),
    'game:move': (request) => host.move(request),
    'game:events': (request) => host.events(request),
    'game:subscribe': (request) => host.events(request),
    lobby: async () => ({ ...(await host.lobby()), streams: [] }),
    leaderboard: (request) => host.leaderboard(request),
    histogram: (request) => host.histogram(request),
  };
}
