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
  /** Beside a score: whose it is, and a whole number by which the board is sorted, the highest first. */
  readonly entry: { readonly seat: SeatName; readonly merit: number } | null;
  /** Whether it waits for a built-in or for a bot's clock, so that some host must keep an eye on it. */
  readonly isDue: boolean;
  /** While it is open: who started it, as far as limits are concerned. */
  readonly client: string | null;
  readonly updatedAt: number;
}

export interface LogEntry {
  readonly event: GameEvent;
  /** With an offer: the adversary's plan once it had made it. */
  readonly memory?: unknown;
}

export function hasTwoPlayers({ seats }: GameRecord): boolean {
  return seats.placer.tokenHash !== null && seats.offerer.tokenHash !== null;
}

/** What leaves the host. Fields are picked one by one, so that no secret slips out with a new one. */
export function describeGame(record: GameRecord): GameInfo {
  const { id, settings, board, seats, squares, density, outcome, updatedAt } = record;
  const { mode, game, budget, epsilon, day, level, practice, seed, container, sides, squares: given } = settings;
  const isSeedSecret = day === undefined ? board !== null && outcome === null : day >= today() || outcome === null;
  return {
    id,
    mode,
    game,
    budget,
    ...(sides && { grid: { container: (container as Size).width, sides, squares: given } }),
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
