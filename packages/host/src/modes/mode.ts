import type { GameInfo, NewGame, SeatName } from '@squarena/client';
import type { GameState } from '@squarena/core';
import type * as z from 'zod/mini';
import type { Settings } from '../record.ts';

/** One way to play: its rules, its leaderboards and its words. */
export interface Mode<Fields extends object = object> {
  readonly name: string;
  /** What `game:create` takes for it. */
  readonly fields: z.ZodMiniType<Fields>;
  setUp(fields: Fields, context: SetUpContext): Rules | Promise<Rules>;
  /** For a mode whose squares come from neither a seat nor an adversary. */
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
  /** The leaderboard, whose name starts with the mode's and a slash. A game that could be prepared for has none. */
  readonly board: string | null;
  /** The creator's. Default: the placer's. */
  readonly seat?: SeatName;
  /** Whether the other seat waits for whoever is invited. */
  readonly isInvitation?: boolean;
}

export interface ModeLeaderboards {
  /** Whose games are ranked. */
  readonly seat: SeatName;
  readonly lowerIsBetter: boolean;
  /** Whether a key's later games on a board are practice. */
  readonly countsFirstTry?: boolean;
  list(day: string): Board[];
  /** For a game that was finished or resigned. Null when it earns no place. */
  score(state: GameState, settings: Settings): number | null;
}

export interface Board {
  readonly id: string;
  readonly title: string;
  /** What its scores are. */
  readonly measure: string;
  /** Default: as a percentage. */
  formatScore?(score: number): string;
  /** Whether the longer of two games with one score has the better rank. By default they share it. */
  readonly rewardsLength?: boolean;
  /** The fields of the game that the built-in algorithms play for it, if they do. */
  readonly builtInsPlay?: object;
}

/** A spectator has no `seat`. */
export interface ModeWords {
  title(info: GameInfo): string;
  goal(info: GameInfo, seat?: SeatName): string;
  /** For a game that was finished or resigned. */
  result(state: GameState, seat: SeatName | undefined, info: GameInfo): string;
}
