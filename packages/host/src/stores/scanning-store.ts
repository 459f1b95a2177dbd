import type { ScoreCount, Standing } from '@squarena/client';
import type { GameRecord, LogEntry } from '../record.ts';
import { BOARD_LENGTH, type GameStore, type GameVersion, type StoredGame } from './store.ts';

/** Answers each query by looking at every game. It suits small stores, such as one with a single person's games. */
export abstract class ScanningStore implements GameStore {
  abstract read(id: string, from: number, limit?: number): Promise<StoredGame | undefined>;
  abstract append(record: GameRecord, entries: readonly LogEntry[]): Promise<boolean>;
  abstract dailySeed(day: string, candidate: number): Promise<number>;
  abstract claim(subject: string, candidate: string): Promise<string>;
  protected abstract allRecords(): Promise<GameRecord[]>;

  async countOpen(client?: string): Promise<number> {
    return (await this.allRecords()).filter((game) => game.outcome === null && (!client || game.client === client))
      .length;
  }

  listLive(time: number, limit: number): Promise<GameRecord[]> {
    return this.listLatest(({ outcome, updatedAt }) => outcome === null && updatedAt >= time, limit);
  }

  async listIdle(time: number, limit: number): Promise<GameVersion[]> {
    const idle = await this.listLatest(({ outcome, updatedAt }) => outcome === null && updatedAt < time, Infinity);
    return idle.reverse().slice(0, limit);
  }

  listDue(time: number): Promise<GameVersion[]> {
    return this.listLatest(({ outcome, isDue, updatedAt }) => outcome === null && isDue && updatedAt < time, Infinity);
  }

  listFinished(limit: number): Promise<GameRecord[]> {
    const wasPlayed = ({ squares, seats }: GameRecord): boolean =>
      squares > 0 && Object.values(seats).some(({ tokenHash }) => tokenHash !== null);
    return this.listLatest((game) => game.outcome !== null && game.outcome !== 'abandoned' && wasPlayed(game), limit);
  }

  async standings(board: string): Promise<Standing[]> {
    const ranked = (await this.allRecords())
      .filter((game) => game.board === board && game.entry !== null)
      .sort((a, b) => b.entry!.merit - a.entry!.merit || a.updatedAt - b.updatedAt);
    const bests = new Map<string, Standing>();
    for (const { id, seats, entry, score, squares, outcome } of ranked) {
      const taker = seats[entry!.seat].taker!;
      const key = `${taker.kind} ${taker.guest} ${taker.name}`;
      if (!bests.has(key)) bests.set(key, { ...taker, score: score!, squares, outcome: outcome!, gameId: id });
    }
    return [...bests.values()].filter(({ kind }, place) => place < BOARD_LENGTH || kind === 'built-in');
  }

  async countScores(board: string): Promise<ScoreCount[]> {
    const counts = new Map<number, number>();
    for (const game of await this.allRecords()) {
      if (game.board !== board || game.score === null) continue;
      const score = Math.round(100 * game.score) / 100;
      counts.set(score, (counts.get(score) ?? 0) + 1);
    }
    return Array.from(counts, ([score, games]) => ({ score, games })).sort((a, b) => a.score - b.score);
  }

  private async listLatest(isWanted: (game: GameRecord) => boolean, limit: number): Promise<GameRecord[]> {
    return (await this.allRecords())
      .filter(isWanted)
      .sort((a, b) => b.updatedAt - a.updatedAt)
      .slice(0, limit);
  }
}
