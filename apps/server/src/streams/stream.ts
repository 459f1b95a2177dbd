import { Worker } from 'node:worker_threads';
import {
  type BatchAnswer,
  bytesOf,
  LIMITS,
  ProtocolError,
  type StreamEnd,
  type StreamInfo,
  type StreamOptions,
} from '@squarena/client';
import { Packer, type PackingSummary } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import { Subject } from 'rxjs';
import { History } from './history.ts';

export interface WorkerAnswer extends Omit<BatchAnswer, 'positions'>, StreamEnd {
  readonly positions: Float64Array;
}

/** A bulk stream. It has a thread of its own, so that a slow one holds up nothing else, and is never stored. */
export class Stream {
  /** Completes when the stream ends. */
  readonly changes = new Subject<void>();
  readonly history: History | null;
  private readonly worker: Worker;
  private readonly waiting: { resolve(answer: WorkerAnswer): void; reject(error: unknown): void }[] = [];
  private summary: PackingSummary;
  private received = 0;
  private endedBy: unknown = null;

  constructor(readonly options: StreamOptions) {
    // Made here first, so that a wrong name or container is an answer and not a dead thread.
    this.summary = new Packer(createAlgorithm(options.algorithm, options.container), options.container).summary();
    this.history = options.name === undefined ? null : new History();
    this.worker = new Worker(new URL('packing.worker.js', import.meta.url), {
      workerData: options,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.streamMegabytes },
    });
    this.worker.on('message', (answer: WorkerAnswer) => this.waiting.shift()?.resolve(answer));
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      this.end(isFull ? new ProtocolError('stream-too-large', `a stream may use ${LIMITS.streamMegabytes} MB`) : error);
    });
  }

  get info(): StreamInfo {
    const { name = '', algorithm, container } = this.options;
    return { ...this.summary, name, algorithm, isDynamic: container === 'dynamic', ended: this.endedBy !== null };
  }

  async pack(firstIndex: number, sides: Float64Array): Promise<BatchAnswer> {
    if (firstIndex !== this.received) {
      throw new ProtocolError('out-of-turn', `the next batch has firstIndex ${this.received}, not ${firstIndex}`);
    }
    this.received += sides.length;
    const { positions, explanations, stopped, fault, summary } = await this.ask(sides);
    this.summary = summary;
    this.history?.add(sides, positions);
    this.changes.next();
    return { positions: bytesOf(positions), explanations, stopped, fault };
  }

  /** Waits for the batches under way. */
  async close(): Promise<StreamEnd> {
    const { summary, regions } = await this.ask(this.options.explain ? 'regions' : new Float64Array());
    this.end();
    return { summary, regions };
  }

  end(cause: unknown = new ProtocolError('unknown-stream', 'the stream has ended')): void {
    this.endedBy ??= cause;
    for (const { reject } of this.waiting.splice(0)) reject(cause);
    this.worker.terminate();
    this.changes.complete();
  }

  private ask(message: Float64Array | 'regions'): Promise<WorkerAnswer> {
    return new Promise((resolve, reject) => {
      if (this.endedBy) throw this.endedBy;
      this.waiting.push({ resolve, reject });
      this.worker.postMessage(message);
    });
  }
}
