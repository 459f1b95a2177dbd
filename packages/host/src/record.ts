import type { GameInfo, Participant, SeatName } from '@squarena/client';
import type { GameEvent, Outcome, Size, StartEvent } from '@squarena/core';
import { today } from '@squarena/levels';
import { deriveRematchId } from './secrets.ts';

/** A game's rules. Stored as JSON, so fields may be added but never changed. */
export interface Settings extends Omit<StartEvent, 'type'> {
  readonly mode: string;
  readonly epsilon?: number;
  readonly seed?: number;
  readonly day?: string;
  readonly level?: string;
  /** The side that is on offer when a grid game starts. */
  readonly offer?: number;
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
  /** The time bank. Only a bot uses it. */
  readonly bankMs: number;
}

/** What is stored of a game beside its log. */
export interface GameRecord {
  readonly id: string;
  /** 1 for a new game, and one more after each change. A join is a change that adds no event. */
  readonly revision: number;
  readonly eventCount: number;
  readonly settings: Settings;
  readonly board: string | null;
  readonly seats: Readonly<Record<SeatName, Seat>>;
  readonly squares: number;
  readonly density: number;
  readonly outcome: Outcome | null;
  readonly score: number | null;
  /** Set when there is a score: the seat that earned it, and a whole number that sorts the board, the highest first. */
  readonly entry: { readonly seat: SeatName; readonly merit: number } | null;
  /** Whether the game waits for a built-in or for a bot's clock, so that some host must follow it. */
  readonly isDue: boolean;
  /** The client whose limits the game counts against. Null once the game has ended. */
  readonly client: string | null;
  readonly updatedAt: number;
}

export interface LogEntry {
  readonly event: GameEvent;
  /** For an offer, the adversary's plan just after that offer. */
  readonly memory?: unknown;
}

export function hasTwoPlayers({ seats }: GameRecord): boolean {
  return seats.placer.tokenHash !== null && seats.offerer.tokenHash !== null;
}

/** The public part of a record. Fields are picked one by one, so that a new secret field cannot leak. */
export function describeGame(record: GameRecord): GameInfo {
  const { id, settings, board, seats, squares, density, outcome, updatedAt } = record;
  const { mode, game, budget, epsilon, day, level, practice, seed, container, sides, squares: given } = settings;
  const isSeedSecret = day === undefined ? board !== null && outcome === null : day >= today() || outcome === null;
  return {
    id,
    mode,
    game,
    budget,
    ...(sides && { grid: { container: (container as Size).width, sides, squares: given, offer: settings.offer } }),
    epsilon,
    day,
    level,
    rematchId: outcome && hasTwoPlayers(record) ? deriveRematchId(id) : undefined,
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
