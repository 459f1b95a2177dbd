import type { Uptime } from './clocks.ts';
import type { Game } from './game.ts';
import { makeHostMove } from './moves.ts';
import type { Scheduler } from './scheduler.ts';
import type { GameStore } from './stores/store.ts';

/** Within this time, a running host has made a built-in's move or at least set its timer. */
const ORPHANED_MS = 2000;
const ABANDONED_PER_SWEEP = 100;

export interface Sweep {
  readonly store: GameStore;
  readonly scheduler: Scheduler;
  readonly uptime: Uptime;
  readonly abandonSeconds: number;
  /** Changes a game, and also makes the scheduler follow it. */
  change(id: string, decide: (game: Game) => Game): Promise<Game>;
  onError(gameId: string, error: unknown): void;
}

/** Handles the games that nobody asks about: it continues those of a host that has died, and ends abandoned ones. */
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
