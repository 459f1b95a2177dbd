import { ProtocolError } from '@squarena/client';
import { type Game, markPractice } from './game.ts';
import type { Games } from './games.ts';
import { makeAutomaticMoves } from './moves.ts';
import { hashToken } from './secrets.ts';
import type { GameStore } from './stores/store.ts';

export interface OpenGameLimits {
  readonly all: number;
  readonly perClient: number;
}

/** Adds new games, within the limits. Where a board counts only a key's first try, later tries become practice. */
export class Admission {
  /** For each client, the ids of games that are being added, which the store does not count yet. */
  private readonly arriving = new Map<string | null, Set<string>>();

  constructor(
    private readonly store: GameStore,
    private readonly games: Games,
    private readonly limits?: OpenGameLimits,
  ) {}

  async admit(game: Game, key?: string): Promise<void> {
    const { id, client, board } = game.record;
    const arriving = this.arriving.get(client) ?? new Set();
    const ahead = arriving.size;
    this.arriving.set(client, arriving.add(id));
    try {
      await this.checkLimits(game, ahead);
      const isOneTry = key !== undefined && board !== null && game.mode.leaderboards!.countsFirstTry;
      const isLaterTry = isOneTry && (await this.store.claim(`try/${board}/${hashToken(key)}`, id)) !== id;
      await this.games.add(makeAutomaticMoves(isLaterTry ? markPractice(game) : game));
    } finally {
      arriving.delete(id);
      if (arriving.size === 0) this.arriving.delete(client);
    }
  }

  private async checkLimits({ record: { id, client } }: Game, ahead: number): Promise<void> {
    const { store, limits } = this;
    if (!limits) return;
    const [all, own] = await Promise.all([store.countOpen(), client ? store.countOpen(client) : 0]);
    const fault =
      own + ahead >= limits.perClient
        ? `an address may have ${limits.perClient} open games; finish some first`
        : all + ahead >= limits.all && `the server holds ${limits.all} open games already; try again later`;
    // A repeated request adds no game.
    if (fault && !(await store.read(id, 0, 1))) throw new ProtocolError('too-many-games', fault);
  }
}
