import type { ConsecutiveDocument, ConsecutiveRequest } from '@squarena/offline/consecutive';
import type { Report } from './job.ts';
import { type Effort, runOnThreads, type Tally } from './threads.ts';

/**
 * Returns the best layout of all threads. It is optimal if one thread proved that, or if every thread proved it for its
 * own share of the search.
 */
export async function searchOnThreads(
  request: ConsecutiveRequest,
  effort: Effort,
  goal?: number,
): Promise<ConsecutiveDocument> {
  const tally = new SearchTally(effort.threads, goal);
  const job = { solve: { ...request, seconds: effort.seconds } };
  await runOnThreads(`${request.problem} ${request.n}, ${request.method}`, job, effort, tally);
  return tally.isProved ? { ...tally.best!, optimal: true } : tally.best!;
}

class SearchTally implements Tally {
  best: ConsecutiveDocument | undefined;
  isProved = false;

  constructor(
    private sharesLeft: number,
    private readonly goal?: number,
  ) {}

  get bestSide(): number | undefined {
    return this.best?.container.width;
  }

  get note(): string {
    return this.best ? `side ${this.bestSide}, bound ${this.best.bound}` : '';
  }

  get canStop(): boolean {
    return this.best !== undefined;
  }

  add(report: Report): boolean {
    if ('improvement' in report) {
      const { improvement } = report;
      if (!this.best || gapOf(improvement) < gapOf(this.best)) this.best = improvement;
    } else if ('proof' in report) {
      if (report.proof === 'share') this.sharesLeft--;
      this.isProved ||= report.proof === 'whole' || this.sharesLeft === 0;
    }
    return this.isProved || this.hasReachedGoal;
  }

  private get hasReachedGoal(): boolean {
    if (!this.best || this.goal === undefined) return false;
    const { kind, container } = this.best;
    return kind === 'cover' ? container.width >= this.goal : container.width <= this.goal;
  }
}

function gapOf({ container, bound }: ConsecutiveDocument): number {
  return Math.abs(container.width - bound);
}
