import { InputError, type SideBatch } from '@squarena/core';
import { firstValueFrom, isObservable, type Observable, Subject } from 'rxjs';
import { eachValueFrom } from 'rxjs-for-await';
import { LIMITS } from './protocol/limits.ts';

type Item = number | Float64Array | SideBatch;

/** Sides, one by one or in bulk. An Observable cannot be slowed, so what it emits too soon waits in memory. */
export type Sides = Float64Array | Iterable<Item> | AsyncIterable<Item> | Observable<Item>;

const BATCH_SIZE = LIMITS.sidesInBatch;

/**
 * Groups sides into batches. A batch holds what has arrived so far: one side from a slow source, thousands from a fast
 * one.
 */
export class Batcher {
  private readonly ready: SideBatch[] = [];
  private singleSides: number[] = [];
  private hasEnded = false;
  private failure: { readonly error: unknown } | null = null;
  private readonly arrived = new Subject<void>();
  private readonly taken = new Subject<void>();

  constructor(sides: Sides) {
    this.readAhead(sides instanceof Float64Array ? [sides] : isObservable(sides) ? eachValueFrom(sides) : sides);
  }

  /** Returns null at the end. If the source fails, its error is thrown after the sides that came before it. */
  async next(): Promise<SideBatch | null> {
    while (this.ready.length === 0 && this.singleSides.length === 0 && !this.hasEnded)
      await firstValueFrom(this.arrived);
    if (this.ready.length === 0) this.batchSingleSides();
    const batch = this.ready.shift();
    this.taken.next();
    if (!batch && this.failure) throw this.failure.error;
    return batch ?? null;
  }

  /** Stops reading, and releases the source as soon as it next yields. */
  close(): void {
    this.hasEnded = true;
    this.taken.next();
    this.arrived.next();
  }

  private async readAhead(items: Iterable<Item> | AsyncIterable<Item>): Promise<void> {
    try {
      for await (const item of items) {
        this.take(item);
        this.arrived.next();
        while (this.ready.length > 0 && !this.hasEnded) await firstValueFrom(this.taken);
        if (this.hasEnded) break;
      }
    } catch (error) {
      this.failure = { error };
    }
    this.close();
  }

  private take(item: Item): void {
    if (typeof item === 'number') {
      if (this.singleSides.push(item) === BATCH_SIZE) this.batchSingleSides();
      return;
    }
    this.batchSingleSides();
    const { sides, ids, lines }: SideBatch = item instanceof Float64Array ? { sides: item } : { ...item };
    if (!(sides instanceof Float64Array)) throw new InputError('a source must give numbers, or Float64Arrays of them');
    for (let from = 0; from < sides.length; from += BATCH_SIZE) {
      const to = from + BATCH_SIZE;
      // A copy, since a source may fill its array again while this batch is still under way.
      this.ready.push({ sides: sides.slice(from, to), ids: ids?.slice(from, to), lines: lines?.slice(from, to) });
    }
  }

  private batchSingleSides(): void {
    if (this.singleSides.length > 0) this.ready.push({ sides: new Float64Array(this.singleSides) });
    this.singleSides = [];
  }
}
