import { setTimeout as delay } from 'node:timers/promises';
import { LIMITS, PROGRESS_REQUESTS_PER_MINUTE, ProtocolError } from '@squarena/client';
import { LRUCache } from 'lru-cache';

/** If a rate's period is this short, its refusals are marked temporary, so that clients wait and try again. */
const SHORT_PERIOD_MS = 1000;

/** Allows `most` uses in each period. A refused use is not counted. */
export class Rate {
  private used = 0;
  private periodEnd = 0;

  constructor(
    private readonly most: number,
    private readonly periodMs: number,
    private readonly rule: string,
  ) {}

  take(): void {
    const now = Date.now();
    if (now >= this.periodEnd) [this.used, this.periodEnd] = [0, now + this.periodMs];
    if (this.used >= this.most) throw new ProtocolError('rate-limited', this.rule, this.periodMs <= SHORT_PERIOD_MS);
    this.used++;
  }

  giveBack(): void {
    this.used = Math.max(0, this.used - 1);
  }
}

/** A long answer takes as much event-loop time as many moves, so long answers to one address are this far apart. */
const LONG_ANSWER_MS = 8;
const MOST_ADDRESSES = 100_000;

/** What one address is using. */
export class Quota {
  connections = 0;
  readonly newGames: Rate;
  readonly progress: Rate;
  private nextLongAnswer = 0;

  constructor(private readonly factor: number) {
    const most = Math.ceil(factor * LIMITS.newGamesPerMinute);
    this.newGames = new Rate(most, 60_000, `an address may start ${most} games a minute`);
    const requests = Math.ceil(factor * PROGRESS_REQUESTS_PER_MINUTE);
    this.progress = new Rate(requests, 60_000, `an address may send ${requests} requests about progress a minute`);
  }

  /** Resolves when it is time for this address's next long answer. */
  async awaitLongAnswer(): Promise<void> {
    const now = performance.now();
    const waitMs = this.nextLongAnswer - now;
    this.nextLongAnswer = Math.max(now, this.nextLongAnswer) + LONG_ANSWER_MS / this.factor;
    if (waitMs > 0) await delay(waitMs);
  }
}

/** `factor` multiplies the limits of an address. */
export function createQuotas(factor: number): (client: string) => Quota {
  const quotas = new LRUCache<string, Quota>({ max: MOST_ADDRESSES, memoMethod: () => new Quota(factor) });
  return (client) => quotas.memo(client);
}
