import type { GameInfo, NewGame, SeatName } from '@squarena/client';
import type { GameState } from '@squarena/core';
import type * as z from 'zod/mini';
import type { Settings } from '../record.ts';

/** One way to play: its rules, its leaderboards and the text that players see. */
export interface Mode<Fields extends object = object> {
  readonly name: string;
  /** What `game:create` takes for it. */
  readonly fields: z.ZodMiniType<Fields>;
  setUp(fields: Fields, context: SetUpContext): Rules | Promise<Rules>;
  /** Gives the next side, in a mode whose squares come from neither a seat nor an adversary. */
  nextSide?(state: GameState, settings: Settings): number;
  readonly leaderboards?: ModeLeaderboards;
  readonly words: ModeWords;
  /** The request for another game like this one. */
  rematch(info: GameInfo, seat: SeatName): NewGame;
}

/** The fields that the client's published type gives a mode. */
export type FieldsFor<Name extends NewGame['mode']> = Omit<
  Extract<NewGame, { mode: Name }>,
  'mode' | 'name' | 'kind' | 'key'
>;

export interface SetUpContext {
  dailySeed(day: string): Promise<number>;
}

export interface Rules {
  readonly settings: Settings;
  /** The leaderboard, named `MODE/…`. Null for a game that a player could prepare for. */
  readonly board: string | null;
  /** The creator's seat. Default: `placer`. */
  readonly seat?: SeatName;
  /** Whether the other seat waits for whoever is invited. */
  readonly isInvitation?: boolean;
}

export interface ModeLeaderboards {
  /** The seat whose player is ranked. */
  readonly seat: SeatName;
  readonly lowerIsBetter: boolean;
  /** Whether a key's later games on a board are practice. */
  readonly countsFirstTry?: boolean;
  list(day: string): Board[];
  /** Scores a game that was finished or resigned. Returns null when it earns no place. */
  score(state: GameState, settings: Settings): number | null;
}

export interface Board {
  readonly id: string;
  readonly title: string;
  /** What the scores measure, such as "Cells". */
  readonly measure: string;
  /** By default a score is shown as a percentage. */
  formatScore?(score: number): string;
  /** The squares that its games begin with, which no player has placed. */
  readonly given?: number;
  /** Whether the longer of two games with one score has the better rank. By default they share it. */
  readonly rewardsLength?: boolean;
  /** The fields of the game that the built-in algorithms play for it, if they do. */
  readonly builtInsPlay?: object;
}

/** The text that a mode shows. For a spectator, `seat` is undefined. */
export interface ModeWords {
  title(info: GameInfo): string;
  goal(info: GameInfo, seat?: SeatName): string;
  /** Describes the result of a game that was finished or resigned. */
  result(state: GameState, seat: SeatName | undefined, info: GameInfo): string;
}
