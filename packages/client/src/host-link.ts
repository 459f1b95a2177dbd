import type { Observable } from 'rxjs';
import type { Answers, GameUpdate } from './protocol/answers.ts';
import type { RequestName, RequestOf } from './protocol/requests.ts';

export type ConnectionStatus = 'connecting' | 'connected' | 'reconnecting' | 'closed';

/** A link to a host of games: a socket to a server, or messages to a worker. */
export interface HostLink {
  /** The present status, and each change. */
  readonly status: Observable<ConnectionStatus>;
  /** Sends until it is answered. Use it only for requests that are safe to repeat. */
  request<Name extends RequestName>(name: Name, request: RequestOf<Name>): Promise<Answers[Name]>;
  /** What the host pushes after a `game:subscribe`. The subscription ends when its last listener leaves. */
  updates(gameId: string): Observable<GameUpdate>;
}
