import type { GameRecord, LogEntry } from '../record.ts';
import { ScanningStore } from './scanning-store.ts';
import type { StoredGame } from './store.ts';

/** Keeps games in memory, for tests and for a browser that allows no storage. */
export class MemoryStore extends ScanningStore {
  private readonly games = new Map<string, StoredGame>();
  private readonly seeds = new Map<string, number>();
  private readonly holders = new Map<string, string>();

  async read(id: string, from: number, limit = Infinity): Promise<StoredGame | undefined> {
    const game = this.games.get(id);
    return game && { record: game.record, entries: game.entries.slice(from, from + limit) };
  }

  async append(record: GameRecord, entries: readonly LogEntry[]): Promise<boolean> {
    const stored = this.games.get(record.id);
    if ((stored?.record.revision ?? 0) !== record.revision - 1) return false;
    this.games.set(record.id, { record, entries: [...(stored?.entries ?? []), ...entries] });
    return true;
  }

  async dailySeed(day: string, candidate: number): Promise<number> {
    if (!this.seeds.has(day)) this.seeds.set(day, candidate);
    return this.seeds.get(day)!;
  }

  async claim(subject: string, candidate: string): Promise<string> {
    if (!this.holders.has(subject)) this.holders.set(subject, candidate);
    return this.holders.get(subject)!;
  }

  protected async allRecords(): Promise<GameRecord[]> {
    return [...this.games.values()].map(({ record }) => record);
  }
}
