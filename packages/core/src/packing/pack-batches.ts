import { Observable, type OperatorFunction } from 'rxjs';
import type { Explanation } from '../algorithm.ts';
import { locate } from '../input-error.ts';
import { type PackedBatch, placeAfter, type SideBatch } from './batch.ts';
import { checkOnReject, type OnReject, type Packer } from './packer.ts';

export interface PackOptions {
  /** Default: `stop`. */
  readonly onReject?: OnReject;
  /** Keep each placement's region and rule. */
  readonly explain?: boolean;
}

/**
 * Answers each batch of sides with a batch of positions. With `onReject: 'stop'`, the stream completes at the first
 * rejection. It fails at an invalid side. In both cases, all earlier sides are answered first.
 */
export function packBatches(packer: Packer, options: PackOptions = {}): OperatorFunction<SideBatch, PackedBatch> {
  checkOnReject(options.onReject ?? 'stop');
  return (batches) =>
    new Observable((subscriber) =>
      batches.subscribe({
        next(batch: SideBatch): void {
          if (subscriber.closed) return;
          const { packed, stopped, error } = packBatch(packer, batch, options);
          if (packed.sides.length > 0) subscriber.next(packed);
          if (error) subscriber.error(locate(error, placeAfter(packed)));
          else if (stopped) subscriber.complete();
        },
        error: (error: unknown) => subscriber.error(error),
        complete: () => subscriber.complete(),
      }),
    );
}

interface BatchResult {
  /** The sides that were answered. */
  readonly packed: PackedBatch;
  readonly stopped: boolean;
  /** What was wrong with the next side. */
  readonly error: unknown;
}

function packBatch(packer: Packer, { sides, ids, lines }: SideBatch, options: PackOptions): BatchResult {
  const firstIndex = packer.offered;
  const positions = new Float64Array(2 * sides.length);
  const explanations: (Explanation | null)[] | undefined = options.explain ? [] : undefined;
  let count = 0;
  let stopped = false;
  let error: unknown;
  try {
    for (; count < sides.length && !stopped; count++) {
      const placement = packer.offer(sides[count]!);
      positions[2 * count] = placement ? placement.x : Number.NaN;
      positions[2 * count + 1] = placement ? placement.y : Number.NaN;
      explanations?.push(placement);
      stopped = !placement && options.onReject !== 'skip';
    }
  } catch (cause) {
    error = cause;
  }
  const packed = {
    firstIndex,
    sides: sides.subarray(0, count),
    positions: positions.subarray(0, 2 * count),
    ids,
    lines,
    explanations,
  };
  return { packed, stopped, error };
}
