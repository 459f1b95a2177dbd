import { LIMITS, newSecret, ProtocolError, type StreamInfo, type StreamOptions } from '@squarena/client';
import { type Observable, timeout } from 'rxjs';
import { Stream } from './stream.ts';

/** Named streams can still be watched after they end. Beyond this many names, the oldest ended stream is dropped. */
const KEPT_NAMES = 2 * LIMITS.openStreams;

export interface StreamOwner {
  readonly client: string;
  /** Emits when its connection ends. It also tells one connection from another. */
  readonly left: Observable<unknown>;
}

export interface StreamSettings {
  readonly idleSeconds: number;
  readonly workerFolder: string;
  /** Multiplies the limits of an address and of a connection. */
  readonly addressFactor: number;
  /** The memory limit for all streams together. */
  readonly megabytes: number;
}

/** The streams of this server. */
export class Streams {
  private readonly open = new Map<string, { stream: Stream; owner: StreamOwner }>();
  private readonly named = new Map<string, Stream>();

  constructor(private readonly settings: StreamSettings) {}

  get count(): number {
    return this.open.size;
  }

  /** The stream ends with its owner's connection. Its id is a secret, as a game's token is. */
  start(options: StreamOptions, owner: StreamOwner): string {
    this.checkStreamLimits(owner);
    const id = newSecret();
    const stream = new Stream(options, this.settings.workerFolder);
    this.open.set(id, { stream, owner });
    if (options.name !== undefined) this.publish(options.name, stream);
    const leaving = owner.left.subscribe(() => stream.end());
    stream.changes
      .pipe(timeout(this.settings.idleSeconds * 1000))
      .subscribe({ next: () => this.checkMemory(), error: () => stream.end() })
      .add(() => {
        leaving.unsubscribe();
        this.open.delete(id);
      });
    return id;
  }

  find(id: string): Stream {
    const stream = this.open.get(id)?.stream;
    if (!stream)
      throw new ProtocolError('unknown-stream', 'that stream has ended; a stream lasts as long as its connection');
    return stream;
  }

  findNamed(name: string): Stream | undefined {
    return this.named.get(name);
  }

  list(): StreamInfo[] {
    return [...this.named.values()].reverse().map(({ info }) => info);
  }

  close(): void {
    for (const { stream } of this.open.values()) stream.end();
  }

  private checkStreamLimits({ client, left }: StreamOwner): void {
    const owners = [...this.open.values()].map(({ owner }) => owner);
    const scaled = (limit: number): number => Math.ceil(this.settings.addressFactor * limit);
    const shares = [
      ['a connection may run', scaled(LIMITS.openStreamsPerConnection), owners.filter((owner) => owner.left === left)],
      ['an address may run', scaled(LIMITS.openStreamsPerAddress), owners.filter((owner) => owner.client === client)],
      ['the server runs', LIMITS.openStreams, owners],
    ] as const;
    for (const [who, most, running] of shares) {
      if (running.length >= most)
        throw new ProtocolError('too-many-streams', `${who} ${most} streams at once; try again later`);
    }
  }

  /** When memory is over a limit, this ends the largest stream, and not the one that happened to grow last. */
  private checkMemory(): void {
    const streams = [...this.open.values()].map(({ stream }) => stream).sort((a, b) => b.megabytes - a.megabytes);
    const { megabytes } = this.settings;
    const isOver = streams.reduce((sum, stream) => sum + stream.megabytes, 0) > megabytes;
    const fault = isOver
      ? `all streams together may use ${megabytes} MB, and this one used most`
      : `a stream may use ${LIMITS.streamMegabytes} MB`;
    if (isOver || streams[0]!.megabytes > LIMITS.streamMegabytes)
      streams[0]!.end(new ProtocolError('stream-too-large', fault));
  }

  private publish(name: string, stream: Stream): void {
    this.named.delete(name);
    this.named.set(name, stream);
    if (this.named.size <= KEPT_NAMES) return;
    const [oldestEnded] = [...this.named].find(([, { info }]) => info.ended)!;
    this.named.delete(oldestEnded);
  }
}
