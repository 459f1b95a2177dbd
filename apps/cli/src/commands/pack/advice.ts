import type { StreamOptions } from '@squarena/client';
import { describeChecks, type PackedBatch, type PackingSummary, packBatches, type SideBatch } from '@squarena/core';
import { createPacker } from '@squarena/online';
import { from, onErrorResumeNext } from 'rxjs';

/** `greedy` is not tried on an input of more sides than this. */
const MOST_KEPT = 100_000;

/** Watches a run of `pack`, to say afterwards what may have surprised its user. */
export class Advice {
  private read = 0;
  private isAllRead = false;
  private readonly kept: Float64Array[] = [];
  private areSidesWhole = true;
  private hasFractions = false;

  constructor(private readonly options: StreamOptions) {}

  /** Passes the input on. The input stays open when its reader stops early, so that the rest can be counted. */
  watch(batches: AsyncIterator<SideBatch>): AsyncIterable<SideBatch> {
    const next = async (): Promise<IteratorResult<SideBatch>> => {
      const result = await batches.next();
      if (result.done) this.isAllRead = true;
      else if (this.read < MOST_KEPT) this.kept.push(result.value.sides);
      this.read += result.done ? 0 : result.value.sides.length;
      return result;
    };
    return { [Symbol.asyncIterator]: () => ({ next }) };
  }

  see({ sides, positions }: PackedBatch): void {
    this.areSidesWhole &&= sides.every(Number.isInteger);
    this.hasFractions ||= this.areSidesWhole && positions.some((value) => value % 1 > 0);
  }

  *list({ offered, placed, checkedAgainst }: PackingSummary): Generator<string> {
    const { container } = this.options;
    const untried = this.read - offered;
    if (placed < offered && untried > 0) {
      const count = `${this.isAllRead ? '' : 'at least '}${untried} more ${untried === 1 ? 'was' : 'were'}`;
      yield `stopped at square ${placed}, which was not placed; ${count} not tried, and --on-reject skip goes on`;
    }
    const byGreedy = placed < offered ? this.tryGreedy() : 0;
    if (byGreedy > placed) yield `--algo greedy places more of these: ${byGreedy}`;
    const isContainerWhole = container === 'dynamic' || [container.width, container.height].every(Number.isInteger);
    if (this.hasFractions && this.areSidesWhole && isContainerWhole)
      yield 'the sides are whole, but some coordinates are not; --whole makes them so';
    if (checkedAgainst !== undefined)
      yield `${describeChecks(checkedAgainst)}; a local run with --referee-all checks all pairs`;
  }

  private tryGreedy(): number {
    const { algorithm, container, onReject } = this.options;
    if (algorithm === 'greedy' || this.read > MOST_KEPT) return 0;
    const greedy = createPacker('greedy', container);
    // `greedy` may get further than the run did, and meet a side that is not valid. What it placed until then counts.
    onErrorResumeNext(from(this.kept.map((sides) => ({ sides }))).pipe(packBatches(greedy, { onReject }))).subscribe();
    return greedy.summary().placed;
  }
}
