import {
  concat,
  defer,
  EMPTY,
  from,
  map,
  merge,
  mergeMap,
  type Observable,
  ReplaySubject,
  Subject,
  startWith,
  takeUntil,
} from 'rxjs';
import type { Connection } from './connection.ts';
import type { Answers, BatchAnswer } from './protocol/answers.ts';
import { toBytes, toDoubles } from './protocol/binary.ts';
import { hasCode, ProtocolError } from './protocol/errors.ts';
import { LIMITS } from './protocol/limits.ts';
import type { RequestOf } from './protocol/requests.ts';
import { newSecret } from './protocol/secret.ts';
import type { StreamLog } from './stream-log.ts';

/** A stream gives up when it is cut off this often with no new answer in between, as when a batch crashes its server. */
const MOST_LOSSES = 20;

export interface PackedSides extends Omit<BatchAnswer, 'positions'> {
  readonly positions: Float64Array;
}

/** A batch or a close that has no answer yet. */
interface Unanswered {
  send(streamId: string): Observable<unknown>;
  reject(error: unknown): void;
}

/**
 * A stream on a server, which answers each request once. After a drop it takes the stream up again, and repeats what
 * was not answered. Given a log, it also rebuilds a stream that is gone.
 */
export class RemoteStream {
  private readonly token = newSecret();
  private readonly unanswered = new Set<Unanswered>();
  private readonly added = new Subject<Unanswered>();
  private readonly over = new ReplaySubject<void>(1);
  private streamId = '';
  /** An older server ends a stream with its connection. */
  private isKept = false;
  private sent = 0;
  /** How many sides the server's present stream has answered. It is behind the log while the stream is rebuilt. */
  private confirmed = 0;
  private losses = 0;
  private hasStopped = false;
  private isOver = false;
  private failure: unknown = null;

  constructor(
    private readonly connection: Connection,
    private readonly options: RequestOf<'stream:open'>,
    private readonly log: StreamLog | null,
  ) {}

  async open(): Promise<void> {
    await this.openOnServer();
    this.run().catch((error: unknown) => {
      this.failure = error;
      for (const { reject } of this.unanswered) reject(error);
      this.abandon();
    });
  }

  /** Batches are answered in order. Those after one that has `stopped` are never answered. */
  pack(sides: Float64Array): Promise<PackedSides> {
    if (this.hasStopped) return new Promise(() => {});
    const firstIndex = this.sent;
    this.sent += sides.length;
    return this.ask(
      (streamId) => this.sendBatch(streamId, firstIndex, sides),
      ({ positions, stopped }) => {
        this.log?.add(sides.subarray(0, positions.length / 2), positions);
        this.confirmed += positions.length / 2;
        this.hasStopped = stopped;
        if (stopped) this.unanswered.clear();
      },
    );
  }

  close(): Promise<Answers['stream:close']> {
    return this.ask(
      (streamId) => this.connection.send('stream:close', { streamId }),
      () => this.finish(),
    );
  }

  /** Ends the stream without waiting, unless it has ended. */
  abandon(): void {
    if (this.isOver) return;
    this.finish();
    this.release();
  }

  private finish(): void {
    this.isOver = true;
    this.over.next();
  }

  private release(): void {
    // If this is lost, the server ends the stream when its owner has been away for long enough.
    this.connection.send('stream:close', { streamId: this.streamId }).catch(() => {});
  }

  private ask<Answer>(send: (streamId: string) => Promise<Answer>, note: (answer: Answer) => void): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      const receive = (answer: Answer): void => {
        if (!this.unanswered.delete(request)) return;
        this.losses = 0;
        note(answer);
        resolve(answer);
      };
      const request: Unanswered = { send: (streamId) => from(send(streamId)).pipe(map(receive)), reject };
      this.unanswered.add(request);
      this.added.next(request);
    });
  }

  private async run(): Promise<void> {
    while (!this.isOver) {
      try {
        await this.exchange().forEach(() => {});
      } catch (error) {
        await this.recover(error);
        // The stream may have been abandoned while there was no server to tell.
        if (this.isOver) this.release();
      }
    }
  }

  /** Sends requests for as long as the connection and the server's stream last. Later answers are ignored. */
  private exchange(): Observable<unknown> {
    const { streamId } = this;
    const requests = defer(() => {
      if (this.unanswered.size === 0) this.losses = 0;
      return this.added.pipe(startWith(...this.unanswered));
    });
    const answers = concat(this.catchUp(streamId), requests.pipe(mergeMap((request) => request.send(streamId))));
    // A stream with nothing to send must also come back, before the server stops keeping it.
    const drop = this.isKept || this.log ? this.connection.failAtDrop() : EMPTY;
    return merge(drop, answers).pipe(takeUntil(this.over));
  }

  /** Sends the sides of the log that the server's stream has not answered, and checks their positions. */
  private catchUp(streamId: string): Observable<unknown> {
    const { log } = this;
    if (!log) return EMPTY;
    return from(log.batches(this.confirmed)).pipe(
      mergeMap(
        async ({ firstIndex, sides }) => ({ firstIndex, ...(await this.sendBatch(streamId, firstIndex, sides)) }),
        LIMITS.unansweredBatches,
      ),
      map(({ firstIndex, positions }) => {
        log.check(firstIndex, positions);
        this.confirmed = firstIndex + positions.length / 2;
      }),
    );
  }

  /** Gets a stream to go on with, or throws. */
  private async recover(error: unknown): Promise<void> {
    const canResume = this.isKept && hasCode(error, 'unreachable');
    if (!canResume && !(this.log && hasCode(error, 'unreachable', 'unknown-stream'))) throw error;
    this.countLoss();
    if (canResume && (await this.resume())) return;
    if (!this.log)
      throw new ProtocolError(
        'unknown-stream',
        'the connection came back, but the stream was gone, as after a restart; only one with resend (--resend) outlives that',
      );
    if (!this.isOver) await this.openOnServer();
  }

  /** Returns whether the server still has the stream. */
  private async resume(): Promise<boolean> {
    try {
      await this.connection.request('stream:resume', { streamId: this.streamId }, () => this.countLoss());
      return true;
    } catch (error) {
      // An older server, which may now be behind the address, does not know the request.
      if (hasCode(error, 'unknown-stream', 'bad-request')) return false;
      throw error;
    }
  }

  private async openOnServer(): Promise<void> {
    const request = { ...this.options, token: this.token };
    const { streamId, keptSeconds } = await this.connection.request('stream:open', request, () => this.countLoss());
    this.streamId = streamId;
    this.isKept = keptSeconds !== undefined;
    this.confirmed = 0;
  }

  private async sendBatch(streamId: string, firstIndex: number, sides: Float64Array): Promise<PackedSides> {
    const answer = await this.connection.sendBatch({ streamId, firstIndex, sides: toBytes(sides) });
    return { ...answer, positions: toDoubles(answer.positions) };
  }

  private countLoss(): void {
    if (++this.losses >= MOST_LOSSES)
      throw new ProtocolError('unreachable', `the stream was cut off ${MOST_LOSSES} times with no new answer`);
  }
}
