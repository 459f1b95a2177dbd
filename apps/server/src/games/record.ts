import type { GameInfo, NewGame, Participant, SeatName } from '@squarena/client';
import type { Container, GameEvent, GameName, Outcome } from '@squarena/core';

/** A game's rules, fixed when it is created. Stored as JSON, so fields may be added but never changed. */
export interface Settings {
  readonly mode: NewGame['mode'];
  readonly game: GameName;
  readonly container: Container;
  readonly budget?: number;
  readonly epsilon?: number;
  readonly seed?: number;
  readonly day?: string;
  /** The built-in that offers. */
  readonly adversary?: string;
  /** The built-in that places. */
  readonly algorithm?: string;
  readonly practice: boolean;
}

export interface Seat {
  /** Null for a built-in. */
  readonly tokenHash: string | null;
  readonly taker: Participant | null;
  /** Only a bot draws on it. */
  readonly bankMs: number;
}

export interface GameRecord {
  readonly id: string;
  readonly settings: Settings;
  readonly board: string | null;
  readonly seats: Readonly<Record<SeatName, Seat>>;
  readonly squares: number;
  readonly density: number;
  readonly outcome: Outcome | null;
  readonly score: number | null;
  readonly updatedAt: number;
}

export interface LogEntry {
  readonly event: GameEvent;
  /** With an offer: what the adversary had in mind once it had made it. */
  readonly memory?: unknown;
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** What leaves the server. Fields are picked one by one, so that no secret slips out with a new one. */
export function infoOf({ id, settings, board, seats, squares, density, outcome, updatedAt }: GameRecord): GameInfo {
  const { mode, game, budget, day, practice, seed } = settings;
  const isSeedSecret = day === undefined ? board !== null && outcome === null : day >= today() || outcome === null;
  return {
    id,
    mode,
    game,
    budget,
    day,
    practice,
    board,
    seed: isSeedSecret ? undefined : seed,
    placer: seats.placer.taker,
    offerer: seats.offerer.taker,
    squares,
    density,
    outcome,
    updatedAt,
  };
}
