import type { Downtime } from '../storage/writes.ts';

const MOST_KEPT = 10_000;

/** The times at which nobody could move, in order and merged. */
export class Downtimes {
  private spans: Downtime[] = [];

  add({ since, until }: Downtime): void {
    const touches = (span: Downtime): boolean => span.since <= until && since <= span.until;
    const touched = this.spans.filter(touches);
    const merged = {
      since: Math.min(since, touched[0]?.since ?? since),
      until: Math.max(until, touched.at(-1)?.until ?? until),
    };
    this.spans = [...this.spans.filter((span) => !touches(span)), merged]
      .sort((a, b) => a.since - b.since)
      .slice(-MOST_KEPT);
  }

  /** The time between two moments, without the downtime in it. */
  uptime(from: number, to: number): number {
    let up = to - from;
    for (let at = this.spans.length - 1; at >= 0 && this.spans[at]!.until > from; at--)
      up -= Math.max(0, Math.min(to, this.spans[at]!.until) - Math.max(from, this.spans[at]!.since));
    return up;
  }
}
