import { setTimeout as delay } from 'node:timers/promises';
import type { StreamEnd, StreamOptions } from '@squarena/client';
import {
  answersIn,
  documentOfPacking,
  InputError,
  locate,
  type OnReject,
  type PackedBatch,
  Packer,
  packBatches,
  type SideBatch,
  STREAM_REFEREE_MEMORY,
} from '@squarena/core';
import { checkContainerFor, createAlgorithm, defaultAlgorithmFor } from '@squarena/online';
import { from } from 'rxjs';
import { EXIT } from '../../exit-status.ts';
import { containerFlag, urlFlag } from '../../flags.ts';
import { Input, type InputFlags } from '../../input.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import { drained } from '../../output/stdout.ts';
import type { Format } from '../../usage.ts';
import { Advice } from './advice.ts';

interface PackFlags extends InputFlags {
  readonly algo?: string;
  readonly container?: string;
  readonly onReject: OnReject;
  readonly whole?: true;
  readonly explain?: true;
  readonly refereeAll?: true;
  readonly server?: string;
  readonly name?: string;
  readonly format: Format;
}

/** The sides after a stop are counted for only this long, because a pipe may never end. */
const COUNTING_MS = 500;

export async function pack(file: string | undefined, flags: PackFlags): Promise<void> {
  const { onReject, whole, explain = false, server, name, format } = flags;
  const container = containerFlag(flags.container, flags.algo);
  const options = {
    algorithm: flags.algo ?? defaultAlgorithmFor(container).name,
    container,
    onReject,
    whole,
    explain,
    name,
  };
  if (name !== undefined && server === undefined) throw new InputError('--name needs --server');
  const isStreamed = (format === 'ndjson' || format === 'csv') && !flags.refereeAll;
  // This is checked here, so that a wrong name or container is refused before anything is written.
  checkContainerFor(options.algorithm, container, options);
  const url = server === undefined ? null : urlFlag('--server', server);

  const writer = packingWriter(format, explain);
  const advice = new Advice(options);
  const write = (batch: PackedBatch): void => {
    advice.see(batch);
    writer.add(answersIn(batch));
  };
  const input = new Input(file, flags);
  const batches = advice.watch(withBackpressure(input.sides()));
  let end: StreamEnd;
  try {
    if (url === null) end = await packLocally(batches, options, write, isStreamed ? STREAM_REFEREE_MEMORY : Infinity);
    else end = await (await import('./remote.ts')).packOnServer(url, batches, options, write);
    await skipRest(batches);
  } catch (error) {
    throw locate(error, input.name);
  } finally {
    input.close();
  }

  const { summary, regions } = end;
  if (summary.placed < summary.offered) process.exitCode = EXIT.no;
  await writer.finish?.({ ...documentOfPacking(summary, [], []), algorithm: options.algorithm }, regions);
  const notes = [...advice.list(summary)];
  if (summary.offered === 0) notes.push(`${input.name} holds no sides`);
  else if (summary.placed === 0 && flags.container === undefined)
    notes.push('the first side exceeds the default container of side 1; try --container SIDE or --container dynamic');
  for (const note of notes) process.stderr.write(`squarena: ${note}\n`);
}

async function packLocally(
  batches: AsyncIterable<SideBatch>,
  options: StreamOptions,
  write: (batch: PackedBatch) => void,
  refereeMemory: number,
): Promise<StreamEnd> {
  const { algorithm, container } = options;
  const packer = new Packer(createAlgorithm(algorithm, container, options), container, refereeMemory);
  await from(batches).pipe(packBatches(packer, options)).forEach(write);
  return { summary: packer.summary(), regions: options.explain ? packer.algorithm.regions?.() : undefined };
}

async function skipRest(batches: AsyncIterable<SideBatch>): Promise<void> {
  const rest = batches[Symbol.asyncIterator]();
  const deadline = delay(COUNTING_MS, { done: true }, { ref: false });
  // An error in sides that are never tried does not fail the run.
  const next = (): Promise<{ done?: boolean }> => Promise.race([deadline, rest.next().catch(() => ({ done: true }))]);
  while (!(await next()).done);
}

/** RxJS has no back-pressure, so the source itself waits for the output to drain. */
async function* withBackpressure(batches: AsyncIterable<SideBatch>): AsyncGenerator<SideBatch> {
  for await (const batch of batches) {
    yield batch;
    await drained();
  }
}
