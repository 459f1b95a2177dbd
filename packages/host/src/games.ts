import { ProtocolError } from '@squarena/client';
import { applyEvent, findByName, type GameState } from '@squarena/core';
import { LRUCache } from 'lru-cache';
import { type Game, isDue } from './game.ts';
import type { Mode } from './modes/mode.ts';
import type { GameStore } from './stores/store.ts';

/** The cache of open games holds up to `events` events. Each game counts as `eventsPerGame` more than it has. */
const CACHED = { events: 400_000, eventsPerGame: 20 };

/** Reads and changes the games of a store. Other hosts may do the same, so the store decides which change counts. */
export class Games {
  private readonly cache = new LRUCache<string, Game>({
    maxSize: CACHED.events,
    sizeCalculation: ({ log }) => CACHED.eventsPerGame + log.length,
  });
  private readonly queues = new Map<string, Promise<unknown>>();

  /** `onStored` is called after each change that this host stores, with the number of the change's first new event. */
  constructor(
    private readonly store: GameStore,
    private readonly modes: readonly Mode[],
    private readonly onStored: (game: Game, from: number) => void,
  ) {}

  /** Changes nothing if a game with its id is there already. */
  async add(game: Game): Promise<void> {
    await this.enqueue(game.record.id, () => this.save(game, 0));
  }

  /** Stores what `decide` makes of a game. If another host changed the game meanwhile, it decides again. */
  change(id: string, decide: (game: Game) => Game): Promise<Game> {
    return this.enqueue(id, async () => {
      const changed = await this.changeCached(id, decide);
      if (changed) return changed;
      for (;;) {
        const before = await this.load(id);
        const after = decide(before);
        const stored = after === before ? before : await this.save(after, before.log.length);
        if (stored) return stored;
      }
    });
  }

  async whenIdle(): Promise<void> {
    await Promise.all(this.queues.values());
  }

  /** Runs a game's changes one at a time, so that those of one host keep their order and never collide. */
  private enqueue<Result>(id: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.queues.get(id) ?? Promise.resolve()).then(work);
    const leave = (): unknown => this.queues.get(id) === last && this.queues.delete(id);
    const last: Promise<unknown> = result.then(leave, leave);
    this.queues.set(id, last);
    return result;
  }

  /**
   * Tries the change on the cached game, which saves a read. That is safe because the store refuses a change to a stale
   * game. If `decide` throws or changes nothing, the store checks nothing, so this returns null and the caller reads
   * the game.
   */
  private async changeCached(id: string, decide: (game: Game) => Game): Promise<Game | null> {
    const known = this.cache.get(id);
    let after = known;
    try {
      after &&= decide(after);
    } catch {
      return null;
    }
    return known && after && after !== known ? this.save(after, known.log.length) : null;
  }

  private updateCache(game: Game): void {
    if (game.state.end) this.cache.delete(game.record.id);
    else this.cache.set(game.record.id, game);
  }

  private async load(id: string): Promise<Game> {
    const known = this.cache.get(id);
    const stored = await this.store.read(id, known?.log.length ?? 0);
    if (!stored) throw new ProtocolError('unknown-game', 'there is no game with that id');
    const { record, entries } = stored;
    if (record.revision === known?.record.revision) return known;
    const state = entries.reduce<GameState | null>((last, { event }) => applyEvent(last, event), known?.state ?? null)!;
    const mode = findByName(this.modes, record.settings.mode, 'game mode');
    const game = { mode, record, log: [...(known?.log ?? []), ...entries], state };
    this.updateCache(game);
    return game;
  }

  private async save(draft: Game, from: number): Promise<Game | null> {
    const record = { ...draft.record, isDue: isDue(draft), revision: draft.record.revision + 1, updatedAt: Date.now() };
    if (!(await this.store.append(record, draft.log.slice(from)))) return null;
    const game = { ...draft, record, storedAt: Date.now() };
    this.updateCache(game);
    this.onStored(game, from);
    return game;
  }
}
