import type { ScoreCount, Standing } from '@squarena/client';
import type { GameRecord, LogEntry } from '../record.ts';

export interface StoredGame {
  readonly record: GameRecord;
  readonly entries: readonly LogEntry[];
}

export type GameVersion = Pick<GameRecord, 'id' | 'revision' | 'updatedAt'>;

/** A board lists this many of its best players, and also every built-in. */
export const BOARD_LENGTH = 100;

/** Where games are kept. Any number of hosts may share one. `test/store-contract.ts` is the contract in full. */
export interface GameStore {
  /** A game's record, and its log from event number `from` up to the record's `eventCount`, or `limit` entries. */
  read(id: string, from: number, limit?: number): Promise<StoredGame | undefined>;
  /**
   * Stores the record and the last entries of its log, both or neither. Gives false, and stores nothing, unless
   * the stored record is the one before it: revision − 1, or none for revision 1.
   */
  append(record: GameRecord, entries: readonly LogEntry[]): Promise<boolean>;
  /** Counts all open games, or those of one client. */
  countOpen(client?: string): Promise<number>;
  /** Open games that changed at `time` or later, the latest first. */
  listLive(time: number, limit: number): Promise<GameRecord[]>;
  /** Open games that last changed before `time`, the oldest first. */
  listIdle(time: number, limit: number): Promise<GameVersion[]>;
  /** All open games that are due, and last changed before `time`. */
  listDue(time: number): Promise<GameVersion[]>;
  /** Games that a person or a bot played to an end, the latest first. */
  listFinished(limit: number): Promise<GameRecord[]>;
  /** Each participant's best game on a board, by merit. Among equals the earlier game leads. */
  standings(board: string): Promise<Standing[]>;
  /** How many of a board's games had each score, to two decimals, from the lowest up. */
  countScores(board: string): Promise<ScoreCount[]>;
  /** Who holds a subject, such as a name: the first `candidate` that was given for it. */
  claim(subject: string, candidate: string): Promise<string>;
  /** The day's seed, which is the first `candidate` that was given for it. */
  dailySeed(day: string, candidate: number): Promise<number>;
}
