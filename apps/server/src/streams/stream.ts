import {
  type Answers,
  type BatchAnswer,
  ProtocolError,
  type StreamEnd,
  type StreamInfo,
  type StreamOptions,
  toBytes,
} from '@squarena/client';
import type { PackingSummary } from '@squarena/core';
import { createPacker } from '@squarena/online';
import { Subject } from 'rxjs';
import { History } from './history.ts';
import { PackingThread, type ThreadAnswer } from './packing-thread.ts';

/** A bulk stream. It has a thread to itself, so that a slow one holds up nothing else, and is never stored. */
export class Stream {
  /** Completes when the stream ends. */
  readonly changes = new Subject<void>();
  /** The thread's memory use after its last batch. */
  megabytes = 0;
  private readonly history: History | null;
  private failure: ProtocolError | null = null;
  /** Null once the stream has ended. */
  private thread: PackingThread | null;
  private summary: PackingSummary;
  private received = 0;
  private isClosing = false;

  constructor(
    private readonly options: StreamOptions,
    workerFolder: string,
  ) {
    // A packer is made here first, so that a wrong algorithm or container is refused and does not crash the thread.
    this.summary = createPacker(options.algorithm, options.container, options).summary();
    this.history = options.name === undefined ? null : new History();
    this.thread = PackingThread.for(options, workerFolder);
  }

  get info(): StreamInfo {
    const { name = '', algorithm, container } = this.options;
    return { ...this.summary, name, algorithm, isDynamic: container === 'dynamic', ended: this.thread === null };
  }

  async pack(firstIndex: number, sides: Float64Array): Promise<BatchAnswer> {
    if (firstIndex !== this.received) {
      throw new ProtocolError('out-of-turn', `the next batch has firstIndex ${this.received}, not ${firstIndex}`);
    }
    this.received += sides.length;
    const { positions, explanations, stopped, fault, summary, megabytes } = await this.ask({
      sides: sides.slice(),
    });
    this.summary = summary;
    this.megabytes = megabytes;
    this.history?.add(sides, positions);
    this.changes.next();
    if (this.failure) throw this.failure;
    return { positions: toBytes(positions), explanations, stopped, fault };
  }

  /** Gives the squares from number `from` on. Only a named stream keeps them. */
  read(from: number): Answers['stream:watch'] {
    const { first, squares } = this.history!.read(from);
    return { first, squares: toBytes(squares), info: this.info };
  }

  /** Waits for the batches under way. */
  async close(): Promise<StreamEnd> {
    const answer = this.ask({ close: true });
    this.isClosing = true;
    const { summary, regions } = await answer;
    this.thread?.release();
    this.thread = null;
    this.end();
    return { summary, regions };
  }

  end(failure: ProtocolError | null = null): void {
    this.failure ??= failure;
    this.thread?.kill(failure ?? ended());
    this.thread = null;
    this.changes.complete();
  }

  private async ask(instruction: Parameters<PackingThread['ask']>[0]): Promise<ThreadAnswer> {
    if (!this.thread || this.isClosing) throw ended();
    try {
      return await this.thread.ask(instruction);
    } catch (error) {
      this.end();
      throw error;
    }
  }
}

function ended(): ProtocolError {
  return new ProtocolError('unknown-stream', 'the stream has ended');
}
