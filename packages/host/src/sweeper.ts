import type { Uptime } from './clocks.ts';
import type { Game } from './game.ts';
import { makeHostMove } from './moves.ts';
import type { Scheduler } from './scheduler.ts';
import type { GameStore } from './stores/store.ts';

/** A live host has made a built-in's move by then, or at least set its timer. */
const ORPHANED_MS = 2000;
const ABANDONED_PER_SWEEP = 100;

export interface Sweep {
  readonly store: GameStore;
  readonly scheduler: Scheduler;
  readonly uptime: Uptime;
  readonly abandonSeconds: number;
  /** It has the scheduler follow the game too. */
  change(id: string, decide: (game: Game) => Game): Promise<Game>;
  onError(gameId: string, error: unknown): void;
}

/** Sees to the games that nobody asks about: takes up those of a host that has died, and ends those that were left. */
export async function sweep({ store, scheduler, uptime, abandonSeconds, change, onError }: Sweep): Promise<void> {
  const now = Date.now();
  // One game that cannot be read must not keep the others waiting.
  const tryChange = (id: string, decide: (game: Game) => Game): Promise<unknown> =>
    change(id, decide).catch((error) => onError(id, error));
  for (const due of await store.listDue(now - ORPHANED_MS))
    if (!scheduler.isFollowing(due)) await tryChange(due.id, (game) => game);

  const move = { type: 'end', outcome: 'abandoned', reason: `nobody moved for ${abandonSeconds} s` } as const;
  for (const { id, revision, updatedAt } of await store.listIdle(now - 1000 * abandonSeconds, ABANDONED_PER_SWEEP)) {
    if (uptime(updatedAt, now) < 1000 * abandonSeconds) return;
    await tryChange(id, (game) => (game.record.revision === revision ? makeHostMove(game, { move }) : game));
  }
}
