import { LIMITS, newSecret, ProtocolError, type StreamInfo, type StreamOptions } from '@squarena/client';
import { quote } from '@squarena/core';
import { type Observable, timeout } from 'rxjs';
import { Stream } from './stream.ts';

/** Named streams stay to be looked at after their end, until this many newer ones push them out. */
const KEPT_NAMES = 2 * LIMITS.openStreams;

export class Streams {
  private readonly open = new Map<string, Stream>();
  private readonly named = new Map<string, Stream>();

  constructor(
    private readonly idleSeconds: number,
    private readonly workerFolder: string,
  ) {}

  /** The stream ends when `ownerLeft` emits. Its id is a secret, as a game's token is. */
  start(options: StreamOptions, ownerLeft: Observable<unknown>): string {
    const { name } = options;
    if (this.open.size >= LIMITS.openStreams) {
      throw new ProtocolError(
        'too-many-streams',
        `the server runs ${LIMITS.openStreams} streams already; try again later`,
      );
    }
    if (name !== undefined && this.named.get(name)?.info.ended === false) {
      throw new ProtocolError('name-taken', `a stream called ${quote(name)} is running`);
    }
    const id = newSecret();
    const stream = new Stream(options, this.workerFolder);
    this.open.set(id, stream);
    if (name !== undefined) this.publish(name, stream);
    const owner = ownerLeft.subscribe(() => stream.end());
    stream.changes
      .pipe(timeout(this.idleSeconds * 1000))
      .subscribe({ error: () => stream.end() })
      .add(() => {
        owner.unsubscribe();
        this.open.delete(id);
      });
    return id;
  }

  find(id: string): Stream {
    const stream = this.open.get(id);
    if (!stream)
      throw new ProtocolError('unknown-stream', 'that stream has ended; a stream lasts as long as its connection');
    return stream;
  }

  findNamed(name: string): Stream {
    const stream = this.named.get(name);
    if (!stream) throw new ProtocolError('unknown-stream', `there is no stream called ${quote(name)}`);
    return stream;
  }

  list(): StreamInfo[] {
    return [...this.named.values()].reverse().map(({ info }) => info);
  }

  private publish(name: string, stream: Stream): void {
    this.named.delete(name);
    this.named.set(name, stream);
    if (this.named.size <= KEPT_NAMES) return;
    const [oldestEnded] = [...this.named].find(([, { info }]) => info.ended)!;
    this.named.delete(oldestEnded);
  }
}
