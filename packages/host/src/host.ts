import {
  type Answers,
  type GameUpdate,
  newSecret,
  type Participant,
  ProtocolError,
  parseRequest,
  type RequestOf,
  type SeatName,
} from '@squarena/client';
import { findByName } from '@squarena/core';
import { today } from '@squarena/levels';
import { exhaustMap, interval, Subscription } from 'rxjs';
import { chargeClock, checkClock } from './clocks.ts';
import { type Game, markPractice, takeSeat } from './game.ts';
import { Games } from './games.ts';
import { Leaderboards } from './leaderboards.ts';
import type { Mode, SetUpContext } from './modes/mode.ts';
import { MODES } from './modes/registry.ts';
import { isRepeat, makeAutomaticMoves, makeHostMove, makeSeatMove } from './moves.ts';
import { type Creator, createGame, rematchGame, retryGame } from './new-games.ts';
import { chooseMove, type OpponentPool } from './opponents.ts';
import { describeGame } from './record.ts';
import { Scheduler } from './scheduler.ts';
import { deriveKeys, hashToken, randomSeed } from './secrets.ts';
import type { GameStore } from './stores/store.ts';

/** Tells a game's subscribers. An update is only a hint: one that is lost is read from the log. */
export interface Transport {
  publish(update: GameUpdate): void;
}

export interface HostOptions {
  readonly store: GameStore;
  readonly transport: Transport;
  readonly log: Record<'info' | 'error', (facts: object, message: string) => void>;
  readonly modes?: readonly Mode[];
  /** By default built-ins think on the host's own thread. */
  readonly opponents?: OpponentPool;
  /** What a bot's time bank starts with. */
  readonly timeBankSeconds?: number;
  /** A game in which nobody moves for this long is abandoned. By default none is. */
  readonly abandonSeconds?: number;
  readonly mostOpenGames?: number;
  /** By default a day's seed is random, so that nobody can work it out from the date. */
  readonly drawDailySeed?: (day: string) => number;
}

const EVENTS_IN_ANSWER = 256;
const LOBBY_SIZE = 30;
const LIVE_MS = 10 * 60_000;
const LONGEST_SWEEP_INTERVAL_MS = 10_000;
const ABANDONED_PER_SWEEP = 100;

/** Answers the protocol's requests about games. It owns none: any host on the same store gives the same answers. */
export class Host {
  private readonly startedAt = Date.now();
  private readonly modes: readonly Mode[];
  private readonly context: SetUpContext;
  private readonly games: Games;
  private readonly scheduler: Scheduler;
  private readonly leaderboards: Leaderboards;
  private readonly sweeps: Subscription = Subscription.EMPTY;

  constructor(private readonly options: HostOptions) {
    const { store, log, modes = MODES, abandonSeconds, drawDailySeed = randomSeed } = options;
    const { opponents = { run: async (request) => chooseMove(request) } } = options;
    this.modes = modes;
    this.context = { dailySeed: (day) => store.dailySeed(day, drawDailySeed(day)) };
    this.games = new Games(store, modes, (game, from) => this.announce(game, from));
    this.leaderboards = new Leaderboards(store, this.games, modes, opponents, this.context);
    this.scheduler = new Scheduler(
      opponents,
      this.startedAt,
      (id, change) => this.games.change(id, change),
      (gameId, err) => log.error({ gameId, err }, 'a move failed; the game resumes from its last stored event'),
    );
    if (abandonSeconds === undefined) return;
    this.sweeps = interval(Math.min(LONGEST_SWEEP_INTERVAL_MS, abandonSeconds * 500))
      .pipe(
        exhaustMap(() => this.abandonIdle(abandonSeconds).catch((err) => log.error({ err }, 'idle games stay open'))),
      )
      .subscribe();
  }

  async create(request: RequestOf<'game:create'>): Promise<Answers['game:create']> {
    const mode = findByName(this.modes, request.mode, 'game mode');
    const fields = parseRequest(mode.fields, request);
    const rules = await mode.setUp(fields, this.context);
    const creator = this.describeCreator(request, mode.name, fields);
    const { gameId, token, invitation } = creator.keys;
    await this.add(createGame(mode, rules, creator));
    return { gameId, token, seat: rules.seat ?? 'placer', invitation: rules.isInvitation ? invitation : undefined };
  }

  async retry(request: RequestOf<'game:retry'>): Promise<Answers['game:retry']> {
    const creator = this.describeCreator(request, request.gameId, request.square);
    const game = retryGame(await this.read(request.gameId), request.square, creator);
    const { gameId, token } = creator.keys;
    await this.add(game);
    return { gameId, token, seat: findSeat(game, token) };
  }

  async rematch({ gameId: playedId, token }: RequestOf<'game:rematch'>): Promise<Answers['game:rematch']> {
    const played = await this.read(playedId);
    const { taker } = played.record.seats[findSeat(played, token)];
    const game = rematchGame(played, this.bankMs);
    const [gameId, seat] = [game.record.id, findSeat(game, token)];
    await this.add(game);
    await this.change(gameId, (now) => takeSeat(now, seat, taker ?? describeTaker({})));
    return { gameId, token, seat };
  }

  async practice({ gameId, token }: RequestOf<'game:practice'>): Promise<Answers['game:practice']> {
    await this.change(gameId, (game) => findSeat(game, token) && markPractice(game));
    return {};
  }

