import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type BatchAnswer, LIMITS, ProtocolError, type StreamEnd, type StreamOptions } from '@squarena/client';

export type Instruction =
  { readonly open: StreamOptions } | { readonly sides: Float64Array } | { readonly close: true };

export interface ThreadAnswer extends Omit<BatchAnswer, 'positions'>, StreamEnd {
  readonly positions: Float64Array;
  /** The thread's memory use. It includes typed arrays, which the worker's heap limit does not cover. */
  readonly megabytes: number;
}

/** A thread that packs one stream at a time, and answers its instructions in order. */
export class PackingThread {
  /** Starting a thread and warming its compiler takes as long as a million squares, so one is kept for the next stream. */
  private static spare: PackingThread | null = null;

  private readonly worker: Worker;
  private readonly waiting: { resolve(answer: ThreadAnswer): void; reject(error: unknown): void }[] = [];
  private failure: unknown = null;

  static for(options: StreamOptions, workerFolder: string): PackingThread {
    const thread = PackingThread.spare ?? new PackingThread(workerFolder);
    PackingThread.spare = null;
    thread.worker.postMessage({ open: options } satisfies Instruction);
    return thread;
  }

  private constructor(workerFolder: string) {
    this.worker = new Worker(join(workerFolder, 'packing.worker.js'), {
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.streamMegabytes },
    });
    this.worker.on('message', (answer: ThreadAnswer) => this.waiting.shift()?.resolve(answer));
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      this.kill(
        isFull ? new ProtocolError('stream-too-large', `a stream may use ${LIMITS.streamMegabytes} MB`) : error,
      );
    });
    // The sockets keep the server alive; a spare thread must not.
    this.worker.unref();
  }

  /** Sides are handed over and not copied, which leaves their array empty. */
  ask(instruction: Exclude<Instruction, { open: unknown }>): Promise<ThreadAnswer> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.waiting.push({ resolve, reject });
      this.worker.postMessage(instruction, 'sides' in instruction ? [instruction.sides.buffer as ArrayBuffer] : []);
    });
  }

  /** Keeps this thread as the spare, or ends it if there is one. Call it only after the stream is closed. */
  release(): void {
    if (PackingThread.spare) this.worker.terminate();
    else PackingThread.spare = this;
  }

  kill(cause: unknown): void {
    this.failure ??= cause;
    if (PackingThread.spare === this) PackingThread.spare = null;
    for (const { reject } of this.waiting.splice(0)) reject(cause);
    this.worker.terminate();
  }
}
