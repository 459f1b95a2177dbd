import {
  BehaviorSubject,
  defer,
  filter,
  finalize,
  firstValueFrom,
  fromEvent,
  map,
  type Observable,
  of,
  share,
  timeout,
  timer,
} from 'rxjs';
import { io, type Socket } from 'socket.io-client';
import type { ConnectionStatus, HostLink } from './host-link.ts';
import type { Acknowledgement, Answers, GameUpdate } from './protocol/answers.ts';
import { type ErrorCode, ProtocolError } from './protocol/errors.ts';
import { LIMITS, PROTOCOL_VERSION, STARTS_GAME } from './protocol/limits.ts';
import type { RequestName, RequestOf } from './protocol/requests.ts';

export interface ConnectionOptions {
  /** How long to wait for a server that was reached once and then lost. Default: 60. */
  readonly patienceSeconds?: number;
  /** Whether to wait as long for a server that was never reached. By default that fails at once. */
  readonly waitForServer?: boolean;
}

const ADDRESS = /^((?:\w+:\/\/)?[^/?#]*)([^?#]*)([^#]*)/;
/** This is long because a busy server accepts only one new connection in each turn of its event loop. */
const CONNECT_TIMEOUT_MS = 45_000;
const BUSY_PAUSE_MS = 250;
/** These retries last half a minute, which is longer than a database takes to restart. */
const MOST_TEMPORARY_RETRIES = 120;
/** The WebSocket close code for a message that is too large. */
const TOO_LARGE = 1009;

/** One socket to a server. It reconnects by itself when it drops. */
export class Connection implements HostLink {
  private readonly socket: Socket;
  private readonly statuses = new BehaviorSubject<ConnectionStatus>('connecting');
  private readonly subscriptions = new Map<string, Observable<GameUpdate>>();
  private readonly maxWaitMs: number;
  private batchesUnderWay = 0;
  private readonly waitingBatches: (() => void)[] = [];
  private failure: ProtocolError | null = null;

  constructor(
    readonly url: string,
    { patienceSeconds = 60, waitForServer = false }: ConnectionOptions = {},
  ) {
    this.maxWaitMs = patienceSeconds * 1000;
    // Socket.IO would take the path of a server behind a proxy for a namespace.
    const [, origin, path, query] = ADDRESS.exec(url)!;
    this.socket = io(`${origin}${query}`, {
      path: `${path!.replace(/\/$/, '')}/socket.io`,
      auth: { protocol: PROTOCOL_VERSION },
      transports: ['websocket'],
      forceNew: true,
      timeout: CONNECT_TIMEOUT_MS,
      reconnectionDelay: 100,
      reconnectionDelayMax: 2000,
    });
    this.socket.on('connect', () => this.statuses.next('connected'));
    this.socket.on('disconnect', (reason, details) => {
      if ((details as { context?: { code?: number } } | undefined)?.context?.code === TOO_LARGE) {
        this.fail(new ProtocolError('message-too-large', 'a message was larger than the server takes'));
      }
      if (this.failure) return;
      this.statuses.next('reconnecting');
      if (reason === 'io server disconnect') this.socket.connect();
    });
    this.socket.on('connect_error', (error: Error & { data?: { code: ErrorCode } }) => {
      if (error.data) this.fail(new ProtocolError(error.data.code, error.message));
      else if (this.statuses.value === 'connecting' && !waitForServer) this.fail(this.unreachable('cannot reach'));
    });
  }

  get status(): Observable<ConnectionStatus> {
    return this.statuses.asObservable();
  }

  /** Emits whenever an attempt to connect has failed. */
  get failedAttempts(): Observable<unknown> {
    return fromEvent(this.socket, 'connect_error');
  }

  /** Sends once. If the connection drops first, it fails as `unreachable`, and the request may have been carried out. */
  async send<Name extends RequestName>(name: Name, request: RequestOf<Name>): Promise<Answers[Name]> {
    if (!this.socket.connected) throw this.loss();
    const answer: Acknowledgement<Answers[Name]> = await this.socket.emitWithAck<string>(name, request).catch(() => {
      throw this.loss();
    });
    if (!answer.ok) throw new ProtocolError(answer.code, answer.message, answer.isTemporary);
    return answer;
  }

  /** A connection's streams share one limit on unanswered batches, so a batch may have to wait its turn. */
  async sendBatch(batch: RequestOf<'stream:batch'>): Promise<Answers['stream:batch']> {
    if (this.batchesUnderWay++ >= LIMITS.unansweredBatches)
      await new Promise<void>((resolve) => this.waitingBatches.push(resolve));
    try {
      return await this.send('stream:batch', batch);
    } finally {
      this.batchesUnderWay--;
      this.waitingBatches.shift()?.();
    }
  }

  /**
   * Sends until it is answered, across reconnections. Use it only for requests that are safe to repeat. `onDrop` may
   * throw to give up.
   */
  async request<Name extends RequestName>(
    name: Name,
    request: RequestOf<Name>,
    onDrop?: () => void,
  ): Promise<Answers[Name]> {
    for (let retries = 0; ; ) {
      if (!this.socket.connected) await this.connected();
      try {
        return await this.send(name, request);
      } catch (error) {
        const code = error instanceof ProtocolError && !this.failure ? error.code : null;
        // An older server does not mark a connection's rate as temporary.
        const isBusy = code === 'too-many-requests' || (code === 'rate-limited' && !STARTS_GAME.includes(name));
        const canRetry = code !== null && (error as ProtocolError).isTemporary && ++retries <= MOST_TEMPORARY_RETRIES;
        if (isBusy || canRetry) await firstValueFrom(timer(BUSY_PAUSE_MS));
        else if (code === 'unreachable') onDrop?.();
        else throw error;
      }
    }
  }

  /** Fails as `send` does, as soon as there is no connection. */
  failAtDrop(): Observable<never> {
    return this.statuses.pipe(
      filter((status) => status !== 'connected'),
      map(() => {
        throw this.loss();
      }),
    );
  }

  updates(gameId: string): Observable<GameUpdate> {
    return defer(() => {
      if (!this.subscriptions.has(gameId)) this.subscriptions.set(gameId, this.listen(gameId));
      return this.subscriptions.get(gameId)!;
    });
  }

  close(): void {
    this.fail(new ProtocolError('unreachable', 'the connection was closed'));
  }

  private listen(gameId: string): Observable<GameUpdate> {
    return fromEvent<GameUpdate>(this.socket, 'game:update').pipe(
      filter((update) => update.gameId === gameId),
      finalize(() => {
        this.subscriptions.delete(gameId);
        // A lost connection has ended the subscription as well.
        this.send('game:unsubscribe', { gameId }).catch(() => {});
      }),
      share(),
    );
  }

  private async connected(): Promise<void> {
    const settled = this.statuses.pipe(filter((status) => status === 'connected' || status === 'closed'));
    const bounded =
      this.maxWaitMs === Infinity ? settled : settled.pipe(timeout({ first: this.maxWaitMs, with: () => of(null) }));
    if ((await firstValueFrom(bounded)) === null) this.fail(this.unreachable('gave up waiting for'));
    if (this.failure) throw this.failure;
  }

  private fail(error: ProtocolError): void {
    this.failure ??= error;
    this.socket.close();
    this.statuses.next('closed');
  }

  private loss(): ProtocolError {
    return this.failure ?? this.unreachable('lost the connection to');
  }

  private unreachable(what: string): ProtocolError {
    return new ProtocolError('unreachable', `${what} the Squarena server at ${this.url}`);
  }
}
