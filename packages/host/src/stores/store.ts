import type { ScoreCount, SeatName, Standing } from '@squarena/client';
import type { GameRecord, LogEntry } from '../record.ts';

export interface StoredGame {
  readonly record: GameRecord;
  readonly entries: readonly LogEntry[];
}

/** Who is ranked on a board, and which way. */
export interface Ranking {
  readonly seat: SeatName;
  readonly lowerIsBetter: boolean;
}

/** A board lists this many, and all built-ins. */
export const BOARD_LENGTH = 100;

/** Where games are kept. Any number of hosts may share one. `test/store-contract.ts` is the contract in full. */
export interface GameStore {
  /** A game's record, and its log from event number `from` up to the record's `eventCount`. */
  read(id: string, from: number): Promise<StoredGame | undefined>;
  /**
   * Stores the record and the last entries of its log, both or neither. Gives false, and stores nothing, unless
   * the stored record is the one before it: revision − 1, or none for revision 1.
   */
  append(record: GameRecord, entries: readonly LogEntry[]): Promise<boolean>;
  countOpen(): Promise<number>;
  /** Open games that changed at `time` or later, the latest first. */
  listLive(time: number, limit: number): Promise<GameRecord[]>;
  /** Open games that last changed before `time`. */
  listIdle(time: number, limit: number): Promise<GameRecord[]>;
  /** Games that a person or a bot played to an end, the latest first. */
  listFinished(limit: number): Promise<GameRecord[]>;
  /**
   * Each participant's best game on a board, best first. A high score counts to four decimals, and then the longer
   * game leads; a low one counts to nine, and then the shorter game leads. Last, the earlier game does.
   */
  standings(board: string, ranking: Ranking): Promise<Standing[]>;
  /** How many of a board's games had each score, to two decimals, from the lowest up. */
  countScores(board: string): Promise<ScoreCount[]>;
  /** The day's seed, which is the first `candidate` that was given for it. */
  dailySeed(day: string, candidate: number): Promise<number>;
}
