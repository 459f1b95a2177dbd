import { setTimeout as delay } from 'node:timers/promises';
import { type Entrant, entrantOf, isOwn, seedOfPlacer } from '@squarena/bench/entrants';
import type { StreamEnd, StreamOptions } from '@squarena/client';
import {
  type Container,
  documentOfPacking,
  InputError,
  locate,
  type OnlineAlgorithm,
  type OnReject,
  type PackedBatch,
  Packer,
  type PackingDocument,
  packBatches,
  type SideBatch,
  STREAM_REFEREE_MEMORY,
} from '@squarena/core';
import {
  checkContainerKind,
  checkWholeContainer,
  createAlgorithm,
  defaultAlgorithmFor,
  withWholeCoordinates,
} from '@squarena/online';
import { from } from 'rxjs';
import { type EntrantFlags, Entries } from '../../entrants/enter.ts';
import { withPrograms } from '../../entrants/programs.ts';
import { EXIT } from '../../exit-status.ts';
import { containerFlag, secondsFlag, seedFlag, urlFlag } from '../../flags.ts';
import { Input, type InputFlags } from '../../input.ts';
import { binaryWriter } from '../../output/binary-writer.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import { drained } from '../../output/stdout.ts';
import { toBatchWriter } from '../../output/writer.ts';
import type { Format } from '../../usage.ts';
import { Advice } from './advice.ts';
import { OwnPlacer } from './own-placer.ts';

interface PackFlags extends InputFlags, EntrantFlags {
  readonly algo?: string;
  readonly bot?: string;
  readonly seed: string;
  readonly timeBank: string;
  readonly container?: string;
  readonly onReject: OnReject;
  readonly binary?: true;
  readonly whole?: true;
  readonly explain?: true;
  readonly refereeAll?: true;
  readonly server?: string;
  readonly name?: string;
  readonly resend?: true;
  readonly format: Format;
}

type PackEnd = StreamEnd & { readonly forfeit?: Pick<PackingDocument, 'outcome' | 'reason' | 'illegal'> };

/** The sides after a stop are counted for only this long, because a pipe may never end. */
const COUNTING_MS = 500;

export async function pack(file: string | undefined, flags: PackFlags): Promise<void> {
  const { onReject, whole, explain = false, server, name, resend, format } = flags;
  const { entrant, container } = await readPlacer(flags);
  const options = { algorithm: entrant.name, container, onReject, whole, explain, name, resend };
  if (name !== undefined && server === undefined) throw new InputError('--name needs --server');
  if (resend && server === undefined) throw new InputError('--resend needs --server');
  if (server !== undefined && isOwn(entrant)) throw new InputError('--server: a server runs no module and no bot');
  const isStreamed = (flags.binary || format === 'ndjson' || format === 'csv') && !flags.refereeAll;
  const memory = isStreamed ? STREAM_REFEREE_MEMORY : Infinity;
  const url = server === undefined ? null : urlFlag('--server', server);

  const writer = flags.binary ? binaryWriter : toBatchWriter(packingWriter(format, explain));
  const advice = new Advice(options);
  const write = (batch: PackedBatch): void => {
    advice.see(batch);
    writer.addBatch(batch);
  };
  const input = new Input(file, flags);
  const batches = advice.watch(withBackpressure(flags.binary ? input.binarySides() : input.sides()));
  let end: PackEnd;
  try {
    if (url !== null) end = await (await import('./remote.ts')).packOnServer(url, batches, options, write);
    else if (isOwn(entrant)) end = await packWithOwn(entrant, flags, batches, options, write, memory);
    else end = await packWith(createAlgorithm(entrant.source, container, options), batches, options, write, memory);
    await skipRest(batches);
  } catch (error) {
    throw locate(error, input.name);
  } finally {
    input.close();
  }

  const { summary, regions, forfeit } = end;
  if (summary.placed < summary.offered) process.exitCode = EXIT.no;
  await writer.finish?.({ ...documentOfPacking(summary, [], []), algorithm: entrant.name, ...forfeit }, regions);
  const notes = forfeit ? [`forfeit: ${forfeit.reason}`] : [...advice.list(summary)];
  if (summary.offered === 0) notes.push(`${input.name} holds no sides`);
  else if (summary.placed === 0 && !isOwn(entrant) && flags.container === undefined)
    notes.push('the first side exceeds the default container of side 1; try --container SIDE or --container dynamic');
  for (const note of notes) process.stderr.write(`squarena: ${note}\n`);
}

/** A wrong name or container is refused here, before anything is written. */
async function readPlacer(flags: PackFlags): Promise<{ entrant: Entrant; container: Container }> {
  const entries = new Entries(flags, secondsFlag('--time-bank', flags.timeBank));
  const given = await entries.placer(flags);
  const container = containerFlag(flags.container, given);
  const [entrant] = entries.withParams([given ?? entrantOf(defaultAlgorithmFor(container).name)]) as [Entrant];
  if (flags.whole) checkWholeContainer(container);
  checkContainerKind(entrant, container);
  return { entrant, container };
}

function packWithOwn(
  entrant: Entrant,
  flags: PackFlags,
  batches: AsyncIterable<SideBatch>,
  options: StreamOptions,
  write: (batch: PackedBatch) => void,
  refereeMemory: number,
): Promise<PackEnd> {
  const { container, onReject, whole } = options;
  const opening = { container, seed: seedOfPlacer(seedFlag(flags.seed)), ...(onReject === 'skip' && { onReject }) };
  return withPrograms({ seconds: secondsFlag('--time-bank', flags.timeBank), increment: 1 }, async (own) => {
    const placer = new OwnPlacer(own.placer(entrant), opening, refereeMemory);
    const algorithm = whole ? withWholeCoordinates(placer, container) : placer;
    const end = await packWith(algorithm, placer.answerFirst(batches), options, write, refereeMemory);
    placer.game.end();
    const { outcome, reason, illegal } = placer.game.document();
    return outcome ? { ...end, forfeit: { outcome, reason, illegal } } : end;
  });
}

async function packWith(
  algorithm: OnlineAlgorithm,
  batches: AsyncIterable<SideBatch>,
  options: StreamOptions,
  write: (batch: PackedBatch) => void,
  refereeMemory: number,
): Promise<StreamEnd> {
  const packer = new Packer(algorithm, options.container, refereeMemory);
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
