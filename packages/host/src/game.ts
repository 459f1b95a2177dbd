import { type Participant, ProtocolError, type SeatName, whoseTurn } from '@squarena/client';
import { applyEvent, type GameState, startEvent } from '@squarena/core';
import type { Mode, ModeLeaderboards, Rules } from './modes/mode.ts';
import { type GameRecord, hasTwoPlayers, type LogEntry, type Seat } from './record.ts';

/** A hosted game as it stands. A change makes a new one. */
export interface Game {
  readonly mode: Mode;
  readonly record: GameRecord;
  readonly log: readonly LogEntry[];
  readonly state: GameState;
  /** When this host finished storing it. The clock starts then, since no player could know of the turn earlier. */
  readonly storedAt?: number;
}

/** A game that is not stored yet. A seat that is not given belongs to a built-in. */
export function startGame(
  id: string,
  mode: Mode,
  rules: Rules,
  given: Partial<Record<SeatName, Seat>>,
  client: string | null = null,
): Game {
  const { settings, board } = rules;
  const builtIn = (name: string): Seat => ({ tokenHash: null, taker: { name, kind: 'built-in' }, bankMs: 0 });
  const seats = {
    placer: given.placer ?? builtIn(settings.algorithm!),
    offerer: given.offerer ?? builtIn(settings.adversary ?? 'sequence'),
  };
  const event = startEvent(settings);
  const state = applyEvent(null, event);
  const progress = { eventCount: 1, squares: state.squares.length, density: state.density, outcome: null, score: null };
  const game = {
    mode,
    record: { id, revision: 0, settings, board, seats, client, entry: null, isDue: false, ...progress, updatedAt: 0 },
    log: [{ event }],
    state,
  };
  const { offer: side } = settings;
  return side ? withEntry(game, { event: { type: 'square', index: state.squares.length, side } }) : game;
}

export function withEntry({ mode, record, log, state: before }: Game, entry: LogEntry): Game {
  const state = applyEvent(before, entry.event);
  const outcome = state.end?.outcome ?? null;
  const progress = {
    eventCount: log.length + 1,
    squares: state.squares.length,
    density: state.density,
    outcome,
    ...scoreGame(mode, record, state),
    client: outcome ? null : record.client,
  };
  return { mode, record: { ...record, ...progress }, log: [...log, entry], state };
}

/** A stored game with the score that today's rules give it. */
export function rescoreGame(mode: Mode, record: GameRecord, log: readonly LogEntry[]): GameRecord {
  const state = log.reduce<GameState | null>((before, { event }) => applyEvent(before, event), null);
  return { ...record, ...scoreGame(mode, record, state!) };
}

function scoreGame(
  { leaderboards }: Mode,
  { board, settings }: GameRecord,
  state: GameState,
): Pick<GameRecord, 'score' | 'entry'> {
  const outcome = state.end?.outcome;
  const isScored = board !== null && (outcome === 'finished' || outcome === 'resigned');
  const score = isScored ? leaderboards!.score(state, settings) : null;
  return {
    score,
    entry: score === null ? null : { seat: leaderboards!.seat, merit: rateMerit(leaderboards!, score, state) },
  };
}

/**
 * Gives the number by which a board is sorted, the highest first. Where a high score is better, scores are compared to
 * four decimals, and the longer game wins a tie. Otherwise they are compared to nine, and the shorter game wins.
 */
function rateMerit({ lowerIsBetter }: ModeLeaderboards, score: number, { squares }: GameState): number {
  return (lowerIsBetter ? -1 : 1) * (Math.round(score * (lowerIsBetter ? 1e9 : 1e4)) * 1e4 + squares.length);
}

export function isDue({ record, state }: Game): boolean {
  const turn = whoseTurn(state);
  const kind = turn && record.seats[turn].taker?.kind;
  return kind === 'bot' || kind === 'built-in';
}

export function withSeat(game: Game, seat: SeatName, changes: Partial<Seat>): Game {
  const { seats } = game.record;
  return { ...game, record: { ...game.record, seats: { ...seats, [seat]: { ...seats[seat], ...changes } } } };
}

/** Gives the seat to the first participant who asks; later calls change nothing. */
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
