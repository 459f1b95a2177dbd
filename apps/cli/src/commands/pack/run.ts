import {
  answersIn,
  documentOfPacking,
  locate,
  type OnReject,
  Packer,
  packBatches,
  readSides,
  type SideBatch,
} from '@squarena/core';
import { createAlgorithm, defaultAlgorithmFor } from '@squarena/online';
import { from } from 'rxjs';
import { EXIT } from '../../exit-status.ts';
import { containerFlag } from '../../flags.ts';
import { Input } from '../../input.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import { drained } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';

interface PackFlags {
  readonly algo?: string;
  readonly container?: string;
  readonly onReject: OnReject;
  readonly explain?: true;
  readonly format: Format;
}

export async function pack(file: string | undefined, flags: PackFlags): Promise<void> {
  const { onReject, explain = false } = flags;
  const container = containerFlag(flags.container, flags.algo);
  const algo = flags.algo ?? defaultAlgorithmFor(container).name;
  const packer = new Packer(createAlgorithm(algo, container), container);
  const writer = packingWriter(flags.format, explain);
  const input = new Input(file);
  try {
    await from(atTheReadersPace(readSides(input.chunks())))
      .pipe(packBatches(packer, { onReject, explain }))
      .forEach((batch) => {
        writer.add(answersIn(batch));
      });
  } catch (error) {
    throw locate(error, input.name);
  } finally {
    input.close();
  }
  const summary = packer.summary();
  if (summary.placed < summary.offered) process.exitCode = EXIT.no;
  const regions = explain ? packer.algorithm.regions?.() : undefined;
  await writer.finish?.({ ...documentOfPacking(summary, [], []), algorithm: algo }, regions);
}

/** RxJS has no back-pressure, so the source itself waits for the output to drain. */
async function* atTheReadersPace(batches: AsyncIterable<SideBatch>): AsyncGenerator<SideBatch> {
  for await (const batch of batches) {
    yield batch;
    await drained();
  }
}
