import { InputError, type PackedBatch, placeAfter, type SideBatch } from '@squarena/core';
import { defer, EMPTY, expand, type Observable } from 'rxjs';
import { Batcher, type Sides } from './batching.ts';
import type { Connection } from './connection.ts';
import type { HostLink } from './host-link.ts';
import type { Answers, BatchAnswer, StreamInfo } from './protocol/answers.ts';
import { toBytes, toDoubles } from './protocol/binary.ts';
import { ProtocolError } from './protocol/errors.ts';
import { LIMITS } from './protocol/limits.ts';
import type { RequestOf } from './protocol/requests.ts';

export type StreamOptions = RequestOf<'stream:open'>;
export type StreamEnd = Answers['stream:close'];

/** A stream broke off. Its first `answered` sides were answered and handed to the caller, and no others. */
export class StreamError extends ProtocolError {
  constructor(
    cause: ProtocolError,
    readonly answered: number,
  ) {
    super(cause.code, `${cause.message}; ${answered} ${answered === 1 ? 'square was' : 'squares were'} answered`);
  }
}

/** Batches under way at once: enough to keep client, socket and worker busy together. */
const WINDOW = LIMITS.unansweredBatches;

interface Sent {
  readonly batch: SideBatch;
  readonly answer: Promise<BatchAnswer>;
}

/** Pipes sides through an algorithm on the server. It reads its source only as fast as its answers are taken. */
export async function* packRemotely(
  connection: Connection,
  sides: Sides,
  options: StreamOptions,
): AsyncGenerator<PackedBatch, StreamEnd> {
  const { streamId } = await connection.request('stream:open', options);
  const batcher = new Batcher(sides);
  let answered = 0;
  let isClosed = false;
  try {
    for await (const { batch, answer } of pipelined(connection, streamId, batcher)) {
      const { positions: bytes, explanations, stopped, fault } = await answer;
      const positions = toDoubles(bytes);
      const packed = {
        ...batch,
        firstIndex: answered,
        sides: batch.sides.subarray(0, positions.length / 2),
        positions,
        explanations,
      };
      answered += packed.sides.length;
      if (packed.sides.length > 0) yield packed;
      if (fault !== undefined) throw new InputError(fault).at(placeAfter(packed));
      if (stopped) break;
    }
    isClosed = true;
    const { summary, regions } = await connection.send('stream:close', { streamId });
    return { summary, regions };
  } catch (error) {
    throw error instanceof ProtocolError ? new StreamError(error, answered) : error;
  } finally {
    batcher.close();
    // The server also closes it with the connection, so a failure here loses nothing.
    if (!isClosed) connection.send('stream:close', { streamId }).catch(() => {});
  }
}

/** Sends ahead of the reader, by WINDOW batches at most, and yields each in order as soon as it is sent. */
async function* pipelined(connection: Connection, streamId: string, batcher: Batcher): AsyncGenerator<Sent> {
  let firstIndex = 0;
  let last: Promise<unknown> = Promise.resolve();
  const sendNext = (): Promise<Sent | null> => {
    const sent = last.then(async () => {
      const batch = await batcher.next();
      if (!batch) return null;
      const answer = connection.sendBatch({ streamId, firstIndex, sides: toBytes(batch.sides) });
      firstIndex += batch.sides.length;
      // The reader sees a failure when it awaits this answer. If it stops sooner, the rejection must not be left
      // unhandled.
      answer.catch(() => {});
      return { batch, answer };
    });
    sent.catch(() => {});
    last = sent;
    return sent;
  };
  const queue = Array.from({ length: WINDOW }, sendNext);
  for (let sent = await queue.shift(); sent; sent = await queue.shift()) {
    yield sent;
    queue.push(sendNext());
  }
}

export interface StreamView {
  readonly info: StreamInfo;
  /** The number of the first of `squares`. It jumps ahead when the watcher has fallen too far behind. */
  readonly first: number;
  /** x, y and side of each square since the last view. */
  readonly squares: Float64Array;
}

/** Follows a named stream live. It asks for more squares only after it has emitted the last view. */
export function followStream(link: HostLink, name: string): Observable<StreamView> {
  const next = async (from?: number): Promise<StreamView> => {
    const { info, first, squares } = await link.request('stream:watch', { name, from });
    return { info, first, squares: toDoubles(squares) };
  };
  return defer(() => next()).pipe(
    expand(({ info, first, squares }) => {
      const seen = first + squares.length / 3;
      return info.ended && seen >= info.placed ? EMPTY : next(seen);
    }),
  );
}
