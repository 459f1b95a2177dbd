// One stream's algorithm and referee. It answers messages in the order in which they come.
import { parentPort, workerData } from 'node:worker_threads';
import type { StreamOptions } from '@squarena/client';
import { InputError, Packer, packBatch, STREAM_REFEREE_MEMORY } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import type { WorkerAnswer } from './stream.ts';

const options = workerData as StreamOptions;
const packer = new Packer(
  createAlgorithm(options.algorithm, options.container),
  options.container,
  STREAM_REFEREE_MEMORY,
);
let stopped = false;

parentPort!.on('message', (sides: Float64Array | 'regions') => {
  const result = packBatch(packer, { sides: stopped || sides === 'regions' ? new Float64Array() : sides }, options);
  const { packed, error } = result;
  if (error && !(error instanceof InputError)) throw error;
  stopped ||= result.stopped || error !== undefined;
  const answer: WorkerAnswer = {
    positions: packed.positions,
    explanations: packed.explanations?.map(
      (placement) => placement && { region: placement.region, rule: placement.rule },
    ),
    stopped,
    fault: (error as InputError | undefined)?.message,
    summary: packer.summary(),
    regions: sides === 'regions' ? packer.algorithm.regions?.() : undefined,
  };
  parentPort!.postMessage(answer, [packed.positions.buffer as ArrayBuffer]);
});
