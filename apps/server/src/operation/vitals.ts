import type { Uptime } from '@squarena/host';
import type { Logger } from 'pino';
import { exhaustMap, interval, Subscription } from 'rxjs';
import type { Database } from '../storage/database.ts';
import { StoreError } from '../storage/store.ts';
import { Downtimes } from './downtimes.ts';

/** Each pulse is expected at its interval. Time past its patience is down, from the last pulse on. */
const EVENT_LOOP = { intervalMs: 50, patienceMs: 200 };
const HEARTBEAT = { intervalMs: 500, patienceMs: 1500 };
/** Downtimes before this can matter only to games that nobody has touched for as long. */
const REMEMBERED_MS = 400 * 86_400_000;
/** A database that has failed, or has not answered, within this time is not healthy. */
const FAILING_MS = 5000;

/** Whether this server can do its work, and when none could. The heartbeat is in the database, so it outlives a restart. */
export class Vitals {
  private readonly downtimes = new Downtimes();
  private readonly pulses = new Subscription();
  private lastTick = Date.now();
  private lastBeat = 0;
  private knownUntil = Date.now() - REMEMBERED_MS;
  private failure: { error: StoreError; until: number } | null = null;

  constructor(
    private readonly database: Database,
    private readonly log: Logger,
  ) {}

  async start(): Promise<void> {
    // However short the stop before a start was, it is downtime.
    await this.beat(0);
    this.pulses.add(interval(EVENT_LOOP.intervalMs).subscribe(() => this.tick()));
    this.pulses.add(
      interval(HEARTBEAT.intervalMs)
        .pipe(exhaustMap(() => this.beat(HEARTBEAT.patienceMs)))
        .subscribe(),
    );
  }

  readonly uptime: Uptime = (from, to) => {
    // A clock's timer may be the first to wake after a stall, and an outage may still be going on.
    this.tick();
    const isOut = Date.now() - this.lastBeat > HEARTBEAT.patienceMs;
    return this.downtimes.uptime(from, isOut ? Math.max(from, Math.min(to, this.lastBeat)) : to);
  };

  /** One line in the log for a spell of failures, however many requests it fails. */
  readonly noteFailure = (error: StoreError): void => {
    const now = Date.now();
    if (!this.failure || this.failure.until < now || this.failure.error.message !== error.message)
      this.log.error({ err: error.cause }, error.message);
    // Damage does not heal by being left alone.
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
    this.pulses.unsubscribe();
  }

  private tick(): void {
    const now = Date.now();
    if (now - this.lastTick > EVENT_LOOP.patienceMs) this.downtimes.add({ since: this.lastTick, until: now });
    this.lastTick = now;
  }

  private async beat(patienceMs: number): Promise<void> {
    const now = Date.now();
    try {
      for (const downtime of await this.database('heartbeat', now, patienceMs, this.knownUntil)) {
        this.downtimes.add(downtime);
        this.knownUntil = downtime.until;
      }
      // Other servers may have been up meanwhile, but this one's players could not move.
      if (patienceMs > 0 && Date.now() - this.lastBeat > patienceMs)
        this.downtimes.add({ since: this.lastBeat, until: Date.now() });
      this.lastBeat = Date.now();
    } catch (cause) {
      this.noteFailure(new StoreError(cause));
    }
  }
}
