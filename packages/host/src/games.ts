import { ProtocolError } from '@squarena/client';
import { applyEvent, findByName, type GameState } from '@squarena/core';
import { LRUCache } from 'lru-cache';
import { type Game, isDue } from './game.ts';
import type { Mode } from './modes/mode.ts';
import type { GameStore } from './stores/store.ts';

/** Open games are kept in memory up to this many events in all, where a game counts for some events of its own. */
const CACHED = { events: 400_000, eventsPerGame: 20 };

/** Reads and changes the games of a store. Another host may be doing the same, so the store has the last word. */
export class Games {
  private readonly cache = new LRUCache<string, Game>({
    maxSize: CACHED.events,
    sizeCalculation: ({ log }) => CACHED.eventsPerGame + log.length,
  });
  private readonly queues = new Map<string, Promise<unknown>>();

  /** `onStored` hears of each change that this host has stored, and of its first new event's number. */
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
      const guessed = await this.changeCached(id, decide);
      if (guessed) return guessed;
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

  /** A game's changes take turns, so that those of one host keep their order and never collide. */
  private enqueue<Result>(id: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.queues.get(id) ?? Promise.resolve()).then(work);
    const leave = (): unknown => this.queues.get(id) === last && this.queues.delete(id);
    const last: Promise<unknown> = result.then(leave, leave);
    this.queues.set(id, last);
    return result;
  }

  /** Spares a read, since the store refuses a change to a stale game. A refusal or no change is not so checked. */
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

  private keep(game: Game): void {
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
    this.keep(game);
    return game;
  }

  private async save(draft: Game, from: number): Promise<Game | null> {
    const record = { ...draft.record, isDue: isDue(draft), revision: draft.record.revision + 1, updatedAt: Date.now() };
    if (!(await this.store.append(record, draft.log.slice(from)))) return null;
    const game = { ...draft, record, storedAt: Date.now() };
    this.keep(game);
    this.onStored(game, from);
    return game;
  }
}
