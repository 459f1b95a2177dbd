import { type Answers, LIMITS, type NewGame, type Participant, ProtocolError, type SeatName } from '@squarena/client';
import type { Logger } from 'pino';
import type { Store } from '../storage/store.ts';
import { type Host, HostedGame } from './hosted-game.ts';
import type { GameRecord, Seat } from './record.ts';
import { type Rules, rulesOf } from './rules.ts';
import { Thinker } from './thinker.ts';
import { hashOf, newId, newToken } from './tokens.ts';

export interface GameClocks {
  /** What a bot's time bank starts with. */
  readonly timeBankSeconds: number;
  /** A game in which nobody moves for this long is abandoned. */
  readonly abandonSeconds: number;
}

const LONGEST_SWEEP_INTERVAL_MS = 10_000;
const ABANDONED_PER_SWEEP = 100;

/** All games. An open one is loaded when someone first asks for it, so a restart costs nothing until then. */
export class Games implements Host {
  readonly thinker: Thinker;
  private readonly loaded = new Map<string, HostedGame>();
  private readonly startedAt = Date.now();
  private readonly sweeper: NodeJS.Timeout;

  constructor(
    readonly store: Store,
    private readonly clocks: GameClocks,
    private readonly log: Logger,
    workerFolder = '',
  ) {
    this.thinker = new Thinker(workerFolder);
    this.sweeper = setInterval(() => this.sweep(), Math.min(LONGEST_SWEEP_INTERVAL_MS, clocks.abandonSeconds * 500));
  }

  create(request: NewGame): Answers['game:create'] {
    if (this.store.openCount() >= LIMITS.openGames) {
      throw new ProtocolError(
        'too-many-games',
        `the server holds ${LIMITS.openGames} open games already; try again later`,
      );
    }
    const seat = request.mode === 'match' ? request.seat : request.mode === 'challenge' ? 'offerer' : 'placer';
    const token = newToken();
    const invitation = request.mode === 'match' ? newToken() : undefined;
    const { record } = this.start(this.rulesOf(request), {
      ...(invitation && { [seat === 'placer' ? 'offerer' : 'placer']: this.seat(invitation, null) }),
      [seat]: this.seat(token, participantOf(request)),
    });
    return { gameId: record.id, token, seat, invitation };
  }

  rulesOf(request: NewGame): Rules {
    return rulesOf(request, (day) => this.store.dailySeed(day));
  }

  /** A seat that is not given belongs to a built-in. */
  start({ settings, board }: Rules, given: Partial<Record<SeatName, Seat>>): HostedGame {
    const builtIn = (name: string): Seat => ({ tokenHash: null, taker: { name, kind: 'built-in' }, bankMs: 0 });
    const seats = {
      placer: given.placer ?? builtIn(settings.algorithm!),
      offerer: given.offerer ?? builtIn(settings.adversary ?? 'sequence'),
    };
    const record: GameRecord = {
      id: newId(),
      settings,
      board,
      seats,
      squares: 0,
      density: 0,
      outcome: null,
      score: null,
      updatedAt: Date.now(),
    };
    const game = this.host(new HostedGame(record, [], this));
    if (game.eventCount === 0) throw new ProtocolError('internal-error', 'the game could not be stored');
    this.log.info({ gameId: record.id, mode: settings.mode, board }, 'game created');
    return game;
  }

  find(id: string): HostedGame {
    const known = this.loaded.get(id);
    if (known) return known;
    const record = this.store.game(id);
    if (!record) throw new ProtocolError('unknown-game', 'there is no game with that id');
    const game = new HostedGame(record, this.store.log(id), this);
    return record.outcome ? game : this.host(game);
  }

  release(game: HostedGame, error?: unknown): void {
    const { id: gameId, outcome } = game.record;
    game.stop();
    game.changes.complete();
    this.loaded.delete(gameId);
    if (error) this.log.error({ gameId, err: error }, 'game failed; it resumes from its last stored event');
    else this.log.info({ gameId, outcome }, 'game ended');
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    for (const game of this.loaded.values()) game.stop();
    await this.thinker.close();
  }

  private host(game: HostedGame): HostedGame {
    this.loaded.set(game.record.id, game);
    game.run();
    return game;
  }

  private seat(token: string, taker: Participant | null): Seat {
    return { tokenHash: hashOf(token), taker, bankMs: this.clocks.timeBankSeconds * 1000 };
  }

  private sweep(): void {
    const { abandonSeconds } = this.clocks;
    const cutOff = Date.now() - abandonSeconds * 1000;
    // While the server was down, nobody could have moved.
    if (cutOff < this.startedAt) return;
    try {
      for (const { id } of this.store.idleSince(cutOff, ABANDONED_PER_SWEEP)) {
        const game = this.find(id);
        if (game.record.updatedAt < cutOff) game.abandon(`nobody moved for ${abandonSeconds} s`);
      }
    } catch (error) {
      this.log.error({ err: error }, 'idle games could not be ended');
    }
  }
}

export function participantOf({ name = 'Anonymous', kind = 'bot' }: Pick<NewGame, 'name' | 'kind'>): Participant {
  return { name, kind };
}
