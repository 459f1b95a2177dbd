import { ProtocolError } from '@squarena/client';
import { applyEvent, findByName, type GameState } from '@squarena/core';
import QuickLRU from 'quick-lru';
import type { Game } from './game.ts';
import type { Mode } from './modes/mode.ts';
import type { GameStore } from './stores/store.ts';

const CACHED_GAMES = 500;

/** Reads and changes the games of a store. Another host may be doing the same, so the store has the last word. */
export class Games {
  private readonly cache = new QuickLRU<string, Game>({ maxSize: CACHED_GAMES });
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

  private async load(id: string): Promise<Game> {
    const known = this.cache.get(id);
    if (known?.state.end) return known;
    const stored = await this.store.read(id, known?.log.length ?? 0);
    if (!stored) throw new ProtocolError('unknown-game', 'there is no game with that id');
    const { record, entries } = stored;
    if (record.revision === known?.record.revision) return known;
    const state = entries.reduce<GameState | null>((last, { event }) => applyEvent(last, event), known?.state ?? null)!;
    const mode = findByName(this.modes, record.settings.mode, 'game mode');
    const game = { mode, record, log: [...(known?.log ?? []), ...entries], state };
    this.cache.set(id, game);
    return game;
  }

  private async save(draft: Game, from: number): Promise<Game | null> {
    const record = { ...draft.record, revision: draft.record.revision + 1, updatedAt: Date.now() };
    if (!(await this.store.append(record, draft.log.slice(from)))) return null;
    const game = { ...draft, record };
    this.cache.set(record.id, game);
    this.onStored(game, from);
    return game;
  }
}
