import { type Observable, of, type Subscription, switchMap, timer } from 'rxjs';
import type { Stream } from './stream.ts';

export interface StreamOwner {
  /** The id that its limits are counted under, which is made from its address. */
  readonly client: string;
  /**
   * Emits when its connection ends, or at once if it has. It is `closed` if the client said that it was leaving.
   * It also tells one connection from another.
   */
  readonly left: Observable<'closed' | 'dropped'>;
  readonly connectedAt: number;
}

/** Ties a stream to its owner's connection. After a drop, the stream waits `keptSeconds` for its owner, if any. */
export class Ownership {
  /** When the owner's connection dropped. Null while it has one. */
  droppedAt: number | null = null;
  private leaving: Subscription | null = null;

  constructor(
    readonly stream: Stream,
    public owner: StreamOwner,
    readonly keptSeconds: number | undefined,
  ) {
    this.passTo(owner);
    stream.changes.subscribe({ complete: () => this.leaving?.unsubscribe() });
  }

  /** A request that was held up on an earlier connection must not take the stream from the present one. */
  isNewerThan(caller: StreamOwner): boolean {
    return this.droppedAt === null && this.owner.connectedAt > caller.connectedAt;
  }

  passTo(owner: StreamOwner): void {
    this.leaving?.unsubscribe();
    this.owner = owner;
    this.setDroppedAt(null);
    const expiry = owner.left.pipe(
      switchMap((how) => {
        if (how === 'closed' || this.keptSeconds === undefined) return of(null);
        this.setDroppedAt(performance.now());
        return timer(this.keptSeconds * 1000);
      }),
    );
    this.leaving = expiry.subscribe(() => this.stream.end());
  }

  private setDroppedAt(time: number | null): void {
    this.droppedAt = time;
    this.stream.setOwnerless(time !== null);
  }
}
