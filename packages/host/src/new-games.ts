// The three ways to start a game: create, retry and rematch. All are pure.
import { type Participant, ProtocolError, type SeatName } from '@squarena/client';
import { type Game, startGame, withEntry } from './game.ts';
import type { Mode, Rules } from './modes/mode.ts';
import { hasTwoPlayers, type Seat } from './record.ts';
import { deriveRematchId, hashToken, type Keys } from './secrets.ts';

const OTHER_SEAT = { placer: 'offerer', offerer: 'placer' } as const;

export interface Creator {
  readonly keys: Keys;
  readonly taker: Participant;
  readonly bankMs: number;
  readonly client: string | null;
}

export function createGame(mode: Mode, rules: Rules, { keys, taker, bankMs, client }: Creator): Game {
  const { seat = 'placer', isInvitation } = rules;
  const seats: Partial<Record<SeatName, Seat>> = { [seat]: { tokenHash: hashToken(keys.token), taker, bankMs } };
  if (isInvitation) seats[OTHER_SEAT[seat]] = { tokenHash: hashToken(keys.invitation), taker: null, bankMs };
  return startGame(keys.gameId, mode, rules, seats, client);
}

/** A practice game that goes on from the player's turn at one square of an ended game. */
export function retryGame({ mode, record, log, state }: Game, square: number, creator: Creator): Game {
  // The game must be over, or a player could try out moves in a copy of a ranked game.
  if (!state.end) throw new ProtocolError('out-of-turn', 'a game can be tried again once it is over');
  if (hasTwoPlayers(record)) throw new ProtocolError('bad-request', 'a game of two seats has a rematch, and no retry');
  const seat = record.seats.offerer.tokenHash === null ? 'placer' : 'offerer';
  const turn = log.findLastIndex(({ event }) => {
    if (seat === 'placer') return event.type === 'square' && event.index === square;
    return event.type === 'placed'
      ? event.square.index === square - 1
      : event.type === 'start' && square === (state.given ?? 0);
  });
  if (turn < 0 || square > state.squares.length)
    throw new ProtocolError('bad-request', `square: the ${seat} had no turn at square ${square}`);
  const rules = { settings: { ...record.settings, practice: true }, board: null, seat } as const;
  const start = createGame(mode, rules, creator);
  return log.slice(start.log.length, turn + 1).reduce(withEntry, start);
}

/** The same game with the seats swapped. Each player's token holds its new seat, which it has yet to take. */
export function rematchGame({ mode, record, state }: Game, bankMs: number, client: string | null): Game {
  if (!state.end) throw new ProtocolError('out-of-turn', 'a rematch can follow once the game is over');
  if (!hasTwoPlayers(record)) throw new ProtocolError('bad-request', 'only a game of two seats has a rematch');
  const { placer, offerer } = record.seats;
  const seats = { placer: { ...offerer, taker: null, bankMs }, offerer: { ...placer, taker: null, bankMs } };
  return startGame(deriveRematchId(record.id), mode, { settings: record.settings, board: null }, seats, client);
}
