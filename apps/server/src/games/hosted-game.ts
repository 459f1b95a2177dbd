import {
  type Answers,
  LIMITS,
  type Move,
  type Participant,
  ProtocolError,
  type SeatName,
  turnOf,
} from '@squarena/client';
import { applyEvent, checkOffer, type GameEvent, type GameState, InputError, playGame } from '@squarena/core';
import { Subject, type Subscription, tap } from 'rxjs';
import type { Store } from '../storage/store.ts';
import { type GameRecord, infoOf, type LogEntry } from './record.ts';
import { checkSeatsOffer, scoreOf } from './rules.ts';
import { Sides } from './sides.ts';
import type { Thinker } from './thinker.ts';
import { hashOf } from './tokens.ts';

export interface Host {
  readonly store: Store;
  readonly thinker: Thinker;
  /** The game has ended, or has failed and must be loaded afresh. */
  release(game: HostedGame, error?: unknown): void;
}

const EVENTS_IN_ANSWER = 256;

/** Runs one game, and stores each event before anyone hears of it. */
export class HostedGame {
  readonly changes = new Subject<void>();
  hasFailed = false;
  private state: GameState | null;
  private sides!: Sides;
  private running?: Subscription;
  /** Set by the referee's answer to the move under way. */
  private refusal: string | null = null;

  constructor(
    public record: GameRecord,
    private readonly log: LogEntry[],
    private readonly host: Host,
  ) {
    this.state = log.reduce<GameState | null>((state, { event }) => applyEvent(state, event), null);
  }

  get eventCount(): number {
    return this.log.length;
  }

  /** Starts the game, or takes it up where its log ends. */
  run(): void {
    this.stop();
    const offered = (this.state?.squares.length ?? 0) - (this.state?.offer ? 0 : 1);
    const { memory } = this.log.findLast(({ event }) => event.type === 'square' && event.index === offered) ?? {};
    this.sides = new Sides(() => this.record, this.host.thinker, memory);
    this.running = playGame(this.sides.setup, this.state ?? undefined)
      .pipe(tap((event) => this.append(event)))
      .subscribe({
        error: (error: unknown) => {
          this.hasFailed = true;
          this.host.release(this, error);
        },
      });
  }

  stop(): void {
    this.running?.unsubscribe();
  }

  eventsFrom(from: number): Answers['game:events'] {
    const events = this.log.slice(from, from + EVENTS_IN_ANSWER).map(({ event }) => event);
    return { events, more: from + events.length < this.log.length, info: infoOf(this.record) };
  }

  seatOf(token: string): SeatName {
    const hash = hashOf(token);
    const seat = (['placer', 'offerer'] as const).find((name) => this.record.seats[name].tokenHash === hash);
    if (!seat) throw new ProtocolError('wrong-token', 'that token is for no seat of this game');
    return seat;
  }

  /** The first to come names the seat; later calls change nothing. */
  join(seat: SeatName, taker: Participant): void {
    const { seats, outcome } = this.record;
    if (seats[seat].taker || outcome) return;
    const record = { ...this.record, seats: { ...seats, [seat]: { ...seats[seat], taker } }, updatedAt: Date.now() };
    this.host.store.save(record);
    this.record = record;
    // A bot's clock starts now, if it has the turn.
    this.run();
    this.changes.next();
  }

