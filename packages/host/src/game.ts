import { type Participant, ProtocolError, type SeatName } from '@squarena/client';
import { applyEvent, type GameState, startEvent } from '@squarena/core';
import type { Mode, Rules } from './modes/mode.ts';
import { type GameRecord, hasTwoPlayers, type LogEntry, type Seat } from './record.ts';

/** A hosted game as it stands. A change makes a new one. */
export interface Game {
  readonly mode: Mode;
  readonly record: GameRecord;
  readonly log: readonly LogEntry[];
  readonly state: GameState;
}

/** A game that is not stored yet. A seat that is not given belongs to a built-in. */
export function startGame(id: string, mode: Mode, rules: Rules, given: Partial<Record<SeatName, Seat>>): Game {
  const { settings, board } = rules;
  const builtIn = (name: string): Seat => ({ tokenHash: null, taker: { name, kind: 'built-in' }, bankMs: 0 });
  const seats = {
    placer: given.placer ?? builtIn(settings.algorithm!),
    offerer: given.offerer ?? builtIn(settings.adversary ?? 'sequence'),
  };
  const event = startEvent(settings);
  const state = applyEvent(null, event);
  const progress = { eventCount: 1, squares: state.squares.length, density: state.density, outcome: null, score: null };
  return {
    mode,
    record: { id, revision: 0, settings, board, seats, ...progress, updatedAt: 0 },
    log: [{ event }],
    state,
  };
}

export function withEntry({ mode, record, log, state: before }: Game, entry: LogEntry): Game {
  const state = applyEvent(before, entry.event);
  const outcome = state.end?.outcome ?? null;
  const isScored = record.board !== null && (outcome === 'finished' || outcome === 'resigned');
  const score = isScored ? mode.leaderboards!.score(state, record.settings) : null;
  const progress = {
    eventCount: log.length + 1,
    squares: state.squares.length,
    density: state.density,
    outcome,
    score,
  };
  return { mode, record: { ...record, ...progress }, log: [...log, entry], state };
}

export function withSeat(game: Game, seat: SeatName, changes: Partial<Seat>): Game {
  const { seats } = game.record;
  return { ...game, record: { ...game.record, seats: { ...seats, [seat]: { ...seats[seat], ...changes } } } };
}

/** The first to come names the seat; later calls change nothing. */
export function takeSeat(game: Game, seat: SeatName, taker: Participant): Game {
  return game.record.seats[seat].taker || game.state.end ? game : withSeat(game, seat, { taker });
}

/** From here on the game has undo, and counts for no leaderboard. */
export function markPractice(game: Game): Game {
  const { record, state } = game;
  if (record.settings.practice) return game;
  if (state.end) throw new ProtocolError('game-over', `the game is over: ${state.end.reason}`);
  if (hasTwoPlayers(record)) throw new ProtocolError('illegal-move', 'a game of two seats cannot become practice');
  return { ...game, record: { ...record, settings: { ...record.settings, practice: true }, board: null } };
}
