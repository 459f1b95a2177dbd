import type { Answers, RequestName, RequestOf } from '@squarena/client';
import type { Host } from './host.ts';

type GameRequestName = Exclude<RequestName, `${'stream' | 'progress' | 'puzzle'}:${string}` | 'game:unsubscribe'>;

export type GameHandlers = {
  readonly [Name in GameRequestName]: (
    request: RequestOf<Name>,
    caller?: { readonly client: string },
  ) => Promise<Answers[Name]>;
};

/** The handlers that need only a host. A server adds subscriptions, waiting for events, streams and progress. */
export function createGameHandlers(host: Host): GameHandlers {
  return {
    'game:create': (request, caller) => host.create(request, caller?.client),
    'game:retry': (request, caller) => host.retry(request, caller?.client),
    'game:rematch': (request, caller) => host.rematch(request, caller?.client),
    'game:practice': (request) => host.practice(request),
    'game:join': (request) => host.join(request),
    'game:move': (request) => host.move(request),
    'game:events': (request) => host.events(request),
    'game:subscribe': (request) => host.events(request),
    'name:claim': (request) => host.claimName(request),
    lobby: async () => ({ ...(await host.lobby()), streams: [] }),
    leaderboard: (request) => host.leaderboard(request),
    histogram: (request) => host.histogram(request),
  };
}
