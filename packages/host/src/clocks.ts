// A bot's clock, as in chess. It is worked out from the stored record, so every host reads the same time from it.
import { type SeatName, whoseTurn } from '@squarena/client';
import { type Game, withSeat } from './game.ts';
import { makeHostMove } from './moves.ts';

const INCREMENT_MS = 1000;

export interface Clock {
  readonly now: number;
  /** When the host started. Nobody could move before, so that time is charged to nobody. */
  readonly since: number;
}

/** The time left to the bot that has the turn. Null when no bot has. */
export function timeLeftMs({ record, state }: Game, { now, since }: Clock): number | null {
  const turn = whoseTurn(state);
  if (!turn || record.seats[turn].taker?.kind !== 'bot') return null;
  return record.seats[turn].bankMs - Math.max(0, now - Math.max(record.updatedAt, since));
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

/** Takes the time of a move from its bot's bank, and pays the increment in. */
export function chargeClock(game: Game, seat: SeatName, clock: Clock): Game {
  const left = whoseTurn(game.state) === seat ? timeLeftMs(game, clock) : null;
  return left === null ? game : withSeat(game, seat, { bankMs: left + INCREMENT_MS });
}