  async join(request: RequestOf<'game:join'>): Promise<Answers['game:join']> {
    const { gameId, token } = request;
    const game = await this.change(gameId, (now) => takeSeat(now, findSeat(now, token), describeTaker(request)));
    return { seat: findSeat(game, token) };
  }

  async move({ gameId, token, number, move }: RequestOf<'game:move'>): Promise<Answers['game:move']> {
    // The clock stops as the move arrives, however long it then waits for the store.
    const clock = { now: Date.now(), since: this.startedAt };
    let result = 'made' as 'made' | 'repeated' | 'late';
    const game = await this.change(gameId, (now) => {
      const seat = findSeat(now, token);
      const timedOut = checkClock(now, clock);
      result = isRepeat(now, seat, number, move) ? 'repeated' : timedOut === now ? 'made' : 'late';
      return result === 'made' ? makeSeatMove(chargeClock(now, seat, clock), seat, number, move) : timedOut;
    });
    if (result === 'late') throw new ProtocolError('game-over', `the game is over: ${game.state.end!.reason}`);
    if (result === 'repeated') return { duplicate: true };
    const { taker, bankMs } = game.record.seats[findSeat(game, token)];
    return { duplicate: false, timeBankMs: taker?.kind === 'bot' ? Math.round(bankMs) : undefined };
  }

  /** The first events from number `from` on. It never waits for more. */
  async events({ gameId, from }: RequestOf<'game:events'>): Promise<Answers['game:events']> {
    const { log, record } = await this.read(gameId);
    if (from > log.length) throw new ProtocolError('bad-request', `from: the game has only ${log.length} events`);
    const events = log.slice(from, from + EVENTS_IN_ANSWER).map(({ event }) => event);
    return { events, more: from + events.length < log.length, info: describeGame(record), revision: record.revision };
  }

  async lobby(): Promise<Omit<Answers['lobby'], 'streams'>> {
    const { store } = this.options;
    return {
      live: (await store.listLive(Date.now() - LIVE_MS, LOBBY_SIZE)).map(describeGame),
      finished: (await store.listFinished(LOBBY_SIZE)).map(describeGame),
      today: today(),
    };
  }

  async leaderboard({ board }: RequestOf<'leaderboard'>): Promise<Answers['leaderboard']> {
    return { standings: await this.leaderboards.standings(board) };
  }

  async histogram({ board }: RequestOf<'histogram'>): Promise<Answers['histogram']> {
    return { counts: await this.options.store.countScores(board) };
  }

  /** Open games stay open. Any host takes one up when it is next asked about it. */
  async close(): Promise<void> {
    this.sweeps.unsubscribe();
    this.scheduler.close();
    await this.games.whenIdle();
  }

  private get bankMs(): number {
    return 1000 * (this.options.timeBankSeconds ?? 60);
  }

  /** A repeat of a request has the same keys, and so finds the game that the first made. */
  private describeCreator(request: { requestId?: string } & Partial<Participant>, ...details: unknown[]): Creator {
    const taker = describeTaker(request);
    return { keys: deriveKeys([request.requestId ?? newSecret(), ...details, taker]), taker, bankMs: this.bankMs };
  }

  private async add(game: Game): Promise<void> {
    const { store, mostOpenGames = Infinity } = this.options;
    if ((await store.countOpen()) >= mostOpenGames && !(await store.read(game.record.id, 0)))
      throw new ProtocolError(
        'too-many-games',
        `the server holds ${mostOpenGames} open games already; try again later`,
      );
    await this.games.add(makeAutomaticMoves(game));
  }

  private read(id: string): Promise<Game> {
    return this.change(id, (game) => game);
  }

  private async change(id: string, decide: (game: Game) => Game): Promise<Game> {
    const game = await this.games.change(id, decide);
    this.scheduler.follow(game);
    return game;
  }

  private announce(game: Game, from: number): void {
    const { transport, log } = this.options;
    const { id: gameId, revision, board, outcome } = game.record;
    if (from === 0) log.info({ gameId, mode: game.mode.name, board }, 'game created');
    if (outcome) log.info({ gameId, outcome }, 'game ended');
    const events = game.log.slice(from).map(({ event }) => event);
    transport.publish({ gameId, from, events, info: describeGame(game.record), revision });
    this.scheduler.follow(game);
  }

  private async abandonIdle(seconds: number): Promise<void> {
    const cutOff = Date.now() - seconds * 1000;
    // While the host was down, nobody could have moved.
    if (cutOff < this.startedAt) return;
    const move = { type: 'end', outcome: 'abandoned', reason: `nobody moved for ${seconds} s` } as const;
    for (const { id, revision } of await this.options.store.listIdle(cutOff, ABANDONED_PER_SWEEP))
      await this.change(id, (game) => (game.record.revision === revision ? makeHostMove(game, { move }) : game));
  }
}

function findSeat({ record }: Game, token: string): SeatName {
  const hash = hashToken(token);
  const seat = (['placer', 'offerer'] as const).find((name) => record.seats[name].tokenHash === hash);
  if (!seat) throw new ProtocolError('wrong-token', 'that token is for no seat of this game');
  return seat;
}

function describeTaker({ name = 'Anonymous', kind = 'bot' }: Partial<Participant>): Participant {
  return { name, kind };
}
