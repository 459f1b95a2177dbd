import type { Uptime } from '@squarena/host';
import type { Logger } from 'pino';
import { exhaustMap, interval, Subscription } from 'rxjs';
import type { Database } from '../storage/database.ts';
import { StoreError } from '../storage/store.ts';
import { Downtimes } from './downtimes.ts';

/** Each check runs every `intervalMs`. If two runs are more than `maxGapMs` apart, the whole gap is downtime. */
const EVENT_LOOP = { intervalMs: 50, maxGapMs: 200 };
const HEARTBEAT = { intervalMs: 500, maxGapMs: 1500 };
/** Older downtimes are not loaded. They matter only to games that nobody has touched for this long. */
const DOWNTIME_HISTORY_MS = 400 * 86_400_000;
/** A database that has failed, or has not answered, within this time is not healthy. */
const FAILING_MS = 5000;

/**
 * Tracks this server's health, and the times when no server worked. The heartbeat is kept in the database, so it
 * outlives a restart.
 */
export class Vitals {
  private readonly downtimes = new Downtimes();
  private readonly timers = new Subscription();
  private lastTick = Date.now();
  private lastBeat = 0;
  private knownUntil = Date.now() - DOWNTIME_HISTORY_MS;
  private failure: { error: StoreError; until: number } | null = null;

  constructor(
    private readonly database: Database,
    private readonly log: Logger,
  ) {}

  async start(): Promise<void> {
    // The time since the last heartbeat of any server is downtime, however short it was.
    await this.beat(0);
    this.timers.add(interval(EVENT_LOOP.intervalMs).subscribe(() => this.tick()));
    this.timers.add(
      interval(HEARTBEAT.intervalMs)
        .pipe(exhaustMap(() => this.beat(HEARTBEAT.maxGapMs)))
        .subscribe(),
    );
  }

  readonly uptime: Uptime = (from, to) => {
    // A clock's timer may be the first to wake after a stall, and an outage may still be going on.
    this.tick();
    const isDatabaseDown = Date.now() - this.lastBeat > HEARTBEAT.maxGapMs;
    return this.downtimes.uptime(from, isDatabaseDown ? Math.max(from, Math.min(to, this.lastBeat)) : to);
  };

  /** Logs a run of equal failures once, however many requests fail. */
  readonly noteFailure = (error: StoreError): void => {
    const now = Date.now();
    if (!this.failure || this.failure.until < now || this.failure.error.message !== error.message)
      this.log.error({ err: error.cause }, error.message);
    // A damaged database does not recover by itself, so it counts as failing until a restart.
    const isDamage = /^(SQLITE_CORRUPT|SQLITE_NOTADB|XX00[12])/.test(
      String((error.cause as NodeJS.ErrnoException).code),
    );
    this.failure = { error, until: Math.max(this.failure?.until ?? 0, isDamage ? Infinity : now + FAILING_MS) };
  };

  /** Throws unless the database can be read and written. */
  async check(): Promise<void> {
    if (Date.now() - this.lastBeat > FAILING_MS) throw new Error('the database takes no writes');
    await this.database('probe').catch((cause: unknown) => this.noteFailure(new StoreError(cause)));
    if (this.failure && this.failure.until > Date.now()) throw this.failure.error;
  }

  stop(): void {
    this.timers.unsubscribe();
  }

  private tick(): void {
    const now = Date.now();
    if (now - this.lastTick > EVENT_LOOP.maxGapMs) this.downtimes.add({ since: this.lastTick, until: now });
    this.lastTick = now;
  }

  private async beat(maxGapMs: number): Promise<void> {
    const now = Date.now();
    try {
      for (const downtime of await this.database('heartbeat', now, maxGapMs, this.knownUntil)) {
        this.downtimes.add(downtime);
        this.knownUntil = downtime.until;
      }
      // Other servers may have been up meanwhile, but this one's players could not move.
      if (maxGapMs > 0 && Date.now() - this.lastBeat > maxGapMs)
        this.downtimes.add({ since: this.lastBeat, until: Date.now() });
      this.lastBeat = Date.now();
    } catch (cause) {
      this.noteFailure(new StoreError(cause));
    }
  }
}
