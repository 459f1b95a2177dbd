import {
  type Answers,
  type GameUpdate,
  newSecret,
  ProtocolError,
  parseRequest,
  type RequestOf,
  type SeatName,
} from '@squarena/client';
import { findByName } from '@squarena/core';
import { today } from '@squarena/levels';
import { exhaustMap, interval, Subscription } from 'rxjs';
import { Admission, type OpenGameLimits } from './admission.ts';
import { chargeClock, checkClock, type Uptime } from './clocks.ts';
import { type Game, markPractice, takeSeat } from './game.ts';
import { Games } from './games.ts';
import { Leaderboards } from './leaderboards.ts';
import type { Mode, SetUpContext } from './modes/mode.ts';
import { MODES } from './modes/registry.ts';
import { isRepeat, makeSeatMove } from './moves.ts';
import { type Identity, identify } from './names.ts';
import { type Creator, createGame, rematchGame, retryGame } from './new-games.ts';
import { chooseMove, type OpponentPool } from './opponents.ts';
import { describeGame } from './record.ts';
import { Scheduler } from './scheduler.ts';
import { deriveKeys, hashToken, randomSeed } from './secrets.ts';
import type { GameStore } from './stores/store.ts';
import { sweep } from './sweeper.ts';

/** Sends updates to a game's subscribers. An update may be lost, because a client can read its events from the log. */
export interface Transport {
  publish(update: GameUpdate): void;
}

export interface HostOptions {
  readonly store: GameStore;
  readonly transport: Transport;
  readonly log: Record<'info' | 'error', (facts: object, message: string) => void>;
  readonly modes?: readonly Mode[];
  /** By default, built-in players choose their moves on the host's own thread. */
  readonly opponents?: OpponentPool;
  /** What a bot's time bank starts with. */
  readonly timeBankSeconds?: number;
  /** A game in which nobody moves for this long is abandoned. Without it, a game waits until it is asked about. */
  readonly abandonSeconds?: number;
  /** By default, all the time since this host started. */
  readonly uptime?: Uptime;
  readonly openGames?: OpenGameLimits;
  /** By default a day's seed is random, so that nobody can work it out from the date. */
  readonly drawDailySeed?: (day: string) => number;
  /** Starts the id of each game that is created or retried, so that a page with two hosts knows which one to ask. */
  readonly idPrefix?: string;
}

const EVENTS_IN_ANSWER = 256;
const LOBBY_SIZE = 30;
const LIVE_MS = 10 * 60_000;
const SWEEP_INTERVAL_MS = 1000;

/**
 * Answers the protocol's requests about games. It owns no game: any host on the same store gives the same answers.
 * A `client` identifies the caller whose limits a request counts against.
 */
export class Host {
  private readonly modes: readonly Mode[];
  private readonly uptime: Uptime;
  private readonly bankMs: number;
  private readonly context: SetUpContext;
  private readonly games: Games;
  private readonly admission: Admission;
  private readonly scheduler: Scheduler;
  private readonly leaderboards: Leaderboards;
  private readonly sweeps: Subscription = Subscription.EMPTY;

  constructor(private readonly options: HostOptions) {
    const { store, log, modes = MODES, abandonSeconds, drawDailySeed = randomSeed } = options;
    const startedAt = Date.now();
    const {
      opponents = { run: async (request) => chooseMove(request) },
      uptime = (from, to) => to - Math.max(from, startedAt),
    } = options;
    const onError = (gameId: string, err: unknown): void =>
      log.error({ gameId, err }, 'a move failed; the game resumes from its last stored event');
    this.modes = modes;
    this.uptime = uptime;
    this.bankMs = 1000 * (options.timeBankSeconds ?? 60);
    this.context = { dailySeed: (day) => store.dailySeed(day, drawDailySeed(day)) };
    this.games = new Games(store, modes, (game, from) => this.announce(game, from));
    this.admission = new Admission(store, this.games, options.openGames);
    this.leaderboards = new Leaderboards(store, this.games, modes, opponents, this.context);
    this.scheduler = new Scheduler(opponents, uptime, (id, change) => this.games.change(id, change), onError);
    if (abandonSeconds === undefined) return;
    const round = { store, scheduler: this.scheduler, uptime, abandonSeconds, change: this.change.bind(this), onError };
    this.sweeps = interval(SWEEP_INTERVAL_MS)
      .pipe(exhaustMap(() => sweep(round).catch((err) => log.error({ err }, 'open games could not be listed'))))
      .subscribe();
  }

  async create(request: RequestOf<'game:create'>, client: string | null = null): Promise<Answers['game:create']> {
    const mode = findByName(this.modes, request.mode, 'game mode');
    const fields = parseRequest(mode.fields, request);
    const rules = await mode.setUp(fields, this.context);
    const creator = await this.identifyCreator(request, client, [mode.name, fields]);
    const { gameId, token, invitation } = creator.keys;
    await this.admission.admit(createGame(mode, rules, creator), request.key);
    return { gameId, token, seat: rules.seat ?? 'placer', invitation: rules.isInvitation ? invitation : undefined };
  }

