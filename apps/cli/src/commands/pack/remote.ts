import { connect, type StreamEnd, type StreamOptions } from '@squarena/client';
import type { PackedBatch, SideBatch } from '@squarena/core';

export async function packOnServer(
  url: string,
  batches: AsyncIterable<SideBatch>,
  options: StreamOptions,
  write: (batch: PackedBatch) => void,
): Promise<StreamEnd> {
  const client = connect(url);
  if (options.name !== undefined)
    process.stderr.write(`Watch at ${url}/#/stream/${encodeURIComponent(options.name)}\n`);
  try {
    const answers = client.pack(batches, options);
    for (;;) {
      const next = await answers.next();
      if (next.done) return next.value;
      write(next.value);
    }
  } finally {
    client.close();
  }
}
