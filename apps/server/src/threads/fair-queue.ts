import type { Waiter } from '@squarena/host';

interface Job {
  readonly waiter: Waiter;
  start(): Promise<unknown>;
}

/**
 * Runs up to `lanes` jobs at once. Clients take turns, and so do the players of one client. No client gets every
 * lane, and no player gets every lane of its client, so one heavy user always leaves a lane free.
 */
export class FairQueue {
  /** The waiting jobs, by client and then by player. Both maps are in turn order. */
  private readonly waiting = new Map<string, Map<string, Job[]>>();
  private readonly running = new Set<Job>();

  constructor(private readonly lanes: number) {}

  get length(): number {
    return [...this.waiting.values()]
      .flatMap((players) => [...players.values()])
      .reduce((sum, jobs) => sum + jobs.length, 0);
  }

  run<Result>(waiter: Waiter, work: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const [client, player] = waiter;
      const players = this.waiting.get(client) ?? new Map<string, Job[]>();
      const job = { waiter, start: () => work().then(resolve, reject) };
      this.waiting.set(client, players.set(player, [...(players.get(player) ?? []), job]));
      this.fillLanes();
    });
  }

  private fillLanes(): void {
    while (this.running.size < this.lanes) {
      const job = this.takeNext();
      if (!job) return;
      this.running.add(job);
      job.start().then(() => {
        this.running.delete(job);
        this.fillLanes();
      });
    }
  }

  private takeNext(): Job | undefined {
    for (const [client, players] of this.waiting) {
      const own = [...this.running].filter(({ waiter }) => waiter[0] === client);
      if (own.length >= this.lanes - 1) continue;
      for (const [player, jobs] of players) {
        if (own.filter(({ waiter }) => waiter[1] === player).length >= this.lanes - 2) continue;
        const job = jobs.shift();
        // The player and the client go to the back of their queues, or leave them if they have no more jobs.
        if (players.delete(player) && jobs.length > 0) players.set(player, jobs);
        if (this.waiting.delete(client) && players.size > 0) this.waiting.set(client, players);
        return job;
      }
    }
    return undefined;
  }
}
