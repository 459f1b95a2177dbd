// A bot's clock, as in chess. It is worked out from the stored record, so every host reads the same time from it.
import { type SeatName, whoseTurn } from '@squarena/client';
import { type Game, withSeat } from './game.ts';
import { makeHostMove } from './moves.ts';

const INCREMENT_MS = 1000;

/** How much of the time between two moments a player could use. Time when the host was down or stalled is left out. */
export type Uptime = (from: number, to: number) => number;

export interface Clock {
  readonly now: number;
  readonly uptime: Uptime;
}

/** The time left to the bot that has the turn. Null when it is not a bot's turn. */
export function timeLeftMs(
  { record, state, storedAt = record.updatedAt }: Game,
  { now, uptime }: Clock,
): number | null {
  const turn = whoseTurn(state);
  if (!turn || record.seats[turn].taker?.kind !== 'bot') return null;
  return record.seats[turn].bankMs - Math.max(0, uptime(storedAt, now));
}

/** Ends the game if its bot's time has run out. */
export function checkClock(game: Game, clock: Clock): Game {
  if ((timeLeftMs(game, clock) ?? Infinity) > 0) return game;
  const { offer } = game.state;
  const end = offer
    ? ({ outcome: 'forfeit', reason: `the time bank ran out at square ${offer.index}` } as const)
    : ({ outcome: 'finished', reason: "the offerer's time bank ran out" } as const);
  return makeHostMove(game, { move: { type: 'end', ...end } });
}

/** Subtracts the time of a move from its bot's bank, and adds the increment. */
export function chargeClock(game: Game, seat: SeatName, clock: Clock): Game {
  const left = whoseTurn(game.state) === seat ? timeLeftMs(game, clock) : null;
  return left === null ? game : withSeat(game, seat, { bankMs: left + INCREMENT_MS });
}
