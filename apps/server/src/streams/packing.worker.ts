// This thread runs the algorithm and the referee, for one stream at a time.
import { getPriority, setPriority } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import type { StreamOptions } from '@squarena/client';
import {
  InputError,
  type PackedBatch,
  Packer,
  packBatches,
  type SideBatch,
  STREAM_REFEREE_MEMORY,
} from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import { Subject } from 'rxjs';
import type { Instruction, ThreadAnswer } from './packing-thread.ts';

/** Feeds a stream's batches to `packBatches`. That operator is synchronous, so each batch is answered in its own call. */
class RunningStream {
  private readonly packer: Packer;
  private readonly batches = new Subject<SideBatch>();
  private answered: Pick<PackedBatch, 'positions' | 'explanations'> | null = null;
  private error: unknown = null;

  constructor(private readonly options: StreamOptions) {
    const { algorithm, container, whole } = options;
    this.packer = new Packer(createAlgorithm(algorithm, container, { whole }), container, STREAM_REFEREE_MEMORY);
    this.batches.pipe(packBatches(this.packer, options)).subscribe({
      next: (packed) => (this.answered = packed),
      error: (error: unknown) => (this.error = error),
    });
  }

  pack(sides: Float64Array): ThreadAnswer {
    this.answered = { positions: new Float64Array(), explanations: this.options.explain ? [] : undefined };
    this.error = null;
    this.batches.next({ sides });
    const { answered, error } = this;
    if (error && !(error instanceof InputError)) throw error;
    const heap = getHeapStatistics();
    return {
      positions: answered.positions,
      explanations: answered.explanations?.map((why) => why && { region: why.region, rule: why.rule }),
      // `packBatches` unsubscribes when it ends, at a rejection or at a side that is not valid.
      stopped: !this.batches.observed,
      // The cause does not name the square. The client does that, since it may know the line of the input.
      fault: error instanceof InputError ? (error.cause as InputError).message : undefined,
      megabytes: (heap.used_heap_size + heap.external_memory) / 2 ** 20,
      summary: this.packer.summary(),
    };
  }

  close(): ThreadAnswer {
    const regions = this.options.explain ? this.packer.algorithm.regions?.() : undefined;
    return { ...this.pack(new Float64Array()), regions };
  }
}

// Games go before streams. Only Linux has a priority for each thread: elsewhere this would slow the whole server.
try {
  if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 5));
} catch {
  // A sandbox may forbid it, and streams work without.
}

let running: RunningStream | null = null;

parentPort!.on('message', (instruction: Instruction) => {
  if ('open' in instruction) {
    running = new RunningStream(instruction.open);
  } else if ('sides' in instruction) {
    const answer = running!.pack(instruction.sides);
    parentPort!.postMessage(answer, [answer.positions.buffer as ArrayBuffer]);
  } else {
    parentPort!.postMessage(running!.close());
    running = null;
  }
});