  async retry(request: RequestOf<'game:retry'>, client: string | null = null): Promise<Answers['game:retry']> {
    const creator = await this.identifyCreator(request, client, [request.gameId, request.square]);
    const game = retryGame(await this.read(request.gameId), request.square, creator);
    const { gameId, token } = creator.keys;
    await this.admission.admit(game);
    return { gameId, token, seat: findSeat(game, token) };
  }

  async rematch(request: RequestOf<'game:rematch'>, client: string | null = null): Promise<Answers['game:rematch']> {
    const { token } = request;
    const played = await this.read(request.gameId);
    const taker = played.record.seats[findSeat(played, token)].taker ?? (await identify(this.options.store, {}));
    const game = rematchGame(played, this.bankMs, client);
    const [gameId, seat] = [game.record.id, findSeat(game, token)];
    await this.admission.admit(game);
    await this.change(gameId, (current) => takeSeat(current, seat, taker));
    return { gameId, token, seat };
  }

  async practice({ gameId, token }: RequestOf<'game:practice'>): Promise<Answers['game:practice']> {
    await this.change(gameId, (game) => findSeat(game, token) && markPractice(game));
    return {};
  }

  async join(request: RequestOf<'game:join'>): Promise<Answers['game:join']> {
    const { gameId, token } = request;
    // The token is checked first, so that only a caller with an invitation can claim a name this way.
    const seat = findSeat(await this.read(gameId), token);
    const taker = await identify(this.options.store, request);
    await this.change(gameId, (current) => takeSeat(current, seat, taker));
    return { seat };
  }

  async claimName(request: RequestOf<'name:claim'>): Promise<Answers['name:claim']> {
    return { guest: (await identify(this.options.store, request)).guest ?? false };
  }

  async move({ gameId, token, number, move }: RequestOf<'game:move'>): Promise<Answers['game:move']> {
    // The clock stops as the move arrives, however long it then waits for the store.
    const clock = { now: Date.now(), uptime: this.uptime };
    let seat!: SeatName;
    let result = 'made' as 'made' | 'repeated' | 'late';
    const game = await this.change(gameId, (current) => {
      seat ??= findSeat(current, token);
      const timedOut = checkClock(current, clock);
      result = isRepeat(current, seat, number, move) ? 'repeated' : timedOut === current ? 'made' : 'late';
      return result === 'made' ? makeSeatMove(chargeClock(current, seat, clock), seat, number, move) : timedOut;
    });
    if (result === 'late') throw new ProtocolError('game-over', `the game is over: ${game.state.end!.reason}`);
    if (result === 'repeated') return { duplicate: true };
    const { taker, bankMs } = game.record.seats[seat];
    return { duplicate: false, timeBankMs: taker?.kind === 'bot' ? Math.round(bankMs) : undefined };
  }

  /** The first events from number `from` on. It never waits for more, and costs no more for a long game. */
  async events({ gameId, from }: RequestOf<'game:events'>): Promise<Answers['game:events']> {
    const stored = await this.options.store.read(gameId, from, EVENTS_IN_ANSWER);
    if (!stored) throw new ProtocolError('unknown-game', 'there is no game with that id');
    const { record, entries } = stored;
    if (from > record.eventCount)
      throw new ProtocolError('bad-request', `from: the game has only ${record.eventCount} events`);
    // Reading the game starts its overdue move or clock now. A sweep, if this host runs any, would do so a little
    // later.
    if (record.isDue && !this.scheduler.isFollowing(record)) await this.read(gameId);
    const events = entries.map(({ event }) => event);
    return {
      events,
      more: from + events.length < record.eventCount,
      info: describeGame(record),
      revision: record.revision,
    };
  }

  async lobby(): Promise<Omit<Answers['lobby'], 'streams'>> {
    const { store } = this.options;
    const [live, finished] = await Promise.all([
      store.listLive(Date.now() - LIVE_MS, LOBBY_SIZE),
      store.listFinished(LOBBY_SIZE),
    ]);
    return { live: live.map(describeGame), finished: finished.map(describeGame), today: today() };
  }

  async leaderboard({ board }: RequestOf<'leaderboard'>): Promise<Answers['leaderboard']> {
    return { standings: await this.leaderboards.standings(board) };
  }

  async histogram({ board }: RequestOf<'histogram'>): Promise<Answers['histogram']> {
    return { counts: await this.options.store.countScores(board) };
  }

  /** Open games stay open, and any host can continue them. */
  async close(): Promise<void> {
    this.sweeps.unsubscribe();
    this.scheduler.close();
    await this.games.whenIdle();
  }

  /** A repeated request gets the same keys, and so finds the game that the first request made. */
  private async identifyCreator(
    request: Identity & { requestId?: string },
    client: string | null,
    details: unknown,
  ): Promise<Creator> {
    const taker = await identify(this.options.store, request);
    const keys = deriveKeys([request.requestId ?? newSecret(), details, taker]);
    const gameId = `${this.options.idPrefix ?? ''}${keys.gameId}`;
    return { keys: { ...keys, gameId }, taker, bankMs: this.bankMs, client };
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
}

function findSeat({ record }: Game, token: string): SeatName {
  const hash = hashToken(token);
  const seat = (['placer', 'offerer'] as const).find((name) => record.seats[name].tokenHash === hash);
  if (!seat) throw new ProtocolError('wrong-token', 'that token is for no seat of this game');
  return seat;
}
