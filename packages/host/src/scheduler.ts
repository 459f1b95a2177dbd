import { concatMap, defer, finalize, map, type Observable, of, Subscription, timer } from 'rxjs';
import { checkClock, timeLeftMs, type Uptime } from './clocks.ts';
import type { Game } from './game.ts';
import { makeAutomaticMoves, makeHostMove } from './moves.ts';
import { findMoveRequest, type OpponentPool, type Waiter } from './opponents.ts';
import type { GameVersion } from './stores/store.ts';

type Change = (game: Game) => Game;

/**
 * Makes the moves that no request brings: those of built-ins and of clocks. Several hosts may try the same move,
 * and the store takes one. A move that fails is tried again when the game is next followed.
 */
export class Scheduler {
  private readonly waiting = new Map<string, { revision: number; subscription: Subscription }>();
  private isClosed = false;

  constructor(
    private readonly opponents: OpponentPool,
    private readonly uptime: Uptime,
    private readonly change: (id: string, change: Change) => Promise<Game>,
    private readonly onError: (id: string, error: unknown) => void,
  ) {}

  follow(game: Game): void {
    const { id, revision } = game.record;
    const earlier = this.waiting.get(id);
    if (this.isClosed || (earlier && earlier.revision >= revision)) return;
    earlier?.subscription.unsubscribe();
    const next = this.findNextChange(game);
    if (!next) return;
    const subscription = new Subscription();
    this.waiting.set(id, { revision, subscription });
    subscription.add(
      next
        .pipe(
          concatMap((change) =>
            this.change(id, (current) => (current.record.revision === revision ? change(current) : current)),
          ),
          finalize(() => this.waiting.delete(id)),
        )
        // The game is followed again after the wait, so that a timer that fired early is set again.
        .subscribe({
          next: (after) => {
            subscription.unsubscribe();
            this.follow(after);
          },
          error: (error: unknown) => this.onError(id, error),
        }),
    );
  }

  isFollowing({ id, revision }: GameVersion): boolean {
    return (this.waiting.get(id)?.revision ?? 0) >= revision;
  }

  close(): void {
    this.isClosed = true;
    for (const { subscription } of this.waiting.values()) subscription.unsubscribe();
  }

  private findNextChange(game: Game): Observable<Change> | null {
    // A game that an older Squarena stored may have stopped between two automatic moves.
    if (makeAutomaticMoves(game) !== game) return of(makeAutomaticMoves);
    const request = findMoveRequest(game);
    if (request)
      return defer(() => this.opponents.run(request, describeWaiter(game))).pipe(
        map((move) => (current) => makeHostMove(current, move)),
      );
    const { uptime } = this;
    const left = timeLeftMs(game, { now: Date.now(), uptime });
    return left === null
      ? null
      : timer(left).pipe(map(() => (current) => checkClock(current, { now: Date.now(), uptime })));
  }
}

function describeWaiter({ record: { client, seats } }: Game): Waiter {
  return [client ?? '', (seats.placer.tokenHash ? seats.placer : seats.offerer).taker?.name ?? ''];
}
