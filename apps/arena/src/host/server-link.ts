import { Connection, type ConnectionStatus, type HostLink, hasCode, ProtocolError } from '@squarena/client';
import {
  filter,
  firstValueFrom,
  map,
  merge,
  type Observable,
  of,
  shareReplay,
  startWith,
  switchMap,
  take,
  timer,
} from 'rxjs';
import { siteAddress } from '../ui/route.ts';

export interface ServerLink extends HostLink {
  /** Whether the server can be reached. It emits nothing while that is being found out. */
  readonly isOnline: Observable<boolean>;
  /** Sends as `request` does, but fails as `unreachable` instead of waiting for a server that cannot be reached. */
  readonly requestOrFail: HostLink['request'];
}

/** A network that swallows every packet refuses no attempt, so a silence this long counts as a refusal. */
const SILENCE_MS = 8000;

/** A socket that waits for its server for as long as the page is open. */
export function openLink(): ServerLink {
  const connection = new Connection(siteAddress(), { patienceSeconds: Infinity, waitForServer: true });
  function judge(status: ConnectionStatus): Observable<boolean | null> {
    if (status === 'connected' || status === 'closed') return of(status === 'connected');
    const refusals = merge(connection.failedAttempts, timer(SILENCE_MS)).pipe(map(() => false));
    return refusals.pipe(take(1), startWith(null));
  }
  const isOnline = connection.status.pipe(
    switchMap(judge),
    shareReplay(1),
    filter((known) => known !== null),
  );
  return {
    isOnline,
    status: connection.status,
    updates: (gameId) => connection.updates(gameId),
    request: (name, request) => connection.request(name, request),
    async requestOrFail(name, request) {
      while (await firstValueFrom(isOnline)) {
        try {
          return await connection.request(name, request, giveUp);
        } catch (error) {
          if (!hasCode(error, 'unreachable')) throw error;
        }
      }
      return giveUp();
    },
  };
}

function giveUp(): never {
  throw new ProtocolError('unreachable', 'this needs the server, which cannot be reached now');
}