  move(seat: SeatName, number: number, move: Move): Answers['game:move'] {
    const earlier = this.log[number]?.event;
    if (earlier && isResultOf(earlier, move) && mayMake(seat, move)) return { duplicate: true };
    const state = this.state!;
    if (state.end) throw new ProtocolError('game-over', `the game is over: ${state.end.reason}`);
    if (number !== this.log.length)
      throw new ProtocolError('out-of-turn', `the next move has number ${this.log.length}, not ${number}`);
    if (!('forfeit' in move || turnOf(state) === seat) || !mayMake(seat, move))
      throw new ProtocolError('out-of-turn', `the ${seat} cannot make that move now`);
    if (!this.record.seats[seat].taker) throw new ProtocolError('out-of-turn', 'take the seat with game:join first');

    this.refusal = null;
    this.apply(move, state);
    if (this.refusal) throw new ProtocolError('illegal-move', this.refusal);
    if (this.log.length === number)
      throw new ProtocolError('internal-error', 'the move could not be stored, and was not made');
    const { taker, bankMs } = this.record.seats[seat];
    return { duplicate: false, timeBankMs: taker?.kind === 'bot' ? Math.round(bankMs) : undefined };
  }

  abandon(reason: string): void {
    this.append({ type: 'end', outcome: 'abandoned', reason });
  }

  private apply(move: Move, state: GameState): void {
    const { offers, replies } = this.sides;
    if ('undo' in move) this.undo(state);
    else if ('side' in move) offers.next(checkedOffer(move.side, state));
    else if ('stop' in move) offers.next({ reason: 'the offerer stopped' });
    else if ('forfeit' in move) this.append({ type: 'end', outcome: 'forfeit', reason: move.forfeit });
    else replies.next(move);
  }

  private undo({ squares }: GameState): void {
    if (!this.record.settings.practice) throw new ProtocolError('illegal-move', 'only a practice game has undo');
    if (squares.length === 0) throw new ProtocolError('illegal-move', 'there is no square to take back');
    if (this.log.length >= LIMITS.eventsInGame - 2 * LIMITS.squaresInGame) {
      throw new ProtocolError('too-many-moves', 'this game has had all the undos that it can hold');
    }
    this.append({ type: 'undone' });
    this.run();
  }

  private append(event: GameEvent): void {
    // An illegal move is answered but not kept, or anyone could fill the disk with them.
    if (event.type === 'refused') {
      this.refusal = event.reason;
      return;
    }
    const state = applyEvent(this.state, event);
    if (event.type === 'placed' || event.type === 'square')
      this.sides.banks[event.type === 'placed' ? 'placer' : 'offerer'].creditMove();
    const record = this.recordAfter(state);
    const entry = { event, memory: event.type === 'square' ? this.sides.memory : undefined };
    this.host.store.save(record, { ...entry, number: this.log.length });
    this.log.push(entry);
    this.state = state;
    this.record = record;
    this.changes.next();
    if (state.end) this.host.release(this);
  }

  private recordAfter(state: GameState): GameRecord {
    const { settings, board, seats } = this.record;
    const { placer, offerer } = this.sides.banks;
    return {
      ...this.record,
      seats: {
        placer: { ...seats.placer, bankMs: placer.remainingMs },
        offerer: { ...seats.offerer, bankMs: offerer.remainingMs },
      },
      squares: state.squares.length,
      density: state.density,
      outcome: state.end?.outcome ?? null,
      score: state.end && board !== null ? scoreOf(settings, state) : null,
      updatedAt: Date.now(),
    };
  }
}

function mayMake(seat: SeatName, move: Move): boolean {
  return 'forfeit' in move || ('side' in move || 'stop' in move) === (seat === 'offerer');
}

/** Whether `move` is a repeat of the one that caused `event`. */
function isResultOf(event: GameEvent, move: Move): boolean {
  if ('x' in move) return event.type === 'placed' && event.square.x === move.x && event.square.y === move.y;
  if ('side' in move) return event.type === 'square' && event.side === move.side;
  if ('undo' in move) return event.type === 'undone';
  return (
    event.type === 'end' && event.outcome === ('resign' in move ? 'resigned' : 'stop' in move ? 'finished' : 'forfeit')
  );
}

function checkedOffer(side: number, state: GameState): number {
  try {
    checkSeatsOffer(side, state);
    checkOffer(side, state);
  } catch (error) {
    throw error instanceof InputError ? new ProtocolError('illegal-move', error.message) : error;
  }
  return side;
}
